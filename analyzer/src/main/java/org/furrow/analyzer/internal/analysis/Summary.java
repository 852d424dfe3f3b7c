package org.furrow.analyzer.internal.analysis;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.analyzer.internal.engine.algebra.Vectors;
import org.furrow.analyzer.internal.statistics.Tails;
import org.furrow.catalogue.TrialKind;
import org.furrow.catalogue.internal.Numbers;
import org.furrow.catalogue.internal.Words;

/** What a {@link Ranking} comes to: its precision in figures, and its finding in words. */
public final class Summary {
    private static final int PAIRS_FOR_DF = 6;

    private final Ranking ranking;
    private final Entries entries;
    private final Fit fit;
    private final Result.Builder result;
    private final List<EntryMean> means;
    private final List<Integer> others;

    /** The mean variance of a difference between two entries; between two random ones, if there are such. */
    private final double meanVariance;

    /** The same between two entries that are not checks. */
    private final double meanVarianceOfOthers;

    private final double average;

    /** Adds the ranking's means to a result. The other methods add figures and sentences, in the order of the calls. */
    public Summary(Result.Builder result, Ranking ranking) {
        this.result = result;
        this.ranking = ranking;
        entries = ranking.entries;
        fit = ranking.fit;
        means = ranking.addTo(result);
        others = ranking.shown.stream().filter(entry -> !entries.isCheck(entry)).toList();
        meanVarianceOfOthers = entries.meanVarianceOfDifference(fit, others);
        meanVariance = entries.areRandom() || others.size() == ranking.shown.size()
                ? meanVarianceOfOthers
                : entries.meanVarianceOfDifference(fit, ranking.shown);
        average = Vectors.mean(means.stream().mapToDouble(EntryMean::mean).toArray());
        result.figure("mean", "Mean of the entries", average);
        warnOfAbsentEntries();
    }

    private void warnOfAbsentEntries() {
        Set<String> absent = new LinkedHashSet<>();
        ranking.observations.missing().stream().map(HarvestPlot::entry).forEach(absent::add);
        entries.all().forEach(entry -> absent.remove(entries.name(entry)));
        if (!absent.isEmpty()) {
            result.warning("No plot is left of " + Words.list(absent) + ", so "
                    + (absent.size() == 1 ? "it has" : "they have") + " no mean.");
        }
    }

    public double meanVariance() {
        return meanVariance;
    }

    /** Adds the standard errors of differences and the least significant difference. */
    public Summary differences() {
        List<Integer> among = entries.areRandom() ? others : ranking.shown;
        result.figure("sed", "Average standard error of a difference", Math.sqrt(meanVariance));
        result.figure(
                "lsd",
                "Least significant difference (5%)",
                Tails.criticalT(0.05, typicalDf(among)) * Math.sqrt(meanVariance));
        List<Integer> checks = ranking.shown.stream().filter(entries::isCheck).toList();
        if (!checks.isEmpty() && !others.isEmpty()) {
            double ofChecks = entries.meanVarianceOfDifference(fit, checks);
            Estimate between = fit.estimate(entries.average(others).minus(entries.average(checks)));
            double across =
                    between.variance() + spread(meanVarianceOfOthers, others.size()) + spread(ofChecks, checks.size());
            result.figure("sedChecks", "Standard error of a difference, two checks", Math.sqrt(ofChecks));
            if (!entries.areRandom()) {
                result.figure(
                        "sedOthers",
                        "Standard error of a difference, two other entries",
                        Math.sqrt(meanVarianceOfOthers));
            }
            result.figure("sedVersusCheck", "Standard error of a difference, entry and check", Math.sqrt(across));
        }
        return this;
    }

    /** The mean variance of an entry's difference from the average of its group. */
    private static double spread(double meanVarianceOfDifference, int count) {
        return count < 2 ? 0 : meanVarianceOfDifference * (count - 1) / (2 * count);
    }

    private double typicalDf(List<Integer> among) {
        if (fit.variances().size() == 1) {
            return fit.residualDf();
        }
        int pairs = Math.min(PAIRS_FOR_DF, among.size() - 1);
        return IntStream.range(0, pairs)
                .map(k -> k * (among.size() - 1) / pairs)
                .mapToDouble(k -> fit.estimate(
                                entries.effect(among.get(k)).minus(entries.effect(among.get(among.size() - 1))))
                        .df())
                .average()
                .orElse(Double.NaN);
    }

    /** Adds the coefficient of variation, if the trait has no negative value. */
    public Summary variation() {
        double[] values = ranking.observations.values();
        if (Arrays.stream(values).allMatch(value -> value >= 0)) {
            result.figure(
                    "cv", "Coefficient of variation (%)", 100 * Math.sqrt(fit.errorVariance()) / Vectors.mean(values));
        }
        return this;
    }

    /** The variance among the entries that are not checks; from their fixed means, it may be negative. */
    public double entryVariance() {
        if (entries.areRandom() || others.size() < 2) {
            return entries.variance(fit);
        }
        double[] values = others.stream()
                .mapToDouble(entry -> ranking.means.get(entry).value())
                .toArray();
        return Vectors.variance(values) - meanVarianceOfOthers / 2;
    }

    /** Adds what one site says of its entries: effective error, entry variance and heritability. */
    public Summary atSite() {
        double variance = Math.max(0, entryVariance());
        if (entries.areRandom()) {
            return heritability(fit.errorVariance() / entries.replication(others));
        }
        result.figure(
                "effectiveError", "Effective error variance", entries.replication(ranking.shown) * meanVariance / 2);
        result.figure(
                "entryVariance",
                others.size() < ranking.shown.size() ? "Entry variance, without checks" : "Entry variance",
                variance);
        result.figure(
                "heritability", "Heritability of an entry mean", variance / (variance + meanVarianceOfOthers / 2));
        return this;
    }

    /** Adds the heritability of random entries, given the variance of an entry's mean about its true value. */
    public Summary heritability(double noise) {
        double variance = entries.variance(fit);
        result.figure("heritability", "Heritability of an entry mean", variance / (variance + noise));
        result.figure(
                "generalizedHeritability",
                "Generalized heritability",
                variance > 0 ? 1 - meanVariance / (2 * variance) : variance);
        return this;
    }

    /** Says which entry is best, and how the entries stand to the best check. */
    public Summary finding() {
        String trait = ranking.observations.trait();
        String overSites = ranking.observations.sites().isEmpty()
                ? ""
                : " over " + Words.count(entries.sites().size(), "site");
        if (entries.variance(fit) == 0) {
            result.finding("No variance in " + trait + overSites + " was found among the "
                    + (others.size() < means.size() ? "entries other than the checks" : "entries")
                    + ", so all have the same prediction and their order means nothing.");
            return this;
        }
        // Predictions are drawn towards the mean and checks are not, so the best of the predictions makes the headline.
        List<Integer> rivals = ranking.ranked.stream()
                .filter(entry -> !entries.areRandom() || !entries.isCheck(entry))
                .toList();
        EntryMean best = means.get(ranking.ranked.indexOf(rivals.get(0)));
        List<String> sites = entries.sitesOf(rivals.get(0));
        boolean everywhere = sites.size() == entries.sites().size();
        int decimals = Numbers.decimalsFor(meanVariance > 0 ? Math.sqrt(meanVariance) : Math.abs(best.effect()), 2);
        result.finding(
                (best.check() ? "The check " : Character.isDigit(best.entry().charAt(0)) ? "Entry " : "") + best.entry()
                        + " has the "
                        + (ranking.direction > 0 ? "highest " : "lowest ")
                        + (entries.areRandom() ? "predicted " : "") + trait + (everywhere ? overSites : "") + ", "
                        + Numbers.fixed(best.mean(), decimals)
                        + (ranking.observations.kind() == TrialKind.SPLIT_PLOT
                                ? ", where the cells average "
                                : ", where the entries average ")
                        + Numbers.fixed(average, decimals) + ".");
        if (!everywhere) {
            result.finding("It has values at only " + sites.size() + " of the "
                    + entries.sites().size() + " sites, " + Words.list(sites) + ".");
        }
        List<String> tied = rivals.stream()
                .skip(1)
                .takeWhile(entry -> ranking.place(entry) == ranking.place(rivals.get(0)))
                .map(entries::name)
                .toList();
        result.finding(tied.isEmpty() ? "" : "It shares that place with " + Words.list(tied) + ".");
        addStandingToCheck();
        return this;
    }

    private void addStandingToCheck() {
        List<EntryMean.VersusCheck> versus = means.stream()
                .map(EntryMean::versusCheck)
                .filter(Objects::nonNull)
                .toList();
        long ahead = versus.stream().filter(EntryMean.VersusCheck::better).count();
        long clearly = versus.stream()
                .filter(entry -> entry.better() && entry.p() < 0.05)
                .count();
        if (ahead == 0) {
            if (entries.areRandom() && !versus.isEmpty()) {
                result.finding(
                        "No entry is ahead of the best check, " + versus.get(0).check() + ".");
            }
            return;
        }
        String how = ahead == 1
                ? (clearly == 0 ? ", but not significantly" : ", and significantly so")
                : ", " + (clearly == 0 ? "none of them" : Words.count(clearly, "of them", "of them"))
                        + " significantly";
        String level = versus.size() > 1 ? " (at 5% for each entry)" : " (at 5%)";
        result.finding((ahead == 1 ? "One entry is" : "There are " + Words.count(ahead, "entry", "entries"))
                + " ahead of the best check, " + versus.get(0).check()
                + (Double.isNaN(versus.get(0).p()) ? "" : how + level) + ".");
    }

    /** The sentence that says what a test found. */
    public static String verdict(Wald test, String ifSignificant, String ifNot) {
        if (Double.isNaN(test.p())) {
            return "";
        }
        boolean whole = Math.abs(test.denominatorDf() - Math.rint(test.denominatorDf())) < 0.01;
        String p = Numbers.probability(test.p());
        return (test.p() < 0.05 ? ifSignificant : ifNot) + " (F = " + Numbers.fixed(test.f(), 2) + " on " + test.df()
                + " and " + Numbers.fixed(test.denominatorDf(), whole ? 0 : 1) + " df, p "
                + (p.startsWith("<") ? "< " + p.substring(1) : "= " + p) + ").";
    }

    /** The sentence that says whether the entries differ. */
    public static String verdict(Wald entries) {
        return verdict(entries, "The entries differ", "The differences among entries may be due to chance");
    }
}
