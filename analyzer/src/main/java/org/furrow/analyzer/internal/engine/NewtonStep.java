package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One step up the residual likelihood. It is Newton's, by average information, with variances kept above a floor that
 * stands for zero. It is halved until it rises. Far from the top, and as a last resort, the multiplicative step of
 * Fellner and Schall takes its place.
 */
final class NewtonStep {
    final Score score;

    /** Whether each variance is off its floor, or would leave it. */
    final boolean[] free;

    final Information information;

    /** Twice the rise in log likelihood that Newton's step is expected to give. */
    final double expectedRise;

    private final double[] variances;
    private final double[] floors;
    private final double[] newton;

    NewtonStep(Score score, boolean observed) {
        this.score = score;
        variances = score.solution.variances;
        int size = variances.length;
        floors = new double[size];
        free = new boolean[size];
        double[] gradient = new double[size];
        for (int j = 0; j < size; j++) {
            double least = score.effects[j] * (isError(j) ? Tolerances.ERROR_FLOOR : Tolerances.RANDOM_FLOOR);
            floors[j] = variances[j] * least / Math.max(score.df[j], least / Tolerances.HIGHEST_FLOOR);
            free[j] = variances[j] > 0 && (score.df[j] > Tolerances.ON_FLOOR * least || score.value(j) > 0);
            gradient[j] = free[j] ? score.value(j) : 0;
        }
        double[][] matrix = score.averageInformation();
        if (observed && score.isSmooth() && new Information(matrix, free).inseparable.isEmpty()) {
            double[][] exact = score.observedInformation(free);
            matrix = new Information(exact, free).inseparable.isEmpty() ? exact : matrix;
        }
        information = new Information(matrix, free);
        expectedRise = Vectors.dot(gradient, information.solve(gradient));
        newton = boundedStep(matrix, gradient);
    }

    private boolean isError(int j) {
        return j >= score.solution.model.random.size();
    }

    /** Newton's step. The variance that it would first take below its floor stops there, and the rest solve again. */
    private double[] boundedStep(double[][] matrix, double[] gradient) {
        boolean[] moving = free.clone();
        double[] held = new double[free.length];
        while (true) {
            double[] side = new double[free.length];
            Arrays.setAll(side, j -> gradient[j] - Vectors.dot(matrix[j], held));
            double[] step = new Information(matrix, moving).solve(side);
            int first = -1;
            double reach = 1;
            for (int j = 0; j < step.length; j++) {
                double room = Math.min(0, floors[j] - variances[j]);
                if (moving[j] && step[j] < room && room / step[j] < reach) {
                    first = j;
                    reach = room / step[j];
                }
                step[j] += held[j];
            }
            if (first < 0) {
                return step;
            }
            moving[first] = false;
            held[first] = Math.min(0, floors[first] - variances[first]);
        }
    }

    /** The largest share of itself by which Newton's step would change a variance. */
    double relativeStep() {
        double largest = 0;
        for (int j = 0; j < newton.length; j++) {
            largest = free[j] ? Math.max(largest, Math.abs(newton[j]) / variances[j]) : largest;
        }
        return largest;
    }

    /** The solution after the step, or null if no step rises. */
    @Nullable
    Solution take() {
        Solution next = isFar() ? attempt(multiplied()) : null;
        for (int halvings = 0; next == null && halvings <= Tolerances.MOST_HALVINGS; halvings++) {
            next = attempt(moved(Math.scalb(1.0, -halvings)));
        }
        return next != null ? next : attempt(multiplied());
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
        Arrays.setAll(next, j -> free[j] ? Math.max(floors[j], variances[j] * score.ratio(j)) : resting(j));
        return next;
    }

    private double[] moved(double share) {
        double[] next = new double[free.length];
        Arrays.setAll(next, j -> free[j] ? variances[j] + share * newton[j] : resting(j));
        return next;
    }

    /** A variance at its floor stays, unless the others have grown so much that its score would be lost in rounding. */
    private double resting(int j) {
        return floors[j] > Tolerances.SUNK_BELOW_FLOOR * variances[j] ? floors[j] : variances[j];
    }

    private @Nullable Solution attempt(double[] next) {
        Solution solution = score.solution.model.solve(next);
        double before = score.solution.deviance();
        double allowance = expectedRise < Tolerances.NEGLIGIBLE_RISE ? Tolerances.DEVIANCE_ROUNDING : 0;
        return solution.deviance() < before + allowance ? solution : null;
    }
}
