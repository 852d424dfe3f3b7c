package org.furrow.analyzer.internal.analysis.sites;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Variance;
import org.furrow.analyzer.internal.analysis.Anova;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Variances;
import org.furrow.support.text.Words;

/**
 * The analysis of variance of a complete table of v entries' means at s sites. With e the error variance of a mean, the
 * mean squares have the expectations e + interaction + v site, e + interaction + s entry, and e + interaction.
 */
final class TwoWay {
    private final List<HarvestPlot> cells = new ArrayList<>();
    private final double[] values;
    private final Squares sites;
    private final Squares entries;
    private final Squares interaction;
    private final Squares error;

    /** The average effective error variance of a plot. */
    private final double plotError;

    private TwoWay(List<SiteMeans> all, boolean withChecks, boolean standardized) {
        List<Double> means = new ArrayList<>();
        double ofMean = 0;
        double ofPlot = 0;
        double df = 0;
        for (SiteMeans site : all) {
            Map<String, HarvestPlot> plotOf = new HashMap<>();
            site.observations().plots().forEach(plot -> plotOf.putIfAbsent(plot.entry(), plot));
            List<EntryMean> own = site.result().means().stream()
                    .filter(mean -> withChecks || !mean.check())
                    .toList();
            double variance = site.varianceOfMean(withChecks);
            for (EntryMean mean : own) {
                cells.add(Objects.requireNonNull(plotOf.get(mean.entry())));
                means.add(standardized ? mean.mean() / Math.sqrt(variance) : mean.mean());
            }
            ofMean += (standardized ? 1 : variance) / all.size();
            ofPlot += variance
                    * own.size()
                    / own.stream().mapToDouble(mean -> 1.0 / mean.plots()).sum()
                    / all.size();
            df += site.error().df();
        }
        values = means.stream().mapToDouble(Double::doubleValue).toArray();
        Term site = Term.fixed("site", Factor.of(cells, HarvestPlot::site));
        Squares afterSites = Squares.leftBy(values, List.of(site));
        sites = Squares.leftBy(values, List.of()).minus(afterSites);
        interaction = Squares.leftBy(values, List.of(site, Term.fixed("entry", Factor.of(cells, HarvestPlot::entry))));
        entries = afterSites.minus(interaction);
        error = new Squares(ofMean * df, df);
        plotError = ofPlot;
    }

    /** With {@code standardized}, each mean is divided by its site's standard error of a mean. */
    static TwoWay of(List<SiteMeans> sites, boolean withChecks, boolean standardized) {
        return new TwoWay(sites, withChecks, standardized);
    }

    /** A plot that stands for each cell of the table. */
    List<HarvestPlot> cells() {
        return cells;
    }

    double[] values() {
        return values;
    }

    Squares entries() {
        return entries;
    }

    Squares interaction() {
        return interaction;
    }

    Squares error() {
        return error;
    }

    void addAnova(Result.Builder result, String title, String noun) {
        new Anova(result, title)
                .line(
                        Words.capital(noun) + "s",
                        sites,
                        "error + interaction + " + (int) (entries.df() + 1) + " " + noun)
                .tested("Entries", entries, interaction, "error + interaction + " + (int) (sites.df() + 1) + " entry")
                .tested("Entries × " + noun + "s", interaction, error, "error + interaction")
                .line("Average error of a mean", error, "error");
    }

    /** The variances of sites, entries and their interaction. */
    private Variances components() {
        double v = entries.df() + 1;
        double s = sites.df() + 1;
        return Variances.fromMeanSquares(
                new double[][] {{1 / v, 0, -1 / v, 0}, {0, 1 / s, -1 / s, 0}, {0, 0, 1, -1}},
                new double[] {sites.ms(), entries.ms(), interaction.ms(), error.ms()},
                new double[] {sites.df(), entries.df(), interaction.df(), error.df()});
    }

    void addVariances(Result.Builder result) {
        Variances components = components();
        List<Component> names = List.of(Component.SITE, Component.ENTRY, Component.ENTRY_BY_SITE);
        for (int j = 0; j < names.size(); j++) {
            Variance variance = names.get(j).of(components.value(j), components.se(j));
            result.variance(variance);
            if (variance.value() == 0) {
                result.note(variance.label() + ": the estimate of the variance is not positive, and is taken as zero.");
            }
        }
        result.variance(
                Component.RESIDUAL.of(plotError, plotError * Math.sqrt(2 / error.df()), "Average effective error"));
        double entry = components.value(1);
        Statistic.HERITABILITY.addTo(result, entry / (entry + (components.value(2) + error.ms()) / (sites.df() + 1)));
    }

    /** Adds the components of a standardized table, which are ratios to the error variance of a mean. */
    void addRatios(Result.Builder result) {
        result.figure(
                        "standardizedEntry",
                        "Entry variance of the standardized means",
                        components().value(1))
                .figure(
                        "standardizedEntryBySite",
                        "Entries × sites variance of the standardized means",
                        components().value(2));
    }
}
