package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.Scale;
import org.furrow.analyzer.internal.analysis.Comparisons;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.support.text.Words;

/** The tables of the means of each factor and each pair of factors, with their letter groups. */
record FactorMeans(CellEstimates estimates, FactorFinding finding) {
    void addTo(Result.Builder result) {
        List<Effect> effects = estimates.cells().effects;
        for (Effect effect : effects) {
            if (effect.order() == 2) {
                addTwoWay(result, effect);
            }
            // The means of the cells are those of the entries.
            if (effect.order() == 1 || (effect.order() == 2 && !effect.isHighest())) {
                addList(result, effect);
            }
        }
    }

    private void addList(Result.Builder result, Effect effect) {
        Cells cells = estimates.cells();
        Scale scale = cells.observations.scale();
        String title = "Means of the " + effect.subject() + (effect.order() > 1 ? ", compared" : "");
        TableBuilder table = new TableBuilder(effect.key() + "Means", title, effect.order() > 1 ? "Levels" : "Level")
                .column("mean", "Mean", Format.MEAN)
                .column("se", "SE", Format.MEAN);
        if (scale.isTransformed()) {
            table.column("backMean", "Back-transformed", Format.NUMBER)
                    .column("backLower", "Lower 95%", Format.NUMBER)
                    .column("backUpper", "Upper 95%", Format.NUMBER);
        }
        List<List<Integer>> places = cells.places(effect.members());
        Map<List<Integer>, String> letters = letters(estimates.ranked(places));
        boolean gaps = false;
        for (List<Integer> place : places) {
            Estimate mean = estimates.mean(place);
            double[] back = scale.isTransformed()
                    ? DoubleStream.of(0, -mean.margin(), mean.margin())
                            .map(step -> scale.back(mean.value() + step))
                            .toArray()
                    : new double[0];
            table.lettered(
                    cells.name(place),
                    letters.getOrDefault(place, ""),
                    Doubles.concat(new double[] {mean.value(), mean.se()}, back));
            gaps |= Double.isNaN(mean.value());
        }
        String note = (letters.isEmpty()
                        ? ""
                        : "Means that share a letter do not differ at the 5% level" + rule() + ". ")
                + (finding.isQualified(effect) ? "These are averages over a factor that interacts with them. " : "")
                + (!gaps
                        ? ""
                        : cells.allHarvested()
                                ? "A level that is confounded has no mean."
                                : "A level that has lost a whole cell has no mean.");
        table.note(note.strip()).addTo(result);
    }

    private String rule() {
        return switch (estimates.cells().observations.options().adjustment()) {
            case TUKEY -> ", by Tukey's rule";
            case HOLM -> ", by Holm's rule";
            case NONE -> "";
        };
    }

    private Map<List<Integer>, String> letters(List<List<Integer>> ranked) {
        Cells cells = estimates.cells();
        Map<List<Integer>, String> letters = new HashMap<>();
        if (ranked.size() > 1 && ranked.size() <= Comparisons.MOST_LETTERED) {
            estimates
                    .jointly(ranked.stream()
                            .map(place -> cells.between(place, ranked.get(0)))
                            .toList())
                    .map(joint -> Comparisons.letters(
                            joint, ranked.size(), cells.observations.options().adjustment()))
                    .ifPresent(found ->
                            IntStream.range(0, found.size()).forEach(i -> letters.put(ranked.get(i), found.get(i))));
        }
        return letters;
    }

    private void addTwoWay(Result.Builder result, Effect effect) {
        Cells cells = estimates.cells();
        int down = effect.members().get(0);
        List<String> across = cells.levels.get(effect.members().get(1));
        TableBuilder table = new TableBuilder(
                effect.key(),
                "Means of the " + (effect.isHighest() ? "cells" : effect.subject()),
                Words.capital(cells.level(down)));
        across.forEach(level -> table.column(level, level, Format.MEAN));
        for (List<List<Integer>> row : Lists.partition(cells.places(effect.members()), across.size())) {
            table.row(
                    cells.levels.get(down).get(row.get(0).get(down)),
                    row.stream().mapToDouble(estimates::value).toArray());
        }
        table.note("The columns are the " + cells.levelsOf(effect.members().get(1)) + ".")
                .addTo(result);
    }
}
