package org.furrow.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.support.text.Words;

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
            int best = IntStream.range(0, top.size())
                    .boxed()
                    .max(Comparator.<Integer>comparingInt(i -> expected[i])
                            .thenComparingInt(i -> top.get(i).filled())
                            .thenComparing(i -> startsTable(top, i))
                            .thenComparingInt(i -> -i))
                    .orElseThrow();
            return IntStream.range(0, best)
                    .filter(i -> headsEarlierTable(top.subList(i, best), top.get(best), options))
                    .findFirst()
                    .orElse(best);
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

    /** Whether some lines begin with the expected headers of a later table, and have rows of data beneath them. */
    private static boolean headsEarlierTable(List<FileRow> lines, FileRow later, ReadOptions options) {
        FileRow header = lines.get(0);
        return header.filled() > 1
                && expected(header, options).equals(expected(later, options))
                && lines.stream()
                                .skip(1)
                                .filter(line -> line.filled() == header.filled())
                                .count()
                        > 1
                && lines.get(1).expectedHeaders(options) == 0
                && Stream.of(lines.get(1).cells()).anyMatch(cell -> cell.matches("[\\d.,]+"));
    }

    private static Set<String> expected(FileRow line, ReadOptions options) {
        return Stream.of(line.cells())
                .filter(options::expects)
                .map(Words::lower)
                .collect(Collectors.toSet());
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
