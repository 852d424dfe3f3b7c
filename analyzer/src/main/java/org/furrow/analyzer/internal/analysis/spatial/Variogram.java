package org.furrow.analyzer.internal.analysis.spatial;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.FieldCorrelation.Place;

/** Half the mean square of the difference between two plots, by their distance down a column and along a row. */
final class Variogram {
    private static final int LONGEST = 12;

    /** A mean of fewer pairs is mostly noise. */
    private static final int FEWEST_PAIRS = 10;

    private Variogram() {}

    static TableBuilder of(List<Place> places, double[] values) {
        double[] down = semivariances(places, values, Place::column, Place::row);
        double[] along = semivariances(places, values, Place::row, Place::column);
        TableBuilder table = new TableBuilder(ResultTable.VARIOGRAM, "Variogram of the residuals", "Plots apart")
                .note(
                        "Half the mean squared difference between two plots, with the patches of soil left in. It rises with distance where near plots are alike, and is level where they are not.")
                .column("row", "From row to row", ResultTable.Format.NUMBER)
                .column("column", "From column to column", ResultTable.Format.NUMBER);
        for (int distance = 1; distance <= LONGEST; distance++) {
            if (!Double.isNaN(down[distance]) || !Double.isNaN(along[distance])) {
                table.row(String.valueOf(distance), down[distance], along[distance]);
            }
        }
        return table;
    }

    /** By distance, among the plots of one line of a field. */
    private static double[] semivariances(
            List<Place> places, double[] values, ToIntFunction<Place> line, ToIntFunction<Place> position) {
        Factor lines = Factor.of(places, Place::field).by(Factor.of(places, line::applyAsInt));
        int[] positions = places.stream().mapToInt(position).toArray();
        int[] order = IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(lines::level).thenComparingInt(i -> positions[i]))
                .mapToInt(Integer::intValue)
                .toArray();
        double[] squares = new double[LONGEST + 1];
        int[] pairs = new int[LONGEST + 1];
        for (int a = 0; a < order.length; a++) {
            for (int b = a + 1; b < order.length && lines.level(order[b]) == lines.level(order[a]); b++) {
                int distance = positions[order[b]] - positions[order[a]];
                if (distance > LONGEST) {
                    break;
                }
                double difference = values[order[a]] - values[order[b]];
                squares[distance] += difference * difference;
                pairs[distance]++;
            }
        }
        Arrays.setAll(
                squares,
                distance -> pairs[distance] < FEWEST_PAIRS ? Double.NaN : squares[distance] / (2 * pairs[distance]));
        return squares;
    }
}
