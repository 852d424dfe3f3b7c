package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * The derivatives of the residual log likelihood at one solution. With V<sub>j</sub> the derivative of the covariance
 * matrix by &theta;<sub>j</sub>, the score is (y'PV<sub>j</sub>Py - tr PV<sub>j</sub>) / 2.
 */
final class Score {
    final Solution solution;

    /** For a variance, &theta;<sub>j</sub> tr PV<sub>j</sub>: the degrees of freedom that it takes up. */
    final double[] df;

    /** The number of effects that have each variance. */
    final int[] effects;

    /** For a variance, &theta;<sub>j</sub> y'PV<sub>j</sub>Py: the sum of squares that it takes up, over itself. */
    private final double[] squares;

    private final double[] values;
    private final Model model;

    Score(Solution solution) {
        this.solution = solution;
        model = solution.model;
        df = new double[model.parameters.size()];
        squares = new double[df.length];
        effects = new int[df.length];
        values = new double[df.length];
        model.random.forEach(this::addTerm);
        addErrors();
        for (Parameter parameter : model.parameters.all()) {
            int j = parameter.index();
            if (parameter.isLinear() && solution.values[j] > 0) {
                values[j] = (squares[j] - df[j]) / (2 * solution.values[j]);
            }
        }
    }

    /** By a correlation, the deviance has the derivative tr Q'C<sup>-1</sup> - (log |Q|)' + u'Q'u. */
    private void addTerm(Term term) {
        int j = model.parameters.variance(term).index();
        int first = model.first(term);
        double[] own = solution.part(solution.effects, term);
        effects[j] = term.size();
        df[j] = term.size() - solution.inverse().trace(solution.precision(term), first);
        squares[j] = solution.precision(term).form(own);
        List<Parameter> correlations =
                model.parameters.variance(term).held() ? List.of() : model.parameters.correlations(term);
        for (int k = 0; k < correlations.size(); k++) {
            SparseMatrix derivative = solution.derivative(correlations.get(k));
            values[correlations.get(k).index()] =
                    (term.correlation.logDeterminantDerivative(solution.correlations(term), k)
                                    - solution.inverse().trace(derivative, first)
                                    - derivative.form(own))
                            / 2;
        }
    }

    private void addErrors() {
        int[] indexes =
                model.parameters.errors().stream().mapToInt(Parameter::index).toArray();
        for (int i = 0; i < solution.residuals.length; i++) {
            int j = indexes[model.errorGroups.level(i)];
            effects[j]++;
            df[j] += 1 - solution.inverse().leverage(i);
            squares[j] += solution.residuals[i] * solution.residuals[i] / solution.values[j];
        }
        // Leverages lose digits where an error variance is tiny, but all degrees of freedom have a known sum.
        int smallest = indexes[0];
        for (int j : indexes) {
            smallest = solution.values[j] < solution.values[smallest] ? j : smallest;
        }
        df[smallest] = 0;
        df[smallest] = model.y.length - model.rank().value - Arrays.stream(df).sum();
    }

    double value(int j) {
        return values[j];
    }

    /** The factor by which the step of Fellner (1986) and Schall (1991) changes a variance; 1 for a correlation. */
    double ratio(int j) {
        return df[j] > 0 ? squares[j] / df[j] : 1;
    }

    /** y'PV<sub>j</sub>PV<sub>k</sub>Py / 2 among the free parameters (Gilmour, Thompson and Cullis, 1995). */
    double[][] averageInformation(boolean[] free) {
        return products(free, solution.effects, solution.residuals);
    }

    /** The same products, with the solution of other equations and its residuals in the place of those of y. */
    double[][] products(boolean[] free, double[] solved, double[] residuals) {
        int[] chosen = IntStream.range(0, free.length).filter(j -> free[j]).toArray();
        double[][] working = new double[df.length][];
        double[][] information = new double[df.length][df.length];
        for (int j : chosen) {
            working[j] = workingVariate(model.parameters.all().get(j), solved, residuals);
        }
        IntStream each = IntStream.of(chosen);
        (model.work() < Tolerances.WORTH_SHARING ? each : each.parallel()).forEach(j -> {
            double[] projected = solution.weighted(solution.residualsOf(working[j]));
            for (int c = 0; c < chosen.length && chosen[c] <= j; c++) {
                information[j][chosen[c]] = Vectors.dot(projected, working[chosen[c]]) / 2;
                information[chosen[c]][j] = information[j][chosen[c]];
            }
        });
        return information;
    }

    /**
     * y'PV<sub>j</sub>PDPDPy / 2, where D is what a step in the variances adds to the covariance matrix V. The step of
     * average information is exact for V<sup>-1</sup> in a balanced trial, so V itself should gain D + DPD + ..., and this
     * is the right-hand side that gives the second of those terms.
     */
    double[] secondOrder(boolean[] free, double[] step) {
        List<Parameter> moving = model.parameters.all().stream()
                .filter(each -> free[each.index()])
                .toList();
        double[] solved = solution.effects;
        double[] residuals = solution.residuals;
        for (int power = 0; power < 2; power++) {
            double[] variate = new double[residuals.length];
            for (Parameter each : moving) {
                Vectors.addMultiple(variate, step[each.index()], workingVariate(each, solved, residuals));
            }
            solved = solution.equations.solve(variate, new double[solved.length]);
            residuals = solution.equations.residuals(variate, solved);
        }
        double[] projected = solution.weighted(residuals);
        double[] side = new double[free.length];
        for (Parameter each : moving) {
            side[each.index()] = Vectors.dot(projected, workingVariate(each, solution.effects, solution.residuals)) / 2;
        }
        return side;
    }

    /** V<sub>j</sub>Py. For a term with the standard deviation s it is Zu / s, or by a correlation -sZ&Sigma;Q'u. */
    private double[] workingVariate(Parameter parameter, double[] solved, double[] residuals) {
        double[] variate = new double[solution.residuals.length];
        if (parameter.kind() == Parameter.Kind.ERROR) {
            for (int i = 0; i < variate.length; i++) {
                boolean inGroup = model.errorGroups.level(i) == parameter.owner();
                variate[i] = inGroup ? residuals[i] / solution.values[parameter.index()] : 0;
            }
            return variate;
        }
        Term term = model.parameters.termOf(parameter);
        double deviation = solution.scales[model.first(term)];
        double[] own = solution.part(solved, term);
        double[] totals = parameter.isLinear()
                ? Vectors.times(own, 1 / deviation)
                : Vectors.times(
                        term.correlation.times(
                                solution.correlations(term),
                                solution.derivative(parameter).times(own)),
                        -deviation);
        int[] levels = term.band.levels();
        for (int i = 0; i < variate.length; i++) {
            variate[i] = levels[i] < 0 ? 0 : totals[levels[i]];
        }
        return variate;
    }

    /** The observed information among the free variances, by differences of the score. */
    double[][] observedInformation(boolean[] free) {
        int derived = derivable(free);
        double[][] slopes = new double[df.length][df.length];
        for (int j = 0; j < df.length; j++) {
            if (free[j] && j != derived) {
                double step = Tolerances.DIFFERENCE_STEP * solution.values[j];
                Score above = moved(j, step);
                Score below = moved(j, -step);
                Arrays.setAll(slopes[j], k -> (below.value(k) - above.value(k)) / step / 2);
            }
        }
        if (derived >= 0) {
            slopes[derived] = remainingSlopes(slopes, derived);
        }
        double[][] information = new double[df.length][df.length];
        for (int j = 0; j < df.length; j++) {
            for (int k = 0; k < df.length; k++) {
                information[j][k] = (slopes[j][k] + slopes[k][j]) / 2;
            }
        }
        return information;
    }

    /** If all variances are free, the one with the most degrees of freedom; else -1. */
    private int derivable(boolean[] free) {
        int most = 0;
        for (int j = 0; j < df.length; j++) {
            if (!free[j]) {
                return -1;
            }
            most = df[j] > df[most] ? j : most;
        }
        return most;
    }

    /** Multiplying all variances alike divides the sums of squares and keeps the degrees of freedom, which saves a difference. */
    private double[] remainingSlopes(double[][] slopes, int derived) {
        double[] rest = new double[df.length];
        Arrays.setAll(rest, k -> (2 * squares[k] - df[k]) / (2 * solution.values[k]));
        for (int j = 0; j < df.length; j++) {
            Vectors.addMultiple(rest, -solution.values[j], slopes[j]);
        }
        return Vectors.times(rest, 1 / solution.values[derived]);
    }

    private Score moved(int j, double step) {
        double[] moved = solution.values.clone();
        moved[j] += step;
        return model.solve(moved).score();
    }

    /** Whether the scores are exact enough to take differences of. */
    boolean isSmooth() {
        return solution.varianceRatio()
                < (model.errorGroups.size() == 1 ? Tolerances.SMOOTH_RATIO : Tolerances.SMOOTH_RATIO_OF_GROUPS);
    }
}
