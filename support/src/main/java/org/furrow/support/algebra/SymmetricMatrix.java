package org.furrow.support.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A dense symmetric matrix that inverts itself in place by the sweep operator (Goodnight, 1979).
 *
 * <p>Sweeping passes over a dependent column, which gives the rank and a generalized inverse in the same pass. Columns
 * are swept in panels whose updates are delayed, so the work is done in cache and on all cores. Every element sees the
 * same operations in the same order whatever the core count, so results are reproducible to the bit. The design search
 * depends on those bits, and its IDs on the search, so that order must not change.
 */
public final class SymmetricMatrix {
    private static final int PANEL = 48;
    private static final int ROWS_PER_TASK = 64;
    private static final int COLUMNS_IN_CACHE = 1024;
    private static final int PARALLEL_FROM = 300;

    /** Row i holds columns 0 to i. */
    private final double[][] lower;

    /**
     * What inversion found.
     *
     * @param logDeterminant the log determinant of the independent columns
     * @param dependent the columns that depend on earlier ones; their rows of the inverse are zero
     */
    public record Inversion(double logDeterminant, List<Integer> dependent) {}

    /** A zero matrix. */
    public SymmetricMatrix(int size) {
        lower = new double[size][];
        Arrays.setAll(lower, i -> new double[i + 1]);
    }

    public int size() {
        return lower.length;
    }

    public double get(int i, int j) {
        return i >= j ? lower[i][j] : lower[j][i];
    }

    /** Adds to element (i, j), which is also element (j, i). */
    public void add(int i, int j, double value) {
        lower[Math.max(i, j)][Math.min(i, j)] += value;
    }

    /** The live columns 0 to i of row i. */
    public double[] lowerRow(int i) {
        return lower[i];
    }

    /** A copy of the whole of row i. */
    public double[] row(int i) {
        double[] row = Arrays.copyOf(lower[i], lower.length);
        Vectors.copyColumn(lower, i, i + 1, lower.length, row, 0);
        return row;
    }

    /** A copy with both triangles, so that every row lies in one piece. */
    public double[][] rows() {
        double[][] rows = new double[lower.length][];
        Arrays.setAll(rows, this::row);
        return rows;
    }

    /** The product with a vector. */
    public double[] times(double[] x) {
        double[] product = new double[lower.length];
        for (int i = 0; i < lower.length; i++) {
            addRowTimes(lower[i], x, product);
        }
        return product;
    }

    private static void addRowTimes(double[] row, double[] x, double[] product) {
        int i = row.length - 1;
        double sum = row[i] * x[i];
        for (int j = 0; j < i; j++) {
            sum += row[j] * x[j];
            product[j] += row[j] * x[i];
        }
        product[i] += sum;
    }

    /**
     * Replaces this positive semi-definite matrix by a generalized inverse.
     *
     * @param smallestPivots for each column, the pivot at or below which it counts as dependent
     */
    public Inversion invert(double[] smallestPivots) {
        int n = lower.length;
        List<Integer> dependent = new ArrayList<>();
        double logDeterminant = 0;
        for (int from = 0; from < n; from += PANEL) {
            logDeterminant += sweepPanel(from, Math.min(PANEL, n - from), smallestPivots, dependent);
        }
        for (double[] row : lower) {
            Vectors.scale(row, -1);
        }
        return new Inversion(logDeterminant, List.copyOf(dependent));
    }

    private double sweepPanel(int from, int width, double[] smallestPivots, List<Integer> dependent) {
        int n = lower.length;
        double[][] panel = new double[width][];
        Arrays.setAll(panel, k -> row(from + k));
        // Padded with zero rows to a multiple of four, which is what the kernel takes at a time.
        double[][] pivotRows = new double[(width + 3) / 4 * 4][n];
        double[] reciprocals = new double[pivotRows.length];
        double logDeterminant = 0;
        for (int k = 0; k < width; k++) {
            int p = from + k;
            double pivot = panel[k][p];
            if (pivot > smallestPivots[p]) {
                logDeterminant += StrictMath.log(pivot);
                reciprocals[k] = 1 / pivot;
                System.arraycopy(panel[k], 0, pivotRows[k], 0, n);
            } else {
                dependent.add(p);
            }
            sweepWithinPanel(panel, k, p, reciprocals[k]);
        }
        if (width < n) {
            IntStream tasks = IntStream.range(0, (n + ROWS_PER_TASK - 1) / ROWS_PER_TASK);
            // Rows grow longer, so pairing early with late ones evens out the cores' shares.
            int last = (n - 1) / ROWS_PER_TASK;
            (n >= PARALLEL_FROM ? tasks.parallel() : tasks)
                    .map(task -> task % 2 == 0 ? task / 2 : last - task / 2)
                    .forEach(task -> update(task * ROWS_PER_TASK, pivotRows, reciprocals));
        }
        for (int k = 0; k < width; k++) {
            System.arraycopy(panel[k], 0, lower[from + k], 0, from + k + 1);
        }
        for (int i = from + width; i < n; i++) {
            Vectors.copyColumn(panel, i, 0, width, lower[i], from);
        }
        return logDeterminant;
    }

    private static void sweepWithinPanel(double[][] panel, int k, int p, double reciprocal) {
        double[] pivotRow = panel[k];
        for (int other = 0; other < panel.length; other++) {
            if (other != k) {
                // The panel holds this element twice, rounded differently. Mixing the two would square the condition.
                double factor = pivotRow[p - k + other] * reciprocal;
                Vectors.addMultiple(panel[other], -factor, pivotRow);
                panel[other][p] = factor;
            }
        }
        Vectors.scale(pivotRow, reciprocal);
        pivotRow[p] = -reciprocal;
    }

    private void update(int firstRow, double[][] pivotRows, double[] reciprocals) {
        int endRow = Math.min(lower.length, firstRow + ROWS_PER_TASK);
        double[][] factors = new double[endRow - firstRow][];
        double[] column = new double[pivotRows.length];
        for (int i = firstRow; i < endRow; i++) {
            Vectors.copyColumn(pivotRows, i, 0, column.length, column, 0);
            factors[i - firstRow] = Vectors.times(column, reciprocals);
        }
        for (int start = 0; start < endRow; start += COLUMNS_IN_CACHE) {
            for (int k = 0; k < pivotRows.length; k += 4) {
                subtractFromRows(firstRow, start, factors, pivotRows, k);
            }
        }
    }

    private void subtractFromRows(int firstRow, int start, double[][] factors, double[][] pivotRows, int k) {
        for (int i = Math.max(firstRow, start); i < firstRow + factors.length; i++) {
            int end = Math.min(i + 1, start + COLUMNS_IN_CACHE);
            subtractFour(lower[i], start, end, factors[i - firstRow], pivotRows, k);
        }
    }

    /** The kernel. One index runs over all arrays, which is the form that the JIT compiler vectorizes. */
    private static void subtractFour(double[] row, int start, int end, double[] factors, double[][] rows, int k) {
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        double[] r0 = rows[k];
        double[] r1 = rows[k + 1];
        double[] r2 = rows[k + 2];
        double[] r3 = rows[k + 3];
        for (int j = start; j < end; j++) {
            row[j] -= f0 * r0[j] + f1 * r1[j] + f2 * r2[j] + f3 * r3[j];
        }
    }
}
