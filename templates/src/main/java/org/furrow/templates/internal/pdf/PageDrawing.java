package org.furrow.templates.internal.pdf;

import com.google.common.io.ByteSource;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;

/**
 * One page while it is drawn, in millimetres from its top left. It writes the PDF's operators itself, since PDFBox's
 * content stream belongs to one document and one thread, and a kit's pages are drawn on every core before they are bound.
 */
public final class PageDrawing {
    public static final double MM_PER_POINT = 25.4 / 72;
    public static final double BLACK = 0;
    public static final double WHITE = 1;

    /** The quiet zone that scanners need on each side of a QR code, in modules. It lies inside the code's box. */
    private static final int SURROUND = 4;

    private static final String SLANT = "1 0 .21 1 ";
    private static final String UPRIGHT = "1 0 0 1 ";

    private final Typeface typeface;
    private final double width;
    private final double height;
    private final StringBuilder operators = new StringBuilder();
    private final Map<FontFile, BitSet> characters = new LinkedHashMap<>();
    private double ink = BLACK;

    public PageDrawing(Typeface typeface, double width, double height) {
        this.typeface = typeface;
        this.width = width;
        this.height = height;
    }

    /** Sets the grey of all that follows, from {@link #BLACK} to {@link #WHITE}. */
    public void ink(double grey) {
        if (grey != ink) {
            ink = grey;
            number(grey).append("g\n");
        }
    }

    /** Fills a rectangle with a grey, and leaves the ink as it was. */
    public void fill(double left, double top, double across, double down, double grey) {
        double before = ink;
        ink(grey);
        place(left, top + down);
        number(across / MM_PER_POINT);
        number(down / MM_PER_POINT).append("re f\n");
        ink(before);
    }

    /** Draws a QR code as shapes, which stay sharp on any printer. */
    public void code(String text, double left, double top, double side) {
        ByteMatrix code = QrCodes.of(text);
        int size = code.getWidth();
        double module = side / (size + 2 * SURROUND);
        operators.append("q ");
        number(module / MM_PER_POINT).append("0 0 ");
        number(-module / MM_PER_POINT);
        place(left + SURROUND * module, top + SURROUND * module).append("cm\n");
        for (int y = 0; y < size; y++) {
            byte[] row = code.getArray()[y];
            int start = 0;
            for (int x = 0; x <= size; x++) {
                if (x == size || row[x] == 0) {
                    if (x > start) {
                        operators.append(start).append(' ').append(y).append(' ');
                        operators.append(x - start).append(" 1 re\n");
                    }
                    start = x + 1;
                }
            }
        }
        operators.append("f Q\n");
    }

    void line(List<Phrase> phrases, double points, double left, double baseline) {
        double x = left;
        for (Phrase phrase : phrases) {
            operators.append("BT ").append(phrase.style() == Phrase.Style.SLANTED ? SLANT : UPRIGHT);
            place(x, baseline).append("Tm ");
            x += show(phrase, points) * points * MM_PER_POINT;
            operators.append("ET\n");
        }
    }

    /** Returns the phrase's width, as a share of the type size. */
    private double show(Phrase phrase, double points) {
        String text = phrase.text();
        double shown = 0;
        int i = 0;
        while (i < text.length()) {
            FontFile font = typeface.fontOf(text.codePointAt(i), phrase.style());
            BitSet used = characters.computeIfAbsent(font, first -> new BitSet());
            operators.append('/').append(typeface.nameOf(font)).append(' ');
            number(points).append("Tf<");
            while (i < text.length() && font.equals(typeface.fontOf(text.codePointAt(i), phrase.style()))) {
                int character = text.codePointAt(i);
                used.set(character);
                shown += font.width(character);
                operators.append(HexFormat.of().toHexDigits((short) font.glyph(character)));
                i += Character.charCount(character);
            }
            operators.append(">Tj ");
        }
        return shown;
    }

    private StringBuilder place(double x, double y) {
        number(x / MM_PER_POINT);
        return number((height - y) / MM_PER_POINT);
    }

    /** To three decimals, and never with an exponent, which a PDF does not allow. */
    private StringBuilder number(double value) {
        long thousandths = Math.round(Math.abs(value) * 1000);
        int fraction = (int) (thousandths % 1000);
        operators.append(value < 0 ? "-" : "").append(thousandths / 1000);
        if (fraction > 0) {
            operators
                    .append(fraction < 10 ? ".00" : fraction < 100 ? ".0" : ".")
                    .append(fraction);
        }
        return operators.append(' ');
    }

    /** The page as it now stands. */
    public DrawnPage finished() {
        Deflater deflater = new Deflater(4);
        deflater.setInput(operators.toString().getBytes(StandardCharsets.US_ASCII));
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] buffer = new byte[4096];
        while (!deflater.finished()) {
            packed.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return new DrawnPage(width, height, ByteSource.wrap(packed.toByteArray()), characters);
    }
}
