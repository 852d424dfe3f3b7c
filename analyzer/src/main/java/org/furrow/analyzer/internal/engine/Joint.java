package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.furrow.support.algebra.Vectors;

/**
 * Several estimates with the derivatives D<sub>j</sub> of their covariance matrix by each parameter &theta;<sub>j</sub>.
 * That matrix grows in proportion if all variances do, so it is the sum of &theta;<sub>j</sub>D<sub>j</sub> over them.
 */
public final class Joint {
    private final double[] values;
    private final double[][][] derivatives;
    private final Variances variances;
    private final double fewestDf;
    private final double mostDf;

    /** What an estimate has to do with a parameter: D is the product of one's left and another's right. */
    @SuppressWarnings("ArrayRecordComponent") // Shared, not copied.
    public record Loading(double[] left, double[] right) {
        /** Of an estimate whose error has these weights on independent effects of one variance. */
        public static Loading of(double[] weights) {
            return new Loading(weights, weights);
        }
    }

    /** Collects estimates, each with a loading for every parameter. */
    public Joint(double[] values, List<List<Loading>> loadings, Variances variances) {
        this(values, loadings, variances, 0, Double.POSITIVE_INFINITY);
    }

    /** The same, with bounds on the degrees of freedom. */
    Joint(double[] values, List<List<Loading>> loadings, Variances variances, double fewestDf, double mostDf) {
        this.fewestDf = fewestDf;
        this.mostDf = mostDf;
        this.values = values.clone();
        this.variances = variances;
        derivatives = new double[variances.size()][][];
        for (int j = 0; j < derivatives.length; j++) {
            derivatives[j] = Vectors.zeros(values.length, values.length);
            for (int a = 0; a < values.length; a++) {
                for (int b = 0; b <= a; b++) {
                    derivatives[j][a][b] = Vectors.dot(
                            loadings.get(a).get(j).left, loadings.get(b).get(j).right);
                    derivatives[j][b][a] = derivatives[j][a][b];
                }
            }
        }
    }

    public Estimate estimate(int index) {
        double[] gradient = new double[derivatives.length];
        Arrays.setAll(gradient, j -> derivatives[j][index][index]);
        return bounded(values[index], gradient);
    }

    /** The first less the second. */
    public Estimate difference(int a, int b) {
        double[] gradient = new double[derivatives.length];
        Arrays.setAll(gradient, j -> derivatives[j][a][a] + derivatives[j][b][b] - 2 * derivatives[j][a][b]);
        return bounded(values[a] - values[b], gradient);
    }

    private Estimate bounded(double value, double[] gradient) {
        Estimate estimate = variances.estimate(value, gradient);
        return estimate.withDf(Math.min(mostDf, Math.max(fewestDf, estimate.df())));
    }

    private Estimate combination(double[] weights) {
        double[] gradient = new double[derivatives.length];
        for (int j = 0; j < gradient.length; j++) {
            for (int a = 0; a < values.length; a++) {
                gradient[j] += weights[a] * Vectors.dot(derivatives[j][a], weights);
            }
        }
        return bounded(Vectors.dot(weights, values), gradient);
    }

    /** Tests that all are zero, with the denominator degrees of freedom of Fai and Cornelius (1996). */
    public Wald test() {
        double size = estimate(0).variance();
        if (!(size > 0)) {
            return new Wald(Double.NaN, values.length, Double.NaN);
        }
        double[][] covariance = new double[values.length][values.length];
        for (int a = 0; a < values.length; a++) {
            for (int b = 0; b < values.length; b++) {
                for (int j = 0; j < derivatives.length; j++) {
                    covariance[a][b] += variances.weight(j) / size * derivatives[j][a][b];
                }
            }
        }
        EigenDecomposition axes = new EigenDecomposition(new Array2DRowRealMatrix(covariance, false));
        double chiSquare = 0;
        double expectation = 0;
        double fewest = Double.POSITIVE_INFINITY;
        int df = 0;
        while (df < values.length && axes.getRealEigenvalue(df) > 1e-11 * axes.getRealEigenvalue(0)) {
            Estimate axis = combination(axes.getEigenvector(df++).toArray());
            chiSquare += axis.value() * axis.value() / axis.variance();
            expectation += axis.df() / (axis.df() - 2);
            fewest = Math.min(fewest, axis.df());
        }
        return new Wald(chiSquare, df, fewest <= 2 + 1e-6 ? fewest : 2 * expectation / (expectation - df));
    }
}
