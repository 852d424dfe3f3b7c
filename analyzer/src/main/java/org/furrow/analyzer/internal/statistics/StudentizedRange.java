package org.furrow.analyzer.internal.statistics;

import java.util.Arrays;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.special.Erf;

/**
 * The distribution of the range of k normal values over an independent standard deviation s.
 *
 * <p>The range itself has the distribution function k &int; &phi;(z) (&Phi;(z) - &Phi;(z - w))<sup>k-1</sup> dz, which is
 * tabulated once. A tail probability averages it over log s. Both integrands are smooth and vanish at both ends, where
 * the trapezoid rule is at its best.
 */
public final class StudentizedRange {
    private static final double STEP = 0.04;
    private static final int HALF_STEPS = 225;
    private static final int NODES = 240;

    private final UnivariateFunction rangeTail;

    public StudentizedRange(int k) {
        double[] normal = new double[2 * HALF_STEPS + 1];
        Arrays.setAll(normal, i -> Erf.erfc((HALF_STEPS - i) * STEP / Math.sqrt(2)) / 2);
        double[] ranges = new double[normal.length];
        double[] tails = new double[normal.length];
        for (int w = 0; w < ranges.length; w++) {
            ranges[w] = w * STEP;
            for (int i = 0; i < normal.length; i++) {
                double z = (i - HALF_STEPS) * STEP;
                double within = normal[i] - (i >= w ? normal[i - w] : 0);
                tails[w] += Math.exp(-z * z / 2) * (Math.pow(normal[i], k - 1) - Math.pow(within, k - 1));
            }
            tails[w] *= k * STEP / Math.sqrt(2 * Math.PI);
        }
        rangeTail = new SplineInterpolator().interpolate(ranges, tails);
    }

    /** The probability of a larger studentized range. */
    public double tail(double q, double df) {
        if (!(df > 0) || !Double.isFinite(q)) {
            return Double.NaN;
        }
        double from = -(20 / df + 4.5 / Math.sqrt(df));
        double to = Math.log1p(9 / Math.sqrt(df) + 40 / df) / 2;
        double sum = 0;
        double total = 0;
        for (int node = 0; node <= NODES; node++) {
            double logS = from + (to - from) * node / NODES;
            double s = Math.exp(logS);
            double density = Math.exp(df * (logS - (s * s - 1) / 2));
            total += density;
            sum += q * s < 2 * HALF_STEPS * STEP ? density * rangeTail.value(q * s) : 0;
        }
        return Math.max(0, Math.min(1, sum / total));
    }
}
