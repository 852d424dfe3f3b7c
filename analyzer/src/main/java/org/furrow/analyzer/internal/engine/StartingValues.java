package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.furrow.support.algebra.Vectors;

/** Rough variances for REML to start from, at the cost of a few passes over the plots. */
final class StartingValues {
    private static final int SWEEPS = 4;
    private static final double SMALLEST_SHARE = 0.02;

    private StartingValues() {}

    /** Backfits the factors' means, coarse ones first, and reads each variance off the spread of its means. */
    static double[] of(Model model) {
        List<Term> factors = model.terms.stream()
                .filter(term -> !term.band.regression())
                .sorted(Comparator.comparing(Term::isRandom).thenComparingInt(Term::size))
                .toList();
        double[] left = model.y.clone();
        double[][] effects = new double[factors.size()][];
        Arrays.setAll(effects, t -> new double[factors.get(t).factor().size()]);
        int finest = factors.size() - 1;
        // The finest random factor may hold the others, so it takes only what they leave.
        boolean nests = model.random.size() > 2;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int t = 0; t < (nests ? finest : factors.size()); t++) {
                sweep(factors.get(t).factor(), effects[t], left);
            }
        }
        sweep(factors.get(finest).factor(), effects[finest], left);
        int taken = factors.stream().mapToInt(Term::size).max().orElse(0);
        double share = Math.max(0.05, 1 - (double) taken / left.length);
        double[] variances = new double[model.parameters.size()];
        double error = Math.max(1e-6, Vectors.dot(left, left) / left.length / share);
        double[] squares = model.errorGroups.means(Vectors.times(left, left));
        for (int g = 0; g < squares.length; g++) {
            variances[model.parameters.errors().get(g).index()] = Math.max(error / 10, squares[g] / share);
        }
        for (Term term : model.random) {
            double[] means = effects[factors.indexOf(term)];
            double spread = Vectors.dot(means, means) / means.length;
            double noise = error * means.length / left.length;
            variances[model.parameters.variance(term).index()] =
                    Math.max(spread - noise, Math.max(spread / 4, SMALLEST_SHARE * error));
        }
        return variances;
    }

    private static void sweep(Factor factor, double[] effects, double[] left) {
        double[] means = factor.means(left);
        for (int i = 0; i < left.length; i++) {
            left[i] -= factor.level(i) < 0 ? 0 : means[factor.level(i)];
        }
        Arrays.setAll(effects, level -> effects[level] + means[level]);
    }
}
