package org.furrow.templates.internal.pdf;

import com.google.common.base.CharMatcher;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceType;
import java.io.IOException;
import java.util.Base64;
import java.util.Optional;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;

/** What a page can name by an address. A PDF is made from its template alone: nothing is fetched, and no file is read. */
enum Asset {
    IMAGE,
    STYLESHEET,
    FONT;

    private static final String BASE64 = ";base64,";

    static Asset of(ExternalResourceType type) {
        return switch (type) {
            case CSS -> STYLESHEET;
            case FONT -> FONT;
            default -> IMAGE;
        };
    }

    /** The content of a {@code data:} address, if a PDF can use it as this kind of asset. */
    Optional<byte[]> embedded(String address) {
        int start = address.indexOf(BASE64);
        if (!address.startsWith("data:") || start < 0) {
            return Optional.empty();
        }
        try (PDDocument trial = new PDDocument()) {
            byte[] content = Base64.getDecoder()
                    .decode(CharMatcher.whitespace().removeFrom(address.substring(start + BASE64.length())));
            if (this == FONT) {
                new FontFile(content).embedIn(trial).subset();
            } else if (this == IMAGE && address.startsWith("data:application/pdf")) {
                Loader.loadPDF(content).close();
            } else if (this == IMAGE) {
                PDImageXObject.createFromByteArray(trial, content, "");
            }
            return Optional.of(content);
        } catch (IOException | RuntimeException e) {
            // The parsers meet a damaged image or font with whatever exception comes first.
            return Optional.empty();
        }
    }
}
