package org.furrow.templates.internal.pdf;

import com.google.common.base.Ascii;
import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.HorizontalMetricsTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** A TrueType font: which characters it has, how wide they are, and its copy in a PDF. Safe to share between threads. */
final class FontFile {
    private final byte[] content;
    private final CmapLookup glyphs;
    private final HorizontalMetricsTable metrics;
    private final double unitsPerEm;
    private final int[] asciiGlyphs;

    FontFile(byte[] content) throws IOException {
        this.content = content;
        try (TrueTypeFont parsed = parse(content)) {
            glyphs = parsed.getUnicodeCmapLookup();
            metrics = parsed.getHorizontalMetrics();
            unitsPerEm = parsed.getUnitsPerEm();
        }
        asciiGlyphs =
                IntStream.rangeClosed(0, Ascii.MAX).map(glyphs::getGlyphId).toArray();
    }

    /** The number of a character's shape, which is also its code in a PDF; 0 if the font lacks it. */
    int glyph(int character) {
        return character <= Ascii.MAX ? asciiGlyphs[character] : glyphs.getGlyphId(character);
    }

    /** A character's width, as a share of the type size. */
    double width(int character) {
        return metrics.getAdvanceWidth(glyph(character)) / unitsPerEm;
    }

    /** The font for one document, which embeds only the characters that it uses. */
    PDType0Font embedIn(PDDocument document) throws IOException {
        return PDType0Font.load(document, parse(content), true);
    }

    private static TrueTypeFont parse(byte[] font) throws IOException {
        TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(font));
        // Ligatures would make a name harder to search for, and looking for them takes most of a page's time.
        parsed.setEnableGsub(false);
        return parsed;
    }
}
