package org.furrow.analyzer.internal.analysis.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.support.text.Words;

/**
 * Whether one recommendation serves all sites. It does not if, somewhere, another entry's prediction is significantly
 * ahead of the overall leader's. Predictions are already drawn towards the mean, so the best of many needs no further
 * allowance for having been picked. A site is judged over all its years, since none of them will come again.
 */
record Adaptation(FactorEntries entries, FactorEnvironments environments) {
    private static final double LEVEL = 0.05;

    /** A site whose genetic correlation with the entries' means is below this goes its own way. */
    private static final double ALIKE = 0.5;

    private static final int MOST_NAMED = 4;

    void addTo(Result.Builder result) {
        List<Environment> all = entries.table.environments();
        boolean oneSite = Factor.of(all, Environment::site).size() == 1;
        String noun = oneSite ? "environment" : "site";
        String at = oneSite ? " in " : " at ";
        Map<String, List<Integer>> places = IntStream.range(0, all.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        j -> oneSite ? all.get(j).name() : all.get(j).site(), LinkedHashMap::new, Collectors.toList()));
        List<String> beaten = new ArrayList<>();
        List<String> unlike = new ArrayList<>();
        List<String> untried = new ArrayList<>();
        String leader = entries.name(entries.leader);
        TableBuilder best = new TableBuilder("bestBySite", "The best entry" + at + "each " + noun, "Best entry")
                .note("By the predictions" + (places.size() < all.size() ? ", averaged within each site" : "")
                        + ". Its lead is over " + leader + ", the best overall. The correlation is that of the"
                        + " entries' true values there with their means.")
                .column("prediction", "Prediction", Format.MEAN)
                .column("lead", "Lead", Format.MEAN)
                .column("se", "SE", Format.MEAN)
                .column("p", "p", Format.PROBABILITY)
                .column("correlation", "Correlation", Format.NUMBER);
        places.forEach((name, own) -> {
            int winner = winner(own);
            Estimate lead = winner == entries.leader ? Estimate.NONE : entries.difference(winner, entries.leader, own);
            String label = entries.name(winner) + at + name;
            double correlation = environments.withMeans(own);
            best.row(label, prediction(winner, own), lead.value(), lead.se(), lead.p(), correlation);
            if (lead.p() < LEVEL) {
                beaten.add(label);
            }
            if (correlation < ALIKE) {
                unlike.add(name);
            }
            if (Collections.disjoint(own, entries.table.rows.get(entries.leader).columns())) {
                untried.add(name);
            }
        });
        best.addTo(result);
        // Where the leader was hardly tried, its error is so large that nothing could beat it clearly.
        String doubt = 2 * untried.size() >= places.size()
                ? "it was not grown" + at + Words.list(untried)
                : unlike.isEmpty()
                        ? ""
                        : "the ranking" + at + Words.list(unlike) + " has little to do with the overall one";
        String sentence = sentence(" all " + places.size() + " " + noun + "s: ", at, beaten, doubt);
        result.finding(sentence).adaptation(sentence);
    }

    private double prediction(int entry, List<Integer> place) {
        return place.stream().mapToDouble(j -> entries.cells[entry][j].value()).sum() / place.size();
    }

    private int winner(List<Integer> place) {
        int winner = entries.leader;
        for (int i = 0; i < entries.cells.length; i++) {
            double lead = prediction(i, place) - prediction(winner, place);
            winner = entries.isRandom(i) && entries.direction * lead > 0 ? i : winner;
        }
        return winner;
    }

    private String sentence(String all, String at, List<String> beaten, String doubt) {
        String leader = "the factor-analytic model's best entry, " + entries.name(entries.leader);
        if (!beaten.isEmpty()) {
            return "One recommendation does not serve" + all + leader + ", is clearly beaten"
                    + (beaten.size() > MOST_NAMED
                            ? at + beaten.size() + " of them."
                            : " by " + Words.list(beaten) + ".");
        }
        return doubt.isEmpty()
                ? "One recommendation serves" + all + "nowhere is another clearly ahead of " + leader + "."
                : "One recommendation may not serve" + all + "nowhere is another clearly ahead of " + leader + ", but "
                        + doubt + ".";
    }
}
