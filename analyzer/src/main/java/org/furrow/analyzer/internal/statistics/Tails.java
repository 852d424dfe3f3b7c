package org.furrow.analyzer.internal.statistics;

import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;

/** Upper tails and quantiles. An argument that is NaN, or no degrees of freedom, gives NaN. */
public final class Tails {
    private static final double AS_GOOD_AS_INFINITE = 1e8;

    /** What a relative step of this size leaves is of the order of its square. */
    private static final double LAST_STEP = 1e-6;

    /** From so many degrees of freedom, times z&sup2; + 1, five terms of the series for t give ten digits or more. */
    private static final double ENOUGH_FOR_SERIES = 20;

    private Tails() {}

    /** The probability of a larger F ratio. */
    public static double f(double ratio, double df, double denominatorDf) {
        if (!Double.isFinite(ratio) || !(df > 0) || !(denominatorDf > 0)) {
            return Double.NaN;
        }
        double below = Math.min(denominatorDf, AS_GOOD_AS_INFINITE);
        return ratio <= 0 ? 1 : Beta.regularizedBeta(below / (below + df * ratio), below / 2, df / 2);
    }

    /** The probability of a larger chi-square. */
    public static double chiSquare(double value, double df) {
        return Double.isFinite(value) && df > 0 ? Gamma.regularizedGammaQ(df / 2, Math.max(0, value) / 2) : Double.NaN;
    }

    /** The t that is exceeded, in either direction, with this probability. */
    public static double criticalT(double probability, double df) {
        // Below a fifth of a degree of freedom the quantile runs into the millions, and says nothing.
        if (!(df >= 0.2)) {
            return Double.NaN;
        }
        double degrees = Math.min(df, AS_GOOD_AS_INFINITE);
        double z = -normalQuantile(probability / 2);
        if (degrees >= ENOUGH_FOR_SERIES * (z * z + 1)) {
            return bySeries(z, degrees);
        }
        // The tail is convex, so Newton's steps rise to the root from a start below it, such as the series' first
        // term. That takes a tenth of the library's evaluations, and each mean needs a quantile.
        TDistribution distribution = new TDistribution(null, degrees);
        double t = z + (z * z * z + z) / (4 * degrees);
        double step;
        do {
            step = (distribution.cumulativeProbability(-t) - probability / 2) / distribution.density(t);
            t += step;
        } while (step > LAST_STEP * t);
        return t;
    }

    /** The t with the same tail as a normal value, by the series of Fisher and Cornish (1960). */
    private static double bySeries(double z, double df) {
        double s = z * z;
        double first = (s + 1) / 4;
        double second = ((5 * s + 16) * s + 3) / 96;
        double third = (((3 * s + 19) * s + 17) * s - 15) / 384;
        double fourth = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92_160;
        double fifth = (((((27 * s + 339) * s + 930) * s - 1782) * s - 765) * s + 17_955) / 368_640;
        return z * (1 + (first + (second + (third + (fourth + fifth / df) / df) / df) / df) / df);
    }

    /** The standard normal value with this probability below it. */
    public static double normalQuantile(double probability) {
        return Math.sqrt(2) * Erf.erfInv(2 * probability - 1);
    }
}
