package org.furrow.sheets;

import java.util.Locale;

/** How large a file may be. Each limit lies far above real use. */
final class Limits {
    static final int BYTES = 200_000_000;
    static final int ROWS = 1_000_000;
    static final int COLUMNS = 16_384;
    static final int CELLS = 50_000_000;

    private Limits() {}

    static void checkBytes(String file, long bytes) {
        if (bytes > BYTES) {
            throw past(file, BYTES / 1_000_000, "MB, unpacked");
        }
    }

    static SheetException past(String file, int limit, String unit) {
        return new SheetException(String.format(
                Locale.ROOT,
                "%s is past the limit of %,d %s. Save only the table that is needed, or split it over several files.",
                file,
                limit,
                unit));
    }
}
