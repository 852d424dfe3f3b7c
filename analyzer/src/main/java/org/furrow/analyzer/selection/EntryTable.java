package org.furrow.analyzer.selection;

import com.google.common.base.Strings;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.selection.TraitMeans.Measured;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The entries' means in all traits, each in its own unit. A trait's column is its recommended result across sites; a
 * trait without one has a column for each site, after those of the other traits.
 *
 * @param traits the columns
 * @param entries the rows, best first in the first column
 */
public record EntryTable(List<TraitColumn> traits, List<EntryLine> entries) {
    /** The checks' mean must be this many of its standard errors above zero, or a percent of it is mostly noise. */
    private static final double CLEAR_OF_ZERO = 4;

    private static final int FEWEST_TO_CORRELATE = 3;

    /**
     * A column.
     *
     * @param name the trait, with the site if it has a column for each
     * @param trait the trait alone
     * @param site the site of its result; null across sites
     * @param method the method of its result
     * @param predicted whether its entries are random, so that their means are predictions
     * @param transform the scale on which it was analysed; null if that is its own
     * @param lowerIsBetter whether low values are the good ones
     * @param mean the mean of the entries that are not checks, if there are such
     * @param checkMean the mean of the checks, if there are such
     * @param se the median standard error of a mean, if it is known
     * @param lsd the least significant difference at 5%, if it is known and the trait is not transformed
     */
    public record TraitColumn(
            String name,
            String trait,
            @Nullable String site,
            String method,
            boolean predicted,
            @Nullable String transform,
            boolean lowerIsBetter,
            @Nullable Double mean,
            @Nullable Double checkMean,
            @Nullable Double se,
            @Nullable Double lsd) {}

    /**
     * A row. Its numbers stand under the names of their columns, and are absent where it has none.
     *
     * @param environments in how many environments it has a value of some trait; null at one site
     * @param years in how many years; null if they are not known
     * @param percentOfChecks absent for a trait that has a negative mean, or whose checks' mean is near zero
     */
    public record EntryLine(
            String entry,
            boolean check,
            @Nullable Integer environments,
            @Nullable Integer years,
            Map<String, Double> means,
            Map<String, Double> percentOfChecks) {}

    /** Pearson's correlation of two columns, over the entries that are not checks and have both. */
    public record TraitPair(String first, String second, double correlation, int entries) {}

    public EntryTable {
        traits = List.copyOf(traits);
        entries = List.copyOf(entries);
    }

    public static EntryTable of(Findings findings) {
        return leading(TraitMeans.of(findings));
    }

    /**
     * As {@link #of}, from a saved analysis.
     *
     * @param saved the file {@code results.json}, or the folder that holds it
     */
    public static EntryTable read(Path saved) {
        return leading(SavedMeans.read(saved).all());
    }

    private static EntryTable leading(List<TraitMeans> all) {
        return from(
                TraitMeans.leading(all).stream()
                        .sorted(Comparator.comparing(ofTrait -> ofTrait.size() > 1))
                        .flatMap(List::stream)
                        .toList(),
                Set.of());
    }

    /** A table of these means. Low values are good in {@code lower}, and wherever the analysis ranked them first. */
    static EntryTable from(List<TraitMeans> columns, Set<String> lower) {
        Multiset<String> ofTrait = HashMultiset.create(Lists.transform(columns, TraitMeans::trait));
        List<TraitColumn> traits = new ArrayList<>();
        Map<String, LineDraft> drafts = new LinkedHashMap<>();
        for (TraitMeans means : columns) {
            String name = means.trait() + (ofTrait.count(means.trait()) > 1 ? " at " + means.site() : "");
            traits.add(column(name, means, means.rankedUpward() || lower.contains(means.trait())));
            double whole = hundredPercent(means);
            for (Measured one : means.means()) {
                drafts.computeIfAbsent(one.entry(), entry -> new LineDraft()).add(name, one, means.own(one), whole);
            }
        }
        List<EntryLine> lines = new ArrayList<>();
        drafts.forEach((entry, draft) -> lines.add(draft.line(entry)));
        return new EntryTable(traits, lines);
    }

    private static TraitColumn column(String name, TraitMeans means, boolean lower) {
        double[] errors = means.means().stream()
                .mapToDouble(means::ownError)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        boolean transformed = means.scale().isTransformed();
        return new TraitColumn(
                name,
                means.trait(),
                Strings.emptyToNull(means.site()),
                means.method(),
                means.predicted(),
                Strings.emptyToNull(means.scale().name()),
                lower,
                known(average(means, false)),
                known(average(means, true)),
                errors.length == 0 ? null : errors[errors.length / 2],
                transformed ? null : known(means.lsd()));
    }

    private static double average(TraitMeans means, boolean checks) {
        return means.means().stream()
                .filter(one -> one.check() == checks)
                .mapToDouble(means::own)
                .average()
                .orElse(Double.NaN);
    }

    /** The checks' mean, or NaN if a percent of it would mislead. */
    private static double hundredPercent(TraitMeans means) {
        double[] errors = means.means().stream()
                .filter(Measured::check)
                .mapToDouble(means::ownError)
                .toArray();
        double error = Math.sqrt(Vectors.dot(errors, errors)) / errors.length;
        double mean = average(means, true);
        boolean negative = means.means().stream().anyMatch(one -> means.own(one) < 0);
        return negative || !(mean > 0) || mean < CLEAR_OF_ZERO * error ? Double.NaN : mean;
    }

    static @Nullable Double known(double value) {
        return Double.isFinite(value) ? value : null;
    }

    /** Every pair of columns that three entries share and that both vary. It is computed at each call. */
    public List<TraitPair> correlations() {
        List<EntryLine> candidates =
                entries.stream().filter(line -> !line.check).toList();
        List<double[]> columns = traits.stream()
                .map(trait -> candidates.stream()
                        .mapToDouble(line -> line.means.getOrDefault(trait.name, Double.NaN))
                        .toArray())
                .toList();
        List<TraitPair> pairs = new ArrayList<>();
        for (int a = 0; a < traits.size(); a++) {
            for (int b = a + 1; b < traits.size(); b++) {
                double[] x = shared(columns.get(a), columns.get(b));
                double[] y = shared(columns.get(b), columns.get(a));
                if (x.length >= FEWEST_TO_CORRELATE && varies(x) && varies(y)) {
                    double covariance = Vectors.dot(Vectors.centred(x), Vectors.centred(y)) / (x.length - 1);
                    double correlation = covariance / Math.sqrt(Vectors.variance(x) * Vectors.variance(y));
                    pairs.add(new TraitPair(traits.get(a).name, traits.get(b).name, correlation, x.length));
                }
            }
        }
        return pairs;
    }

    private static double[] shared(double[] values, double[] other) {
        return IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i] + other[i]))
                .mapToDouble(i -> values[i])
                .toArray();
    }

    /** Whether some values differ by more than the rounding of arithmetic. */
    static boolean varies(double[] values) {
        return values.length > 1 && Math.sqrt(Vectors.variance(values)) > 1e-11 * Math.abs(Vectors.mean(values));
    }

    private static final class LineDraft {
        private final Map<String, Double> means = new LinkedHashMap<>();
        private final Map<String, Double> percents = new LinkedHashMap<>();
        private boolean check;
        private int environments;
        private int years;

        void add(String column, Measured one, double value, double hundredPercent) {
            check |= one.check();
            environments = Math.max(environments, one.environments());
            years = Math.max(years, one.years());
            means.put(column, value);
            if (!Double.isNaN(hundredPercent)) {
                percents.put(column, 100 * value / hundredPercent);
            }
        }

        EntryLine line(String entry) {
            return new EntryLine(
                    entry,
                    check,
                    environments > 0 ? environments : null,
                    years > 0 ? years : null,
                    Collections.unmodifiableMap(means),
                    Collections.unmodifiableMap(percents));
        }
    }
}
