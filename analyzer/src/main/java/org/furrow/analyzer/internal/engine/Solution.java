package org.furrow.analyzer.internal.engine;

import org.furrow.analyzer.internal.engine.algebra.Equations;
import org.furrow.analyzer.internal.engine.algebra.SelectedInverse;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The mixed-model equations solved at one set of variances, on the engine's own scale. P is the matrix that takes y to
 * its weighted residuals.
 */
final class Solution {
    private static final double EXACT_BELOW = 1e-22;

    final Model model;
    final double[] variances;
    final Equations equations;

    /** The diagonal of &Lambda;. */
    final double[] scales;

    /** The effects, each divided by its scale. */
    final double[] effects;

    final double[] residuals;

    /** y'Py. */
    final double quadratic;

    private @Nullable SelectedInverse inverse;

    Solution(Model model, double[] variances, Equations equations, double[] scales) {
        this.model = model;
        this.variances = variances;
        this.equations = equations;
        this.scales = scales;
        effects = equations.solve(model.y, new double[scales.length]);
        residuals = equations.residuals(model.y, effects);
        double sum = Vectors.dot(residuals, weighted(residuals));
        for (Term term : model.random) {
            double[] part = part(effects, term);
            sum += Vectors.dot(part, part);
        }
        quadratic = sum;
    }

    /** -2 times the residual log likelihood, without its constant; infinite if the equations broke down. */
    double deviance() {
        double deviance = equations.logDeterminant() + quadratic;
        for (int g = 0; g < model.errorGroups.size(); g++) {
            deviance += model.errorGroups.count(g) * Math.log(variances[model.random.size() + g]);
        }
        return Double.isFinite(deviance) && equations.dependent().isEmpty() ? deviance : Double.POSITIVE_INFINITY;
    }

    /** The sum of the squared residuals in the trait's unit; exactly zero if they are only rounding. */
    double residualSquares() {
        double squares = Vectors.dot(residuals, residuals);
        double rounding = Math.ulp(model.origin) / model.unit;
        return squares < (EXACT_BELOW + rounding * rounding) * residuals.length ? 0 : squares * model.unit * model.unit;
    }

    SelectedInverse inverse() {
        if (inverse == null) {
            inverse = new SelectedInverse(equations);
        }
        return inverse;
    }

    /** Each plot's value divided by its error variance. */
    double[] weighted(double[] values) {
        double[] weighted = new double[values.length];
        int offset = model.random.size();
        for (int i = 0; i < values.length; i++) {
            weighted[i] = values[i] / variances[offset + model.errorGroups.levels[i]];
        }
        return weighted;
    }

    /** The residuals that other values would have in the place of y. */
    double[] residualsOf(double[] values) {
        return equations.residuals(values, equations.solve(values, new double[scales.length]));
    }

    /** One term's part of a value for each column. */
    double[] part(double[] byColumn, Term term) {
        double[] part = new double[term.size()];
        System.arraycopy(byColumn, model.first(term), part, 0, part.length);
        return part;
    }

    /** For each variance, the weights that the error of an estimate k'b has on the effects of that variance. */
    double[][] loadings(double[] k) {
        double[] none = new double[residuals.length];
        double[] solved = equations.solve(none, Vectors.times(scales, k));
        double[][] loadings = new double[variances.length][];
        int terms = model.random.size();
        for (int j = 0; j < terms; j++) {
            double[] part = part(solved, model.random.get(j));
            loadings[j] = Vectors.times(part, variances[j] > 0 ? 1 / Math.sqrt(variances[j]) : 0);
        }
        Factor groups = model.errorGroups;
        for (int g = 0; g < groups.size(); g++) {
            loadings[terms + g] = new double[groups.count(g)];
        }
        int[] filled = new int[groups.size()];
        double[] plotWeights = weighted(equations.residuals(none, solved));
        for (int i = 0; i < plotWeights.length; i++) {
            loadings[terms + groups.levels[i]][filled[groups.levels[i]]++] = plotWeights[i];
        }
        return loadings;
    }
}
