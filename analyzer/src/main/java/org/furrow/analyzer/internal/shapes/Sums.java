package org.furrow.analyzer.internal.shapes;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.sheets.Table;

/** Tells whether a row's values are the sum or the mean of other rows, as far as their decimals show. */
final class Sums {
    private final Table table;
    private final List<Integer> labels;
    private final List<Integer> values;
    private final BitSet suspects;
    private final Map<Integer, double[]> numbers = new HashMap<>();
    private final Map<Grouping, Map<List<String>, DoubleSummaryStatistics>> groups = new HashMap<>();

    private record Grouping(int column, List<Integer> by) {}

    /** The {@code suspects} are not counted into any sum. */
    Sums(Table table, List<Integer> labels, List<Integer> values, BitSet suspects) {
        this.table = table;
        this.labels = labels;
        this.values = values;
        this.suspects = suspects;
    }

    /** Whether most values of a row sum up the rows just above it, those with its other labels, or all. */
    boolean explain(int row, int wordColumn) {
        List<Integer> others =
                labels.stream().filter(column -> column != wordColumn).toList();
        int filled = 0;
        int explained = 0;
        for (int column : values) {
            if (!Double.isNaN(numbers(column)[row])) {
                filled++;
                explained += Stream.of(above(row, column), group(row, column, others), group(row, column, List.of()))
                                .anyMatch(group -> matches(row, column, group))
                        ? 1
                        : 0;
            }
        }
        return 2 * explained > filled;
    }

    private double[] numbers(int column) {
        return numbers.computeIfAbsent(
                column, key -> table.numbers(column).values().toArray());
    }

    /** A total and a mean may stand together beneath their group. */
    private DoubleSummaryStatistics above(int row, int column) {
        int last = row - 1;
        while (last >= 0 && last > row - 4 && suspects.get(last)) {
            last--;
        }
        return Arrays.stream(numbers(column), suspects.previousSetBit(last) + 1, last + 1)
                .filter(value -> !Double.isNaN(value))
                .summaryStatistics();
    }

    private DoubleSummaryStatistics group(int row, int column, List<Integer> by) {
        return groups.computeIfAbsent(
                        new Grouping(column, by),
                        key -> IntStream.range(0, table.size())
                                .filter(other -> !suspects.get(other) && !Double.isNaN(numbers(column)[other]))
                                .boxed()
                                .collect(Collectors.groupingBy(
                                        other -> SheetCells.of(table, other, by),
                                        Collectors.summarizingDouble(other -> numbers(column)[other]))))
                .getOrDefault(SheetCells.of(table, row, by), new DoubleSummaryStatistics());
    }

    private boolean matches(int row, int column, DoubleSummaryStatistics group) {
        String cell = table.cell(row, column);
        int mark = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
        double value = numbers(column)[row];
        double rounding = 0.51 * Math.pow(10, mark < 0 ? 0 : mark + 1 - cell.length()) + 1e-9 * Math.abs(value);
        double range = group.getMax() - group.getMin();
        boolean sum = Math.abs(value - group.getSum()) <= rounding * Math.sqrt((double) group.getCount())
                && value > group.getMax();
        // Where the rows differ by little more than the rounding, any plot may equal their mean.
        boolean mean = Math.abs(value - group.getAverage()) <= rounding && range > 20 * rounding;
        return group.getCount() > 1 && (sum || mean);
    }
}
