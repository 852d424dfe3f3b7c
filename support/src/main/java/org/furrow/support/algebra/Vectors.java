package org.furrow.support.algebra;

import java.util.Arrays;

/**
 * The inner loops of the algebra. Each is a small method of its own, which the launcher has compiled early, and which
 * stays fast when its caller is not compiled yet.
 */
public final class Vectors {
    private Vectors() {}

    /**
     * Zero rows of at least some length, between which the loops here run up to 1.7 times as fast. With its header of 16
     * bytes each fills whole cache lines, and Java lays them side by side, so no vector instruction straddles two lines.
     */
    public static double[][] alignedRows(int count, int length) {
        return zeros(count, alignedLength(length));
    }

    /** The same as {@code new double[count][length]}, which leaves compiled code and so is slow for a small matrix. */
    public static double[][] zeros(int count, int length) {
        double[][] rows = new double[count][];
        for (int i = 0; i < count; i++) {
            rows[i] = new double[length];
        }
        return rows;
    }

    /** The length of such rows. */
    public static int alignedLength(int length) {
        return length + Math.floorMod(6 - length, 8);
    }

    public static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** Sets the rows from one to before another to zero. */
    public static void clear(double[][] rows, int from, int to) {
        for (int i = from; i < to; i++) {
            double[] row = rows[i];
            for (int j = 0; j < row.length; j++) {
                row[j] = 0;
            }
        }
    }

    /** The inner product, over the length of the first. */
    public static double dot(double[] a, double[] b) {
        // Four sums, so that an addition need not wait for the one before.
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        for (; i < a.length; i++) {
            first += a[i] * b[i];
        }
        return (first + second) + (third + fourth);
    }

    /** The inner product of so many elements of two arrays, each from an index of its own. */
    public static double dot(double[] a, int fromA, double[] b, int fromB, int count) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < count; i += 2) {
            even += a[fromA + i] * b[fromB + i];
            odd += a[fromA + i + 1] * b[fromB + i + 1];
        }
        return even + odd + (i < count ? a[fromA + i] * b[fromB + i] : 0);
    }

    /** Adds {@code factor * source} to {@code target}, over the length of the target. */
    public static void addMultiple(double[] target, double factor, double[] source) {
        for (int j = 0; j < target.length; j++) {
            target[j] += factor * source[j];
        }
    }

    /** Adds a multiple of so many elements of a source to a target, each from an index of its own. */
    public static void addShifted(double[] target, int at, double factor, double[] source, int from, int count) {
        for (int i = 0; i < count; i++) {
            target[at + i] += factor * source[from + i];
        }
    }

    /** Multiplies in place. */
    public static void scale(double[] values, double factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
    }

    /** Copies one column of some rows, from one row to before another, to a target whose indexes are higher by an offset. */
    public static void copyColumn(double[][] rows, int column, int from, int to, double[] target, int offset) {
        for (int i = from; i < to; i++) {
            target[i + offset] = rows[i][column];
        }
    }

    /** Copies successive elements of a source, from an index on, to one column of the rows from one to before another. */
    public static void copyToColumn(double[] source, int at, double[][] rows, int from, int to, int column) {
        for (int i = from; i < to; i++) {
            rows[i][column] = source[at + i - from];
        }
    }

    /** Multiplies in place by corresponding elements. */
    static void multiply(double[] values, double[] factors) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factors[i];
        }
    }

    /** Fills a target with the elements of a source at successive indexes, from one of those on. */
    public static void gather(double[] source, int[] indexes, int from, double[] target) {
        for (int i = 0; i < target.length; i++) {
            target[i] = source[indexes[from + i]];
        }
    }

    /** The same from one row of a symmetric matrix that is given by its lower triangle, up to before another index. */
    static void gather(double[][] lower, int row, int[] indexes, int from, int to, double[] target) {
        double[] own = lower[row];
        for (int i = from; i < to; i++) {
            int column = indexes[i];
            target[i - from] = column <= row ? own[column] : lower[column][row];
        }
    }

    /** Subtracts successive values from a target at successive indexes, from one of those to before another. */
    public static void subtractAt(double[] target, int[] indexes, int from, int to, double[] values) {
        for (int i = from; i < to; i++) {
            target[indexes[i]] -= values[i - from];
        }
    }

    /** Adds a multiple of Ax to a target, where the first so many values of A stand in these rows and columns. */
    public static void addSparse(
            double[] target, double factor, int[] rows, int[] columns, double[] values, int count, double[] x) {
        for (int k = 0; k < count; k++) {
            target[rows[k]] += factor * values[k] * x[columns[k]];
        }
    }

    /** Adds so many successive rows to a target, over its length, each times one of some successive factors. */
    public static void addCombination(
            double[] target, double[] factors, int firstFactor, double[][] rows, int firstRow, int count) {
        int k = 0;
        for (; k + 3 < count; k += 4) {
            addFour(target, factors, firstFactor + k, rows, firstRow + k);
        }
        for (; k < count; k++) {
            addMultiple(target, factors[firstFactor + k], rows[firstRow + k]);
        }
    }

    /** One index runs over all arrays, which is the form that the JIT compiler vectorizes. */
    private static void addFour(double[] target, double[] factors, int f, double[][] rows, int r) {
        double f0 = factors[f];
        double f1 = factors[f + 1];
        double f2 = factors[f + 2];
        double f3 = factors[f + 3];
        double[] r0 = rows[r];
        double[] r1 = rows[r + 1];
        double[] r2 = rows[r + 2];
        double[] r3 = rows[r + 3];
        for (int j = 0; j < target.length; j++) {
            target[j] += f0 * r0[j] + f1 * r1[j] + f2 * r2[j] + f3 * r3[j];
        }
    }

    /** The same over some length, and with the rounding of four additions in turn. */
    static void addFourInTurn(double[] target, int length, double[] factors, double[][] rows, int k) {
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        double[] r0 = rows[k];
        double[] r1 = rows[k + 1];
        double[] r2 = rows[k + 2];
        double[] r3 = rows[k + 3];
        for (int j = 0; j < length; j++) {
            target[j] = target[j] + f0 * r0[j] + f1 * r1[j] + f2 * r2[j] + f3 * r3[j];
        }
    }

    /**
     * {@link #addFour} with the other sign, for the sweep alone. The compiler fits a loop to the lengths that it has seen,
     * and that one also gets short rows.
     */
    static void subtractFour(double[] target, int length, double[] factors, double[][] rows, int k) {
        double f0 = factors[k];
        double f1 = factors[k + 1];
        double f2 = factors[k + 2];
        double f3 = factors[k + 3];
        double[] r0 = rows[k];
        double[] r1 = rows[k + 1];
        double[] r2 = rows[k + 2];
        double[] r3 = rows[k + 3];
        for (int j = 0; j < length; j++) {
            target[j] -= f0 * r0[j] + f1 * r1[j] + f2 * r2[j] + f3 * r3[j];
        }
    }

    /** The products of corresponding elements. */
    public static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    /** A multiple. */
    public static double[] times(double[] a, double factor) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * factor;
        }
        return product;
    }

    /** The mean, summed about the first element so that a distant origin costs no digits. */
    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        return values.length == 0 ? Double.NaN : values[0] + sum / values.length;
    }

    /** The differences from the mean. */
    public static double[] centred(double[] values) {
        double mean = mean(values);
        double[] centred = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            centred[i] = values[i] - mean;
        }
        return centred;
    }

    /** The sample variance. */
    public static double variance(double[] values) {
        double[] centred = centred(values);
        return dot(centred, centred) / (values.length - 1);
    }
}
