package org.furrow.analyzer.internal.analysis.table;

import com.google.common.primitives.Doubles;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * One entry's row of the table at given parameters. Its covariance is LL' + D, with D the specific and error variances,
 * and the inverse is W = D<sup>-1</sup> - D<sup>-1</sup>ZM<sup>-1</sup>Z'D<sup>-1</sup>, where Z = L and M = I +
 * Z'D<sup>-1</sup>Z. A fixed check has one more column in Z, of ones, which adds nothing to I.
 */
final class FactorRow {
    final Data data;

    /** By cell: the diagonal of D, the rows of Z, and those of D<sup>-1</sup>ZM<sup>-1</sup>. */
    final double[] diagonal;

    final double[][] z;
    final double[][] gains;

    /** M<sup>-1</sup>, the covariance of the scores' errors if the environments' means were known. */
    final SymmetricMatrix errors;

    final double logDeterminant;

    /** An entry's cells: their environments, rising, their values, and their known error variances. */
    @SuppressWarnings("ArrayRecordComponent") // Shared, not copied.
    record Data(int[] columns, double[] values, double[] known, boolean fixed) {}

    FactorRow(Data data, FactorParameters parameters) {
        this.data = data;
        int n = data.columns().length;
        int width = parameters.axes + (data.fixed() ? 1 : 0);
        diagonal = new double[n];
        z = new double[n][];
        errors = new SymmetricMatrix(width);
        double logs = 0;
        for (int c = 0; c < n; c++) {
            diagonal[c] = parameters.specific(data.columns()[c]) + data.known()[c];
            logs += Math.log(diagonal[c]);
            z[c] = extended(parameters.loadings[data.columns()[c]], 1);
            for (int r = 0; r < width; r++) {
                Vectors.addMultiple(errors.lowerRow(r), z[c][r] / diagonal[c], z[c]);
            }
        }
        for (int r = 0; r < parameters.axes; r++) {
            errors.add(r, r, 1);
        }
        logDeterminant = logs + errors.invert(new double[width]).logDeterminant();
        gains = new double[n][];
        for (int c = 0; c < n; c++) {
            gains[c] = Vectors.times(errors.times(z[c]), 1 / diagonal[c]);
        }
    }

    /** Loadings, with the weight of a fixed check's effect after them. */
    double[] extended(double[] loadings, double ofCheck) {
        return data.fixed() ? Doubles.concat(loadings, new double[] {ofCheck}) : loadings;
    }

    /** D<sup>-1</sup>Z, by column. */
    double[][] scaled() {
        double[][] scaled = Vectors.zeros(errors.size(), z.length);
        for (int c = 0; c < z.length; c++) {
            for (int r = 0; r < scaled.length; r++) {
                scaled[r][c] = z[c][r] / diagonal[c];
            }
        }
        return scaled;
    }

    /** W. */
    double[][] inverse() {
        double[][] inverse = Vectors.zeros(z.length, z.length);
        for (int a = 0; a < z.length; a++) {
            for (int b = 0; b <= a; b++) {
                inverse[a][b] = ((a == b ? 1 : 0) - Vectors.dot(gains[a], z[b])) / diagonal[b];
                inverse[b][a] = inverse[a][b];
            }
        }
        return inverse;
    }

    /** The values less their environments' means. */
    double[] deviations(double[] means) {
        double[] deviations = new double[z.length];
        for (int c = 0; c < z.length; c++) {
            deviations[c] = data.values()[c] - means[data.columns()[c]];
        }
        return deviations;
    }

    /** The predicted scores, and after them a fixed check's effect. */
    double[] scores(double[] deviations) {
        double[] scores = new double[errors.size()];
        for (int c = 0; c < z.length; c++) {
            Vectors.addMultiple(scores, deviations[c], gains[c]);
        }
        return scores;
    }

    /** W times a vector. */
    double[] weighted(double[] deviations) {
        double[] scores = scores(deviations);
        double[] weighted = new double[z.length];
        for (int c = 0; c < z.length; c++) {
            weighted[c] = (deviations[c] - Vectors.dot(scores, z[c])) / diagonal[c];
        }
        return weighted;
    }
}
