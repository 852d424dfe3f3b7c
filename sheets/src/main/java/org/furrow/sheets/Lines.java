package org.furrow.sheets;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects a file's rows cell by cell: trims the cells, drops empty rows, and enforces the limits. */
final class Lines {
    /** Titles and the header are looked for in this many rows, which do not count against the limit. */
    static final int TOP = 100;

    private static final int RECENT_CELLS = 1 << 14;

    private final String file;
    private final List<Line> lines = new ArrayList<>();
    private final List<String> cells = new ArrayList<>();
    // A column repeats few values many times; sharing them saves most of a large table's memory.
    private final String[] recent = new String[RECENT_CELLS];
    private long cellCount;

    Lines(String file) {
        this.file = file;
    }

    void addCell(String text) {
        if (cells.size() == Limits.COLUMNS) {
            throw Limits.past(file, Limits.COLUMNS, "columns");
        }
        if (++cellCount > Limits.CELLS) {
            throw Limits.past(file, Limits.CELLS, "cells");
        }
        String cell = trim(text);
        int slot = cell.hashCode() & (RECENT_CELLS - 1);
        if (!cell.equals(recent[slot])) {
            recent[slot] = cell;
        }
        cells.add(recent[slot]);
    }

    void endRow(int number, @Nullable BitSet storedAsNumber) {
        Line line = new Line(number, cells.toArray(new String[0]), storedAsNumber);
        cells.clear();
        if (line.extent() > 0) {
            lines.add(line);
        }
        if (lines.size() > Limits.ROWS + TOP) {
            throw Limits.past(file, Limits.ROWS, "rows");
        }
    }

    List<Line> all() {
        return lines;
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff'));
    }
}
