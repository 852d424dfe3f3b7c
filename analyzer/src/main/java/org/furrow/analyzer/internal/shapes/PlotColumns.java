package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.furrow.sheets.Table;

/** Finds the columns that say which plot a row is of, where a plot has a row for each trait or occasion. */
final class PlotColumns {
    private PlotColumns() {}

    /** A number for each row, the same for the rows of a group; and how many groups there are. */
    @SuppressWarnings("ArrayRecordComponent")
    private record RowGroups(int[] numbers, int count) {
        static RowGroups of(int rows, IntFunction<Object> key) {
            Map<Object, Integer> seen = new HashMap<>();
            int[] numbers = IntStream.range(0, rows)
                    .map(row -> seen.computeIfAbsent(key.apply(row), added -> seen.size()))
                    .toArray();
            return new RowGroups(numbers, seen.size());
        }

        static RowGroups of(Table table, List<Integer> columns) {
            return of(table.size(), row -> SheetCells.of(table, row, columns));
        }

        RowGroups and(RowGroups other) {
            return of(numbers.length, row -> (long) numbers[row] * other.count + other.numbers[row]);
        }
    }

    /**
     * The {@code labels}, and those {@code others} that keep a plot's rows together or are needed to tell plots apart.
     * A column that goes with the columns {@code within} a plot, as a unit does, or that numbers the rows, is not one.
     */
    static List<Integer> of(Table table, List<Integer> labels, List<Integer> others, List<Integer> within) {
        RowGroups measures = RowGroups.of(table, within);
        List<Integer> candidates = others.stream()
                .filter(column -> !goesWith(table, column, within) && !SheetCells.tellApart(table, List.of(column)))
                .toList();
        List<RowGroups> before = new ArrayList<>(List.of(RowGroups.of(table, labels)));
        candidates.forEach(
                column -> before.add(before.get(before.size() - 1).and(RowGroups.of(table, List.of(column)))));
        List<Integer> kept = new ArrayList<>(labels);
        RowGroups after = RowGroups.of(table, List.of());
        for (int i = candidates.size() - 1; i >= 0; i--) {
            RowGroups without = before.get(i).and(after);
            RowGroups with = before.get(i + 1).and(after);
            if (with.count == without.count || with.and(measures).count > without.and(measures).count) {
                kept.add(candidates.get(i));
                after = after.and(RowGroups.of(table, List.of(candidates.get(i))));
            }
        }
        return kept.stream().sorted().toList();
    }

    /** Whether rows that agree in some columns agree in another. */
    static boolean goesWith(Table table, int column, List<Integer> some) {
        RowGroups groups = RowGroups.of(table, some);
        return groups.and(RowGroups.of(table, List.of(column))).count == groups.count;
    }

    static int count(Table table, List<Integer> columns) {
        return RowGroups.of(table, columns).count;
    }
}
