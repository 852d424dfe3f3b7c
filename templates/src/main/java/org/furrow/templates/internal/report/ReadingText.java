package org.furrow.templates.internal.report;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.SheetReading;
import org.furrow.analyzer.SheetReading.ColumnPart;
import org.furrow.support.text.Paragraph;
import org.furrow.support.text.Words;

/** How the sheets were read, for a terminal. */
final class ReadingText {
    private ReadingText() {}

    /** Where a plan gave the design, only the warnings and notes are printed. */
    static void print(PrintWriter out, SheetReading reading) {
        reading.warnings().forEach(warning -> Paragraph.print(out, "  ", "Warning: " + warning));
        if (!reading.planned() && !reading.design().isEmpty()) {
            Paragraph.print(out, "  ", reading.design());
            Paragraph.print(out, "  ", "Columns: " + used(reading.columns()) + ".");
            Paragraph.print(out, "  ", unused(reading.columns()));
        }
        reading.notes().forEach(note -> Paragraph.print(out, "  ", note));
    }

    private static String used(List<ColumnPart> columns) {
        Map<String, List<String>> headers = new LinkedHashMap<>();
        for (ColumnPart column : columns) {
            if (!column.part().isEmpty()) {
                headers.computeIfAbsent(column.part(), part -> new ArrayList<>())
                        .add(column.header() + (column.reason().isEmpty() ? "" : " (" + column.reason() + ")"));
            }
        }
        List<String> parts = new ArrayList<>();
        headers.forEach((part, own) -> parts.add(own.equals(List.of(part)) ? part : part + " = " + Words.list(own)));
        return String.join("; ", parts);
    }

    private static String unused(List<ColumnPart> columns) {
        Map<String, List<String>> headers = new LinkedHashMap<>();
        for (ColumnPart column : columns) {
            if (column.part().isEmpty()) {
                headers.computeIfAbsent(column.reason(), reason -> new ArrayList<>())
                        .add(column.header());
            }
        }
        List<String> parts = new ArrayList<>();
        headers.forEach((reason, own) -> parts.add(Words.list(own) + " (" + reason + ")"));
        return parts.isEmpty() ? "" : "Not used: " + String.join("; ", parts) + ".";
    }
}
