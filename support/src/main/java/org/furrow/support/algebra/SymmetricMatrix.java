package org.furrow.support.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A dense symmetric matrix that inverts itself in place, with the same bits on any number of cores. */
public final class SymmetricMatrix {
    private static final int PARTS = 4;
    private static final int PARTS_FROM = 1000;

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
        for (int i = 0; i < size; i++) {
            lower[i] = new double[i + 1];
        }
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
        double[] row = new double[lower.length];
        copyRow(i, 0, row.length, row);
        return row;
    }

    /** Copies the columns of row i from one to before another. */
    public void copyRow(int i, int from, int to, double[] target) {
        if (from <= i) {
            System.arraycopy(lower[i], from, target, 0, Math.min(to, i + 1) - from);
        }
        Vectors.copyColumn(lower, i, Math.max(from, i + 1), to, target, -from);
    }

    /** Copies the elements of row i in successive ones of some columns, from one of those to before another. */
    public void gatherRow(int i, int[] columns, int from, int to, double[] target) {
        Vectors.gather(lower, i, columns, from, to, target);
    }

    /** A copy with both triangles, so that every row lies in one piece. */
    public double[][] rows() {
        double[][] rows = new double[lower.length][];
        Arrays.setAll(rows, this::row);
        return rows;
    }

    /** The product with a vector. */
    public double[] times(double[] x) {
        return ofRows(0, lower.length, x);
    }

    /** The same on several cores if it is large. That rounds otherwise than {@link #times}, but alike on any machine. */
    public double[] timesInParts(double[] x) {
        if (lower.length < PARTS_FROM) {
            return times(x);
        }
        double[] product = new double[lower.length];
        IntStream.range(0, PARTS)
                .parallel()
                .mapToObj(part -> ofRows(firstRow(part), firstRow(part + 1), x))
                .toList()
                .forEach(share -> Vectors.addMultiple(product, 1, share));
        return product;
    }

    /** The parts have equal areas. */
    private int firstRow(int part) {
        return (int) (lower.length * Math.sqrt((double) part / PARTS));
    }

    /** What some rows of the lower triangle, and their mirror images, add to the product. */
    private double[] ofRows(int from, int to, double[] x) {
        double[] product = new double[lower.length];
        for (int i = from; i < to; i++) {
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
        return new Sweep(lower, smallestPivots).run();
    }
}
