package org.furrow.generator.internal.search;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.furrow.generator.internal.interchange.Budget;
import org.furrow.support.algebra.SymmetricMatrix;

/**
 * G, the inverse of a design's information matrix once its null vector is filled in, and H = G W G, kept up to date
 * through interchanges. The symbols are those of {@link PlotIncidence}. Elements of G and H alternate along each row,
 * because they are always read together.
 */
final class InformationInverse {
    private static final int PARALLEL_FROM = 1000;
    private static final int PANEL = 32;
    private static final int ROWS_PER_TASK = 16;
    private static final int COLUMNS_IN_CACHE = 1024;

    final double[][] rows;

    private final PlotIncidence plots;
    private final int order;
    private final double[] z1;
    private final double[] z2;

    InformationInverse(PlotIncidence plots) {
        this.plots = plots;
        order = plots.weight.length;
        rows = new double[order][2 * order];
        z1 = new double[2 * order];
        z2 = new double[2 * order];
    }

    /** Whether a matrix of this order is large enough to share among the cores. */
    static boolean usesAllCores(int order) {
        return order >= PARALLEL_FROM;
    }

    /** Computes G and H afresh, and returns the trace of W G. */
    double compute() {
        SymmetricMatrix matrix = information();
        matrix.invert(new double[order]);
        double trace = 0;
        for (int i = 0; i < order; i++) {
            double[] lower = matrix.lowerRow(i);
            for (int j = 0; j <= i; j++) {
                rows[i][2 * j] = lower[j];
                rows[j][2 * i] = lower[j];
            }
            trace += plots.weight[i] * lower[i];
        }
        square(matrix);
        return trace;
    }

    private SymmetricMatrix information() {
        SymmetricMatrix matrix = new SymmetricMatrix(order);
        for (int i = 0; i < order; i++) {
            double[] row = matrix.lowerRow(i);
            for (int j = 0; j <= i; j++) {
                row[j] = (double) plots.weight[i] * plots.weight[j] / plots.point.length;
            }
            row[i] += plots.weight[i];
        }
        for (int plot = 0; plot < plots.point.length; plot++) {
            int g = plots.group[plot];
            for (int other = plots.first[g]; other < plots.first[g + 1]; other++) {
                if (plots.point[other] <= plots.point[plot]) {
                    matrix.add(plots.point[plot], plots.point[other], -plots.share[g]);
                }
            }
        }
        return matrix;
    }

    /** Fills in H, four rows of G at a time. The matrix, which is no longer needed, collects the sums. */
    private void square(SymmetricMatrix sums) {
        for (int i = 0; i < order; i++) {
            Arrays.fill(sums.lowerRow(i), 0);
        }
        double[][] panel = new double[PANEL][order];
        double[] weights = new double[panel.length];
        for (int from = 0; from < order; from += panel.length) {
            Budget.stopIfInterrupted();
            int width = Math.min(panel.length, order - from);
            Arrays.fill(weights, 0);
            for (int k = 0; k < width; k++) {
                weights[k] = plots.weight[from + k];
                for (int j = 0; j < order; j++) {
                    panel[k][j] = rows[from + k][2 * j];
                }
            }
            inBands(band -> addPanel(sums, band, panel, weights, width));
        }
        for (int i = 0; i < order; i++) {
            double[] lower = sums.lowerRow(i);
            for (int j = 0; j <= i; j++) {
                rows[i][2 * j + 1] = lower[j];
                rows[j][2 * i + 1] = lower[j];
            }
        }
    }

    private void addPanel(SymmetricMatrix sums, int band, double[][] panel, double[] weights, int width) {
        int end = Math.min(order, band + ROWS_PER_TASK);
        for (int start = 0; start < end; start += COLUMNS_IN_CACHE) {
            for (int k = 0; k < width; k += 4) {
                for (int i = Math.max(band, start); i < end; i++) {
                    addFour(
                            sums.lowerRow(i),
                            start,
                            Math.min(i + 1, start + COLUMNS_IN_CACHE),
                            weights[k] * panel[k][i],
                            panel[k],
                            weights[k + 1] * panel[k + 1][i],
                            panel[k + 1],
                            weights[k + 2] * panel[k + 2][i],
                            panel[k + 2],
                            weights[k + 3] * panel[k + 3][i],
                            panel[k + 3]);
                }
            }
        }
    }

    /**
     * Applies a change of rank two. With X = G U, Y = H U and Z = X T, G gains Z X' and H gains Z Y' + (Y + Z B) Z'.
     *
     * @param x1 the first columns of X and Y, alternating
     * @param x2 their second columns
     * @param t the symmetric T, as its elements 11, 12 and 22
     * @param b the symmetric B = U' H U, likewise
     */
    void update(double[] x1, double[] x2, double[] t, double[] b) {
        for (int i = 0; i < order; i++) {
            z1[2 * i + 1] = x1[2 * i] * t[0] + x2[2 * i] * t[1];
            z2[2 * i + 1] = x1[2 * i] * t[1] + x2[2 * i] * t[2];
        }
        inBands(band -> {
            for (int i = band; i < Math.min(order, band + ROWS_PER_TASK); i++) {
                double f1 = z1[2 * i + 1];
                double f2 = z2[2 * i + 1];
                double f3 = x1[2 * i + 1] + f1 * b[0] + f2 * b[1];
                double f4 = x2[2 * i + 1] + f1 * b[1] + f2 * b[2];
                addFour(rows[i], 0, 2 * order, f1, x1, f2, x2, f3, z1, f4, z2);
            }
        });
    }

    /** Gives each band of rows, by its first row, to a task. No two tasks write to one row. */
    private void inBands(IntConsumer task) {
        if (!usesAllCores(order)) {
            for (int band = 0; band < order; band += ROWS_PER_TASK) {
                task.accept(band);
            }
            return;
        }
        int last = (order - 1) / ROWS_PER_TASK;
        IntStream.rangeClosed(0, last)
                .parallel()
                .forEach(i -> task.accept(ROWS_PER_TASK * (i % 2 == 0 ? i / 2 : last - i / 2)));
    }

    /** The kernel. One index runs over all arrays, which is the form that the JIT compiler vectorizes. */
    static void addFour(
            double[] row,
            int start,
            int end,
            double f1,
            double[] a1,
            double f2,
            double[] a2,
            double f3,
            double[] a3,
            double f4,
            double[] a4) {
        for (int j = start; j < end; j++) {
            row[j] += f1 * a1[j] + f2 * a2[j] + f3 * a3[j] + f4 * a4[j];
        }
    }
}
