package org.furrow.templates.internal.kit;

import com.google.common.base.Ascii;
import com.google.common.net.MediaType;
import java.util.Arrays;
import java.util.List;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/** The kinds of file in a field kit. */
enum KitDocument {
    PLAN_HTML("plan", Extension.HTML, "the map and lists, for a browser"),
    PLAN_PDF("plan", Extension.PDF, "the map, recording sheets and entry list"),
    FIELD_BOOK_CSV("fieldbook", Extension.CSV, "the field book, for a spreadsheet or the Field Book app"),
    FIELD_BOOK_XLSX("fieldbook", Extension.XLSX, "the field book as a workbook"),
    TRAITS("traits", Extension.TRT, "the traits, for the Field Book app"),
    LABELS_PDF("labels", Extension.PDF, "a label with a QR code for each plot"),
    PACKING_PDF("packing-list", Extension.PDF, "the seed packets to fill, by entry"),
    PACKING_CSV("packing-list", Extension.CSV, "the packing list, for a spreadsheet"),
    SOWING_PDF("sowing-order", Extension.PDF, "the packets in the order of sowing"),
    SOWING_CSV("sowing-order", Extension.CSV, "the sowing order, for a spreadsheet");

    /** Each is named for its extension. */
    enum Extension {
        HTML,
        PDF,
        CSV,
        XLSX,
        TRT
    }

    private final String stem;
    private final Extension extension;
    private final String description;

    KitDocument(String stem, Extension extension, String description) {
        this.stem = stem;
        this.extension = extension;
        this.description = description;
    }

    /** The kinds that these names stand for, with or without an extension; all kinds if there is no name. */
    static List<KitDocument> named(List<String> names) {
        List<KitDocument> all = Arrays.asList(values());
        for (String name : names) {
            if (all.stream().noneMatch(document -> document.answersTo(name))) {
                throw new InputException("A field kit has no '" + name + "'. Its files are "
                        + Words.list(all.stream().map(each -> each.fileName("")).toList()) + ".");
            }
        }
        return all.stream()
                .filter(document -> names.isEmpty() || names.stream().anyMatch(document::answersTo))
                .toList();
    }

    boolean answersTo(String name) {
        return stem.equalsIgnoreCase(name.strip()) || fileName("").equalsIgnoreCase(name.strip());
    }

    String fileName(String suffix) {
        return stem + suffix + "." + Ascii.toLowerCase(extension.name());
    }

    MediaType mediaType() {
        return switch (extension) {
            case HTML -> MediaType.HTML_UTF_8;
            case PDF -> MediaType.PDF;
            case CSV -> MediaType.CSV_UTF_8;
            case XLSX -> MediaType.OOXML_SHEET;
            // A browser may add ".csv" to a download that is said to be CSV, and the app lists only ".trt" files.
            case TRT -> MediaType.OCTET_STREAM;
        };
    }

    Extension extension() {
        return extension;
    }

    String description() {
        return description;
    }

    /** Whether each site has its own. The only CSV that it has is its field book, so sites/*.csv is a harvest. */
    boolean bySite() {
        return extension != Extension.CSV || this == FIELD_BOOK_CSV;
    }
}
