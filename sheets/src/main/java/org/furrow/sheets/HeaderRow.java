package org.furrow.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the header beneath any title rows. */
final class HeaderRow {
    static final int NONE = -1;

    private HeaderRow() {}

    /** The place of the header among the lines: the row with most expected headers, else the first full one. */
    static int find(List<FileRow> lines, ReadOptions options) {
        List<FileRow> top = lines.subList(0, Math.min(lines.size(), FileRows.TOP));
        int[] expected =
                top.stream().mapToInt(line -> line.expectedHeaders(options)).toArray();
        if (IntStream.of(expected).anyMatch(count -> count > 0)) {
            // Of equal rows the first is kept, unless a later one stands after a gap, as a table does after a title.
            return IntStream.range(0, top.size())
                    .boxed()
                    .max(Comparator.<Integer>comparingInt(i -> expected[i])
                            .thenComparingInt(i -> top.get(i).filled())
                            .thenComparing(i -> startsTable(top, i))
                            .thenComparingInt(i -> -i))
                    .orElseThrow();
        }
        if (top.isEmpty() || options.values.headerOptional) {
            return NONE;
        }
        int usual = top.stream().mapToInt(FileRow::filled).sorted().toArray()[top.size() / 2];
        return IntStream.range(0, top.size())
                .filter(i -> top.get(i).filled() >= usual - usual / 4 || lacksOnlyCorner(top.get(i), usual))
                .findFirst()
                .orElseThrow();
    }

    /** A table whose rows have names often has nothing above them. */
    private static boolean lacksOnlyCorner(FileRow line, int width) {
        return width > 2 && line.cell(0).isEmpty() && line.filled() == width - 1;
    }

    private static boolean startsTable(List<FileRow> top, int i) {
        FileRow line = top.get(i);
        return i > 0
                && line.filled() > 1
                && line.number() > top.get(i - 1).number() + 1
                && top.subList(0, i).stream().noneMatch(line::repeats);
    }
}
