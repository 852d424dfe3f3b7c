package org.furrow.analyzer.internal.engine;

import org.furrow.analyzer.internal.statistics.Tails;

/**
 * An estimate or prediction.
 *
 * @param value the value
 * @param variance the variance of its error
 * @param df the degrees of freedom of that variance, or NaN where they were not computed
 */
public record Estimate(double value, double variance, double df) {
    /** Stands for what cannot be estimated. */
    public static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

    public double se() {
        return Math.sqrt(Math.max(0, variance));
    }

    /** The two-sided p value of the hypothesis that it is zero. */
    public double p() {
        return Tails.f(value * value / variance, 1, df);
    }

    /** Half the width of its 95% interval; for a difference, the least significant one. */
    public double margin() {
        return Tails.criticalT(0.05, df) * se();
    }

    public Estimate withDf(double degrees) {
        return new Estimate(value, variance, degrees);
    }
}
