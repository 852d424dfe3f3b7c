package org.furrow.analyzer.internal.analysis.table;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/** The principal axes of the entries' effects and their interaction together, and which won where (Yan and others, 2000). */
public final class Gge extends Biplot {
    private static final int MOST_WINNERS_NAMED = 4;

    public Gge() {
        super("gge", "The principal axes of entries and their interaction together: which entry won where.", false);
    }

    @Override
    Result.Builder start() {
        return Result.builder(
                method(),
                "GGE",
                "The table of means less the means of its columns, split into principal axes. All cells weigh alike.");
    }

    @Override
    void interpret(Result.Builder result, Decomposed decomposed) {
        MeansTable table = decomposed.table();
        PrincipalAxes axes = decomposed.axes();
        int direction = Ranking.direction(decomposed.observations());
        double[][] centred = decomposed.filled().centred(false);
        TableBuilder winners = new TableBuilder(ResultTable.WHICH_WON_WHERE, "Which won where", "Winner")
                .note("The best entry by the first two axes. Its lead is over the average entry there.")
                .column("fitted", "Lead by two axes", Format.MEAN)
                .column("measured", "Lead in the table", Format.MEAN);
        Map<String, List<String>> won = new LinkedHashMap<>();
        List<String> untried = new ArrayList<>();
        for (int j = 0; j < table.columns.size(); j++) {
            double[] fitted = Vectors.times(axes.ofRows[0], direction * axes.values[0] * axes.ofColumns[0][j]);
            Vectors.addMultiple(fitted, direction * axes.values[1] * axes.ofColumns[1][j], axes.ofRows[1]);
            int best = Doubles.indexOf(fitted, Doubles.max(fitted));
            String name = table.columns.get(j).environment().name();
            won.computeIfAbsent(decomposed.entry(best), entry -> new ArrayList<>())
                    .add(name);
            String label = decomposed.entry(best) + " " + table.at() + " " + name;
            boolean grown = table.rows.get(best).columns().contains(j);
            winners.row(label, direction * fitted[best], grown ? centred[best][j] : Double.NaN);
            if (!grown) {
                untried.add(label);
            }
        }
        winners.addTo(result);
        List<String> parts = won.entrySet().stream()
                .sorted(Comparator.comparingInt(each -> -each.getValue().size()))
                .limit(MOST_WINNERS_NAMED)
                .map(each -> each.getKey() + " " + table.at() + " " + Words.list(each.getValue()))
                .toList();
        result.finding("Two axes hold " + Numbers.fixed(decomposed.percent(0, 2), 0)
                + "% of the differences among entries within " + table.noun() + "s. By them, "
                + (won.size() == 1
                        ? Iterables.getOnlyElement(won.keySet()) + " wins everywhere."
                        : won.size() + " entries win somewhere: " + String.join("; ", parts)
                                + (won.size() > parts.size() ? "; and others." : ".")));
        if (!untried.isEmpty()) {
            result.finding("But there is no mean for " + Words.list(untried) + ": it was filled in.");
        }
        result.note("A winner may owe its place to chance: the axes carry no test of that.");
    }
}
