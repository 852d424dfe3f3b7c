package org.furrow.templates.internal.pdf;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.io.IOException;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.furrow.catalogue.InputException;

/** Draws QR codes as shapes, which stay sharp on any printer. A code still reads with a quarter of it under mud. */
final class QrCodes {
    /** The quiet zone that scanners need on each side, in modules. It lies inside the box, clear of all else. */
    private static final int SURROUND = 4;

    private QrCodes() {}

    static void draw(String text, PDRectangle box, PDPageContentStream page) throws IOException {
        ByteMatrix code = encode(text);
        int size = code.getWidth();
        float module = Math.min(box.getWidth(), box.getHeight()) / (size + 2 * SURROUND);
        float left = box.getLowerLeftX() + SURROUND * module;
        float top = box.getUpperRightY() - SURROUND * module;
        page.saveGraphicsState();
        page.transform(new Matrix(module, 0, 0, -module, left, top));
        for (int y = 0; y < size; y++) {
            int start = 0;
            for (int x = 0; x <= size; x++) {
                if (x == size || code.get(x, y) == 0) {
                    if (x > start) {
                        page.addRect(start, y, x - start, 1);
                    }
                    start = x + 1;
                }
            }
        }
        page.fill();
        page.restoreGraphicsState();
    }

    private static ByteMatrix encode(String text) {
        try {
            return Encoder.encode(text, ErrorCorrectionLevel.Q).getMatrix();
        } catch (WriterException e) {
            throw new InputException("A template's data-qr holds more text than a QR code can. Shorten it.", e);
        }
    }
}
