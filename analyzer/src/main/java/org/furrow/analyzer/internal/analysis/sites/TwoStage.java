package org.furrow.analyzer.internal.analysis.sites;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Finding;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.SiteComparison;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.Words;

/** The classical analysis across sites: an unweighted two-way analysis of the sites' classical means. */
public final class TwoStage extends BuiltInAnalysis {
    private static final String METHOD = "classical";

    public TwoStage() {
        super(
                METHOD,
                "The two-way analysis of variance of the sites' classical means.",
                (structure, scope) ->
                        scope == Scope.ACROSS_SITES && !structure.isFactorial() && !structure.isCrossed());
    }

    /** Seasons seldom have the same entries, and then it is no news that the table has gaps. */
    @Override
    public boolean runsUnasked(Observations observations) {
        return !Environment.shareSites(observations.environments())
                || observations.sites().stream()
                                .map(site -> Set.copyOf(Lists.transform(site.plots(), HarvestPlot::entry)))
                                .distinct()
                                .count()
                        == 1;
    }

    @Override
    public Result analyze(Observations observations) {
        List<SiteMeans> sites = observations.sites().parallelStream()
                .map(site -> site.result(METHOD).map(own -> new SiteMeans(site, own)))
                .flatMap(Optional::stream)
                .toList();
        String noun = Environment.noun(observations.environments());
        requireComplete(sites, noun);
        Result.Builder result = Result.builder(
                METHOD,
                "Analysis of the " + noun + "s' means",
                "The entries' classical means of each " + noun + ", in a two-way analysis of variance that weighs all "
                        + noun + "s alike.");
        if (Environment.shareSites(observations.environments())) {
            result.note("Here every environment counts as a site of its own, although some share a site or a year. So"
                    + " the test of entries finds differences too readily. REML tells sites from years.");
        }
        List<String> used =
                sites.stream().map(site -> site.observations().site()).toList();
        List<String> unused = observations.sites().stream()
                .map(Observations::site)
                .filter(site -> !used.contains(site))
                .toList();
        if (!unused.isEmpty()) {
            result.warning("The classical analysis leaves out " + Words.list(unused)
                    + ", because it has no classical means there.");
        }
        TwoWay all = TwoWay.of(sites, true, false);
        all.addAnova(result, "Analysis of variance: means over " + noun + "s", noun);
        boolean hasChecks = all.cells().stream().anyMatch(HarvestPlot::check);
        boolean apart =
                hasChecks && all.cells().stream().filter(cell -> !cell.check()).count() > sites.size();
        TwoWay others = apart ? TwoWay.of(sites, false, false) : all;
        if (apart) {
            others.addAnova(result, "Analysis of variance: means over " + noun + "s, without checks", noun);
            result.note("The variance components are those of the entries that are not checks.");
        }
        Term site = Term.fixed("site", Factor.of(all.cells(), HarvestPlot::site));
        Entries entries = Entries.fixed(all.cells());
        Fit fit = Model.of(all.values(), Terms.join(List.of(site), entries.terms()))
                .leastSquares();
        Ranking ranking = new Ranking(observations, fit, entries, Contrast.MEAN.plus(Terms.average(site)));
        Statistic.addAll(result, ranking.addTo(result).differences());
        result.finding(Finding.verdict(all.entries().against(all.interaction())))
                .finding(Finding.verdict(
                        all.interaction().against(all.error()),
                        "Their standing changes from " + noun + " to " + noun,
                        "No change in their standing between " + noun + "s is shown"));
        others.addVariances(result);
        if (observations.options().standardized()) {
            TwoWay standardized = TwoWay.of(sites, !apart, true);
            standardized.addAnova(
                    result, "Analysis of variance: standardized means" + (apart ? ", without checks" : ""), noun);
            standardized.addRatios(result);
        }
        SiteComparison.add(result, sites.stream().map(SiteMeans::observations).toList(), METHOD);
        new EntryBySite(observations, all.cells(), all.values())
                .addTo(result, ranking.names(), "Each " + noun + "'s classical means.");
        return result.build();
    }

    private static void requireComplete(List<SiteMeans> sites, String noun) {
        if (sites.size() < 2) {
            throw new NotAnalysableException(
                    "Fewer than two " + noun + "s have classical means of their own. REML does not need them.");
        }
        Map<String, Integer> counts = new HashMap<>();
        sites.forEach(site -> site.result().means().forEach(mean -> counts.merge(mean.entry(), 1, Integer::sum)));
        List<String> missing = counts.entrySet().stream()
                .filter(entry -> entry.getValue() < sites.size())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            throw new NotAnalysableException(
                    Words.list(missing) + (missing.size() == 1 ? " is" : " are") + " missing from some " + noun
                            + "s, and the two-way table must be complete. REML allows for that.");
        }
    }
}
