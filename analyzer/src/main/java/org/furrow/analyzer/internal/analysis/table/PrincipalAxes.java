package org.furrow.analyzer.internal.analysis.table;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.furrow.support.algebra.Vectors;

/**
 * The singular value decomposition of a matrix, from the products of its shorter side. Each axis points so that the
 * columns' scores have a positive sum or, if that is zero, so that the largest of them is positive.
 */
final class PrincipalAxes {
    private static final double ROUNDING = 1e-7;

    /** The singular values, falling. */
    final double[] values;

    /** By axis: unit vectors, or zero for an axis that is only rounding. */
    final double[][] ofRows;

    final double[][] ofColumns;

    /** Finds all singular values, and the vectors of so many axes. */
    PrincipalAxes(double[][] matrix, int axes) {
        double[][] turned = transposed(matrix);
        boolean tall = matrix.length >= turned.length;
        double[][] few = tall ? turned : matrix;
        double[][] many = tall ? matrix : turned;
        double[][] products = new double[few.length][few.length];
        for (int a = 0; a < few.length; a++) {
            for (int b = 0; b <= a; b++) {
                products[a][b] = Vectors.dot(few[a], few[b]);
                products[b][a] = products[a][b];
            }
        }
        SingularValueDecomposition svd = new SingularValueDecomposition(new Array2DRowRealMatrix(products, false));
        values = Arrays.stream(svd.getSingularValues()).map(Math::sqrt).toArray();
        RealMatrix vectors = svd.getV();
        ofRows = new double[axes][matrix.length];
        ofColumns = new double[axes][turned.length];
        for (int r = 0; r < Math.min(axes, values.length) && values[r] > ROUNDING * values[0]; r++) {
            double[] own = vectors.getColumn(r);
            double length = values[r];
            double[] other = Arrays.stream(many)
                    .mapToDouble(line -> Vectors.dot(line, own) / length)
                    .toArray();
            double sign = sign(tall ? own : other);
            ofRows[r] = Vectors.times(tall ? other : own, sign);
            ofColumns[r] = Vectors.times(tall ? own : other, sign);
        }
    }

    private static double sign(double[] unit) {
        double sum = Arrays.stream(unit).sum();
        double extremes = Doubles.max(unit) + Doubles.min(unit);
        return (Math.abs(sum) > ROUNDING ? sum : extremes) < 0 ? -1 : 1;
    }

    static double[][] transposed(double[][] matrix) {
        double[][] turned = Vectors.zeros(matrix[0].length, matrix.length);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < turned.length; j++) {
                turned[j][i] = matrix[i][j];
            }
        }
        return turned;
    }
}
