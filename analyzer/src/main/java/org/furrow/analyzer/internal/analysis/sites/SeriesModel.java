package org.furrow.analyzer.internal.analysis.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.DesignModel;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Precision;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.SiteComparison;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.analysis.blocks.SiteModel;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/** The mixed model across sites. Environments, replicates and checks are fixed; blocks, entries and their {@link Interactions} are random. */
public final class SeriesModel implements DesignModel {
    final Terms units;
    private final Observations observations;
    private final Entries entries;
    private final Factor cells;

    private final Interactions interactions;

    private final List<Term> blocking;
    private final List<Term> trend;
    private final List<Term> covariates;

    public SeriesModel(Observations observations) {
        this.observations = observations;
        units = new Terms(observations);
        entries = Entries.random(observations);
        cells = units.sites().by(entries.factor());
        if (cells.size() == entries.all().size()) {
            throw new NotAnalysableException("No entry was harvested at two sites, so the sites cannot be compared.");
        }
        interactions = new Interactions(observations, entries, cells);
        blocking = units.randomBlocking();
        trend = Trend.terms(observations, units.sites());
        covariates = units.covariatesAmongBlocks();
    }

    @Override
    public List<Term> terms() {
        return Terms.join(
                List.of(units.replicates()), entries.terms(), interactions.terms(), blocking, trend, covariates);
    }

    @Override
    public List<Term> soil() {
        return Terms.join(List.of(units.replicates()), blocking, trend);
    }

    @Override
    public Entries entries() {
        return entries;
    }

    @Override
    public void addTo(Result.Builder result, Fit fit) {
        Parameters.addSlopes(result, fit, covariates);
        Diagnostics.add(result, observations, fit);
        Ranking ranking = Ranking.ofAll(observations, fit, entries, units.overReplicates());
        Precision precision = ranking.addTo(result);
        Statistic.addAll(result, precision.differences());
        Statistic.CV.addTo(result, precision.cv());
        if (entries.areRandom()) {

            Statistic.addAll(
                    result,
                    precision.heritability(
                            interactions.inMean(fit) + fit.plotError() / entries.replication(entries.others())));
        }
        interactions.notes().forEach(result::note);
        Links.addTo(result, observations);
        SiteComparison.add(result, observations.sites(), "reml", this::ownResult);
        new EntryBySite(
                        observations,
                        IntStream.range(0, cells.size())
                                .mapToObj(cell -> observations.plots().get(cells.firstPlot(cell)))
                                .toList(),
                        cells.means(adjusted(fit)))
                .addTo(
                        result,
                        ranking.names(),
                        "Each entry's own plots at each site, adjusted for all else in the model, and not drawn towards the mean.");
    }

    /** Where no site's own result is shown, none is made whole. */
    private Optional<Result> ownResult(Observations site) {
        if (observations.options().scope().filter(Scope.ACROSS_SITES::equals).isEmpty()) {
            return site.result("reml");
        }
        try {
            return Optional.of(new SiteModel(site).inBrief());
        } catch (NotAnalysableException e) {
            return Optional.empty();
        }
    }

    /** The values, less the effects of the soil and regressions, and less each replicate's difference from its site. */
    private double[] adjusted(Fit fit) {
        double[] values = observations.values();
        List<Term> nuisance = Terms.join(fit.randomTerms(), trend, covariates);
        nuisance.removeAll(Terms.join(entries.terms(), interactions.terms()));
        nuisance.forEach(term -> Vectors.addMultiple(values, -1, fit.contributions(term)));
        double[] replicates = fit.contributions(units.replicates());
        double[] sites = units.sites().means(replicates);
        for (int i = 0; i < values.length; i++) {
            values[i] -= replicates[i] - sites[units.sites().level(i)];
        }
        return values;
    }

    @Override
    public String sentence(Fit fit) {
        String noun = Environment.noun(observations.environments());
        List<String> fixed = new ArrayList<>(List.of(noun + "s"));
        List<String> random = new ArrayList<>(blocking.stream().map(Term::noun).toList());
        if (units.replicates().size() > units.sites().size()) {
            fixed.add("replicates");
        }
        if (entries.hasFixedChecks()) {
            fixed.add("checks");
        }
        (entries.areRandom() ? random : fixed).add("entries");
        interactions.terms().forEach(term -> random.add(term.noun()));
        return "REML with " + Words.list(fixed) + " fixed; "
                + (random.isEmpty() ? "" : Words.list(random) + " random; ") + "and " + DesignModel.errorsOf(fit, noun)
                + units.adjustedFor();
    }
}
