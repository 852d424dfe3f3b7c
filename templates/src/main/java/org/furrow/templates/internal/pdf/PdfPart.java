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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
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
record PdfPart(String title, String heading, boolean hasFooter, ByteSource pdf) {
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
        byte[] pdf = SystemFonts.hiddenFrom(() -> layOut(new W3CDom().fromJsoup(page), typeface));
        return new PdfPart(page.title(), heading, !page.body().hasAttr("data-no-footer"), ByteSource.wrap(pdf));
    }

    private static byte[] layOut(org.w3c.dom.Document page, Typeface typeface) {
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
                drawCodes(renderer.findPagePositionsByID(Pattern.compile(CODE_ID + "\\d+")), document);
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                document.save(out, CompressParameters.NO_COMPRESSION);
                return out.toByteArray();
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make a PDF", e);
        }
    }

    private static void drawCodes(List<PagePosition<Box>> codes, PDDocument document) throws IOException {
        Map<Integer, List<PagePosition<Box>>> byPage =
                codes.stream().collect(Collectors.groupingBy(PagePosition::getPageNo));
        for (Map.Entry<Integer, List<PagePosition<Box>>> onPage : byPage.entrySet()) {
            try (PDPageContentStream page = new PDPageContentStream(
                    document, document.getPage(onPage.getKey()), AppendMode.APPEND, true, true)) {
                for (PagePosition<Box> code : onPage.getValue()) {
                    PDRectangle box = new PDRectangle(code.getX(), code.getY(), code.getWidth(), code.getHeight());
                    QrCodes.draw(code.getElement().getElement().getAttribute("data-qr"), box, page);
                }
            }
        }
    }
}
