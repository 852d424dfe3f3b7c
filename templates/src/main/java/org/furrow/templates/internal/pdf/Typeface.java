package org.furrow.templates.internal.pdf;

import com.google.common.base.CharMatcher;
import com.google.common.io.Resources;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.furrow.catalogue.InputException;
import org.furrow.support.files.FileReads;
import org.furrow.support.text.Unicode;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/** The fonts that are embedded in a PDF, and the characters that they can print. */
public final class Typeface {
    /** A column so wide that no text is broken. */
    public static final double ONE_LINE = 10_000;

    private static final String FOLDER = "/net/sf/jasperreports/fonts/dejavu/";
    private static final int BOX = '□';
    private static final CharMatcher PLAIN = CharMatcher.inRange(' ', '~');
    private static final CharMatcher SPACES = CharMatcher.anyOf(" \t\r\n");
    private static final int MOST_FONT_BYTES = 100_000_000;

    private final FontFile regular = resource("DejaVuSansCondensed.ttf");
    private final FontFile bold = resource("DejaVuSansCondensed-Bold.ttf");
    private final @Nullable FontFile extra;

    /** DejaVu Sans Condensed, backed by the user's own font if there is one. */
    public Typeface(@Nullable Path extraFile) {
        extra = extraFile == null ? null : adopt(extraFile);
    }

    /** Breaks text into lines, for a column whose width is in millimetres. */
    public SetText set(List<Phrase> phrases, double points, double column) {
        return LineBreaking.of(phrases, this, points, column);
    }

    public SetText set(Phrase phrase, double points, double column) {
        return set(List.of(phrase), points, column);
    }

    /** Names the texts that cannot be printed as they are, and the characters at fault. */
    public Optional<String> warning(List<String> texts) {
        List<String> spoiled = texts.stream()
                .filter(text -> !PLAIN.matchesAllOf(text)
                        && !composed(text).codePoints().allMatch(this::prints))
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
        return Optional.of(
                "The PDFs cannot print " + Words.list(characters) + ", and show □ instead in "
                        + Words.list(
                                spoiled.stream().map(text -> "'" + text + "'").toList())
                        + ". Print plan.html from a browser, or, for a script that runs from left to right, give 'furrow print --font' a TrueType font that has it.");
    }

    /** The text with its accents composed, and a box for each character that cannot be printed. */
    String printed(String text) {
        if (PLAIN.matchesAllOf(text)) {
            return text;
        }
        StringBuilder printed = new StringBuilder();
        composed(text).codePoints().forEach(character -> printed.appendCodePoint(prints(character) ? character : BOX));
        return printed.toString();
    }

    /** As {@link #printed}, with one space for each run of spaces, tabs and line ends, as a web page has it. */
    String printedOnOneLine(String text) {
        return SPACES.collapseFrom(printed(text), ' ');
    }

    /** The font of a character that {@linkplain #prints prints}. */
    FontFile fontOf(int character, Phrase.Style style) {
        FontFile own = style == Phrase.Style.BOLD ? bold : regular;
        return extra != null && own.glyph(character) == 0 ? extra : own;
    }

    /** What a page calls a font. */
    String nameOf(FontFile font) {
        return font.equals(regular) ? "Plain" : font.equals(bold) ? "Bold" : "Extra";
    }

    /** The width of a phrase that prints, as a share of the type size. */
    double width(Phrase phrase) {
        String text = phrase.text();
        double width = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            width += fontOf(text.codePointAt(i), phrase.style()).width(text.codePointAt(i));
        }
        return width;
    }

    /** Gives the layout engine the families Furrow and Extra. */
    void addTo(PdfRendererBuilder builder, PDDocument document) throws IOException {
        builder.useFont(new PDFontSupplier(regular.embedIn(document)), "Furrow", 400, FontStyle.NORMAL, true);
        builder.useFont(new PDFontSupplier(bold.embedIn(document)), "Furrow", 700, FontStyle.NORMAL, true);
        if (extra != null) {
            builder.useFont(new PDFontSupplier(extra.embedIn(document)), "Extra", 400, FontStyle.NORMAL, true);
        }
    }

    /** Text is set from left to right, so Hebrew or Arabic would come out backwards: a box is the lesser evil. */
    private boolean prints(int character) {
        boolean held = character >= ' '
                && ((regular.glyph(character) != 0 && bold.glyph(character) != 0)
                        || (extra != null && extra.glyph(character) != 0));
        byte direction = Character.getDirectionality(character);
        return character == '\n'
                || character == '\r'
                || character == '\t'
                || (held
                        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
    }

    private static String composed(String text) {
        return Unicode.normalized(text, Normalizer.Form.NFC);
    }

    private static FontFile adopt(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InputException("There is no font file " + file + ". Check its name and folder.");
        }
        try (PDDocument trial = new PDDocument()) {
            if (Files.size(file) > MOST_FONT_BYTES) {
                throw new IOException("it is larger than any font");
            }
            FontFile font = new FontFile(Files.readAllBytes(file));
            font.embedIn(trial).subset();
            return font;
        } catch (IOException | RuntimeException e) {
            // The font parser meets a damaged file with whatever exception comes first.
            throw new InputException(
                    file + " cannot be embedded. Give --font a single TrueType font (.ttf) that allows embedding.", e);
        }
    }

    private static FontFile resource(String name) {
        return FileReads.of(
                name, () -> new FontFile(Resources.toByteArray(Resources.getResource(Typeface.class, FOLDER + name))));
    }
}
