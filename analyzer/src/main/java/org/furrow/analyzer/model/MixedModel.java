package org.furrow.analyzer.model;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.strata.Factorial;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.Words;

/**
 * A model that a plugin declares, and Furrow's engine fits by REML. It always has a general mean, the entries, the
 * trial's covariates and one error variance. Immutable: each declaration returns a model with one more term.
 *
 * <pre>{@code
 * MixedModel.of(observations)
 *         .fixed("replicate", HarvestPlot::replicate)
 *         .random("block", plot -> List.of(plot.replicate(), plot.block()))
 *         .fit("mine", "My analysis")
 *         .build();
 * }</pre>
 */
public final class MixedModel {
    private final Observations observations;
    private final List<Term> factors;
    private final List<Term> slopes;
    private final boolean randomEntries;

    private MixedModel(Observations observations, List<Term> factors, List<Term> slopes, boolean randomEntries) {
        this.observations = observations;
        this.factors = factors;
        this.slopes = slopes;
        this.randomEntries = randomEntries;
    }

    /** The model with fixed entries and the covariates alone. */
    public static MixedModel of(Observations observations) {
        return new MixedModel(observations, List.of(), new Terms(observations).covariates(), false);
    }

    /** Adds a fixed effect that plots with equal keys share. Means average equally over these effects. */
    public MixedModel fixed(String name, Function<HarvestPlot, ?> key) {
        return with(Term.fixed(unused(name), Factor.of(observations.plots(), key)));
    }

    /** Adds independent random effects, which plots with equal keys share. Their variance has this name in the result. */
    public MixedModel random(String name, Function<HarvestPlot, ?> key) {
        return with(Term.random(unused(name), name, Factor.of(observations.plots(), key)));
    }

    /** Adds a fixed slope on a number that each plot has. Means are taken at its average. */
    public MixedModel slope(String name, ToDoubleFunction<HarvestPlot> number) {
        double[] values = observations.plots().stream().mapToDouble(number).toArray();
        if (!Arrays.stream(values).allMatch(Double::isFinite)) {
            throw new NotAnalysableException("Some plot has no value of " + name + ".");
        }
        return new MixedModel(
                observations,
                factors,
                Terms.join(slopes, List.of(Term.covariate(unused(name), values))),
                randomEntries);
    }

    /** Takes the entries, but not the checks, as random, so that their means are predictions. */
    public MixedModel randomEntries() {
        return new MixedModel(observations, factors, slopes, true);
    }

    /**
     * Fits the model, and starts a result with its means, tests, variances, slopes, residuals and finding.
     *
     * @param method the name that {@code --method} selects the analysis by
     * @param title its name on a page
     * @throws NotAnalysableException if the terms leave no error, or the entries no means
     */
    public Result.Builder fit(String method, String title) {
        Entries entries = randomEntries ? Entries.random(observations) : Entries.fixed(observations.plots());
        Model model = Model.of(observations.values(), Terms.join(factors, entries.terms(), slopes));
        if (model.leastSquares().residualDf() < 1) {
            throw new NotAnalysableException("No degrees of freedom are left for error.");
        }
        Fit fit = model.reml(observations.progress());
        Contrast base = factors.stream()
                .filter(term -> !term.isRandom())
                .map(Terms::average)
                .reduce(Contrast.MEAN, Contrast::plus);
        if (!entries.all().stream().allMatch(entry -> fit.isEstimable(base.plus(entries.effect(entry))))) {
            throw new NotAnalysableException(
                    "The entries have no means: the fixed terms confound them, or lie unevenly within each other.");
        }
        Result.Builder result = Result.builder(method, title, sentence(entries));
        Parameters.addSlopes(result, fit, slopes);
        Diagnostics.add(result, observations, fit);
        Factorial.of(new Terms(observations), entries)
                .ifPresent(factorial -> factorial.addMixed(result, fit, base, Optional.empty()));
        Statistic.addAll(
                result,
                new Ranking(observations, fit, entries, base).addTo(result).differences());
        if (!entries.areRandom() && !observations.structure().isFactorial()) {
            entries.addTest(result, fit);
        }
        Parameters.addReml(result, observations, fit);
        return result;
    }

    private MixedModel with(Term factor) {
        if (factor.factor().covered() < observations.plots().size()) {
            throw new IllegalArgumentException("The key of " + factor.name() + " is null for some plot");
        }
        return new MixedModel(observations, Terms.join(factors, List.of(factor)), slopes, randomEntries);
    }

    private String unused(String name) {
        if (List.of("entry", "residual").contains(name)
                || Terms.join(factors, slopes).stream()
                        .anyMatch(term -> term.name().equals(name))) {
            throw new IllegalArgumentException("The model has a term " + name + " already");
        }
        return name;
    }

    private String sentence(Entries entries) {
        List<String> fixed = new ArrayList<>();
        List<String> random = new ArrayList<>();
        factors.forEach(term -> (term.isRandom() ? random : fixed).add(term.name()));
        (entries.areRandom() ? random : fixed).add("entries");
        return "REML with " + (fixed.isEmpty() ? "the mean" : Words.list(fixed)) + " fixed"
                + (random.isEmpty() ? "" : ", and " + Words.list(random) + " random")
                + (slopes.isEmpty() ? "." : ", adjusted for " + Words.list(Lists.transform(slopes, Term::name)) + ".");
    }
}
