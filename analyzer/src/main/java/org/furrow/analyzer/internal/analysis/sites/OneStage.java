package org.furrow.analyzer.internal.analysis.sites;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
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
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.text.Words;

/** REML across sites. Sites, replicates and checks are fixed; blocks, entries and entries by sites are random. */
public final class OneStage extends BuiltInAnalysis {
    public OneStage() {
        super(
                "reml",
                "One mixed model for the plots of all sites, with random entries.",
                (structure, scope) -> scope == Scope.ACROSS_SITES && !structure.isSplit());
    }

    @Override
    public Result analyze(Observations observations) {
        List<HarvestPlot> plots = observations.plots();
        Terms terms = new Terms(observations);
        Entries entries = Entries.random(plots);
        Factor cells = terms.sites().by(entries.factor());
        if (cells.size() == entries.all().size()) {
            throw new NotAnalysableException("No entry was harvested at two sites, so the sites cannot be compared.");
        }
        double[] values = observations.values();
        boolean replicated =
                IntStream.range(0, values.length).anyMatch(i -> values[i] != values[cells.firstPlot(cells.level(i))]);
        List<Term> interaction = replicated ? List.of(Component.ENTRY_BY_SITE.random(cells)) : List.of();
        List<Term> blocking = terms.randomBlocking();
        List<Term> covariates = terms.covariatesAmongBlocks();
        List<Term> nuisance = Terms.join(blocking, Trend.terms(observations, terms.sites()), covariates);
        List<Term> all = Terms.join(List.of(terms.replicates()), entries.terms(), interaction, nuisance);
        SiteErrors errors = SiteErrors.fit(observations, all, terms.sites());
        Fit fit = errors.fit();
        Result.Builder result =
                Result.builder(method(), "REML across sites", sentence(terms, entries, blocking, replicated, errors));
        errors.warnings().forEach(result::warning);
        Parameters.addSlopes(result, fit, covariates);
        Diagnostics.add(result, observations, fit);
        Ranking ranking = Ranking.ofAll(observations, fit, entries, terms.overReplicates());
        Precision precision = ranking.addTo(result);
        Statistic.addAll(result, precision.differences());
        Statistic.CV.addTo(result, precision.cv());
        if (entries.areRandom()) {
            double bySite = replicated ? fit.variance(interaction.get(0)) / sitesPerEntry(entries, cells) : 0;
            Statistic.addAll(
                    result,
                    precision.heritability(bySite + fit.errorVariance() / entries.replication(entries.others())));
        }
        Parameters.addReml(result, observations, fit);
        if (!replicated) {
            result.note(
                    "No entry has two unlike values at a site, so entries × sites cannot be told from error, and is part of it.");
        }
        if (observations.options().scope().isEmpty()) {
            SiteComparison.add(result, observations.sites(), method());
        }
        new EntryBySite(
                        IntStream.range(0, cells.size())
                                .mapToObj(cell -> plots.get(cells.firstPlot(cell)))
                                .toList(),
                        cells.means(adjusted(observations, terms, fit, nuisance)))
                .addTo(
                        result,
                        ranking.names(),
                        "Each entry's own plots at each site, adjusted for all else in the model, and not drawn towards the mean.");
        if (Parameters.isSound(fit)) {
            result.recommend(
                    "It weighs every plot by its precision in one model, and needs no entry to be at every site.");
        }
        return result.build();
    }

    /** The harmonic mean of the numbers of sites of the entries that are not checks. */
    private static double sitesPerEntry(Entries entries, Factor cells) {
        int[] sites = new int[entries.all().size()];
        for (int cell = 0; cell < cells.size(); cell++) {
            sites[entries.factor().level(cells.firstPlot(cell))]++;
        }
        List<Integer> others = entries.others();
        return others.size()
                / others.stream().mapToDouble(entry -> 1.0 / sites[entry]).sum();
    }

    /** The values, less the effects of blocks and regressions, and less each replicate's difference from its site. */
    private static double[] adjusted(Observations observations, Terms terms, Fit fit, List<Term> nuisance) {
        double[] values = observations.values();
        nuisance.forEach(term -> SymmetricMatrix.addMultiple(values, -1, fit.contributions(term)));
        double[] replicates = fit.contributions(terms.replicates());
        double[] sites = terms.sites().means(replicates);
        for (int i = 0; i < values.length; i++) {
            values[i] -= replicates[i] - sites[terms.sites().level(i)];
        }
        return values;
    }

    private static String sentence(
            Terms terms, Entries entries, List<Term> blocking, boolean replicated, SiteErrors errors) {
        List<String> fixed = new ArrayList<>(List.of("sites"));
        List<String> random = new ArrayList<>(blocking.stream().map(Term::noun).toList());
        if (terms.replicates().size() > terms.sites().size()) {
            fixed.add("replicates");
        }
        if (entries.areRandom() && !entries.checks().isEmpty()) {
            fixed.add("checks");
        }
        (entries.areRandom() ? random : fixed).add("entries");
        if (replicated) {
            random.add("entries × sites");
        }
        return "REML with " + Words.list(fixed) + " fixed; "
                + (random.isEmpty() ? "" : Words.list(random) + " random; ") + "and " + errors.inWords()
                + terms.adjustedFor();
    }
}
