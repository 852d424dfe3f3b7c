package org.furrow.analyzer.internal.analysis.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Summary;
import org.furrow.analyzer.internal.analysis.Table;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Joint;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.catalogue.internal.SymmetricMatrix;

/** The means, standard errors and contrasts of a split-plot, whichever method fitted it. */
final class SplitPlotTables {
    private static final int MOST_PAIRS = 150;

    private final Result.Builder result;
    private final Cells cells;
    private final Fit fit;
    private final Function<List<double[]>, Joint> contrasts;

    /** Takes the means from a fit, and contrasts among the cells, given as weights, from a function. */
    SplitPlotTables(Result.Builder result, Cells cells, Fit fit, Function<List<double[]>, Joint> contrasts) {
        this.result = result;
        this.cells = cells;
        this.fit = fit;
        this.contrasts = contrasts;
    }

    void add() {
        Diagnostics.add(result, cells.observations, fit);
        new Summary(result, Ranking.ofAll(cells.observations, fit, cells.entries, cells.base()))
                .variation()
                .finding();
        addMargin("mainMeans", "Means of the main-plot levels", cells.mains, level -> cells.weights(level, -1));
        addMargin("subMeans", "Means of the subplot levels", cells.subs, level -> cells.weights(-1, level));
        Table table = new Table(ResultTable.MAIN_BY_SUB, "Means of the cells", "Main-plot level");
        cells.subs.forEach(sub -> table.column(sub, sub, Format.MEAN));
        for (int m = 0; m < cells.mains.size(); m++) {
            double[] means = new double[cells.subs.size()];
            for (int s = 0; s < means.length; s++) {
                double[] weights = cells.weights(m, s);
                means[s] = cells.covers(weights) ? fit.value(cells.base().plus(cells.contrast(weights))) : Double.NaN;
            }
            table.row(cells.mains.get(m), means);
        }
        table.addTo(result);
        addDifferences();
        addContrasts();
        if (cells.hasUnusedBlocks()) {
            result.warning("The blocks divide the main plots, and the model has no term for them. Each main-plot level"
                    + " in a replicate was taken for one main plot.");
        }
    }

    /** Says what the three tests found. */
    void addVerdicts(Wald main, Wald sub, Wald interaction) {
        result.finding(Summary.verdict(
                        main, "The main-plot levels differ", "The main-plot levels may differ only by chance"))
                .finding(Summary.verdict(
                        sub, "The subplot levels differ", "The subplot levels may differ only by chance"))
                .finding(Summary.verdict(
                        interaction,
                        "The factors interact, so read the cells rather than the margins",
                        "No interaction is shown"));
    }

    private void addMargin(String key, String title, List<String> levels, IntFunction<double[]> weightsOf) {
        Table table = new Table(key, title, "Level")
                .column("mean", "Mean", Format.MEAN)
                .column("se", "SE", Format.MEAN);
        for (int level = 0; level < levels.size(); level++) {
            double[] weights = weightsOf.apply(level);
            Estimate mean =
                    cells.covers(weights) ? fit.estimate(cells.base().plus(cells.contrast(weights))) : Estimate.NONE;
            table.row(levels.get(level), mean.value(), mean.se());
        }
        table.note(cells.allHarvested() ? "" : "A level that has lost a whole cell has no mean.")
                .addTo(result);
    }

    private void addDifferences() {
        Table table = new Table("standardErrors", "Standard errors of a difference", "Between")
                .note("Averages over pairs, with Satterthwaite's degrees of freedom.")
                .column("sed", "SE", Format.MEAN)
                .column("df", "df", Format.NUMBER)
                .column("lsd", "LSD (5%)", Format.MEAN);
        int mains = cells.mains.size();
        int subs = cells.subs.size();
        addAverage(table, "Two main-plot levels", mains, 1, (a, b, at) -> cells.difference(a, -1, b, -1));
        addAverage(table, "Two subplot levels", subs, 1, (a, b, at) -> cells.difference(-1, a, -1, b));
        addAverage(
                table,
                "Two subplot levels at one main-plot level",
                subs,
                mains,
                (a, b, at) -> cells.difference(at, a, at, b));
        addAverage(
                table,
                "Two main-plot levels at one subplot level",
                mains,
                subs,
                (a, b, at) -> cells.difference(a, at, b, at));
        table.addTo(result);
    }

    private interface Difference {
        double[] weights(int level, int otherLevel, int at);
    }

    /** Averages over all pairs of a factor's levels at each of some places, or over an even sample of many. */
    private void addAverage(Table table, String label, int levels, int places, Difference difference) {
        long stride = 1 + ((long) levels * (levels - 1) / 2 * places - 1) / MOST_PAIRS;
        List<Estimate> estimates = new ArrayList<>();
        long pair = 0;
        for (int at = 0; at < places; at++) {
            for (int a = 0; a < levels; a++) {
                for (int b = 0; b < a; b++) {
                    if (pair++ % stride == 0 && cells.covers(difference.weights(a, b, at))) {
                        estimates.add(contrasts
                                .apply(List.of(difference.weights(a, b, at)))
                                .estimate(0));
                    }
                }
            }
        }
        Estimate average = new Estimate(
                0,
                estimates.stream().mapToDouble(Estimate::variance).average().orElse(Double.NaN),
                estimates.stream().mapToDouble(Estimate::df).average().orElse(Double.NaN));
        table.row(label, average.se(), average.df(), average.margin());
    }

    private void addContrasts() {
        Table table = Table.ofTests("contrasts", "Contrasts")
                .column("estimate", "Estimate", Format.MEAN)
                .column("se", "SE", Format.MEAN);
        for (String written : cells.observations.options().contrasts()) {
            LevelContrast contrast = LevelContrast.parse(written);
            List<String> levels = contrast.ofMain() ? cells.mains : cells.subs;
            boolean present =
                    contrast.rows().stream().flatMap(List::stream).allMatch(weight -> levels.contains(weight.level()));
            List<double[]> rows = present
                    ? contrast.rows().stream()
                            .map(row -> weights(row, contrast.ofMain()))
                            .toList()
                    : List.of();
            if (present && rows.stream().allMatch(cells::covers)) {
                Joint joint = contrasts.apply(rows);
                Wald test = joint.test();
                Estimate estimate = rows.size() == 1 ? joint.estimate(0) : Estimate.NONE;
                table.row(
                        written, test.df(), test.denominatorDf(), test.f(), test.p(), estimate.value(), estimate.se());
            } else {
                result.warning("The contrast " + written + " cannot be estimated: one of its cells has no plot left.");
            }
        }
        table.addTo(result);
    }

    private double[] weights(List<LevelContrast.Weight> row, boolean ofMain) {
        double[] weights = new double[cells.mains.size() * cells.subs.size()];
        for (LevelContrast.Weight weight : row) {
            SymmetricMatrix.addMultiple(
                    weights,
                    weight.value(),
                    ofMain
                            ? cells.weights(cells.mains.indexOf(weight.level()), -1)
                            : cells.weights(-1, cells.subs.indexOf(weight.level())));
        }
        return weights;
    }
}
