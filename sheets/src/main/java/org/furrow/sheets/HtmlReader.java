package org.furrow.sheets;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reads the tables of a web page as worksheets named 1, 2 and so on. Databases export such pages as xls. */
final class HtmlReader {
    private static final Pattern CHARSET = Pattern.compile("(?i)<meta[^>]*charset=[\"']?([a-z][\\w-]*)");

    private HtmlReader() {}

    static void read(byte[] bytes, @Nullable Charset asked, Worksheets worksheets) {
        TextDecoding.Decoded page =
                TextDecoding.decode(worksheets.file(), bytes, asked == null ? declared(bytes) : asked);
        List<Element> tables = Jsoup.parse(page.text()).select("table:not(:has(table))");
        if (tables.isEmpty()) {
            throw Unreadable.otherKind(worksheets.file(), "a web page without a table of its own");
        }
        for (int i = 0; i < tables.size(); i++) {
            String name = String.valueOf(i + 1);
            if (worksheets.meet(name, false)) {
                readRows(tables.get(i), worksheets);
                worksheets.endWorksheet(name, page.assumed());
            }
        }
    }

    private static @Nullable Charset declared(byte[] bytes) {
        Matcher declared = CHARSET.matcher(FileSignatures.text(bytes));
        return declared.find() && Charset.isSupported(declared.group(1)) ? Charset.forName(declared.group(1)) : null;
    }

    /** A cell that spans several rows is absent from the later ones, where the others move past it. */
    private static void readRows(Element table, Worksheets worksheets) {
        Map<Integer, Integer> lastRowCovered = new HashMap<>();
        int row = 0;
        for (Element cells : table.select("tr")) {
            row++;
            int column = 0;
            for (Element cell : cells.select("td, th")) {
                while (lastRowCovered.getOrDefault(column, 0) >= row) {
                    column++;
                }
                int lastRow = row + span(cell, "rowspan") - 1;
                worksheets.put(column, WorkbookCell.of(cell.text()));
                worksheets.merge(row, lastRow, column);
                for (int end = column + span(cell, "colspan"); column < end && column < Limits.COLUMNS; column++) {
                    lastRowCovered.put(column, lastRow);
                }
            }
            worksheets.endRow(row, 1);
        }
    }

    private static int span(Element cell, String attribute) {
        String span = cell.attr(attribute).strip();
        return !span.isEmpty() && span.matches("[1-9]\\d{0,4}") ? Integer.parseInt(span) : 1;
    }
}
