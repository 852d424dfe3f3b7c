package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.furrow.analyzer.Adjustment;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Joint;
import org.furrow.analyzer.internal.statistics.Letters;
import org.furrow.analyzer.internal.statistics.StudentizedRange;

/** The pairwise differences that the options ask for, and the compared entries' letter groups. */
public record Comparisons(TableBuilder table, Map<Integer, String> letters) {
    /** Up to so many means of a factorial get their letters unasked. */
    public static final int MOST_LETTERED = 60;

    private static final double LEVEL = 0.05;

    /** Estimates the first less the second. */
    public interface Differences {
        Estimate of(int a, int b);
    }

    private record Pair(int a, int b, Estimate difference) {}

    static Optional<Comparisons> of(Observations observations, Fit fit, Entries entries, List<Integer> ranked) {
        AnalysisOptions options = observations.options();
        boolean asked = options.compareAll() || !options.compared().isEmpty();
        boolean all =
                asked ? options.compareAll() : observations.structure().isFactorial() && ranked.size() <= MOST_LETTERED;
        List<Integer> compared = ranked.stream()
                .filter(entry -> all || options.compared().contains(entries.name(entry)))
                .toList();
        if (compared.size() < 2) {
            return Optional.empty();
        }
        Contrast first = entries.effect(compared.get(0));
        Joint joint = fit.jointly(compared.stream()
                .map(entry -> entries.effect(entry).minus(first))
                .toList());
        return Optional.of(among(options, compared, entries::name, joint::difference));
    }

    /** The same from any differences between entries, which are given by their numbers, best first. */
    public static Optional<Comparisons> of(
            AnalysisOptions options, List<Integer> ranked, IntFunction<String> name, Differences differences) {
        List<Integer> compared = ranked.stream()
                .filter(entry -> options.compareAll() || options.compared().contains(name.apply(entry)))
                .toList();
        return compared.size() < 2
                ? Optional.empty()
                : Optional.of(
                        among(options, compared, name, (a, b) -> differences.of(compared.get(a), compared.get(b))));
    }

    /** The differences are by places among the compared. */
    private static Comparisons among(
            AnalysisOptions options, List<Integer> compared, IntFunction<String> name, Differences differences) {
        boolean asked = options.compareAll() || !options.compared().isEmpty();
        List<Pair> pairs = pairs(differences, compared.size());
        double[] adjusted = adjust(pairs, compared.size(), options.adjustment());
        TableBuilder table = emptyTable(options.adjustment(), compared.size());
        for (int k = 0; asked && k < adjusted.length; k++) {
            Pair pair = pairs.get(k);
            Estimate difference = pair.difference();
            table.row(
                    name.apply(compared.get(pair.a())) + " − " + name.apply(compared.get(pair.b())),
                    difference.value(),
                    difference.se(),
                    difference.df(),
                    adjusted[k]);
        }
        List<String> letters = letters(pairs, adjusted, compared.size());
        Map<Integer, String> byEntry = new HashMap<>();
        IntStream.range(0, compared.size()).forEach(c -> byEntry.put(compared.get(c), letters.get(c)));
        return new Comparisons(table, byEntry);
    }

    /** The letter groups of so many means, given best first as differences from any one value. */
    public static List<String> letters(Joint means, int count, Adjustment adjustment) {
        List<Pair> pairs = pairs(means::difference, count);
        return letters(pairs, adjust(pairs, count, adjustment), count);
    }

    private static List<String> letters(List<Pair> pairs, double[] adjusted, int count) {
        boolean[][] differ = new boolean[count][count];
        for (int k = 0; k < adjusted.length; k++) {
            differ[pairs.get(k).a()][pairs.get(k).b()] = adjusted[k] < LEVEL;
            differ[pairs.get(k).b()][pairs.get(k).a()] = adjusted[k] < LEVEL;
        }
        return Letters.of(differ);
    }

    private static List<Pair> pairs(Differences means, int count) {
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < count; a++) {
            for (int b = a + 1; b < count; b++) {
                pairs.add(new Pair(a, b, means.of(a, b)));
            }
        }
        return pairs;
    }

    private static TableBuilder emptyTable(Adjustment adjustment, int entries) {
        String rule =
                switch (adjustment) {
                    case TUKEY -> "adjusted by Tukey's rule for " + entries + " entries";
                    case HOLM -> "adjusted by Holm's rule for all these pairs";
                    case NONE -> "not adjusted for the number of pairs";
                };
        return new TableBuilder("differences", "Pairwise differences", "Pair")
                .note("The p values are " + rule + ". Entries that share a letter do not differ at the 5% level.")
                .column("difference", "Difference", Format.MEAN)
                .column("se", "SE", Format.MEAN)
                .column("df", "df", Format.NUMBER)
                .column("p", "p", Format.PROBABILITY);
    }

    private static double[] adjust(List<Pair> pairs, int entries, Adjustment adjustment) {
        if (adjustment == Adjustment.TUKEY) {
            StudentizedRange range = new StudentizedRange(entries);
            return pairs.parallelStream()
                    .map(Pair::difference)
                    .mapToDouble(d -> range.tail(Math.sqrt(2) * Math.abs(d.value()) / d.se(), d.df()))
                    .toArray();
        }
        double[] p = pairs.stream().mapToDouble(pair -> pair.difference().p()).toArray();
        if (adjustment == Adjustment.HOLM) {
            List<Integer> ascending = IntStream.range(0, p.length)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> p[k]))
                    .toList();
            double highest = 0;
            for (int rank = 0; rank < p.length; rank++) {
                highest = Math.max(highest, Math.min(1, (p.length - rank) * p[ascending.get(rank)]));
                p[ascending.get(rank)] = highest;
            }
        }
        return p;
    }
}
