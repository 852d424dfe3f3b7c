package org.furrow.templates.internal.pdf;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.multipdf.PDFMergerUtility;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDPageContentStream.AppendMode;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apache.pdfbox.pdmodel.interactive.viewerpreferences.PDViewerPreferences;

/** Puts pages together as one PDF, with their fonts, bookmarks and footers. */
final class PdfBinding {
    private static final double FOOTER_SIDE = 15;
    /** From the top of the footer's line to the foot of the page. */
    private static final double FOOTER_HEIGHT = 9.7;

    private static final double FOOTER_TYPE = 8;

    private final PDDocument document;
    private final Typeface typeface;
    private final PDDocumentOutline bookmarks = new PDDocumentOutline();
    private final PDFMergerUtility merger = new PDFMergerUtility();
    private final Map<FontFile, PDType0Font> fonts = new LinkedHashMap<>();
    private final List<PDPage> pages = new ArrayList<>();
    private String heading = "";

    PdfBinding(PDDocument document, Typeface typeface) {
        this.document = document;
        this.typeface = typeface;
    }

    void add(PdfPart part) throws IOException {
        int start = pages.size();
        try (PDDocument laidOut = Loader.loadPDF(part.pdf().read())) {
            merger.appendDocument(document, laidOut);
        }
        for (int i = start; i < document.getNumberOfPages(); i++) {
            PDPage page = document.getPage(i);
            pages.add(page);
            // What is drawn on the page later must not inherit the layout engine's transformation.
            new PDPageContentStream(document, page, AppendMode.APPEND, false, true).close();
        }
        for (PdfPart.Code code : part.codes()) {
            PDPage page = pages.get(start + code.page());
            PageDrawing drawing = over(page);
            drawing.code(code.text(), code.left(), size(page.getMediaBox().getHeight()) - code.rise(), code.side());
            draw(drawing.finished(), page);
        }
        bookmark(part.heading(), start);
    }

    void add(String sectionHeading, List<DrawnPage> section) throws IOException {
        int start = pages.size();
        for (DrawnPage drawn : section) {
            PDPage page = new PDPage(new PDRectangle((float) (drawn.width / PageDrawing.MM_PER_POINT), (float)
                    (drawn.height / PageDrawing.MM_PER_POINT)));
            page.setResources(new PDResources());
            page.getCOSObject().setItem(COSName.CONTENTS, new COSArray());
            draw(drawn, page);
            document.addPage(page);
            pages.add(page);
        }
        bookmark(sectionHeading, start);
    }

    /** Puts this ID at the foot of each page, opposite its number. */
    void addFooters(String id) throws IOException {
        for (int i = 0; i < pages.size(); i++) {
            PDRectangle paper = pages.get(i).getMediaBox();
            double column = size(paper.getWidth()) - 2 * FOOTER_SIDE;
            double top = size(paper.getHeight()) - FOOTER_HEIGHT;
            PageDrawing foot = over(pages.get(i));
            typeface.set(Phrase.plain(id), FOOTER_TYPE, Typeface.ONE_LINE)
                    .draw(foot, FOOTER_SIDE, top, SetText.Alignment.LEFT);
            typeface.set(Phrase.plain("Page " + (i + 1) + " of " + pages.size()), FOOTER_TYPE, column)
                    .draw(foot, FOOTER_SIDE, top, SetText.Alignment.RIGHT);
            draw(foot.finished(), pages.get(i));
        }
    }

    void save(String title, OutputStream out) throws IOException {
        for (PDType0Font font : fonts.values()) {
            font.subset();
        }
        document.getDocumentCatalog().setDocumentOutline(bookmarks);
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Furrow");
        // Labels miss their places if a print dialog shrinks the page to fit.
        PDViewerPreferences preferences = new PDViewerPreferences(new COSDictionary());
        preferences.setPrintScaling(PDViewerPreferences.PRINT_SCALING.None);
        document.getDocumentCatalog().setViewerPreferences(preferences);
        document.save(out, CompressParameters.NO_COMPRESSION);
    }

    private PageDrawing over(PDPage page) {
        PDRectangle paper = page.getMediaBox();
        return new PageDrawing(typeface, size(paper.getWidth()), size(paper.getHeight()));
    }

    private static double size(float points) {
        return points * PageDrawing.MM_PER_POINT;
    }

    private void draw(DrawnPage drawn, PDPage page) throws IOException {
        for (Map.Entry<FontFile, BitSet> used : drawn.characters.entrySet()) {
            PDType0Font font = fonts.get(used.getKey());
            if (font == null) {
                font = used.getKey().embedIn(document);
                fonts.put(used.getKey(), font);
            }
            used.getValue().stream().forEach(font::addToSubset);
            page.getResources().put(COSName.getPDFName(typeface.nameOf(used.getKey())), font);
        }
        COSStream stream = document.getDocument().createCOSStream();
        stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
        try (OutputStream raw = stream.createRawOutputStream()) {
            drawn.operators.copyTo(raw);
        }
        page.getCOSObject().getCOSArray(COSName.CONTENTS).add(stream);
    }

    private void bookmark(String title, int page) {
        if (!title.isEmpty() && !title.equals(heading)) {
            heading = title;
            PDOutlineItem bookmark = new PDOutlineItem();
            bookmark.setTitle(title);
            bookmark.setDestination(pages.get(page));
            bookmarks.addLast(bookmark);
        }
    }
}
