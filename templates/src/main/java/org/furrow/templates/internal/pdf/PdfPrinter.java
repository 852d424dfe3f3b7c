package org.furrow.templates.internal.pdf;

import com.google.common.base.Splitter;
import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/**
 * Makes PDFs from HTML. The comment {@code <!--part-->} starts a part, which begins a new page and is laid out by itself
 * after all that precedes the first such comment. So a long document uses every core and little memory, and a part that
 * two documents share is laid out once.
 */
public final class PdfPrinter {
    private static final Splitter PARTS = Splitter.on("<!--part-->");
    private static final float POINTS_PER_MM = 72 / 25.4f;
    private static final float FOOTER_SIDE = 15 * POINTS_PER_MM;
    private static final float FOOTER_HEIGHT = 7 * POINTS_PER_MM;
    private static final float FOOTER_TYPE = 8;

    private final Supplier<Typeface> typeface;
    private final Map<HashCode, PdfPart> known = new ConcurrentHashMap<>();

    /** The fonts are asked for when the first document is printed. */
    public PdfPrinter(Supplier<Typeface> typeface) {
        this.typeface = typeface;
    }

    /**
     * Prints one document.
     *
     * @param id what stands at the foot of each page, opposite its number, unless the body has {@code data-no-footer}
     * @param done hears the share of the work that is done
     */
    public byte[] print(String html, String id, DoubleConsumer done) {
        List<String> pieces = PARTS.splitToList(html);
        String head = pieces.size() == 1 ? "" : pieces.get(0);
        List<String> bodies = pieces.size() == 1 ? pieces : pieces.subList(1, pieces.size());
        AtomicInteger finished = new AtomicInteger();
        List<PdfPart> parts = bodies.parallelStream()
                .map(body -> {
                    PdfPart part = part(head + body);
                    done.accept((double) finished.incrementAndGet() / bodies.size());
                    return part;
                })
                .toList();
        try (PDDocument document = new PDDocument()) {
            bind(parts, id, document);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            document.save(out, CompressParameters.NO_COMPRESSION);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot make a PDF", e);
        }
    }

    private PdfPart part(String html) {
        HashCode key = Hashing.sha256().hashUnencodedChars(html);
        PdfPart part = known.get(key);
        if (part == null) {
            part = PdfPart.of(html, typeface.get());
            known.put(key, part);
        }
        return part;
    }

    private void bind(List<PdfPart> parts, String id, PDDocument document) throws IOException {
        PDDocumentOutline bookmarks = new PDDocumentOutline();
        PDFMergerUtility merger = new PDFMergerUtility();
        String heading = "";
        for (PdfPart part : parts) {
            int start = document.getNumberOfPages();
            try (PDDocument pages = Loader.loadPDF(part.pdf().read())) {
                merger.appendDocument(document, pages);
            }
            if (!part.heading().isEmpty() && !part.heading().equals(heading)) {
                heading = part.heading();
                PDOutlineItem bookmark = new PDOutlineItem();
                bookmark.setTitle(heading);
                bookmark.setDestination(document.getPage(start));
                bookmarks.addLast(bookmark);
            }
        }
        if (parts.get(0).hasFooter()) {
            addFooters(id, document);
        }
        document.getDocumentCatalog().setDocumentOutline(bookmarks);
        document.getDocumentInformation().setTitle(parts.get(0).title());
        document.getDocumentInformation().setCreator("Furrow");
        // Labels miss their places if a print dialog shrinks the page to fit.
        PDViewerPreferences preferences = new PDViewerPreferences(new COSDictionary());
        preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
        document.getDocumentCatalog().setViewerPreferences(preferences);
    }

    private void addFooters(String id, PDDocument document) throws IOException {
        PDFont font = typeface.get().regularIn(document);
        int number = 0;
        for (PDPage page : document.getPages()) {
            String count = "Page " + ++number + " of " + document.getNumberOfPages();
            float countWidth = font.getStringWidth(count) * FOOTER_TYPE / 1000;
            try (PDPageContentStream foot = new PDPageContentStream(document, page, AppendMode.APPEND, false, true)) {
                foot.beginText();
                foot.setFont(font, FOOTER_TYPE);
                foot.newLineAtOffset(FOOTER_SIDE, FOOTER_HEIGHT);
                foot.showText(id);
                foot.newLineAtOffset(page.getMediaBox().getWidth() - 2 * FOOTER_SIDE - countWidth, 0);
                foot.showText(count);
                foot.endText();
            }
        }
    }
}
