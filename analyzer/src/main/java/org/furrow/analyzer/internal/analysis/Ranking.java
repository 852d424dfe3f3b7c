package org.furrow.analyzer.internal.analysis;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.statistics.Tails;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/** The entries' means from a fit, best first, each with its interval and its comparison with the checks. */
public final class Ranking {
    /** Up to so many entries times plots, every estimate gets degrees of freedom of its own. */
    private static final int SMALL = 200_000;

    private static final int MOST_CHECKS_TABULATED = 8;

    final Observations observations;
    final Fit fit;
    final Entries entries;

    /** The entries whose means can be estimated, best first. */
    final List<Integer> ranked;

    private final List<Estimate> means;

    /** 1 if high values are better, and -1 if low ones are. */
    final int direction;

    /** The ranked entries as the result shows them. */
    final List<EntryMean> rows;

    private final Optional<Comparisons> comparisons;
    private final double grain;
    private final List<Contrast> contrasts;
    private final ToDoubleBiFunction<Contrast, Contrast> dfOfDifferences;
    private final List<Estimate> effects;
    private final Optional<Integer> bestCheck;
    private final List<Estimate> versusBestCheck;

    /** Ranks the entries by a base, such as the average over replicates, plus their effects. */
    public Ranking(Observations observations, Fit fit, Entries entries, Contrast base) {
        this.observations = observations;
        this.fit = fit;
        this.entries = entries;
        contrasts = IntStream.range(0, entries.all().size())
                .mapToObj(entries::effect)
                .toList();
        dfOfDifferences = fit.dfOfDifferences();
        means = withDf(base);
        List<Integer> shown = entries.withEstimate(means);
        effects = entries.estimates(fit, Contrast.ZERO.minus(entries.origin(shown)));
        direction = direction(observations);
        // Means that differ only by rounding are ties, and stay in the order of their names.
        grain = 1e-9 * Math.sqrt(Vectors.variance(observations.values()));
        ranked = shown.stream().sorted(Comparator.comparingLong(this::place)).toList();
        bestCheck = ranked.stream().filter(entries::isCheck).findFirst();
        versusBestCheck = bestCheck.map(this::versus).orElse(List.of());
        comparisons = Comparisons.of(observations, fit, entries, ranked);
        rows = rows();
    }

    /** Ranks all entries, or refuses if fixed replicates leave their means without an estimate. */
    public static Ranking ofAll(Observations observations, Fit fit, Entries entries, Contrast base) {
        entries.requireComparable(fit);
        return new Ranking(observations, fit, entries, base);
    }

    /** 1 if high values of the trait are better, and -1 if low ones are. */
    public static int direction(Observations observations) {
        return observations.options().lowerIsBetter().stream().anyMatch(observations.trait()::equalsIgnoreCase)
                ? -1
                : 1;
    }

    /** A number that is lower for a better entry, and equal for tied ones. */
    private long place(int entry) {
        return Math.round(-direction * effects.get(entry).value() / grain);
    }

    private List<Estimate> versus(int check) {
        return withDf(Contrast.ZERO.minus(entries.effect(check)));
    }

    /**
     * Each estimate's degrees of freedom cost a solution of the equations, so estimates of equal variance share them. In
     * a large trial, or with a correlated field, so do those whose variances are within a tenth of each other.
     */
    private List<Estimate> withDf(Contrast base) {
        List<Estimate> estimates = new ArrayList<>(entries.estimates(fit, base));
        boolean small = (long) estimates.size() * observations.plots().size() <= SMALL
                && !fit.parameters().hasCorrelations();
        double width = small ? 1e-7 : 0.1;
        double unit = fit.errorVariance();
        Contrast opposite = Contrast.ZERO.minus(base);
        Map<Long, Double> known = new HashMap<>();
        for (int entry : entries.all()) {
            Estimate estimate = estimates.get(entry);
            double df = fit.variances().size() == 1
                    ? fit.residualDf()
                    : known.computeIfAbsent(
                            2 * Math.round(Math.log(estimate.variance() / unit) / width)
                                    + (entries.isCheck(entry) ? 1 : 0),
                            likeness -> Double.isNaN(estimate.value())
                                    ? Double.NaN
                                    : dfOfDifferences.applyAsDouble(contrasts.get(entry), opposite));
            estimates.set(entry, estimate.withDf(df));
        }
        return estimates;
    }

    /** The names of the entries, best first. */
    public List<String> names() {
        return ranked.stream().map(entries::name).toList();
    }

    /** The best entry and those tied with it. Predictions are drawn towards the mean and checks are not, so they lead. */
    List<Integer> leaders() {
        List<Integer> rivals = ranked.stream()
                .filter(entry -> !entries.areRandom() || entries.isRandom(entry))
                .toList();
        return rivals.stream()
                .takeWhile(entry -> place(entry) == place(rivals.get(0)))
                .toList();
    }

    private List<EntryMean> rows() {
        int[] plots = entries.plotsIn(observations);
        Map<Integer, String> letters = comparisons.map(Comparisons::letters).orElse(Map.of());
        Map<Double, Double> critical = new HashMap<>();
        List<EntryMean> rows = new ArrayList<>();
        for (int entry : ranked) {
            Estimate mean = means.get(entry);
            double margin = mean.se() * critical.computeIfAbsent(mean.df(), df -> Tails.criticalT(0.05, df));
            rows.add(new EntryMean(
                    entries.name(entry),
                    entries.isCheck(entry),
                    plots[entry],
                    mean.value(),
                    mean.se(),
                    mean.value() - margin,
                    mean.value() + margin,
                    effects.get(entry).value(),
                    effects.get(entry).se(),
                    bestCheck
                            .filter(check -> !entries.isCheck(entry))
                            .map(check -> versusCheck(entry, check))
                            .orElse(null),
                    letters.getOrDefault(entry, "")));
        }
        return rows;
    }

    /** Adds the means, the comparisons among them and the finding. Returns their precision, for the caller to add. */
    public Precision addTo(Result.Builder result) {
        Precision precision = new Precision(observations, fit, entries, means);
        result.means(rows).predicted(entries.areRandom()).finding(Finding.of(this, precision));
        comparisons.ifPresent(pairs -> pairs.table().addTo(result));
        addChecks(result);
        Statistic.MEAN.addTo(result, precision.average());
        Set<String> absent = new LinkedHashSet<>(Lists.transform(observations.missing(), HarvestPlot::entry));
        entries.all().forEach(entry -> absent.remove(entries.name(entry)));
        if (!absent.isEmpty()) {
            result.warning("No plot is left of " + Words.list(absent) + ", so "
                    + (absent.size() == 1 ? "it has" : "they have") + " no mean.");
        }
        return precision;
    }

    private EntryMean.VersusCheck versusCheck(int entry, int check) {
        Estimate difference = versusBestCheck.get(entry);
        return new EntryMean.VersusCheck(
                entries.name(check), difference.value(), difference.se(), difference.p(), place(entry) < place(check));
    }

    private void addChecks(Result.Builder result) {
        List<Integer> checks = ranked.stream().filter(entries::isCheck).toList();
        if (checks.size() < 2 || checks.size() == ranked.size()) {
            return;
        }
        List<Integer> best = checks.subList(0, Math.min(checks.size(), MOST_CHECKS_TABULATED));
        List<List<Estimate>> differences = Stream.concat(
                        Stream.of(versusBestCheck), best.stream().skip(1).map(this::versus))
                .toList();
        TableBuilder table = new TableBuilder(
                        "versusChecks",
                        "Each entry against " + (best.size() < checks.size() ? "the best checks" : "each check"),
                        "Entry")
                .note(
                        "The entry's mean less the check's, with a two-sided p value that does not allow for the number of entries.");
        for (int check : best) {
            table.column("difference:" + entries.name(check), "Less " + entries.name(check), Format.MEAN)
                    .column("p:" + entries.name(check), "p", Format.PROBABILITY);
        }
        for (int entry : ranked) {
            if (!entries.isCheck(entry)) {
                double[] values = new double[2 * best.size()];
                for (int c = 0; c < best.size(); c++) {
                    values[2 * c] = differences.get(c).get(entry).value();
                    values[2 * c + 1] = differences.get(c).get(entry).p();
                }
                table.row(entries.name(entry), values);
            }
        }
        table.addTo(result);
    }
}
