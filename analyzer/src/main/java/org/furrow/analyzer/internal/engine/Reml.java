package org.furrow.analyzer.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.internal.Words;

/** Finds the variances that maximize the residual likelihood, none of them negative. */
final class Reml {
    private static final int MOST_STEPS = 100;

    /** Average information converges slowly in small trials; after so many steps observed information takes over. */
    private static final int STEPS_BY_AVERAGE = 10;

    /** With up to so many residual degrees of freedom the likelihood often has several peaks. */
    private static final int FEW_DF = 60;

    /** With more plots, average information is as good as observed for standard errors. */
    private static final int FEW_PLOTS = 1000;

    /** The work, in arithmetic operations, up to which extra solutions are not worth saving. */
    private static final double CHEAP = 5e7;

    /** A promised rise that moves no variance by more than a thousandth of its standard error. */
    private static final double NEGLIGIBLE = 1e-6;

    private static final double SMALLEST_ERROR = 1e-12;

    private final Model model;
    private final Progress progress;
    private final boolean cheap;

    private record Peak(Ascent last, boolean converged) {
        double deviance() {
            return last.score.solution.deviance();
        }
    }

    Reml(Model model, Progress progress) {
        this.model = model;
        this.progress = progress;
        cheap = model.order.work() * (model.random.size() + model.errorGroups.size()) < CHEAP;
    }

    Fit fit() {
        int df = model.y.length - model.rank().value;
        if (df < 1) {
            throw new NotAnalysableException("No degrees of freedom are left for estimating variances.");
        }
        progress.report("REML", 0);
        Solution start = withoutConfounded(model.solve(StartingValues.of(model)));
        Peak best = climb(start);
        for (double[] other : df <= FEW_DF && cheap ? otherStarts(start.variances) : List.<double[]>of()) {
            Peak peak = climb(model.solve(other));
            double margin = best.converged() ? 1e-4 : -1e-2;
            best = peak.converged() && peak.deviance() < best.deviance() - margin ? peak : best;
        }
        return finish(best);
    }

    /** Each variance alone made far smaller and far larger. */
    private static List<double[]> otherStarts(double[] start) {
        List<double[]> starts = new ArrayList<>();
        for (int j = 0; j < start.length; j++) {
            starts.add(changed(start, j, 1e-3));
            starts.add(changed(start, j, 1e2));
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
                .filter(j -> score.df[j] < 1e-8 * score.effects[j])
                .boxed()
                .toList();
    }

    private Peak climb(Solution start) {
        Solution solution = start;
        double promised = Double.POSITIVE_INFINITY;
        for (int step = 1; ; step++) {
            requireError(solution);
            boolean observed = cheap && step > STEPS_BY_AVERAGE;
            Ascent ascent = new Ascent(new Score(solution), observed);
            // With the best step there is, a tiny promise that no longer shrinks is rounding.
            boolean stalled = (observed || !cheap) && ascent.promise < NEGLIGIBLE && ascent.promise > promised / 1.2;
            if (ascent.relativeStep() < (cheap ? 1e-7 : 2e-5) || ascent.promise < 1e-15 || stalled) {
                return new Peak(ascent, true);
            }
            promised = ascent.promise;
            progress.report("REML", 1 - 3.0 / (3 + step));
            Solution next = step < MOST_STEPS ? ascent.take() : null;
            if (next == null) {
                return new Peak(ascent, ascent.promise < 100 * NEGLIGIBLE);
            }
            solution = next;
        }
    }

    private void requireError(Solution solution) {
        if (Arrays.stream(solution.variances).skip(model.random.size()).anyMatch(error -> error < SMALLEST_ERROR)) {
            throw new NotAnalysableException(Model.EXACT_FIT);
        }
    }

    private Fit finish(Peak peak) {
        Ascent last = cheap && model.y.length <= FEW_PLOTS ? new Ascent(peak.last().score, true) : peak.last();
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
