package org.furrow.analyzer.internal.engine.algebra;

import org.furrow.support.algebra.Vectors;

/** A symmetric matrix that is zero further than some width from its diagonal, and that becomes its own LDL'. */
final class BandMatrix {
    /** Element k of column j is in row j + k. Once factorized, the first is that of D and the others are -L's. */
    private final double[][] columns;

    /** Once factorized, each row's elements of -L before the diagonal. */
    private double[][] across = {};

    private final int width;

    BandMatrix(int size, int width) {
        this.width = width;
        columns = new double[size][width + 1];
    }

    void add(int a, int b, double value) {
        columns[Math.min(a, b)][Math.abs(a - b)] += value;
    }

    double get(int a, int b) {
        return columns[Math.min(a, b)][Math.abs(a - b)];
    }

    /** The rows beneath the diagonal in a column. */
    private int below(int column) {
        return Math.min(width, columns.length - 1 - column);
    }

    /** Returns the log determinant, which is not finite unless the matrix is positive definite. */
    double factorize() {
        double logDeterminant = 0;
        across = new double[columns.length][width];
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            int below = below(j);
            for (int k = 1; k <= below; k++) {
                double factor = -column[k] / column[0];
                Vectors.addShifted(columns[j + k], 0, factor, column, k, below - k + 1);
                column[k] = factor;
                across[j + k][width - k] = factor;
            }
            logDeterminant += Math.log(column[0]);
        }
        return logDeterminant;
    }

    double[] solve(double[] side) {
        double[] x = side.clone();
        for (int j = 0; j < x.length; j++) {
            Vectors.addShifted(x, j + 1, x[j], columns[j], 1, below(j));
        }
        for (int j = x.length - 1; j >= 0; j--) {
            x[j] = x[j] / columns[j][0] + Vectors.dot(columns[j], 1, x, j + 1, below(j));
        }
        return x;
    }

    /** Solves in place for each column of a matrix whose rows before the first are zero. */
    void solve(double[][] rows, int first) {
        for (int i = first + 1; i < rows.length; i++) {
            int count = Math.min(width, i - first);
            Vectors.addCombination(rows[i], across[i], width - count, rows, i - count, count);
        }
        for (int j = rows.length - 1; j >= 0; j--) {
            Vectors.scale(rows[j], 1 / columns[j][0]);
            Vectors.addCombination(rows[j], columns[j], 1, rows, j + 1, below(j));
        }
    }

    /** The band of the inverse, by the recursion of Takahashi, Fagan and Chen (1973). */
    BandMatrix inverse() {
        BandMatrix inverse = new BandMatrix(columns.length, width);
        for (int j = columns.length - 1; j >= 0; j--) {
            double[] factors = columns[j];
            double[] own = inverse.columns[j];
            int below = below(j);
            own[0] = 1 / factors[0];
            for (int k = 1; k <= below; k++) {
                double[] later = inverse.columns[j + k];
                own[k] += Vectors.dot(factors, k, later, 0, below - k + 1);
                Vectors.addShifted(own, k + 1, factors[k], later, 1, below - k);
                own[0] += factors[k] * own[k];
            }
        }
        return inverse;
    }
}
