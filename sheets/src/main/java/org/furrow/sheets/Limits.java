package org.furrow.sheets;

import org.furrow.support.text.Words;

/** How large a file may be. Each limit lies far above real use. */
final class Limits {
    static final int BYTES = 200_000_000;
    static final int ROWS = 1_000_000;
    static final int COLUMNS = 16_384;
    static final int CELLS = 50_000_000;

    private Limits() {}

    static void checkBytes(String file, long bytes) {
        check(file, bytes > BYTES, BYTES / 1_000_000, "MB, unpacked");
    }

    static void checkRows(String file, long rows) {
        check(file, rows > ROWS, ROWS, "rows");
    }

    static void checkColumns(String file, long columns) {
        check(file, columns > COLUMNS, COLUMNS, "columns");
    }

    static void checkCells(String file, long cells) {
        check(file, cells > CELLS, CELLS, "cells");
    }

    private static void check(String file, boolean past, int limit, String unit) {
        if (past) {
            throw new SheetException(file + " is past the limit of " + Words.count(limit, unit, unit)
                    + ". Save only the table that is needed, or split it over several files.");
        }
    }
}
