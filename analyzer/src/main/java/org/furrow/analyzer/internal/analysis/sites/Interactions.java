package org.furrow.analyzer.internal.analysis.sites;

import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.text.Words;

/**
 * The random interactions of entries with sites, years and trials, as far as the data can separate them.
 *
 * <p>Two plots of one entry have as their covariance the sum of the variances of the terms in which they share an effect.
 * Each way in which such plots can be alike is thus one equation in the variances. A term is kept if it raises the rank
 * of those equations, after the entries, the error and the terms before it.
 */
public final class Interactions {
    /** A few distinct equations of zeros and ones leave no true pivot as small as this. */
    private static final double ROUNDING = 1e-8;

    private enum Kind {
        SITE(4, Component.ENTRY_BY_SITE, Environment::site),
        YEAR(8, Component.ENTRY_BY_YEAR, Environment::year),
        SITE_IN_YEAR(16, Component.ENTRY_BY_SITE_BY_YEAR, each -> List.of(each.site(), each.year())),
        TRIAL(32, Component.ENTRY_BY_TRIAL, Environment::name);

        /** Its part in {@link Pair#number}. */
        final int bit;

        final Component component;

        @SuppressWarnings("ImmutableEnumChecker")
        final Function<Environment, Object> key;

        Kind(int bit, Component component, Function<Environment, Object> key) {
            this.bit = bit;
            this.component = component;
            this.key = key;
        }
    }

    /** One equation: whether the entry is fixed, whether the two plots are one, and the interactions that they share. */
    private record Pair(boolean fixed, boolean onePlot, Set<Kind> shared) {
        /** A different small number for each equation. */
        int number() {
            int number = (fixed ? 1 : 0) + (onePlot ? 2 : 0);
            for (Kind kind : shared) {
                number += kind.bit;
            }
            return number;
        }
    }

    private final Entries entries;
    private final List<Term> terms = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** The plots of each entry in each environment are one of the cells. */
    public Interactions(Observations observations, Entries entries, Factor cells) {
        this.entries = entries;
        List<Environment> environments = observations.environments();
        Map<String, Environment> named = Maps.uniqueIndex(environments, Environment::name);
        List<Environment> ofPlots = observations.plots().stream()
                .map(plot -> Objects.requireNonNull(named.get(plot.site())))
                .toList();
        List<Pair> pairs = pairs(observations.values(), ofPlots, cells);
        List<Predicate<Pair>> kept = new ArrayList<>(List.of(Pair::fixed, pair -> !pair.fixed(), Pair::onePlot));
        List<String> nouns = new ArrayList<>(List.of("", "entries", "error"));
        for (Kind kind : called(environments)) {
            Predicate<Pair> shares = pair -> pair.shared().contains(kind);
            int rank = rank(pairs, kept);
            if (rank(pairs, with(kept, shares)) > rank) {
                kept.add(shares);
                nouns.add(kind.component.noun());
                terms.add(kind.component.random(Factor.of(ofPlots, kind.key).by(entries.factor())));
            } else {
                notes.add(whyNot(kind, environments, holders(pairs, kept, nouns, shares)));
            }
        }
    }

    /** The kinds that these environments call for: each divides them in a way of its own. */
    private static List<Kind> called(List<Environment> environments) {
        List<Kind> kinds = new ArrayList<>();
        long sites = count(environments, Kind.SITE);
        long years = count(environments, Kind.YEAR);
        if (sites > 1) {
            kinds.add(Kind.SITE);
        }
        if (years > 1) {
            kinds.add(Kind.YEAR);
        }
        if (sites > 1 && years > 1) {
            kinds.add(Kind.SITE_IN_YEAR);
        }
        if (environments.size() > count(environments, Kind.SITE_IN_YEAR)) {
            kinds.add(Kind.TRIAL);
        }
        return kinds;
    }

    private static long count(List<Environment> environments, Kind kind) {
        return environments.stream().map(kind.key).distinct().count();
    }

    private List<Pair> pairs(double[] values, List<Environment> ofPlots, Factor cells) {
        Map<Integer, Pair> pairs = new TreeMap<>();
        Consumer<Pair> add = pair -> pairs.put(pair.number(), pair);
        Map<Integer, List<Environment>> ofEntries = new HashMap<>();
        Set<Kind> all = EnumSet.allOf(Kind.class);
        for (int plot = 0; plot < values.length; plot++) {
            int entry = entries.factor().level(plot);
            int first = cells.firstPlot(cells.level(plot));
            if (plot == first) {
                ofEntries.computeIfAbsent(entry, absent -> new ArrayList<>()).add(ofPlots.get(plot));
            }
            if (plot == first || values[plot] != values[first]) {
                add.accept(new Pair(!entries.isRandom(entry), plot == first, all));
            }
        }
        Set<List<Object>> seen = new HashSet<>();
        ofEntries.forEach((entry, own) -> {
            boolean fixed = !entries.isRandom(entry);
            if (seen.add(List.of(fixed, Lists.transform(own, Environment::name)))) {
                for (int a = 1; a < own.size(); a++) {
                    for (Environment other : own.subList(0, a)) {
                        add.accept(new Pair(fixed, false, shared(own.get(a), other)));
                    }
                }
            }
        });
        return List.copyOf(pairs.values());
    }

    private static Set<Kind> shared(Environment one, Environment other) {
        Set<Kind> shared = EnumSet.allOf(Kind.class);
        shared.removeIf(kind -> !kind.key.apply(one).equals(kind.key.apply(other)));
        return shared;
    }

    private static List<Predicate<Pair>> with(List<Predicate<Pair>> columns, Predicate<Pair> more) {
        return Stream.concat(columns.stream(), Stream.of(more)).toList();
    }

    private static int rank(List<Pair> pairs, List<Predicate<Pair>> columns) {
        SymmetricMatrix products = new SymmetricMatrix(columns.size());
        for (Pair pair : pairs) {
            for (int a = 0; a < columns.size(); a++) {
                for (int b = 0; b <= a; b++) {
                    products.add(
                            a, b, columns.get(a).test(pair) && columns.get(b).test(pair) ? 1 : 0);
                }
            }
        }
        double[] rounding = new double[columns.size()];
        Arrays.fill(rounding, ROUNDING);
        return columns.size() - products.invert(rounding).dependent().size();
    }

    /** The kept terms that another could take the place of, and that therefore hold its variance. */
    private static List<String> holders(
            List<Pair> pairs, List<Predicate<Pair>> kept, List<String> nouns, Predicate<Pair> other) {
        List<String> holders = new ArrayList<>();
        for (int j = 1; j < kept.size(); j++) {
            List<Predicate<Pair>> rest = new ArrayList<>(kept);
            rest.remove(j);
            if (rank(pairs, with(rest, other)) > rank(pairs, rest)) {
                holders.add(nouns.get(j));
            }
        }
        return holders;
    }

    private static String whyNot(Kind kind, List<Environment> environments, List<String> holders) {
        if (holders.equals(List.of("error"))) {
            return "No entry has two unlike values "
                    + (Environment.shareSites(environments) ? "in an environment" : "at a site") + ", so "
                    + kind.component.noun() + " cannot be told from error, and is part of it.";
        }
        return "As the entries were spread over sites and years, " + kind.component.noun() + " cannot be told from "
                + Words.list(holders) + ". It has no term of its own, and its variance is part of "
                + (holders.size() > 1 ? "theirs." : "that.");
    }

    public List<Term> terms() {
        return terms;
    }

    /** A sentence for each interaction that is left out. */
    public List<String> notes() {
        return notes;
    }

    /** What they add to the variance of a mean of a typical entry that is not a check. */
    public double inMean(Fit fit) {
        List<Integer> others = entries.others();
        double sum = 0;
        for (Term term : terms) {
            int[] effects = new int[entries.all().size()];
            for (int level = 0; level < term.size(); level++) {
                effects[entries.factor().level(term.factor().firstPlot(level))]++;
            }
            sum += fit.variance(term)
                    * others.stream().mapToDouble(entry -> 1.0 / effects[entry]).sum()
                    / others.size();
        }
        return sum;
    }
}
