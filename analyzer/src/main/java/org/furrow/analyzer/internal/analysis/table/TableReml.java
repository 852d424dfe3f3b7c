package org.furrow.analyzer.internal.analysis.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Precision;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.SiteComparison;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.sites.EntryBySite;
import org.furrow.analyzer.internal.analysis.sites.Interactions;
import org.furrow.analyzer.internal.analysis.sites.Links;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/**
 * REML on a table of means, with environments and checks fixed. The engine's error is the finest interaction, which has
 * one effect in each cell. Known errors are a further term beside it, whose variance is held.
 */
public final class TableReml extends BuiltInAnalysis {
    public TableReml() {
        super(
                "reml",
                "A mixed model for a table of means, with random entries.",
                (structure, scope) -> scope == Scope.ACROSS_SITES && !structure.isFactorial());
    }

    @Override
    protected boolean takesPlots() {
        return false;
    }

    @Override
    protected boolean takesMeans() {
        return true;
    }

    @Override
    public Result analyze(Observations observations) {
        double[] values = observations.values();
        Term sites = Term.fixed("site", Factor.of(observations.plots(), HarvestPlot::site));
        Entries entries = Entries.random(observations);
        String noun = Environment.noun(observations.environments());
        if (entries.all().size() == values.length) {
            throw new NotAnalysableException(
                    "No entry has a mean in two " + noun + "s, so the " + noun + "s cannot be compared.");
        }
        Interactions interactions =
                new Interactions(observations, entries, sites.factor().by(entries.factor()));
        List<Term> terms = Terms.join(List.of(sites), entries.terms(), interactions.terms());
        Optional<double[]> errors = observations.standardErrors().map(se -> Vectors.times(se, se));
        Optional<Term> known = errors.map(Term::knownErrors);
        Fit fit = known.isPresent()
                ? withKnown(observations, terms, known.get(), Vectors.mean(errors.orElseThrow()))
                : Model.of(values, terms).reml(observations.progress());
        Component finest = finest(observations.environments());
        Result.Builder result =
                Result.builder(method(), "REML on the table", sentence(noun, entries, interactions, finest, known));
        Ranking ranking = Ranking.ofAll(observations, fit, entries, Contrast.MEAN.plus(Terms.average(sites)));
        Precision precision = ranking.addTo(result);
        Statistic.addAll(result, precision.differences());
        double error = errors.map(Vectors::mean).orElse(0.0);
        if (entries.areRandom()) {
            double ofCell = (fit.errorVariance() + error) / entries.replication(entries.others());
            Statistic.addAll(result, precision.heritability(interactions.inMean(fit) + ofCell));
        }
        if (known.isPresent()) {
            addVariances(result, fit, terms, finest, error);
            Diagnostics.add(result, observations, fit, known.get());
        } else {
            Parameters.addVariances(result, observations, fit);
            result.note("Without standard errors, " + finest.noun() + " cannot be told from the error of a mean."
                    + " The error variance holds both.");
            Diagnostics.add(result, observations, fit);
        }
        Statistic.DEVIANCE.addTo(result, fit.deviance());
        SiteComparison.addMeans(result, observations);
        Links.addTo(result, observations);
        new EntryBySite(observations, observations.plots(), values)
                .addTo(result, ranking.names(), "The means as they were given.");
        if (fit.warnings().isEmpty()) {
            result.recommend("It draws each entry towards the mean as far as its number of " + noun
                    + "s warrants, and needs no entry to be in all of them.");
        }
        return result.build();
    }

    /** The interaction may be anything from far below the errors to far above, so it starts from the whole residual. */
    private static Fit withKnown(Observations observations, List<Term> terms, Term known, double error) {
        double[] values = observations.values();
        List<Term> fixed = terms.stream().filter(term -> !term.isRandom()).toList();
        double within =
                Math.max(error, Squares.leftBy(values, fixed.subList(0, 1)).ms());
        Model model = Model.of(values, Terms.join(terms, List.of(known))).holding(List.of(known));
        return model.reml(observations.progress(), List.of(parameter -> parameter.held() ? 1 : within / 2));
    }

    /** The interaction that has an effect for each cell. */
    private static Component finest(List<Environment> environments) {
        if (!Environment.shareSites(environments)) {
            return Component.ENTRY_BY_SITE;
        }
        if (Factor.of(environments, each -> List.of(each.site(), each.year())).size() < environments.size()) {
            return Component.ENTRY_BY_TRIAL;
        }
        return Factor.of(environments, Environment::site).size() == 1
                ? Component.ENTRY_BY_YEAR
                : Component.ENTRY_BY_SITE_BY_YEAR;
    }

    private static void addVariances(Result.Builder result, Fit fit, List<Term> terms, Component finest, double error) {
        terms.stream().filter(Term::isRandom).forEach(term -> result.variance(Parameters.varianceOf(term, fit)));
        double se = fit.se(fit.parameters().errors().get(0));
        result.variance(finest.of(Double.isNaN(se) ? 0 : fit.errorVariance(), se))
                .figure("errorOfMean", "Mean error variance of a mean, as given", error);
        if (Double.isNaN(se)) {
            result.note("The variance of " + finest.noun() + " is estimated at zero: the standard errors account for"
                    + " all that is left.");
        }
        fit.warnings().forEach(result::warning);
    }

    private static String sentence(
            String noun, Entries entries, Interactions interactions, Component finest, Optional<Term> known) {
        List<String> fixed = new ArrayList<>(List.of(noun + "s"));
        List<String> random = new ArrayList<>();
        if (entries.hasFixedChecks()) {
            fixed.add("checks");
        }
        (entries.areRandom() ? random : fixed).add("entries");
        interactions.terms().forEach(term -> random.add(term.noun()));
        random.add(finest.noun());
        return "REML with " + Words.list(fixed) + " fixed, and " + Words.list(random) + " random. "
                + (known.isPresent() ? "Each mean's standard error is taken as known." : "All means weigh alike.");
    }
}
