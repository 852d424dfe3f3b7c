package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Joint;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.analyzer.internal.options.LevelContrast;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.support.text.Words;

/** The means, standard errors and contrasts of a trial's factors, whichever method fitted it. */
final class FactorTables {
    private static final int MOST_PAIRS = 150;

    private final Result.Builder result;
    private final Cells cells;
    private final List<TreatmentFactor> factors;
    private final Fit fit;
    private final Function<List<double[]>, Joint> contrasts;

    /** Takes the means from a fit, and contrasts among the cells, given as weights, from a function. */
    FactorTables(Result.Builder result, Cells cells, Fit fit, Function<List<double[]>, Joint> contrasts) {
        this.result = result;
        this.cells = cells;
        this.factors = cells.terms.structure().factors();
        this.fit = fit;
        this.contrasts = contrasts;
    }

    void add() {
        Diagnostics.add(result, cells.observations, fit);
        Ranking ranking = Ranking.ofAll(cells.observations, fit, cells.entries, cells.base());
        Statistic.CV.addTo(result, ranking.addTo(result).cv());
        cells.effects.stream().filter(effect -> effect.order() == 1).forEach(this::addMargin);
        cells.effects.stream().filter(effect -> effect.order() == 2).forEach(this::addTwoWay);
        addDifferences();
        addContrasts();
        cells.terms.structure().units().stream()
                .filter(cells.terms::isDividedByBlocks)
                .forEach(unit -> result.warning(
                        "The blocks divide the " + unit.noun() + "s, and the model has no term for them. Each "
                                + unit.noun().replace(' ', '-') + " level in a replicate was taken for one "
                                + unit.noun() + "."));
    }

    private void addMargin(Effect effect) {
        int factor = effect.members().get(0);
        TableBuilder table = new TableBuilder(effect.key() + "Means", "Means of the " + effect.subject(), "Level")
                .column("mean", "Mean", Format.MEAN)
                .column("se", "SE", Format.MEAN);
        for (List<Integer> place : cells.places(effect.members())) {
            Estimate mean = meanAt(place).map(fit::estimate).orElse(Estimate.NONE);
            table.row(cells.levels.get(factor).get(place.get(factor)), mean.value(), mean.se());
        }
        table.note(cells.allHarvested() ? "" : "A level that has lost a whole cell has no mean.")
                .addTo(result);
    }

    private void addTwoWay(Effect effect) {
        int down = effect.members().get(0);
        List<String> across = cells.levels.get(effect.members().get(1));
        TableBuilder table = new TableBuilder(
                effect.key(),
                "Means of the " + (effect.isHighest() ? "cells" : effect.subject()),
                Words.capital(factors.get(down).adjective()) + " level");
        across.forEach(level -> table.column(level, level, Format.MEAN));
        for (List<List<Integer>> row : Lists.partition(cells.places(effect.members()), across.size())) {
            table.row(
                    cells.levels.get(down).get(row.get(0).get(down)),
                    row.stream()
                            .mapToDouble(place -> meanAt(place).map(fit::value).orElse(Double.NaN))
                            .toArray());
        }
        table.addTo(result);
    }

    private Optional<Contrast> meanAt(List<Integer> place) {
        return Optional.of(cells.mean(place))
                .filter(cells::covers)
                .map(weights -> cells.base().plus(cells.contrast(weights)));
    }

    private void addDifferences() {
        TableBuilder table = new TableBuilder("standardErrors", "Standard errors of a difference", "Between")
                .note("Averages over pairs, with Satterthwaite's degrees of freedom.")
                .column("sed", "SE", Format.MEAN)
                .column("df", "df", Format.NUMBER)
                .column("lsd", "LSD (5%)", Format.MEAN);
        List<Integer> all = IntStream.range(0, factors.size()).boxed().toList();
        all.forEach(factor -> addAverage(table, factor, List.of()));
        Lists.reverse(all)
                .forEach(factor -> addAverage(
                        table,
                        factor,
                        all.stream().filter(other -> !other.equals(factor)).toList()));
        table.addTo(result);
    }

    /** Averages over all pairs of a factor's levels at each level of some others, or over an even sample of many. */
    private void addAverage(TableBuilder table, int factor, List<Integer> at) {
        int levels = cells.levels.get(factor).size();
        List<List<Integer>> places = cells.places(at);
        long stride = 1 + ((long) levels * (levels - 1) / 2 * places.size() - 1) / MOST_PAIRS;
        List<Estimate> estimates = new ArrayList<>();
        long pair = 0;
        for (List<Integer> place : places) {
            for (int a = 0; a < levels; a++) {
                for (int b = 0; b < a; b++) {
                    if (pair++ % stride == 0) {
                        Optional.of(weights(factor, cells.difference(factor, a, b), place))
                                .filter(cells::covers)
                                .ifPresent(weights -> estimates.add(
                                        contrasts.apply(List.of(weights)).estimate(0)));
                    }
                }
            }
        }
        Estimate average = new Estimate(
                0,
                estimates.stream().mapToDouble(Estimate::variance).average().orElse(Double.NaN),
                estimates.stream().mapToDouble(Estimate::df).average().orElse(Double.NaN));
        String where = at.isEmpty()
                ? ""
                : " at one "
                        + Words.list(
                                at.stream().map(f -> factors.get(f).adjective()).toList()) + " level";
        table.row(
                "Two " + factors.get(factor).adjective() + " levels" + where,
                average.se(),
                average.df(),
                average.margin());
    }

    /** The cells' weights for a contrast among one factor's levels, at a place among the others. */
    private double[] weights(int factor, double[] ofLevels, List<Integer> place) {
        return cells.product(f -> f == factor ? ofLevels : cells.unit(f, place.get(f)));
    }

    private void addContrasts() {
        TableBuilder table = TableBuilder.ofTests("contrasts", "Contrasts")
                .column("estimate", "Estimate", Format.MEAN)
                .column("se", "SE", Format.MEAN);
        for (String written : cells.observations.options().contrasts()) {
            LevelContrast contrast = LevelContrast.parse(written, cells.terms.structure());
            List<String> levels = cells.levels.get(contrast.factor());
            List<double[]> rows = contrast.weightsOf(levels).stream()
                    .map(row -> weights(
                            contrast.factor(), row, cells.places(List.of()).get(0)))
                    .toList();
            if (contrast.unknownAmong(levels).isEmpty() && rows.stream().allMatch(cells::covers)) {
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
}
