package org.furrow.templates;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.RGBLuminanceSource;
import com.google.zxing.ReaderException;
import com.google.zxing.common.HybridBinarizer;
import com.google.zxing.qrcode.QRCodeReader;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;

/** Reads a PDF as its user would. Lengths are in millimetres from the top left of the page. */
final class Pdfs {
    static final int DOTS_PER_MM = 6;
    private static final double MM_PER_POINT = 25.4 / 72;

    /** Where a character stands: from {@code left} to {@code right}, and from {@code top} to its baseline. */
    record Letter(String text, double left, double right, double top, double baseline) {}

    private Pdfs() {}

    /** Each page's text, with single spaces between its words. */
    static List<String> pages(byte[] pdf) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            List<String> pages = new ArrayList<>();
            PDFTextStripper reader = new PDFTextStripper();
            for (int page = 1; page <= document.getNumberOfPages(); page++) {
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(document).replaceAll("[\\s\\u00a0]+", " "));
            }
            return pages;
        }
    }

    static List<Letter> lettersOfFirstPage(byte[] pdf) throws IOException {
        List<Letter> letters = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition text) {
                letters.add(new Letter(
                        text.getUnicode(),
                        text.getX() * MM_PER_POINT,
                        text.getEndX() * MM_PER_POINT,
                        (text.getY() - text.getHeight()) * MM_PER_POINT,
                        text.getY() * MM_PER_POINT));
            }
        };
        reader.setEndPage(1);
        try (PDDocument document = Loader.loadPDF(pdf)) {
            reader.getText(document);
        }
        return letters;
    }

    /** A QR code's black square, and the side of one of its modules. */
    record Code(double left, double top, double side, double module) {}

    /** The codes of the first page. Each is drawn as rectangles, in modules, under a matrix of its own. */
    static List<Code> codesOfFirstPage(byte[] pdf) throws IOException {
        List<Code> codes = new ArrayList<>();
        try (PDDocument document = Loader.loadPDF(pdf)) {
            double height = document.getPage(0).getMediaBox().getHeight() * MM_PER_POINT;
            List<Object> tokens = new PDFStreamParser(document.getPage(0)).parse();
            IntToDoubleFunction number = at -> ((COSNumber) tokens.get(at)).floatValue();
            for (int i = 0; i < tokens.size(); i++) {
                if (is(tokens.get(i), "cm") && number.applyAsDouble(i - 3) < 0) {
                    double module = number.applyAsDouble(i - 6) * MM_PER_POINT;
                    double modules = 0;
                    for (int at = i + 5; at < tokens.size() && is(tokens.get(at), "re"); at += 5) {
                        modules = Math.max(modules, number.applyAsDouble(at - 3) + 1);
                    }
                    double left = number.applyAsDouble(i - 2) * MM_PER_POINT;
                    double top = height - number.applyAsDouble(i - 1) * MM_PER_POINT;
                    codes.add(new Code(left, top, modules * module, module));
                }
            }
        }
        return codes;
    }

    private static boolean is(Object token, String name) {
        return token instanceof Operator operator && operator.getName().equals(name);
    }

    static BufferedImage picture(byte[] pdf, int page) throws IOException {
        try (PDDocument document = Loader.loadPDF(pdf)) {
            return new PDFRenderer(document).renderImageWithDPI(page - 1, 25.4f * DOTS_PER_MM);
        }
    }

    /** What a scanner reads in one rectangle of a page. */
    static String scan(BufferedImage page, double left, double top, double width, double height)
            throws ReaderException {
        int across = (int) (width * DOTS_PER_MM);
        int down = (int) (height * DOTS_PER_MM);
        int[] dots = page.getRGB((int) (left * DOTS_PER_MM), (int) (top * DOTS_PER_MM), across, down, null, 0, across);
        return new QRCodeReader()
                .decode(new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(across, down, dots))))
                .getText();
    }
}
