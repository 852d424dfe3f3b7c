package org.furrow.analyzer.internal.engine;

import org.furrow.support.algebra.Vectors;

/**
 * The diagonal of the inverse of the covariance matrix of fixed entries' means, without forming that matrix.
 *
 * <p>It is read from the model without the entries. With x the indicator of an entry's plots, its element is x'Px +
 * (k'x)&sup2; / s&sup2;, where k'y is that model's estimate of the base of the means and s&sup2; its variance.
 */
public final class EntryWeights {
    private EntryWeights() {}

    /** One for each level of the entries. The variances are those of the model with them. */
    public static double[] of(Model withoutEntries, Variances variances, Factor entries, Contrast base) {
        double square = withoutEntries.unit * withoutEntries.unit;
        Solution solution = withoutEntries.solve(withoutEntries.parameters.rescaled(variances.values(), 1 / square));
        int plots = entries.levels.length;
        double[] none = new double[plots];
        double[] side = Vectors.times(solution.scales, withoutEntries.weightsOf(base));
        double[] solved = solution.equations.solve(none, side);
        double ofBase = Vectors.dot(side, solved);
        double[] shares = entries.means(solution.weighted(solution.equations.residuals(none, solved)));
        double[] weights = new double[entries.size()];
        for (int entry = 0; entry < weights.length; entry++) {
            double share = shares[entry] * entries.count(entry);
            weights[entry] = (information(solution, entries, entry) + share * share / ofBase) / square;
        }
        return weights;
    }

    /** x'Px. For a single plot it follows from the leverage, which saves a solution. */
    private static double information(Solution solution, Factor entries, int entry) {
        if (entries.count(entry) == 1) {
            int plot = entries.firstPlot(entry);
            Parameter error = solution.model.parameters.errors().get(solution.model.errorGroups.level(plot));
            return (1 - solution.inverse().leverage(plot)) / solution.values[error.index()];
        }
        double[] own = new double[entries.levels.length];
        for (int plot = 0; plot < own.length; plot++) {
            own[plot] = entries.levels[plot] == entry ? 1 : 0;
        }
        return Vectors.dot(own, solution.weighted(solution.residualsOf(own)));
    }
}
