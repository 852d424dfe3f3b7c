package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import org.furrow.support.algebra.Vectors;

/**
 * The derivatives of the residual log likelihood at one solution. With V<sub>j</sub> the derivative of the covariance
 * matrix by &theta;<sub>j</sub>, the score is (y'PV<sub>j</sub>Py - tr PV<sub>j</sub>) / 2.
 */
final class Score {
    final Solution solution;

    /** &theta;<sub>j</sub> tr PV<sub>j</sub>: the degrees of freedom that each variance takes up. */
    final double[] df;

    /** &theta;<sub>j</sub> y'PV<sub>j</sub>Py: the sum of squares that it takes up, over the variance itself. */
    final double[] squares;

    /** The number of effects that have each variance. */
    final int[] effects;

    Score(Solution solution) {
        this.solution = solution;
        Model model = solution.model;
        df = new double[solution.variances.length];
        squares = new double[df.length];
        effects = new int[df.length];
        for (int j = 0; j < model.random.size(); j++) {
            int first = model.first(model.random.get(j));
            effects[j] = model.random.get(j).size();
            for (int column = first; column < first + effects[j]; column++) {
                df[j] += 1 - solution.inverse().diagonal(column);
                squares[j] += solution.effects[column] * solution.effects[column];
            }
        }
        for (int i = 0; i < solution.residuals.length; i++) {
            int j = model.random.size() + model.errorGroups.level(i);
            effects[j]++;
            df[j] += 1 - solution.inverse().leverage(i);
            squares[j] += solution.residuals[i] * solution.residuals[i] / solution.variances[j];
        }
        // Leverages lose digits where an error variance is tiny, but all degrees of freedom have a known sum.
        int smallest = model.random.size();
        for (int j = smallest; j < df.length; j++) {
            smallest = solution.variances[j] < solution.variances[smallest] ? j : smallest;
        }
        df[smallest] = 0;
        df[smallest] = model.y.length - model.rank().value - Arrays.stream(df).sum();
    }

    double value(int j) {
        return solution.variances[j] > 0 ? (squares[j] - df[j]) / (2 * solution.variances[j]) : 0;
    }

    /** The factor by which the step of Fellner (1986) and Schall (1991) changes a variance. */
    double ratio(int j) {
        return df[j] > 0 ? squares[j] / df[j] : 1;
    }

    /** y'PV<sub>j</sub>PV<sub>k</sub>Py / 2 (Gilmour, Thompson and Cullis, 1995). */
    double[][] averageInformation() {
        double[][] working = new double[df.length][];
        Arrays.setAll(working, this::workingVariate);
        double[][] information = new double[df.length][df.length];
        for (int j = 0; j < df.length; j++) {
            double[] projected = solution.weighted(solution.residualsOf(working[j]));
            for (int k = 0; k <= j; k++) {
                information[j][k] = Vectors.dot(projected, working[k]) / 2;
                information[k][j] = information[j][k];
            }
        }
        return information;
    }

    /** V<sub>j</sub>Py. */
    private double[] workingVariate(int j) {
        Model model = solution.model;
        double[] variate = new double[solution.residuals.length];
        if (j >= model.random.size()) {
            for (int i = 0; i < variate.length; i++) {
                boolean inGroup = model.errorGroups.level(i) == j - model.random.size();
                variate[i] = inGroup ? solution.residuals[i] / solution.variances[j] : 0;
            }
        } else if (solution.variances[j] > 0) {
            Term term = model.random.get(j);
            double[] totals =
                    Vectors.times(solution.part(solution.effects, term), 1 / Math.sqrt(solution.variances[j]));
            for (int i = 0; i < variate.length; i++) {
                int level = term.factor().level(i);
                variate[i] = level < 0 ? 0 : totals[level];
            }
        }
        return variate;
    }

    /** The observed information among the free variances, by differences of the score. */
    double[][] observedInformation(boolean[] free) {
        double[][] information = new double[df.length][df.length];
        for (int j = 0; j < df.length; j++) {
            if (free[j]) {
                double step = Tolerances.DIFFERENCE_STEP * solution.variances[j];
                Score above = moved(j, step);
                Score below = moved(j, -step);
                for (int k = 0; k < df.length; k++) {
                    double half = (below.value(k) - above.value(k)) / step / 4;
                    information[j][k] += half;
                    information[k][j] += half;
                }
            }
        }
        return information;
    }

    private Score moved(int j, double step) {
        double[] moved = solution.variances.clone();
        moved[j] += step;
        return new Score(solution.model.solve(moved));
    }

    /** Whether the scores are exact enough to take differences of. */
    boolean isSmooth() {
        double largest = Arrays.stream(solution.variances).max().orElseThrow();
        double smallest = Arrays.stream(solution.variances)
                .skip(solution.model.random.size())
                .min()
                .orElseThrow();
        return largest / smallest
                < (solution.model.errorGroups.size() == 1
                        ? Tolerances.SMOOTH_RATIO
                        : Tolerances.SMOOTH_RATIO_OF_GROUPS);
    }
}
