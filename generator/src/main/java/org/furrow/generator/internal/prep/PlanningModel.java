package org.furrow.generator.internal.prep;

import java.util.List;
import org.furrow.catalogue.Field.Place;

/**
 * V, the covariance of the plots that a layout is planned for. Two plots i rows and j columns apart have
 *
 * <pre>
 *   0.5 x 0.7^i x 0.7^j  +  0.05 if in one row  +  0.05 if in one column  +  0.4 if they are one plot.
 * </pre>
 *
 * Places that are not sown keep their distances. A plot's variance is 1.
 */
final class PlanningModel {
    private static final double FIELD = 0.5;
    private static final double CORRELATION = 0.7;
    private static final double ROW = 0.05;
    private static final double COLUMN = 0.05;
    static final double NUGGET = 0.4;

    private final int[] row;
    private final int[] column;
    private final int rows;
    private final int columns;

    PlanningModel(List<Place> places) {
        row = places.stream().mapToInt(place -> place.row() - 1).toArray();
        column = places.stream().mapToInt(place -> place.column() - 1).toArray();
        rows = places.stream().mapToInt(Place::row).max().orElseThrow();
        columns = places.stream().mapToInt(Place::column).max().orElseThrow();
    }

    /** The places of the rectangle that holds the plots. The work of {@link #times} is proportional to it. */
    int area() {
        return rows * columns;
    }

    /** V x, without forming V. */
    double[] times(double[] x) {
        double[] grid = new double[area()];
        double[] rowSums = new double[rows];
        double[] columnSums = new double[columns];
        for (int plot = 0; plot < x.length; plot++) {
            grid[row[plot] * columns + column[plot]] = x[plot];
            rowSums[row[plot]] += x[plot];
            columnSums[column[plot]] += x[plot];
        }
        grid = correlateAndTranspose(correlateAndTranspose(grid, rows, columns), columns, rows);
        double[] product = new double[x.length];
        for (int plot = 0; plot < x.length; plot++) {
            product[plot] = FIELD * grid[row[plot] * columns + column[plot]]
                    + ROW * rowSums[row[plot]]
                    + COLUMN * columnSums[column[plot]]
                    + NUGGET * x[plot];
        }
        return product;
    }

    /**
     * Multiplies each column of a grid by the matrix of correlations, in one pass down and one back up (its Cholesky
     * factors are recursions). The grid is overwritten, and the result is returned transposed.
     */
    private static double[] correlateAndTranspose(double[] grid, int length, int width) {
        for (int i = width; i < grid.length; i++) {
            grid[i] += CORRELATION * grid[i - width];
        }
        for (int i = grid.length - width - 1; i >= 0; i--) {
            grid[i] = (1 - CORRELATION * CORRELATION) * grid[i] + CORRELATION * grid[i + width];
        }
        double[] transposed = new double[grid.length];
        for (int i = 0; i < length; i++) {
            for (int j = 0; j < width; j++) {
                transposed[j * length + i] = grid[i * width + j];
            }
        }
        return transposed;
    }
}
