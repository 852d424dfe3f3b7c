package org.furrow.analyzer.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.catalogue.Progress;
import org.furrow.support.text.Words;

/** Finds the variances that maximize the residual likelihood, none of them negative. */
final class Reml {
    private final Model model;
    private final Progress progress;
    private final boolean cheap;

    private record Peak(NewtonStep last, boolean converged) {
        double deviance() {
            return last.score.solution.deviance();
        }
    }

    Reml(Model model, Progress progress) {
        this.model = model;
        this.progress = progress;
        cheap = model.order.work() * (model.random.size() + model.errorGroups.size()) < Tolerances.CHEAP;
    }

    Fit fit() {
        int df = model.y.length - model.rank().value;
        if (df < 1) {
            throw new NotAnalysableException("No degrees of freedom are left for estimating variances.");
        }
        progress.report("REML", 0);
        Solution start = withoutConfounded(model.solve(StartingValues.of(model)));
        Peak best = climb(start);
        for (double[] other : df <= Tolerances.FEW_DF && cheap ? otherStarts(start.variances) : List.<double[]>of()) {
            Peak peak = climb(model.solve(other));
            double margin = best.converged() ? Tolerances.HIGHER_PEAK : -Tolerances.SURER_PEAK;
            best = peak.converged() && peak.deviance() < best.deviance() - margin ? peak : best;
        }
        return finish(best);
    }

    /** Each variance alone made far smaller and far larger. */
    private static List<double[]> otherStarts(double[] start) {
        List<double[]> starts = new ArrayList<>();
        for (int j = 0; j < start.length; j++) {
            starts.add(changed(start, j, Tolerances.START_FAR_BELOW));
            starts.add(changed(start, j, Tolerances.START_FAR_ABOVE));
        }
        return starts;
    }

    private static double[] changed(double[] variances, int index, double factor) {
        double[] changed = variances.clone();
        changed[index] *= factor;
        return changed;
    }

    /** A random term that lies within the fixed ones takes up no degrees of freedom, and is held at zero. */
    private Solution withoutConfounded(Solution start) {
        if (confounded(start).isEmpty()) {
            return start;
        }
        // A variance that is merely tiny beside the others looks the same, but not when all are equal.
        double[] variances = new double[start.variances.length];
        Arrays.fill(variances, 1);
        List<Integer> confounded = confounded(model.solve(variances));
        Arrays.setAll(variances, j -> confounded.contains(j) ? 0 : start.variances[j]);
        return model.solve(variances);
    }

    private List<Integer> confounded(Solution solution) {
        Score score = new Score(solution);
        return IntStream.range(0, model.random.size())
                .filter(j -> score.df[j] < Tolerances.RANDOM_FLOOR * score.effects[j])
                .boxed()
                .toList();
    }

    private Peak climb(Solution start) {
        Solution solution = start;
        double lastRise = Double.POSITIVE_INFINITY;
        for (int step = 1; ; step++) {
            requireError(solution);
            boolean observed = cheap && step > Tolerances.STEPS_BY_AVERAGE;
            NewtonStep newton = new NewtonStep(new Score(solution), observed);
            // With the best step there is, a tiny expected rise that no longer shrinks is rounding.
            boolean stalled = (observed || !cheap)
                    && newton.expectedRise < Tolerances.NEGLIGIBLE_RISE
                    && newton.expectedRise > lastRise / Tolerances.STALLED_UNLESS_DIVIDED_BY;
            if (newton.relativeStep() < (cheap ? Tolerances.RELATIVE_STEP : Tolerances.RELATIVE_STEP_IF_COSTLY)
                    || newton.expectedRise < Tolerances.NO_RISE
                    || stalled) {
                return new Peak(newton, true);
            }
            lastRise = newton.expectedRise;
            progress.report("REML", 1 - 3.0 / (3 + step));
            Solution next = step < Tolerances.MOST_STEPS ? newton.take() : null;
            if (next == null) {
                return new Peak(newton, newton.expectedRise < Tolerances.ACCEPTABLE_RISE);
            }
            solution = next;
        }
    }

    private void requireError(Solution solution) {
        if (Arrays.stream(solution.variances)
                .skip(model.random.size())
                .anyMatch(error -> error < Tolerances.SMALLEST_ERROR)) {
            throw new NotAnalysableException(Model.EXACT_FIT);
        }
    }

    private Fit finish(Peak peak) {
        NewtonStep last =
                cheap && model.y.length <= Tolerances.FEW_PLOTS ? new NewtonStep(peak.last().score, true) : peak.last();
        Solution solution = last.score.solution;
        double[] variances = solution.variances.clone();
        List<String> warnings = new ArrayList<>();
        for (int j = 0; j < variances.length; j++) {
            if (!last.free[j] && j < model.random.size()) {
                variances[j] = 0;
            }
        }
        if (!peak.converged()) {
            warnings.add("REML did not converge. Its variances and all that follows from them are those of its last"
                    + " step; do not rely on them.");
        } else if (!last.information.inseparable.isEmpty()) {
            warnings.add("The data cannot tell the variance of '"
                    + Words.list(last.information.inseparable.stream()
                            .map(j -> j < model.random.size()
                                    ? model.random.get(j).name()
                                    : "residual")
                            .distinct()
                            .toList())
                    + "' from the others, so the split between them is arbitrary.");
        }
        Solution exact = Arrays.equals(variances, solution.variances) ? solution : model.solve(variances);
        Variances estimates = new Variances(variances, last.information.covariance());
        return new Fit(exact, estimates.times(model.unit * model.unit), warnings);
    }
}
