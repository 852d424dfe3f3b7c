package org.furrow.analyzer.internal.analysis.table;

import java.util.ArrayList;
import java.util.List;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.support.text.Words;

/**
 * Whether one recommendation serves all environments. It does not if, somewhere, another entry's prediction is
 * significantly ahead of the overall leader's. Predictions are already drawn towards the mean, so the best of many needs
 * no further allowance for having been picked.
 */
record Adaptation(FactorEntries entries, FactorEnvironments environments) {
    private static final double LEVEL = 0.05;

    /** An environment whose genetic correlation with the entries' means is below this goes its own way. */
    private static final double ALIKE = 0.5;

    private static final int MOST_NAMED = 4;

    void addTo(Result.Builder result) {
        MeansTable table = entries.table;
        List<String> names = table.names();
        List<String> beaten = new ArrayList<>();
        List<String> unlike = new ArrayList<>();
        String leader = entries.name(entries.leader);
        TableBuilder best = new TableBuilder(
                        "bestByEnvironment", "The best entry " + table.at() + " each " + table.noun(), "Best entry")
                .note("By the predictions. Its lead is over " + leader + ", the best overall. The correlation is that"
                        + " of the entries' true values there with their means.")
                .column("prediction", "Prediction", Format.MEAN)
                .column("lead", "Lead", Format.MEAN)
                .column("se", "SE", Format.MEAN)
                .column("p", "p", Format.PROBABILITY)
                .column("correlation", "Correlation", Format.NUMBER);
        for (int j = 0; j < names.size(); j++) {
            int winner = winner(j);
            Estimate lead = winner == entries.leader ? Estimate.NONE : entries.difference(winner, entries.leader, j);
            String label = entries.name(winner) + " " + table.at() + " " + names.get(j);
            double correlation = environments.withMeans(j);
            best.row(label, entries.cells[winner][j].value(), lead.value(), lead.se(), lead.p(), correlation);
            if (lead.p() < LEVEL) {
                beaten.add(label);
            }
            if (correlation < ALIKE) {
                unlike.add(names.get(j));
            }
        }
        best.addTo(result);
        String sentence = sentence("the factor-analytic model's best entry, " + leader, beaten, unlike);
        result.finding(sentence)
                .adaptation(sentence)
                .figure(
                        "environmentsWonByOthers",
                        Words.capital(table.noun()) + "s clearly won by others",
                        beaten.size());
    }

    private int winner(int environment) {
        int winner = entries.leader;
        for (int i = 0; i < entries.cells.length; i++) {
            double lead = entries.cells[i][environment].value() - entries.cells[winner][environment].value();
            winner = entries.isRandom(i) && entries.direction * lead > 0 ? i : winner;
        }
        return winner;
    }

    private String sentence(String leader, List<String> beaten, List<String> unlike) {
        MeansTable table = entries.table;
        String all = " all " + table.columns.size() + " " + table.noun() + "s: ";
        if (!beaten.isEmpty()) {
            return "One recommendation does not serve" + all + leader + ", is clearly beaten "
                    + (beaten.size() > MOST_NAMED
                            ? table.at() + " " + beaten.size() + " of them."
                            : "by " + Words.list(beaten) + ".");
        }
        return unlike.isEmpty()
                ? "One recommendation serves" + all + "nowhere is another entry clearly ahead of " + leader + "."
                : "One recommendation may not serve" + all + "nowhere is another entry clearly ahead of " + leader
                        + ", but the ranking " + table.at() + " " + Words.list(unlike)
                        + " has little to do with the overall one.";
    }
}
