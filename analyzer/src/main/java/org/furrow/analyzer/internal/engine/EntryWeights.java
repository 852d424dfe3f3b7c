package org.furrow.analyzer.internal.engine;

import java.util.List;
import org.furrow.support.algebra.Vectors;

/**
 * The diagonal of the inverse of the covariance matrix of fixed entries' means, without forming that matrix.
 *
 * <p>It is read from the model without the entries. With x the indicator of an entry's plots, its element is x'Px +
 * (k'x)&sup2; / s&sup2;, where k'y is that model's estimate of the base of the means and s&sup2; its variance.
 */
public final class EntryWeights {
    private EntryWeights() {}

    /** One for each level of the entries. The variances are those of the model with them, which has one for error. */
    public static double[] of(Model withoutEntries, Variances variances, Factor entries, Contrast base) {
        double square = withoutEntries.unit * withoutEntries.unit;
        Solution solution = withoutEntries.solve(withoutEntries.parameters.rescaled(variances.values(), 1 / square));
        int plots = entries.levels.length;
        double[] none = new double[plots];
        double[] side = Vectors.times(solution.scales, withoutEntries.weightsOf(base));
        double[] solved = solution.equations.solve(side);
        double ofBase = Vectors.dot(side, solved);
        double[] shares = entries.means(solution.weighted(solution.equations.residuals(none, solved)));
        List<List<Integer>> own = entries.plots();
        double[] weights = new double[entries.size()];
        for (int entry = 0; entry < weights.length; entry++) {
            double share = shares[entry] * entries.count(entry);
            weights[entry] = (information(solution, own.get(entry)) + share * share / ofBase) / square;
        }
        return weights;
    }

    /** x'Px. For a single plot it follows from the leverage, which saves a solution. */
    private static double information(Solution solution, List<Integer> plots) {
        double error = solution.values[solution.model.parameters.errors().get(0).index()];
        if (plots.size() == 1) {
            return (1 - solution.inverse().leverage(plots.get(0))) / error;
        }
        double[] totals = Vectors.times(solution.scales, solution.model.columns.totals(plots));
        return (plots.size() - Vectors.dot(totals, solution.equations.inverseTimes(totals)) / error) / error;
    }
}
