package org.furrow.analyzer.internal.analysis.spatial;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.FieldCorrelation.Place;

/** Half the mean square of the difference between two plots, by their distance down a column and along a row. */
final class Variogram {
    private static final int LONGEST = 12;

    /** A mean of fewer pairs is mostly noise. */
    private static final int FEWEST_PAIRS = 10;

    private Variogram() {}

    static TableBuilder of(List<Place> places, double[] values) {
        Map<Place, Double> map = new HashMap<>();
        IntStream.range(0, values.length).forEach(i -> map.put(places.get(i), values[i]));
        TableBuilder table = new TableBuilder(ResultTable.VARIOGRAM, "Variogram of the residuals", "Plots apart")
                .note(
                        "Half the mean squared difference between two plots, with the patches of soil left in. It rises with distance where near plots are alike, and is level where they are not.")
                .column("row", "From row to row", ResultTable.Format.NUMBER)
                .column("column", "From column to column", ResultTable.Format.NUMBER);
        for (int distance = 1; distance <= LONGEST; distance++) {
            double down = semivariance(places, values, map, distance, 0);
            double along = semivariance(places, values, map, 0, distance);
            if (!Double.isNaN(down) || !Double.isNaN(along)) {
                table.row(String.valueOf(distance), down, along);
            }
        }
        return table;
    }

    private static double semivariance(
            List<Place> places, double[] values, Map<Place, Double> map, int rows, int columns) {
        double squares = 0;
        int pairs = 0;
        for (int i = 0; i < values.length; i++) {
            Place place = places.get(i);
            Double other = map.get(new Place(place.field(), place.row() + rows, place.column() + columns));
            if (other != null) {
                squares += (values[i] - other) * (values[i] - other);
                pairs++;
            }
        }
        return pairs < FEWEST_PAIRS ? Double.NaN : squares / (2 * pairs);
    }
}
