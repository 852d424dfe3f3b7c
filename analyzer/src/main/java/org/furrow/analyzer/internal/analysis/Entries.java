package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.support.text.NaturalOrder;
import org.jspecify.annotations.Nullable;

/** The entries of a trial and their terms. An entry is known by its level in {@link #factor}. */
public final class Entries {
    private final List<HarvestPlot> plots;
    private final Factor factor;
    private final Term fixed;
    private final @Nullable Term random;
    private final List<Integer> byName;

    /** Each entry's effect where it is not simply that of its terms; else empty. */
    private final List<Contrast> effects;

    private Entries(Entries plain, List<Contrast> effects) {
        plots = plain.plots;
        factor = plain.factor;
        fixed = plain.fixed;
        random = plain.random;
        byName = plain.byName;
        this.effects = effects;
    }

    private Entries(List<HarvestPlot> plots, Predicate<HarvestPlot> atRandom) {
        effects = List.of();
        this.plots = plots;
        factor = Factor.of(plots, HarvestPlot::entry);
        byName = NaturalOrder.indexesOf(
                IntStream.range(0, factor.size()).mapToObj(this::name).toList());
        Factor drawn = Factor.of(plots, plot -> atRandom.test(plot) ? plot.entry() : null);
        if (drawn.size() > 1) {
            fixed = Term.fixed("check", Factor.of(plots, plot -> atRandom.test(plot) ? false : plot.entry()));
            random = Component.ENTRY.random(drawn);
        } else {
            fixed = Term.fixed("entry", factor);
            random = null;
        }
    }

    /** Every entry is fixed. */
    public static Entries fixed(List<HarvestPlot> plots) {
        return new Entries(plots, plot -> false);
    }

    /** Each check, and one mean for all other entries, is fixed; those others are random, if there are two or more. On request the checks are random too. */
    public static Entries random(Observations observations) {
        boolean all = observations.options().randomChecks();
        return new Entries(observations.plots(), plot -> all || !plot.check());
    }

    /** The same entries, each measured from the average of its group, as if the groups did not differ. */
    public Entries within(List<List<Integer>> groups) {
        Contrast[] centred = new Contrast[factor.size()];
        for (List<Integer> group : groups) {
            Contrast average = average(group);
            group.forEach(entry -> centred[entry] = effect(entry).minus(average));
        }
        return new Entries(this, List.of(centred));
    }

    /** A level for each check, and one for all other entries. */
    public static Factor eachCheck(List<HarvestPlot> plots) {
        return Factor.of(plots, plot -> plot.check() ? plot.entry() : false);
    }

    public Factor factor() {
        return factor;
    }

    /** Each entry's number of plots at the sites that its values come from. Those values may be means of the plots. */
    int[] plotsIn(Observations observations) {
        int[] counts = new int[factor.size()];
        if (plots.equals(observations.plots())) {
            Arrays.setAll(counts, factor::count);
            return counts;
        }
        Set<String> sites = sites();
        Map<String, Integer> named = new HashMap<>();
        for (HarvestPlot plot : observations.plots()) {
            named.merge(plot.entry(), sites.contains(plot.site()) ? 1 : 0, Integer::sum);
        }
        Arrays.setAll(counts, entry -> named.getOrDefault(name(entry), 0));
        return counts;
    }

    /** The sites that the entries' values come from. */
    Set<String> sites() {
        Set<String> sites = new HashSet<>();
        plots.forEach(plot -> sites.add(plot.site()));
        return sites;
    }

    /** The sites at which one entry has a value. */
    List<String> sitesOf(int entry) {
        return plots.stream()
                .filter(plot -> plot.entry().equals(name(entry)))
                .map(HarvestPlot::site)
                .distinct()
                .toList();
    }

    public Term fixedTerm() {
        return fixed;
    }

    public List<Term> terms() {
        return random == null ? List.of(fixed) : List.of(fixed, random);
    }

    public boolean areRandom() {
        return random != null;
    }

    /** Whether one entry's effect is random. */
    public boolean isRandom(int entry) {
        return random != null && random.factor().level(factor.firstPlot(entry)) >= 0;
    }

    /** Whether some entries are random, and the checks are not. */
    public boolean hasFixedChecks() {
        return random != null && random.size() < factor.size();
    }

    /** The variance among the random entries, or NaN. */
    public double variance(Fit fit) {
        return random == null ? Double.NaN : fit.variance(random);
    }

    /** All entries, in the order of their names, so that nothing depends on the order of the sheet's rows. */
    public List<Integer> all() {
        return byName;
    }

    public List<Integer> checks() {
        return byName.stream().filter(this::isCheck).toList();
    }

    /** Those that are not checks. */
    public List<Integer> others() {
        return byName.stream().filter(entry -> !isCheck(entry)).toList();
    }

    public String name(int entry) {
        return plots.get(factor.firstPlot(entry)).entry();
    }

    public boolean isCheck(int entry) {
        return plots.get(factor.firstPlot(entry)).check();
    }

    public Contrast effect(int entry) {
        if (!effects.isEmpty()) {
            return effects.get(entry);
        }
        int plot = factor.firstPlot(entry);
        Contrast effect = Contrast.of(fixed, fixed.factor().level(plot));
        return random == null || !isRandom(entry)
                ? effect
                : effect.plus(Contrast.of(random, random.factor().level(plot)));
    }

    /** The average effect of some entries. */
    public Contrast average(List<Integer> entries) {
        Contrast average = Contrast.ZERO;
        if (!effects.isEmpty()) {
            return entries.stream()
                    .map(effects::get)
                    .reduce(average, (sum, one) -> sum.plus(1.0 / entries.size(), one));
        }
        for (Term term : terms()) {
            double[] weights = new double[term.size()];
            for (int entry : entries) {
                int level = term.factor().level(factor.firstPlot(entry));
                if (level >= 0) {
                    weights[level] += 1.0 / entries.size();
                }
            }
            average = average.plus(Contrast.of(term, weights));
        }
        return average;
    }

    /** What effects are measured from: the mean of the population of random entries, or else the average of these. */
    public Contrast origin(List<Integer> entries) {
        return random == null
                ? average(entries)
                : Contrast.of(fixed, fixed.factor().level(random.factor().firstPlot(0)));
    }

    /** For each entry, the estimate of a base plus its effect. */
    public List<Estimate> estimates(Fit fit, Contrast base) {
        if (!effects.isEmpty()) {
            return effects.stream()
                    .map(effect -> fit.estimate(base.plus(effect)))
                    .toList();
        }
        List<Estimate> ofFixed = fit.estimates(base, fixed);
        if (random == null) {
            return ofFixed;
        }
        List<Estimate> ofRandom = fit.estimates(base.plus(origin(List.of())), random);
        List<Estimate> estimates = new ArrayList<>();
        for (int entry = 0; entry < factor.size(); entry++) {
            int plot = factor.firstPlot(entry);
            estimates.add(
                    !isRandom(entry)
                            ? ofFixed.get(fixed.factor().level(plot))
                            : ofRandom.get(random.factor().level(plot)));
        }
        return estimates;
    }

    /** Those of which such a list has an estimate, in the order of their names. */
    List<Integer> withEstimate(List<Estimate> estimates) {
        return byName.stream()
                .filter(entry -> !Double.isNaN(estimates.get(entry).value()))
                .toList();
    }

    /** Refuses if fixed replicates leave the entries' means without an estimate. */
    public void requireComparable(Fit fit) {
        if (fit.comparable(fixed).size() > 1) {
            throw new NotAnalysableException(
                    "Some replicates share no entry with the others, so their entries cannot be compared.");
        }
    }

    /** The mean variance of the difference between two of these entries; NaN if they are fewer. */
    public double meanVarianceOfDifference(Fit fit, List<Integer> entries) {
        if (entries.size() < 2) {
            return Double.NaN;
        }
        List<Estimate> effects = estimates(fit, Contrast.ZERO.minus(average(entries)));
        return entries.stream()
                        .mapToDouble(entry -> effects.get(entry).variance())
                        .sum()
                * 2
                / (entries.size() - 1);
    }

    /** Up to so many differences, between entries spread evenly over the list; between random ones, if there are such. */
    public List<Contrast> differences(int most) {
        List<Integer> among = areRandom() ? others() : all();
        int pairs = Math.min(most, among.size() / 2);
        return IntStream.range(0, pairs)
                .map(k -> k * (among.size() / 2) / pairs)
                .mapToObj(k -> effect(among.get(k)).minus(effect(among.get(among.size() - 1 - k))))
                .toList();
    }

    /** The test that the fixed entries do not differ. */
    public Wald test(Fit fit) {
        Contrast first = effect(byName.get(0));
        return fit.test(
                fixed,
                List.of(),
                byName.stream().skip(1).map(entry -> effect(entry).minus(first)).toList());
    }

    /** Adds that test to a result, and its verdict to the finding. */
    public void addTest(Result.Builder result, Fit fit) {
        Wald test = test(fit);
        result.finding(Finding.verdict(test));
        TableBuilder.ofTests("tests", "Wald test")
                .test("Entries do not differ", test)
                .addTo(result);
    }

    /** The harmonic mean of these entries' numbers of plots. */
    public double replication(List<Integer> entries) {
        return entries.size()
                / entries.stream()
                        .mapToDouble(entry -> 1.0 / factor.count(entry))
                        .sum();
    }
}
