package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import org.furrow.support.algebra.Vectors;

/** Estimates of a model's parameters &theta;, in the order of its {@link ParameterList}, and their covariance A. */
public final class Variances {
    private final double[] values;
    private final double[][] covariance;

    /** The values, with zero for a correlation. */
    private final double[] weights;

    private Variances(double[] values, double[] weights, double[][] covariance) {
        this.weights = weights;
        this.values = values;
        this.covariance = covariance;
    }

    /**
     * Variances that are linear in independent mean squares. A negative one is taken as zero.
     *
     * @param weights for each variance, the weight of each mean square
     */
    public static Variances fromMeanSquares(double[][] weights, double[] meanSquares, double[] df) {
        double[] uncertainty = new double[df.length];
        Arrays.setAll(uncertainty, s -> df[s] > 0 ? 2 * meanSquares[s] * meanSquares[s] / df[s] : 0);
        double[] values = new double[weights.length];
        Arrays.setAll(values, j -> Math.max(0, Vectors.dot(weights[j], meanSquares)));
        double[][] covariance = new double[values.length][values.length];
        for (int j = 0; j < values.length; j++) {
            for (int k = 0; k < values.length; k++) {
                covariance[j][k] = values[j] > 0 && values[k] > 0
                        ? Vectors.dot(Vectors.times(weights[j], weights[k]), uncertainty)
                        : 0;
            }
        }
        return new Variances(values, values, covariance);
    }

    /** From values on a scale on which every variance is smaller by a factor. */
    static Variances of(ParameterList parameters, double[] values, double[][] covariance, double factor) {
        double[] factors = parameters.rescaled(Vectors.ones(values.length), factor);
        double[][] scaled = new double[values.length][];
        Arrays.setAll(scaled, j -> Vectors.times(Vectors.times(covariance[j], factors), factors[j]));
        double[] estimates = Vectors.times(values, factors);
        return new Variances(
                estimates,
                parameters.all().stream()
                        .mapToDouble(each -> each.isLinear() ? estimates[each.index()] : 0)
                        .toArray(),
                scaled);
    }

    /** Values that are taken as exact. */
    public static Variances known(ParameterList parameters, double[] values) {
        return of(parameters, values, new double[values.length][values.length], 1);
    }

    /** Independent mean squares, as they are. */
    public static Variances ofMeanSquares(double[] meanSquares, double[] df) {
        double[][] identity = new double[df.length][df.length];
        for (int s = 0; s < df.length; s++) {
            identity[s][s] = 1;
        }
        return fromMeanSquares(identity, meanSquares, df);
    }

    public int size() {
        return values.length;
    }

    public double value(int index) {
        return values[index];
    }

    double weight(int index) {
        return weights[index];
    }

    /** The standard error; NaN for a parameter at a bound, where it has no meaning. */
    public double se(int index) {
        return covariance[index][index] > 0 ? Math.sqrt(covariance[index][index]) : Double.NaN;
    }

    /** The variance g'&theta; of an estimate, with Satterthwaite's degrees of freedom 2(g'&theta;)&sup2; / g'Ag. */
    Estimate estimate(double value, double[] gradient) {
        double variance = Vectors.dot(weights, gradient);
        double uncertainty = 0;
        for (int j = 0; j < values.length; j++) {
            uncertainty += gradient[j] * Vectors.dot(covariance[j], gradient);
        }
        return new Estimate(value, variance, uncertainty > 0 ? 2 * variance * variance / uncertainty : Double.NaN);
    }

    /** A, on a scale on which every variance is a multiple of what it is here. */
    double[][] covariance(ParameterList parameters, double multiple) {
        return of(parameters, values, covariance, multiple).covariance;
    }

    double[] values() {
        return values.clone();
    }
}
