package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import org.furrow.analyzer.internal.columns.Grouping;
import org.furrow.sheets.Table;

/** Finds the columns that say which plot a row is of, where a plot has a row for each trait or occasion. */
final class PlotColumns {
    private PlotColumns() {}

    private static Grouping by(Table table, List<Integer> columns) {
        return Grouping.of(table.size(), row -> SheetCells.of(table, row, columns));
    }

    /**
     * The {@code labels}, and those {@code others} that keep a plot's rows together or are needed to tell plots apart.
     * A column that goes with the columns {@code within} a plot, as a unit does, or that numbers the rows, is not one.
     */
    static List<Integer> of(Table table, List<Integer> labels, List<Integer> others, List<Integer> within) {
        Grouping measures = by(table, within);
        List<Integer> candidates = others.stream()
                .filter(column -> !goesWith(table, column, within) && !SheetCells.tellApart(table, List.of(column)))
                .toList();
        List<Grouping> before = new ArrayList<>(List.of(by(table, labels)));
        candidates.forEach(column -> before.add(before.get(before.size() - 1).and(by(table, List.of(column)))));
        List<Integer> kept = new ArrayList<>(labels);
        Grouping after = by(table, List.of());
        for (int i = candidates.size() - 1; i >= 0; i--) {
            Grouping without = before.get(i).and(after);
            Grouping with = before.get(i + 1).and(after);
            if (with.classes() == without.classes()
                    || with.and(measures).classes() > without.and(measures).classes()) {
                kept.add(candidates.get(i));
                after = after.and(by(table, List.of(candidates.get(i))));
            }
        }
        return kept.stream().sorted().toList();
    }

    /** Whether rows that agree in some columns agree in another. */
    static boolean goesWith(Table table, int column, List<Integer> some) {
        return by(table, some).determines(by(table, List.of(column)));
    }

    static int count(Table table, List<Integer> columns) {
        return by(table, columns).classes();
    }
}
