package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.analyzer.Adjustment;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Joint;
import org.furrow.analyzer.internal.statistics.Letters;
import org.furrow.analyzer.internal.statistics.StudentizedRange;

/** The pairwise differences that the options ask for, and the compared entries' letter groups. */
record Comparisons(TableBuilder table, Map<Integer, String> letters) {
    private static final double LEVEL = 0.05;

    private record Pair(int a, int b, Estimate difference) {}

    static Optional<Comparisons> of(AnalysisOptions options, Fit fit, Entries entries, List<Integer> ranked) {
        List<Integer> compared = ranked.stream()
                .filter(entry -> options.compareAll() || options.compared().contains(entries.name(entry)))
                .toList();
        if (compared.size() < 2) {
            return Optional.empty();
        }
        Contrast first = entries.effect(compared.get(0));
        Joint joint = fit.jointly(compared.stream()
                .map(entry -> entries.effect(entry).minus(first))
                .toList());
        List<Pair> pairs = new ArrayList<>();
        for (int a = 0; a < compared.size(); a++) {
            for (int b = a + 1; b < compared.size(); b++) {
                pairs.add(new Pair(a, b, joint.difference(a, b)));
            }
        }
        double[] adjusted = adjust(pairs, compared.size(), options.adjustment());
        TableBuilder table = emptyTable(options.adjustment(), compared.size());
        boolean[][] differ = new boolean[compared.size()][compared.size()];
        for (int k = 0; k < adjusted.length; k++) {
            Pair pair = pairs.get(k);
            Estimate difference = pair.difference();
            differ[pair.a()][pair.b()] = adjusted[k] < LEVEL;
            differ[pair.b()][pair.a()] = adjusted[k] < LEVEL;
            table.row(
                    entries.name(compared.get(pair.a())) + " − " + entries.name(compared.get(pair.b())),
                    difference.value(),
                    difference.se(),
                    difference.df(),
                    adjusted[k]);
        }

        List<String> letters = Letters.of(differ);
        Map<Integer, String> byEntry = new HashMap<>();
        IntStream.range(0, compared.size()).forEach(c -> byEntry.put(compared.get(c), letters.get(c)));
        return Optional.of(new Comparisons(table, byEntry));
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
