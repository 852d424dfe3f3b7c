package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.furrow.support.algebra.Vectors;

/** Variances for REML to start from, at the cost of some passes over the plots. */
final class StartingValues {
    private static final int SWEEPS = 4;
    private static final double SMALLEST_SHARE = 0.02;

    /** From this work, a step that is saved pays for the passes that take the bias out of the start. */
    private static final double COSTLY = 3e8;

    /** An unbiased start that is more than this factor from the rough one is too uncertain to use. */
    private static final double MOST_CORRECTION = 3;

    private final Model model;
    private final List<Term> factors;

    private StartingValues(Model model) {
        this.model = model;
        factors = model.terms.stream()
                .filter(term -> !term.band.regression())
                .sorted(Comparator.comparing(Term::isRandom).thenComparingInt(Term::size))
                .toList();
    }

    /** Backfits the factors' means, coarse ones first, and reads each variance off the spread of its means. */
    static double[] of(Model model) {
        return new StartingValues(model).variances();
    }

    private double[] variances() {
        double[] left = model.y.clone();
        double[] spreads = spreads(left);
        int last = model.random.size();
        int taken = factors.stream().mapToInt(Term::size).max().orElse(0);
        double share = Math.max(0.05, 1 - (double) taken / left.length);
        double error = Math.max(1e-6, spreads[last] / share);
        double[] rough = new double[last + 1];
        rough[last] = error;
        for (int t = 0; t < last; t++) {
            double noise = error * model.random.get(t).size() / left.length;
            rough[t] = Math.max(spreads[t] - noise, Math.max(spreads[t] / 4, SMALLEST_SHARE * error));
        }
        double[] chosen = model.work() < COSTLY ? rough : unbiased(spreads, rough);
        double[] variances = new double[model.parameters.size()];
        double[] squares = model.errorGroups.means(Vectors.times(left, left));
        for (int g = 0; g < squares.length; g++) {
            variances[model.parameters.errors().get(g).index()] =
                    Math.max(error / 10, squares[g] / share) * (chosen[last] / error);
        }
        for (int t = 0; t < last; t++) {
            variances[model.parameters.variance(model.random.get(t)).index()] = chosen[t];
        }
        return variances;
    }

    /** The mean square of each random term's means, and last that of what they leave, which replaces the values. */
    private double[] spreads(double[] values) {
        double[][] effects = new double[factors.size()][];
        Arrays.setAll(effects, t -> new double[factors.get(t).factor().size()]);
        int finest = factors.size() - 1;
        // The finest random factor may hold the others, so it takes only what they leave.
        boolean nests = model.random.size() > 2;
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int t = 0; t < (nests ? finest : factors.size()); t++) {
                factors.get(t).factor().sweep(values, effects[t]);
            }
        }
        factors.get(finest).factor().sweep(values, effects[finest]);
        return Stream.concat(model.random.stream().map(term -> effects[factors.indexOf(term)]), Stream.of(values))
                .mapToDouble(means -> Vectors.dot(means, means) / means.length)
                .toArray();
    }

    /**
     * The variances under which these spreads are expected. Each spread is linear in them, and its coefficients are the
     * spreads of one term's effects drawn as +1 or -1 (Hutchinson, 1989).
     */
    private double[] unbiased(double[] spreads, double[] rough) {
        SplittableRandom random = new SplittableRandom(1);
        RealMatrix coefficients = new Array2DRowRealMatrix(spreads.length, spreads.length);
        for (int t = 0; t < model.random.size(); t++) {
            Term term = model.random.get(t);
            double[] effects = new double[model.columns.count()];
            System.arraycopy(signs(term.size(), random), 0, effects, model.first(term), term.size());
            coefficients.setColumn(t, spreads(model.columns.times(effects)));
        }
        coefficients.setColumn(model.random.size(), spreads(signs(model.y.length, random)));
        DecompositionSolver solver = new LUDecomposition(coefficients).getSolver();
        if (!solver.isNonSingular()) {
            return rough;
        }
        double[] solved = solver.solve(new ArrayRealVector(spreads)).toArray();
        boolean near = IntStream.range(0, solved.length)
                .allMatch(t -> solved[t] < MOST_CORRECTION * rough[t] && MOST_CORRECTION * solved[t] > rough[t]);
        return near ? solved : rough;
    }

    private static double[] signs(int count, SplittableRandom random) {
        double[] signs = new double[count];
        for (int i = 0; i < count; i++) {
            signs[i] = random.nextBoolean() ? 1 : -1;
        }
        return signs;
    }
}
