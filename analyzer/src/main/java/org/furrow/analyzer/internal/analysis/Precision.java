package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.statistics.Tails;
import org.furrow.catalogue.Figure;
import org.furrow.support.algebra.Vectors;

/** How precisely a fit compares its entries. A figure that does not apply is NaN. */
public final class Precision {
    private static final int PAIRS_FOR_DF = 6;

    private final Observations observations;
    private final Entries entries;
    private final Fit fit;
    private final List<Estimate> means;
    private final List<Integer> shown;
    private final List<Integer> others;
    private final double meanVariance;
    /** The mean variance of a difference between two entries that are not checks. */
    private final double meanVarianceOfOthers;

    /** Of the entries whose means have an estimate. */
    public Precision(Observations observations, Fit fit, Entries entries, List<Estimate> means) {
        this.observations = observations;
        this.entries = entries;
        this.fit = fit;
        this.means = means;
        shown = entries.withEstimate(means);
        others = shown.stream().filter(entry -> !entries.isCheck(entry)).toList();
        meanVarianceOfOthers = entries.meanVarianceOfDifference(fit, others);
        meanVariance = entries.areRandom() || others.size() == shown.size()
                ? meanVarianceOfOthers
                : entries.meanVarianceOfDifference(fit, shown);
    }

    /** The mean variance of a difference between two entries; between two random ones, if there are such. */
    public double meanVariance() {
        return meanVariance;
    }

    /** The mean of the entries' means. */
    public double average() {
        return Vectors.mean(
                shown.stream().mapToDouble(entry -> means.get(entry).value()).toArray());
    }

    /** The standard errors of differences and the least significant difference. */
    public List<Figure> differences() {
        double sed = Math.sqrt(meanVariance);
        double lsd = Tails.criticalT(0.05, typicalDf(entries.areRandom() ? others : shown)) * sed;
        List<Figure> figures = new ArrayList<>(List.of(Statistic.SED.of(sed), Statistic.LSD.of(lsd)));
        List<Integer> checks = shown.stream().filter(entries::isCheck).toList();
        if (!checks.isEmpty() && !others.isEmpty()) {
            double ofChecks = entries.meanVarianceOfDifference(fit, checks);
            Estimate between = fit.estimate(entries.average(others).minus(entries.average(checks)));
            double across =
                    between.variance() + spread(meanVarianceOfOthers, others.size()) + spread(ofChecks, checks.size());
            figures.add(new Figure("sedChecks", "Standard error of a difference, two checks", Math.sqrt(ofChecks)));
            figures.add(Statistic.SED_OF_OTHERS.of(entries.areRandom() ? Double.NaN : Math.sqrt(meanVarianceOfOthers)));
            figures.add(
                    new Figure("sedVersusCheck", "Standard error of a difference, entry and check", Math.sqrt(across)));
        }
        return figures;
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

    /** The coefficient of variation in percent, if the trait is as measured and has no negative value. */
    public double cv() {
        double[] values = observations.values();
        return !observations.scale().isTransformed() && Arrays.stream(values).allMatch(value -> value >= 0)
                ? 100 * Math.sqrt(fit.plotError()) / Vectors.mean(values)
                : Double.NaN;
    }

    /** The variance among the entries that are not checks; from their fixed means, a negative one is zero. */
    public double entryVariance() {
        if (entries.areRandom() || others.size() < 2) {
            return entries.variance(fit);
        }
        double[] values =
                others.stream().mapToDouble(entry -> means.get(entry).value()).toArray();
        return Math.max(0, Vectors.variance(values) - meanVarianceOfOthers / 2);
    }

    /** All that one site says of its precision, with the effective error, entry variance and heritability. */
    public List<Figure> atSite() {
        List<Figure> figures = differences();
        figures.add(Statistic.CV.of(cv()));
        if (observations.structure().isFactorial() && !entries.areRandom()) {
            // Treatments are not drawn from a population, so they have no heritability.
            return figures;
        }
        double variance = entryVariance();
        figures.addAll(
                entries.areRandom()
                        ? heritability(fit.plotError() / entries.replication(others))
                        : List.of(
                                new Figure(
                                        "effectiveError",
                                        "Effective error variance",
                                        entries.replication(shown) * meanVariance / 2),
                                Statistic.ENTRY_VARIANCE.of(
                                        variance, others.size() < shown.size() ? ", without checks" : ""),
                                Statistic.HERITABILITY.of(variance / (variance + meanVarianceOfOthers / 2))));
        return figures;
    }

    /** The heritabilities of random entries, given the variance of an entry's mean about its true value. */
    public List<Figure> heritability(double noise) {
        double variance = entries.variance(fit);
        double generalized = variance > 0 ? 1 - meanVariance / fit.widening() / (2 * variance) : variance;
        return List.of(
                Statistic.HERITABILITY.of(variance / (variance + noise)),
                Statistic.GENERALIZED_HERITABILITY.of(generalized));
    }
}
