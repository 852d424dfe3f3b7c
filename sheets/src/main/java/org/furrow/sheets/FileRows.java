package org.furrow.sheets;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects a file's rows cell by cell: trims the cells, drops empty rows, and enforces the limits. */
final class FileRows {
    /** Titles and the header are looked for in this many rows, which do not count against the limit. */
    static final int TOP = 100;

    private static final int RECENT_CELLS = 1 << 14;
    private static final CharMatcher BLANK = CharMatcher.inRange('\0', ' ')
            .or(CharMatcher.whitespace().and(CharMatcher.isNot('\u0085')))
            .or(CharMatcher.anyOf("\u200b\ufeff"));

    private final String file;
    private final List<FileRow> lines = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    // A column repeats few values many times; sharing them saves most of a large table's memory.
    private final String[] recent = new String[RECENT_CELLS];
    private WorkbookCell.StoredAs[] recentKinds = {};
    private long cellCount;
    private int rowCount;

    FileRows(String file) {
        this.file = file;
    }

    void addCell(String text) {
        Limits.checkColumns(file, cells.size() + 1L);
        Limits.checkCells(file, ++cellCount);
        String cell = trim(text);
        int slot = cell.hashCode() & (RECENT_CELLS - 1);
        if (!cell.equals(recent[slot])) {
            recent[slot] = cell;
        }
        cells.add(recent[slot]);
    }

    void endRow(int number) {
        add(number, FileRow.ALL_TEXT);
    }

    /** Adds a whole row of a workbook. */
    void addRow(int number, List<WorkbookCell> row) {
        WorkbookCell.StoredAs[] kinds = new WorkbookCell.StoredAs[row.size()];
        for (int column = 0; column < kinds.length; column++) {
            addCell(row.get(column).text());
            kinds[column] = row.get(column).kind();
        }
        recentKinds = Arrays.equals(kinds, recentKinds) ? recentKinds : kinds;
        add(number, recentKinds);
    }

    private void add(int number, WorkbookCell.StoredAs[] kinds) {
        FileRow line = new FileRow(number, cells.toArray(new String[0]), kinds);
        cells.clear();
        if (line.extent() > 0) {
            lines.add(line);
            Limits.checkRows(file, ++rowCount - TOP);
        }
    }

    List<FileRow> all() {
        return lines;
    }

    /** The rows so far, to start on the next worksheet. They go on counting against the file's limits. */
    List<FileRow> take() {
        List<FileRow> taken = List.copyOf(lines);
        lines.clear();
        return taken;
    }

    static String trim(String text) {
        boolean plain = !text.isEmpty() && isInk(text.charAt(0)) && isInk(text.charAt(text.length() - 1));
        return plain ? text : BLANK.trimFrom(text);
    }

    private static boolean isInk(char c) {
        return c > ' ' && c <= '~';
    }
}
