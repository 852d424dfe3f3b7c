package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.Variance;
import org.furrow.analyzer.internal.statistics.Tails;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/** The table that sets the sites' own results side by side, and the test of their error variances. */
public final class SiteComparison {
    private SiteComparison() {}

    /** Adds it, from each site's result by one method. A site without such a result shows its plots and plain mean. */
    public static void add(Result.Builder result, List<Observations> sites, String method) {
        add(result, sites, method, site -> site.result(method));
    }

    /** The same from results that are made in another way. */
    public static void add(
            Result.Builder result,
            List<Observations> sites,
            String method,
            Function<Observations, Optional<Result>> analysis) {
        String noun = noun(sites);
        TableBuilder table = new TableBuilder("sites", "The " + noun + "s compared", Words.capital(noun))
                .note("From each " + noun + "'s own " + (method.equals("reml") ? "REML" : method) + " analysis.")
                .column("plots", "Plots", Format.COUNT)
                .column("mean", "Mean", Format.MEAN)
                .column("residual", "Error variance", Format.NUMBER)
                .column("cv", "CV (%)", Format.NUMBER)
                .column("entry", "Entry variance", Format.NUMBER)
                .column("heritability", "Heritability", Format.NUMBER);
        List<Optional<Result>> results = sites.parallelStream().map(analysis).toList();
        for (int s = 0; s < sites.size(); s++) {
            Observations site = sites.get(s);
            table.row(
                    site.site(),
                    results.get(s)
                            .map(own -> new double[] {
                                site.plots().size(),
                                Statistic.MEAN.in(own),
                                Component.RESIDUAL.in(own),
                                Statistic.CV.in(own),
                                own.predicted() ? Component.ENTRY.in(own) : Statistic.ENTRY_VARIANCE.in(own),
                                Statistic.HERITABILITY.in(own)
                            })
                            .orElseGet(() -> new double[] {
                                site.plots().size(),
                                Vectors.mean(site.values()),
                                Double.NaN,
                                Double.NaN,
                                Double.NaN,
                                Double.NaN
                            }));
        }
        table.addTo(result);
        addBartlett(result, noun, results.stream().flatMap(Optional::stream).toList());
    }

    /** Adds it for a table of means, whose environments have no results of their own. */
    public static void addMeans(Result.Builder result, Observations table) {
        String noun = noun(table.sites());
        TableBuilder sites = new TableBuilder("sites", "The " + noun + "s compared", Words.capital(noun))
                .note("Of the means that each has, which need not be of the same entries.")
                .column("entries", "Entries", Format.COUNT)
                .column("mean", "Mean", Format.MEAN)
                .column("sd", "Standard deviation", Format.MEAN)
                .column("se", "Typical SE", Format.MEAN);
        for (Observations site : table.sites()) {
            double[] values = site.values();
            sites.row(
                    site.site(),
                    values.length,
                    Vectors.mean(values),
                    Math.sqrt(Vectors.variance(values)),
                    site.standardErrors()
                            .map(se -> Math.sqrt(Vectors.dot(se, se) / se.length))
                            .orElse(Double.NaN));
        }
        sites.addTo(result);
    }

    private static String noun(List<Observations> sites) {
        return Environment.noun(
                sites.stream().flatMap(site -> site.environments().stream()).toList());
    }

    /** Bartlett's test of equal error variances. Each variance's standard error gives its degrees of freedom. */
    private static void addBartlett(Result.Builder result, String noun, List<Result> sites) {
        List<Squares> errors = new ArrayList<>();
        for (Variance variance :
                sites.stream().flatMap(site -> site.variances().stream()).toList()) {
            double df = 2 * Math.pow(variance.value() / variance.se(), 2);
            if (Component.RESIDUAL.is(variance) && df > 0) {
                errors.add(new Squares(variance.value() * df, df));
            }
        }
        int df = errors.size() - 1;
        if (df < 1) {
            return;
        }
        Squares pooled = errors.stream().reduce(Squares.NONE, Squares::plus);
        double logs = errors.stream()
                .mapToDouble(error -> error.df() * Math.log(error.ms() / pooled.ms()))
                .sum();
        double reciprocals =
                errors.stream().mapToDouble(error -> 1 / error.df()).sum();
        double chiSquare = -logs / (1 + (reciprocals - 1 / pooled.df()) / (3 * df));
        double p = Tails.chiSquare(chiSquare, df);
        result.figure(
                        "bartlettChiSquare",
                        "Bartlett's chi-square for equal error variances, on " + df + " df",
                        chiSquare)
                .figure("bartlettP", "p value of Bartlett's test", p);
        if (p < 0.05) {
            result.note("The " + noun
                    + "s' error variances differ (Bartlett's test). Only REML with an error variance for each " + noun
                    + " allows for that.");
        }
    }
}
