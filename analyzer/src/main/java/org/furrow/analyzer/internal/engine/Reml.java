package org.furrow.analyzer.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.catalogue.Progress;
import org.jspecify.annotations.Nullable;

/** Finds the parameters that maximize the residual likelihood within their bounds. */
final class Reml {
    private final Model model;
    private final Progress progress;
    private final boolean correlated;

    /** Whether the extra solutions of observed information and further starts are worth their cost. */
    private final boolean cheap;

    private record Peak(NewtonStep last, boolean converged) {
        double deviance() {
            return last.score.solution.deviance();
        }
    }

    Reml(Model model, Progress progress) {
        this.model = model;
        this.progress = progress;
        correlated = model.parameters.hasCorrelations();
        cheap = !correlated && model.order.work() * model.parameters.size() < Tolerances.CHEAP;
    }

    Fit fit() {
        begin();
        Solution start = withoutConfounded(model.solve(StartingValues.of(model)));
        boolean few = model.y.length - model.rank().value <= Tolerances.FEW_DF;
        return highest(climb(start, null), few && cheap ? otherStarts(start.values) : List.of());
    }

    Fit fit(List<double[]> starts) {
        begin();
        Solution first = withoutConfounded(model.solve(starts.get(0)));
        starts.forEach(start -> Arrays.setAll(start, j -> first.values[j] == 0 ? 0 : start[j]));
        return highest(climb(first, null), starts.subList(1, starts.size()));
    }

    private void begin() {
        if (model.y.length <= model.rank().value) {
            throw new NotAnalysableException("No degrees of freedom are left for estimating variances.");
        }
        progress.report("REML", 0);
    }

    private Fit highest(Peak first, List<double[]> otherStarts) {
        Peak best = first;
        for (double[] other : otherStarts) {
            Peak peak = climb(model.solve(other), correlated && best.converged() ? best : null);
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
        progress.report("REML", 0.1);
        if (confounded(start).isEmpty()) {
            return start;
        }
        // A variance that is merely tiny beside the others looks the same, but not when all are equal.
        double[] variances = model.parameters.all().stream()
                .mapToDouble(each -> each.isLinear() ? 1 : start.values[each.index()])
                .toArray();
        List<Integer> confounded = confounded(model.solve(variances));
        Arrays.setAll(variances, j -> confounded.contains(j) ? 0 : start.values[j]);
        return model.solve(variances);
    }

    private List<Integer> confounded(Solution solution) {
        Score score = solution.score();
        return model.random.stream()
                .mapToInt(term -> model.parameters.variance(term).index())
                .filter(j -> score.df[j] < Tolerances.RANDOM_FLOOR * score.effects[j])
                .boxed()
                .toList();
    }

    /** Climbs to a peak. If that turns out to be one that is known, the last steps are saved. */
    private Peak climb(Solution start, @Nullable Peak known) {
        Solution solution = start;
        double lastRise = Double.POSITIVE_INFINITY;
        Score earlier = null;
        for (int step = 1; ; step++) {
            requireError(solution);
            boolean observed = cheap && step > Tolerances.STEPS_BY_AVERAGE;
            NewtonStep newton = new NewtonStep(solution.score(), observed, earlier);

            if (known != null && newton.leadsTo(known.last().score.solution)) {
                return known;
            }
            // With the best step there is, a tiny expected rise that no longer shrinks is rounding.
            boolean stalled = (observed || !cheap)
                    && newton.expectedRise < Tolerances.NEGLIGIBLE_RISE
                    && newton.expectedRise > lastRise / Tolerances.STALLED_UNLESS_DIVIDED_BY;
            if (newton.relativeStep() < (cheap ? Tolerances.RELATIVE_STEP : Tolerances.RELATIVE_STEP_IF_COSTLY)
                    || newton.expectedRise < enoughRise()
                    || stalled) {
                return new Peak(newton, true);
            }
            lastRise = newton.expectedRise;
            earlier = correlated ? newton.score : null;
            progress.report("REML", 1 - 3.0 / (3 + step));
            Solution next = step < Tolerances.MOST_STEPS ? newton.take() : null;
            if (next == null) {
                return new Peak(
                        newton,
                        newton.expectedRise
                                < (correlated ? Tolerances.ROUGHEST_FIELD_RISE : Tolerances.ACCEPTABLE_RISE));
            }
            solution = next;
        }
    }

    private double enoughRise() {
        if (!correlated) {
            return Tolerances.NO_RISE;
        }
        return Math.min(
                Tolerances.ROUGHEST_FIELD_RISE,
                Tolerances.FIELD_RISE * Math.max(1, Math.pow(model.work() / Tolerances.SMALL_FIELD, 3)));
    }

    private void requireError(Solution solution) {
        if (model.parameters.errors().stream()
                .anyMatch(error -> solution.values[error.index()] < Tolerances.SMALLEST_ERROR)) {
            throw new NotAnalysableException(Model.EXACT_FIT);
        }
    }

    private Fit finish(Peak peak) {
        NewtonStep last = cheap && model.y.length <= Tolerances.FEW_PLOTS
                ? new NewtonStep(peak.last().score, true, null)
                : peak.last();
        Solution solution = last.score.solution;
        double[] values = solution.values.clone();
        for (Term term : model.random) {
            int j = model.parameters.variance(term).index();
            values[j] = last.free[j] || model.parameters.variance(term).held() ? values[j] : 0;
        }
        // A floor is zero to all digits shown, which is not worth a costly solution.
        Solution exact = correlated || Arrays.equals(values, solution.values) ? solution : model.solve(values);
        Variances estimates =
                Variances.of(model.parameters, values, last.information.covariance(), model.unit * model.unit);
        List<String> inseparable = last.information.inseparable.stream()
                .map(model.parameters.all()::get)
                .filter(Parameter::isLinear)
                .map(Parameter::name)
                .distinct()
                .toList();
        return new Fit(exact, estimates, new Convergence(peak.converged(), inseparable));
    }
}
