package org.furrow.templates.internal.pdf;

import com.google.common.io.ByteSource;
import com.openhtmltopdf.outputdevice.helper.ExternalResourceControlPriority;
import com.openhtmltopdf.pdfboxout.PagePosition;
import com.openhtmltopdf.pdfboxout.PdfBoxRenderer;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.render.Box;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jsoup.Jsoup;
import org.jsoup.helper.W3CDom;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/**
 * Some pages of a document, laid out by themselves into a small PDF.
 *
 * @param title the title of the whole document
 * @param heading the first heading of these pages; empty if they have none
 */
record PdfPart(String title, String heading, boolean hasFooter, ByteSource pdf, List<Code> codes) {
    /** Where a QR code is to go: its page, from 0, and in millimetres its left edge, its top above the page's foot, and its side. */
    record Code(String text, int page, double left, double rise, double side) {}

    private static final String CODE_ID = "furrow-qr-";

    static {
        XRLog.setLoggingEnabled(false);
    }

    static PdfPart of(String html, Typeface typeface) {
        Document page = Jsoup.parse(html);
        page.head().appendChildren(page.body().select("style, link"));
        page.body().nodeStream(TextNode.class).forEach(text -> text.text(typeface.printed(text.getWholeText())));
        page.head().prependElement("style").appendChild(new DataNode("html { font-family: Furrow, Extra }"));
        int codes = 0;
        for (Element code : page.select("[data-qr]")) {
            code.id(CODE_ID + codes++);
        }

        Element first = page.selectFirst("[data-bookmark], h1, h2");
        String heading =
                first == null ? "" : first.hasAttr("data-bookmark") ? first.attr("data-bookmark") : first.text();
        List<Code> places = new ArrayList<>();
        byte[] pdf = SystemFonts.hiddenFrom(() -> layOut(new W3CDom().fromJsoup(page), typeface, places));
        return new PdfPart(page.title(), heading, !page.body().hasAttr("data-no-footer"), ByteSource.wrap(pdf), places);
    }

    private static byte[] layOut(org.w3c.dom.Document page, Typeface typeface, List<Code> codes) {
        try (PDDocument document = new PDDocument()) {
            PdfRendererBuilder builder = new PdfRendererBuilder();
            builder.usePDDocument(document).withW3cDocument(page, null).useReplacementText("□");
            Map<String, Boolean> usable = new HashMap<>();
            builder.useExternalResourceAccessControl(
                    (address, type) -> usable.computeIfAbsent(
                            address, first -> Asset.of(type).embedded(first).isPresent()),
                    ExternalResourceControlPriority.RUN_BEFORE_RESOLVING_URI);
            typeface.addTo(builder, document);
            try (PdfBoxRenderer renderer = builder.buildPdfRenderer()) {
                renderer.layout();
                renderer.createPDFWithoutClosing();
                renderer.findPagePositionsByID(Pattern.compile(CODE_ID + "\\d+"))
                        .forEach(place -> codes.add(code(place)));
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                document.save(out, CompressParameters.NO_COMPRESSION);
                return out.toByteArray();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make a PDF", e);
        }
    }

    private static Code code(PagePosition<Box> place) {
        double mm = PageDrawing.MM_PER_POINT;
        return new Code(
                place.getElement().getElement().getAttribute("data-qr"),
                place.getPageNo(),
                mm * place.getX(),
                mm * (place.getY() + place.getHeight()),
                mm * Math.min(place.getWidth(), place.getHeight()));
    }
}
