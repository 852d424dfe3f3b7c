package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import org.apache.commons.math3.util.FastMath;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One step up the residual likelihood. It is Newton's, by average information, with variances kept above a floor that
 * stands for zero and correlations within their bounds. It is halved until it rises. Far from the top, and as a last
 * resort, the multiplicative step of Fellner and Schall takes its place.
 */
final class NewtonStep {
    final Score score;

    /** Whether each parameter is off its bounds, or would leave them. */
    final boolean[] free;

    final Information information;

    /** Twice the rise in log likelihood that Newton's step is expected to give. */
    final double expectedRise;

    private final ParameterList parameters;
    private final double[] values;

    /** The lowest and the highest value that this step may give each parameter. */
    private final double[] floors;

    private final double[] ceilings;
    private final double[] newton;
    private final boolean observed;

    /** By observed information if asked and possible. With correlations, the score one step earlier refines the step. */
    NewtonStep(Score score, boolean observed, @Nullable Score earlier) {
        this.score = score;
        this.observed = observed;
        parameters = score.solution.model.parameters;
        values = score.solution.values;
        floors = new double[values.length];
        ceilings = new double[values.length];
        free = new boolean[values.length];
        parameters
                .all()
                .forEach(parameter -> free[parameter.index()] =
                        (parameter.isLinear() ? boundVariance(parameter) : boundCorrelation(parameter))
                                && !parameter.held());
        double[] gradient = new double[values.length];
        Arrays.setAll(gradient, j -> free[j] ? score.value(j) : 0);
        double[][] matrix = score.averageInformation(free);
        if (observed && score.isSmooth() && new Information(matrix, free).inseparable.isEmpty()) {
            double[][] exact = score.observedInformation(free);
            matrix = new Information(exact, free).inseparable.isEmpty() ? exact : matrix;
        }
        information = new Information(matrix, free);
        expectedRise = Vectors.dot(gradient, information.solve(gradient));
        newton = boundedStep(
                earlier != null && expectedRise < Tolerances.RISE_FOR_SECANT ? withSecant(matrix, earlier) : matrix,
                gradient);
    }

    /** Sets a variance's bounds, and says whether it can move. */
    private boolean boundVariance(Parameter variance) {
        int j = variance.index();
        double least = score.effects[j] * (isError(j) ? errorFloor() : Tolerances.RANDOM_FLOOR);
        floors[j] = values[j] * least / Math.max(score.df[j], least / Tolerances.HIGHEST_FLOOR);
        ceilings[j] = variance.upper();
        return values[j] > 0 && (score.df[j] > Tolerances.ON_FLOOR * least || score.value(j) > 0);
    }

    /** The same for a correlation, which has no meaning while its term has no variance. */
    private boolean boundCorrelation(Parameter correlation) {
        int j = correlation.index();
        double z = FastMath.atanh(values[j]);
        floors[j] = Math.max(correlation.lower(), Math.tanh(z - Tolerances.LONGEST_STEP_OF_Z));
        ceilings[j] = Math.min(correlation.upper(), Math.tanh(z + Tolerances.LONGEST_STEP_OF_Z));
        double room = score.value(j) > 0 ? correlation.upper() - values[j] : values[j] - correlation.lower();
        int variance = parameters.variance(parameters.termOf(correlation)).index();
        return room > Tolerances.ON_BOUND
                && free[variance]
                && values[variance] > Tolerances.ON_FLOOR * floors[variance];
    }

    private double errorFloor() {
        long fields = score.solution.model.random.stream()
                .filter(term -> term.correlations() > 0)
                .count();
        return fields > 0 && fields + parameters.errors().size() > 2 ? Tolerances.NUGGET_FLOOR : Tolerances.ERROR_FLOOR;
    }

    private boolean isError(int j) {
        return parameters.all().get(j).kind() == Parameter.Kind.ERROR;
    }

    /** The information with the curvature that the last step met, by the update of Broyden, Fletcher, Goldfarb and Shanno. */
    private double[][] withSecant(double[][] matrix, Score earlier) {
        double[] step = new double[values.length];
        double[] met = new double[values.length];
        double[] expected = new double[values.length];
        Arrays.setAll(step, j -> free[j] ? values[j] - earlier.solution.values[j] : 0);
        Arrays.setAll(met, j -> free[j] ? earlier.value(j) - score.value(j) : 0);
        Arrays.setAll(expected, j -> Vectors.dot(matrix[j], step));
        double ofExpected = Vectors.dot(step, expected);
        if (!(ofExpected > 0)) {
            return matrix;
        }
        // Powell's (1978) damping keeps the matrix positive definite where the likelihood curves little, or upwards.
        double ratio = Vectors.dot(step, met) / ofExpected;
        double share = ratio < Tolerances.LEAST_CURVATURE ? (1 - Tolerances.LEAST_CURVATURE) / (1 - ratio) : 1;
        Arrays.setAll(met, j -> share * met[j] + (1 - share) * expected[j]);
        double ofMet = Vectors.dot(step, met);
        double[][] updated = new double[values.length][];
        for (int j = 0; j < updated.length; j++) {
            updated[j] = matrix[j].clone();
            Vectors.addMultiple(updated[j], met[j] / ofMet, met);
            Vectors.addMultiple(updated[j], -expected[j] / ofExpected, expected);
        }
        return updated;
    }

    /** Newton's step. The parameter that it would first take past a bound stops there, and the rest solve again. */
    private double[] boundedStep(double[][] matrix, double[] gradient) {
        boolean[] moving = free.clone();
        double[] stopped = new double[free.length];
        double[] reached = new double[free.length];
        while (true) {
            double[] side = new double[free.length];
            Arrays.setAll(side, j -> gradient[j] - Vectors.dot(matrix[j], stopped));
            double[] step = new Information(matrix, moving).solve(side);
            Vectors.addMultiple(step, 1, stopped);
            int first = -1;
            double reach = 1;
            for (int j = 0; j < step.length; j++) {
                double share = (allowed(j, step[j]) - reached[j]) / (step[j] - reached[j]);
                if (moving[j] && allowed(j, step[j]) != step[j] && share < reach) {
                    first = j;
                    reach = share;
                }
            }
            if (first < 0) {
                return step;
            }
            for (int j = 0; j < step.length; j++) {
                reached[j] += reach * (step[j] - reached[j]);
            }
            moving[first] = false;
            stopped[first] = allowed(first, step[first]);
        }
    }

    /** As much of a change as keeps a parameter within its bounds. */
    private double allowed(int j, double change) {
        return Math.min(ceilings[j] - values[j], Math.max(change, Math.min(0, floors[j] - values[j])));
    }

    /** The largest change that Newton's step would make: of a variance, as a share of itself. */
    double relativeStep() {
        return parameters.all().stream()
                .filter(each -> free[each.index()])
                .mapToDouble(each -> Math.abs(newton[each.index()]) / (each.isLinear() ? values[each.index()] : 1))
                .max()
                .orElse(0);
    }

    /** Whether another solution is so near, and so much higher as expected, that it is the top of this very slope. */
    boolean leadsTo(Solution top) {
        double rise = score.solution.deviance() - top.deviance();
        return rise >= 0
                && rise < Tolerances.SAME_PEAK
                && expectedRise < Tolerances.SAME_PEAK
                && parameters.all().stream()
                        .allMatch(each -> each.isLinear()
                                || Math.abs(values[each.index()] - top.values[each.index()])
                                        < Tolerances.SAME_CORRELATION);
    }

    /** The solution after the step, or null if no step rises. */
    @Nullable
    Solution take() {
        Solution next = isFar() ? attempt(multiplied()) : null;
        if (next == null
                && expectedRise > Tolerances.RISE_FOR_SECOND_ORDER
                && !observed
                && !parameters.hasCorrelations()) {
            next = withSecondOrder();
        }
        for (int halvings = 0; next == null && halvings <= Tolerances.MOST_HALVINGS; halvings++) {
            next = attempt(moved(Math.scalb(1.0, -halvings)));
        }
        return next != null ? next : attempt(multiplied());
    }

    /** The step with its term of the second order, if that is small beside it and all stay well off their floors. */
    private @Nullable Solution withSecondOrder() {
        double[] side = score.secondOrder(free, newton);
        double[] second = information.solve(side);
        double[] next = moved(1);
        boolean sound = Vectors.dot(side, second) < Tolerances.LARGEST_SECOND_ORDER * expectedRise;
        for (int j = 0; j < next.length; j++) {
            sound &= !free[j] || Math.min(next[j], next[j] + second[j]) > Tolerances.ON_FLOOR * floors[j];
            next[j] += second[j];
        }
        return sound ? attempt(next) : null;
    }

    /** Whether a variance that the data determine well is off by a large factor. */
    private boolean isFar() {
        for (int j = 0; j < free.length; j++) {
            double share = score.df[j] / score.effects[j];
            boolean tooSmall = score.ratio(j) > Tolerances.FAR_TOO_SMALL && share > Tolerances.SHARE_TO_GROW;
            boolean tooLarge = score.ratio(j) < Tolerances.FAR_TOO_LARGE
                    && (isError(j) ? score.df[j] > Tolerances.ERROR_DF_TO_SHRINK : share > Tolerances.SHARE_TO_SHRINK);
            if (free[j] && (tooSmall || tooLarge)) {
                return true;
            }
        }
        return false;
    }

    private double[] multiplied() {
        double[] next = new double[free.length];
        Arrays.setAll(next, j -> free[j] ? Math.max(floors[j], values[j] * score.ratio(j)) : resting(j));
        return next;
    }

    private double[] moved(double share) {
        double[] next = new double[free.length];
        Arrays.setAll(next, j -> free[j] ? values[j] + share * newton[j] : resting(j));
        return next;
    }

    /** A variance at its floor stays, unless the others have grown so much that its score would be lost in rounding. */
    private double resting(int j) {
        Parameter parameter = parameters.all().get(j);
        return parameter.isLinear() && !parameter.held() && floors[j] > Tolerances.SUNK_BELOW_FLOOR * values[j]
                ? floors[j]
                : values[j];
    }

    private @Nullable Solution attempt(double[] next) {
        Solution solution = score.solution.model.solve(next);
        double before = score.solution.deviance();
        double allowance = expectedRise < Tolerances.NEGLIGIBLE_RISE ? Tolerances.DEVIANCE_ROUNDING : 0;
        return solution.deviance() < before + allowance ? solution : null;
    }
}
