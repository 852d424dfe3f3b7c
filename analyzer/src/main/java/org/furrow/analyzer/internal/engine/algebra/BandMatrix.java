package org.furrow.analyzer.internal.engine.algebra;

import org.furrow.support.algebra.Vectors;

/** A symmetric matrix that is zero further than some width from its diagonal, and that becomes its own LDL'. */
final class BandMatrix {
    /** Element k of column j is in row j + k. Once factorized, the first is that of D and the others are -L's. */
    private final double[][] columns;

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
        for (int j = 0; j < columns.length; j++) {
            double[] column = columns[j];
            int below = below(j);
            for (int k = 1; k <= below; k++) {
                double factor = -column[k] / column[0];
                double[] later = columns[j + k];
                for (int m = k; m <= below; m++) {
                    later[m - k] += factor * column[m];
                }
                column[k] = factor;
            }
            logDeterminant += Math.log(column[0]);
        }
        return logDeterminant;
    }

    double[] solve(double[] side) {
        double[] x = side.clone();
        for (int j = 0; j < x.length; j++) {
            double[] column = columns[j];
            for (int k = below(j); k > 0; k--) {
                x[j + k] += column[k] * x[j];
            }
        }
        for (int j = x.length - 1; j >= 0; j--) {
            double[] column = columns[j];
            double sum = x[j] / column[0];
            for (int k = below(j); k > 0; k--) {
                sum += column[k] * x[j + k];
            }
            x[j] = sum;
        }
        return x;
    }

    /** Solves in place for each column of a matrix whose rows before the first are zero. */
    void solve(double[][] rows, int first) {
        double[] factors = new double[width];
        for (int i = first + 1; i < rows.length; i++) {
            int from = Math.max(first, i - width);
            for (int j = from; j < i; j++) {
                factors[j - from] = columns[j][i - j];
            }
            Vectors.addCombination(rows[i], factors, 0, rows, from, i - from);
        }
        for (int j = rows.length - 1; j >= 0; j--) {
            double[] row = rows[j];
            double reciprocal = 1 / columns[j][0];
            for (int c = 0; c < row.length; c++) {
                row[c] *= reciprocal;
            }
            Vectors.addCombination(row, columns[j], 1, rows, j + 1, below(j));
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
                double sum = own[k] + factors[k] * later[0];
                for (int m = k + 1; m <= below; m++) {
                    sum += factors[m] * later[m - k];
                    own[m] += factors[k] * later[m - k];
                }
                own[k] = sum;
                own[0] += factors[k] * sum;
            }
        }
        return inverse;
    }
}
