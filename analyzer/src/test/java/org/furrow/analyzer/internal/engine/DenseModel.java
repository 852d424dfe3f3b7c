package org.furrow.analyzer.internal.engine;

import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The textbook formulas, with the whole covariance matrix V of the plots: slow, and independent of the engine. */
final class DenseModel {
    final RealMatrix x;
    final RealMatrix inverse;
    final RealMatrix fixedCovariance;
    final RealMatrix projection;
    final RealVector beta;
    final double deviance;
    private final RealVector y;

    /** X has full rank; the variances are those of the random factors, and then of the error groups. */
    DenseModel(double[] response, double[][] design, List<Factor> random, Factor groups, double[] variances) {
        this(response, design, covariance(response.length, random, groups, variances));
    }

    static RealMatrix covariance(int n, List<Factor> random, Factor groups, double[] variances) {
        RealMatrix v = new Array2DRowRealMatrix(n, n);
        for (int i = 0; i < n; i++) {
            v.setEntry(i, i, variances[random.size() + groups.level(i)]);
            for (int j = 0; j < random.size(); j++) {
                for (int k = 0; k < n; k++) {
                    int level = random.get(j).level(i);
                    v.addToEntry(i, k, level >= 0 && level == random.get(j).level(k) ? variances[j] : 0);
                }
            }
        }
        return v;
    }

    DenseModel(double[] response, double[][] design, RealMatrix v) {
        int n = response.length;
        y = new ArrayRealVector(response);
        x = new Array2DRowRealMatrix(design);
        inverse = new LUDecomposition(v).getSolver().getInverse();
        RealMatrix weighted = inverse.multiply(x);
        RealMatrix information = x.transpose().multiply(weighted);
        fixedCovariance = new LUDecomposition(information).getSolver().getInverse();
        projection = inverse.subtract(weighted.multiply(fixedCovariance).multiply(weighted.transpose()));
        beta = fixedCovariance.operate(weighted.preMultiply(y));
        deviance = logDeterminant(v)
                + logDeterminant(information)
                + y.dotProduct(projection.operate(y))
                + (n - design[0].length) * Math.log(2 * Math.PI);
    }

    private static double logDeterminant(RealMatrix matrix) {
        RealMatrix upper = new LUDecomposition(matrix).getU();
        double sum = 0;
        for (int i = 0; i < upper.getRowDimension(); i++) {
            sum += Math.log(Math.abs(upper.getEntry(i, i)));
        }
        return sum;
    }

    /** The BLUP of one level of a random factor, and the variance of its error. */
    double[] prediction(Factor factor, int level, double variance) {
        RealVector z = new ArrayRealVector(y.getDimension());
        for (int i = 0; i < z.getDimension(); i++) {
            z.setEntry(i, factor.level(i) == level ? variance : 0);
        }
        RealVector projected = projection.operate(z);
        return new double[] {projected.dotProduct(y), variance - projected.dotProduct(z)};
    }
}
