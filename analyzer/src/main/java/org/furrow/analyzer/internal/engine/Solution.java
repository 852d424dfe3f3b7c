package org.furrow.analyzer.internal.engine;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.internal.engine.algebra.Equations;
import org.furrow.analyzer.internal.engine.algebra.SelectedInverse;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The mixed-model equations solved at one set of values of the parameters, on the engine's own scale. P is the matrix that takes y to
 * its weighted residuals.
 */
final class Solution {
    private static final double EXACT_BELOW = 1e-22;

    final Model model;
    final double[] values;
    final Equations equations;

    /** The diagonal of &Lambda;. */
    final double[] scales;

    /** The effects, each divided by its scale. */
    final double[] effects;

    final double[] residuals;

    /** y'Py. */
    final double quadratic;

    /** The precision Q of each random term's effects. */
    private final List<SparseMatrix> precisions;

    private final Map<Integer, SparseMatrix> derivatives = new HashMap<>();

    private @Nullable Score score;

    Solution(Model model, double[] values, Equations equations, double[] scales, List<SparseMatrix> precisions) {
        this.precisions = precisions;
        this.model = model;
        this.values = values;
        this.equations = equations;
        this.scales = scales;
        effects = equations.solve(model.y, new double[scales.length]);
        residuals = equations.residuals(model.y, effects);
        double sum = Vectors.dot(residuals, weighted(residuals));
        for (Term term : model.random) {
            sum += precision(term).form(part(effects, term));
        }
        quadratic = sum;
    }

    /** -2 times the residual log likelihood, without its constant; infinite if the equations broke down. */
    double deviance() {
        double deviance = equations.logDeterminant() + quadratic;
        for (Parameter error : model.parameters.errors()) {
            deviance += model.errorGroups.count(error.owner()) * Math.log(values[error.index()]);
        }
        for (Term term : model.random) {
            deviance -= term.correlation.logDeterminant(correlations(term));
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
        return equations.inverse();
    }

    /** Where the variances lie so far apart that the inverse cannot tell a leverage from 1, each gets a solution. */
    double leverage(int plot) {
        if (residuals.length > Tolerances.FEW_PLOTS || varianceRatio() < Tolerances.RATIO_FOR_SOLVED_LEVERAGES) {
            return inverse().leverage(plot);
        }
        double[] unit = new double[residuals.length];
        unit[plot] = 1;
        return 1 - residualsOf(unit)[plot];
    }

    /** The largest parameter over the smallest error variance. */
    double varianceRatio() {
        double smallest = Double.POSITIVE_INFINITY;
        for (Parameter error : model.parameters.errors()) {
            smallest = Math.min(smallest, values[error.index()]);
        }
        return Doubles.max(values) / smallest;
    }

    Score score() {
        if (score == null) {
            score = new Score(this);
        }
        return score;
    }

    SparseMatrix precision(Term term) {
        return precisions.get(model.parameters.variance(term).owner());
    }

    double[] correlations(Term term) {
        return model.parameters.correlations(term, values);
    }

    /** The derivative of a term's precision by one of its correlations. */
    SparseMatrix derivative(Parameter correlation) {
        return derivatives.computeIfAbsent(correlation.index(), unused -> {
            Term term = model.parameters.termOf(correlation);
            int first = model.parameters.correlations(term).get(0).index();
            return term.correlation.derivative(correlations(term), correlation.index() - first);
        });
    }

    /** Each plot's value divided by its error variance. */
    double[] weighted(double[] ofPlots) {
        return Vectors.times(ofPlots, equations.weights());
    }

    /** The residuals that other values would have in the place of y. */
    double[] residualsOf(double[] variate) {
        return equations.residuals(variate, equations.solve(variate, new double[scales.length]));
    }

    /** One term's part of a value for each column. */
    double[] part(double[] byColumn, Term term) {
        double[] part = new double[term.size()];
        System.arraycopy(byColumn, model.first(term), part, 0, part.length);
        return part;
    }

    /** How the error of an estimate k'b depends on each parameter. */
    List<Joint.Loading> loadings(double[] k) {
        double[] side = Vectors.times(scales, k);
        double[] solved = equations.solve(side);
        if (model.errorGroups.size() > 1) {
            return loadings(solved, ofErrors(new double[residuals.length], solved));
        }
        // The plots' part of x'Cx is what the penalty leaves, so one error variance needs no pass over them.
        Vectors.addMultiple(side, -1, equations.penalized(solved));
        Vectors.scale(side, 1 / values[model.parameters.errors().get(0).index()]);
        return loadings(solved, List.of(new Joint.Loading(solved, side)));
    }

    /** The same for the weighted residual of one plot. */
    List<Joint.Loading> loadingsOfResidual(int plot) {
        double[] unit = new double[residuals.length];
        unit[plot] = 1;
        double[] solved = equations.solve(unit, new double[scales.length]);
        return loadings(solved, ofErrors(unit, solved));
    }

    /** For each error group, the weighted residuals that a solution leaves of a variate. */
    private List<Joint.Loading> ofErrors(double[] variate, double[] solved) {
        Factor groups = model.errorGroups;
        double[][] byGroup = new double[groups.size()][];
        Arrays.setAll(byGroup, g -> new double[groups.count(g)]);
        int[] filled = new int[groups.size()];
        double[] plotWeights = weighted(equations.residuals(variate, solved));
        for (int i = 0; i < plotWeights.length; i++) {
            byGroup[groups.levels[i]][filled[groups.levels[i]]++] = plotWeights[i];
        }
        return Arrays.stream(byGroup).map(Joint.Loading::of).toList();
    }

    /**
     * For the solution x of some equations, the variance is x'Qx summed over the terms plus the weighted squares of the
     * residuals. Its derivative is x'Qx over a term's variance, and -x'Q'x by a correlation, which alone depends on the trait's unit.
     */
    private List<Joint.Loading> loadings(double[] solved, List<Joint.Loading> ofErrors) {
        List<Joint.Loading> loadings = new ArrayList<>();
        for (Parameter parameter : model.parameters.all()) {
            if (parameter.kind() == Parameter.Kind.ERROR) {
                loadings.add(ofErrors.get(parameter.owner()));
                continue;
            }
            Term term = model.parameters.termOf(parameter);
            double value = values[parameter.index()];
            double[] part = part(solved, term);
            if (parameter.isLinear()) {
                part = Vectors.times(part, value > 0 ? 1 / Math.sqrt(value) : 0);
                loadings.add(
                        term.correlation instanceof Independence
                                ? Joint.Loading.of(part)
                                : new Joint.Loading(part, precision(term).times(part)));
            } else {
                loadings.add(new Joint.Loading(
                        part, Vectors.times(derivative(parameter).times(part), -model.unit * model.unit)));
            }
        }
        return loadings;
    }
}
