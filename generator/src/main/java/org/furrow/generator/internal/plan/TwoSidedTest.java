package org.furrow.generator.internal.plan;

import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;

/**
 * The power of the two-sided t test at 5%. Commons Math has no noncentral t, so it is summed here: with noncentrality d
 * and critical value t on n degrees of freedom, P(|T| &lt; t) is the mean of I_x(j + 1/2, n / 2) at x = t^2 / (t^2 + n)
 * over a Poisson count j with mean d^2 / 2.
 */
final class TwoSidedTest {
    static final double POWER = 0.8;

    private static final double LEVEL = 0.05;

    /** Even on one degree of freedom, a difference of this many standard errors has more than the wanted power. */
    private static final double AMPLE = 20;

    private TwoSidedTest() {}

    /** The difference, in standard errors, that the test detects with the wanted power. */
    static double detectable(int df) {
        double t = new TDistribution(null, df, 1e-12).inverseCumulativeProbability(1 - LEVEL / 2);
        return new BrentSolver(1e-10).solve(200, d -> 1 - accepted(d, t, df) - POWER, 0, AMPLE);
    }

    private static double accepted(double noncentrality, double t, int df) {
        double mean = noncentrality * noncentrality / 2;
        double x = t * t / (t * t + df);
        double weight = StrictMath.exp(-mean);
        double sum = 0;
        for (int j = 0; j < mean || weight > 1e-16; j++) {
            sum += weight * Beta.regularizedBeta(x, j + 0.5, df / 2.0);
            weight *= mean / (j + 1);
        }
        return sum;
    }
}
