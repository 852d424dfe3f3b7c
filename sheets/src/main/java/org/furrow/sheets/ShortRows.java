package org.furrow.sheets;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The rows of a text file that have fewer cells than the header. A separator may have been forgotten, which moves every
 * later value into the wrong column. But Excel, editors that trim lines and people who type also leave off the empty
 * cells at a row's end, so a short row is refused only with evidence.
 */
final class ShortRows {
    static final ShortRows NONE = new ShortRows(List.of(), 0);

    private static final int FEW = 3;
    private static final CharMatcher GAP = CharMatcher.anyOf(" \t;,");

    private final List<FileRow> rows;
    private final List<FileRow> shortRows = new ArrayList<>();
    private final int headerWidth;
    /** Rows narrower than this are exceptions. A width that a quarter of the rows have is the writer's habit. */
    private final int usualWidth;

    ShortRows(List<FileRow> rows, int headerWidth) {
        this.rows = rows;
        this.headerWidth = headerWidth;
        int[] rowsOfWidth = new int[headerWidth + 1];
        for (FileRow row : rows) {
            if (row.width() < headerWidth) {
                rowsOfWidth[row.width()]++;
                shortRows.add(row);
            }
        }
        int width = 0;
        int narrower = rowsOfWidth[0];
        while (width < headerWidth && narrower <= Math.max(FEW, rows.size() / 4) && narrower < rows.size()) {
            narrower += rowsOfWidth[++width];
        }
        this.usualWidth = width;
    }

    /** Refuses a short row with a cell such as "G27 3.62", where the column's whole rows have G27 and not that. */
    void refuseJoinedCells(String file) {

        for (int column = 0; column < headerWidth && !shortRows.isEmpty(); column++) {
            Set<String> known = null;
            for (FileRow row : shortRows) {
                String cell = row.cell(column);
                int gap = numberAfter(cell);
                if (gap > 0) {
                    known = known == null ? inWholeRows(column) : known;
                    if (known.contains(cell.substring(0, gap).strip()) && !known.contains(cell)) {
                        throw new SheetException(file + ", row " + row.number() + " has " + row.width()
                                + " cells, but the header has " + headerWidth + ", and '" + cell + "' looks like two."
                                + " Put the separator between them, or at the row's end if it is one cell.");
                    }
                }
            }
        }
    }

    /** A warning that names the exceptions among these rows; empty if there are none. A lone remark is none. */
    String warning(List<FileRow> some) {
        if (shortRows.isEmpty()) {
            return "";
        }
        List<FileRow> exceptions = some.stream()
                .map(FileRow::asRead)
                .filter(row -> row.width() < usualWidth && row.width() > 1)
                .distinct()
                .toList();
        if (exceptions.isEmpty()) {
            return "";
        }
        String numbers = exceptions.stream()
                .limit(FEW)
                .map(row -> String.valueOf(row.number()))
                .collect(Collectors.joining(", "));
        String more = exceptions.size() > FEW ? " and " + (exceptions.size() - FEW) + " more" : "";
        return (exceptions.size() == 1 ? "row " + numbers + " has" : "rows " + numbers + more + " have")
                + " fewer cells than the header, and the last ones were taken to be empty. Check that no separator is"
                + " missing.";
    }

    /** The first gap after which the cell is a number; -1 if there is none. */
    private static int numberAfter(String cell) {
        int from = Math.max(0, cell.length() - NumberText.LONGEST);
        for (int gap = GAP.indexIn(cell, from); gap >= 0; gap = GAP.indexIn(cell, gap + 1)) {
            if (isNumber(cell.substring(gap + 1))) {
                return isNumber(cell) ? -1 : gap;
            }
        }
        return -1;
    }

    private static boolean isNumber(String text) {
        return NumberText.isNumber(text, DecimalMark.POINT) || NumberText.isNumber(text, DecimalMark.COMMA);
    }

    private Set<String> inWholeRows(int column) {
        return rows.stream()
                .filter(row -> row.width() >= headerWidth)
                .map(row -> row.cell(column))
                .collect(Collectors.toSet());
    }
}
