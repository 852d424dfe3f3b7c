package org.furrow.templates.internal.pdf;

import com.google.common.io.Resources;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.furrow.catalogue.InputException;
import org.furrow.support.files.FileReads;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/** The fonts that are embedded in a PDF, and the characters that they can print. */
public final class Typeface {
    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final int BOX = '□';
    /** Unicode's planes from the third on hold no script in present use. */
    private static final int END_OF_SCRIPTS = 0x30000;

    private static final int MOST_FONT_BYTES = 100_000_000;

    private final byte[] regular = resource("DejaVuSansCondensed.ttf");
    private final byte[] bold = resource("DejaVuSansCondensed-Bold.ttf");
    private final byte @Nullable [] extra;
    private final BitSet printable;

    /** DejaVu Sans Condensed, backed by the user's own font if there is one. */
    public Typeface(@Nullable Path extraFile) {
        printable = FileReads.of("Furrow's font", () -> characters(regular));
        printable.and(FileReads.of("Furrow's font", () -> characters(bold)));
        extra = extraFile == null ? null : adopt(extraFile, printable);
    }

    /** Names the texts that cannot be printed as they are, and the characters at fault. */
    public Optional<String> warning(List<String> texts) {
        List<String> spoiled = texts.stream()
                .filter(text -> !composed(text).codePoints().allMatch(this::prints))
                .distinct()
                .toList();
        List<String> characters = spoiled.stream()
                .flatMapToInt(text -> composed(text).codePoints())
                .filter(character -> !prints(character))
                .distinct()
                .mapToObj(character -> String.format(Locale.ROOT, "%c (U+%04X)", character, character))
                .toList();
        if (spoiled.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("The PDFs cannot print " + Words.list(characters) + ", and show □ instead in "
                + Words.list(spoiled.stream().map(text -> "'" + text + "'").toList())
                + ". Print plan.html from a browser, or, for a script that runs from left to right, give --font a"
                + " TrueType font that has it.");
    }

    /** The text with its accents composed, and a box for each character that cannot be printed. */
    String printed(String text) {
        if (text.chars().allMatch(c -> c >= ' ' && c <= '~')) {
            return text;
        }
        StringBuilder printed = new StringBuilder();
        composed(text).codePoints().forEach(character -> printed.appendCodePoint(prints(character) ? character : BOX));
        return printed.toString();
    }

    PDType0Font regularIn(PDDocument document) throws IOException {
        return embed(regular, document);
    }

    /** Gives the layout engine the families Furrow and Extra. */
    void addTo(PdfRendererBuilder builder, PDDocument document) throws IOException {
        builder.useFont(new PDFontSupplier(embed(regular, document)), "Furrow", 400, FontStyle.NORMAL, true);
        builder.useFont(new PDFontSupplier(embed(bold, document)), "Furrow", 700, FontStyle.NORMAL, true);
        if (extra != null) {
            builder.useFont(new PDFontSupplier(embed(extra, document)), "Extra", 400, FontStyle.NORMAL, true);
        }
    }

    /** A font for one document, which embeds only the characters that it uses. */
    static PDType0Font embed(byte[] font, PDDocument document) throws IOException {
        return PDType0Font.load(document, parse(font), true);
    }

    /** Text is set from left to right, so Hebrew or Arabic would come out backwards: a box is the lesser evil. */
    private boolean prints(int character) {
        byte direction = Character.getDirectionality(character);
        return character == '\n'
                || character == '\r'
                || character == '\t'
                || (printable.get(character)
                        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    private static byte[] adopt(Path file, BitSet printable) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("There is no font file " + file + ". Check its name and folder.");
        }
        try (PDDocument trial = new PDDocument()) {
            if (Files.size(file) > MOST_FONT_BYTES) {
                throw new IOException("it is larger than any font");
            }
            byte[] font = Files.readAllBytes(file);
            embed(font, trial).subset();
            printable.or(characters(font));
            return font;
        } catch (IOException | RuntimeException e) {
            // The font parser meets a damaged file with whatever exception comes first.
            throw new InputException(
                    file + " cannot be embedded. Give --font a single TrueType font (.ttf) that allows embedding.", e);
        }
    }

    private static BitSet characters(byte[] font) throws IOException {
        BitSet characters = new BitSet();
        try (TrueTypeFont parsed = parse(font)) {
            CmapLookup glyphs = parsed.getUnicodeCmapLookup();
            for (int character = ' '; character < END_OF_SCRIPTS; character++) {
                if (glyphs.getGlyphId(character) != 0) {
                    characters.set(character);
                }
            }
        }
        return characters;
    }

    private static TrueTypeFont parse(byte[] font) throws IOException {
        TrueTypeFont parsed = new TTFParser().parse(new RandomAccessReadBuffer(font));
        // Ligatures would make a name harder to search for, and looking for them takes most of a page's time.
        parsed.setEnableGsub(false);
        return parsed;
    }

    private static byte[] resource(String name) {
        return FileReads.of(name, () -> Resources.toByteArray(Resources.getResource(Typeface.class, FOLDER + name)));
    }
}
