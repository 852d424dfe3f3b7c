package org.furrow.generator.internal.search;

/**
 * A lower bound on the A-criterion that also holds when block sizes differ.
 *
 * <p>The criterion is v - 1 plus the sum of all S(n), the power sums of {@link EfficiencyBounds}. S(n) + 1 is v times
 * the mean chance that a random walk from treatment to block to treatment is back after n steps. That is at least the
 * chance of coming back the way it went, as in a tree. By Jensen's inequality the chances at a block may be replaced by
 * their geometric means over all plots. Since log S(n) is convex in n, each S(n) also bounds all later ones.
 */
final class TreeBound {
    private static final int MOST_STEPS = 400;

    private TreeBound() {}

    /** The bound, given S1 and the least S2. */
    static double criterion(DesignSize sizes, double sum, double squares) {
        double[] returns = returns(sizes);
        double criterion = sizes.treatments() - 1 + sum;
        double ratio = squares / sum;
        double term = sum;
        for (int n = 2; n < returns.length; n++) {
            term *= ratio;
            double fromTree = sizes.treatments() * returns[n] - 1;
            if (fromTree > term) {
                term = fromTree;
                ratio = StrictMath.pow(term / sum, 1.0 / (n - 1));
            }
            criterion += term;
        }
        return criterion + term * ratio / (1 - ratio);
    }

    /** For each number of steps, the least chance of being back. */
    private static double[] returns(DesignSize sizes) {
        int k = sizes.plots() / sizes.blocks();
        double inLarger = (double) (sizes.plots() % sizes.blocks()) * (k + 1) / sizes.plots();
        double blockBack = geometricMean(1.0 / k, 1.0 / (k + 1), inLarger);
        double blockOn = geometricMean((k - 1.0) / k, k / (k + 1.0), inLarger);
        double treatmentBack = 1.0 / sizes.replicates();
        double[] returns = new double[MOST_STEPS + 1];
        // The chance of each distance from the start: treatments lie at even distances and blocks at odd ones.
        double[] at = new double[2 * MOST_STEPS + 3];
        at[0] = 1;
        for (int n = 1; n <= MOST_STEPS; n++) {
            for (int d = 1; d < 2 * n; d += 2) {
                at[d] = at[d - 1] * (d == 1 ? 1 : 1 - treatmentBack) + at[d + 1] * treatmentBack;
            }
            for (int d = 0; d <= 2 * n; d += 2) {
                at[d] = (d == 0 ? 0 : at[d - 1] * blockOn) + at[d + 1] * blockBack;
            }
            returns[n] = at[0];
        }
        return returns;
    }

    private static double geometricMean(double one, double other, double weightOfOther) {
        return StrictMath.pow(one, 1 - weightOfOther) * StrictMath.pow(other, weightOfOther);
    }
}
