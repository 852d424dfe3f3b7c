package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Joint;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.analyzer.internal.options.LevelContrast;
import org.furrow.catalogue.Structure;

/** The standard error of each kind of comparison among a factorial's means, and the user's own contrasts. */
record FactorDifferences(CellEstimates estimates) {
    private static final int MOST_PAIRS = 150;

    void addStandardErrors(Result.Builder result) {
        Cells cells = estimates.cells();
        Structure structure = cells.terms.structure();
        TableBuilder table = new TableBuilder("standardErrors", "Standard errors of a difference", "Between")
                .note(
                        "Each is an average over the pairs of its kind. The degrees of freedom are Satterthwaite's approximation.")
                .column("sed", "SE", Format.MEAN)
                .column("df", "df", Format.NUMBER)
                .column("lsd", "LSD (5%)", Format.MEAN);
        // The effects come by rising order: each factor alone, at one level of each other, and at one of all others.
        for (Effect effect : cells.effects) {
            if (effect.order() <= 2 || effect.isHighest()) {
                Lists.reverse(effect.members()).forEach(factor -> addAverage(table, effect, factor));
            }
        }
        if (structure.isSplit()
                && structure.units().stream().anyMatch(unit -> unit.within().size() > 1)) {
            List<List<Integer>> all =
                    cells.places(cells.effects.get(cells.effects.size() - 1).members());
            addRow(
                    table,
                    "Two cells that share no level",
                    IntStream.range(0, Math.min(all.size(), MOST_PAIRS))
                            .mapToObj(i -> all.get(i * all.size() / Math.min(all.size(), MOST_PAIRS)))
                            .map(place -> cells.between(
                                    place,
                                    IntStream.range(0, place.size())
                                            .mapToObj(f -> (place.get(f) + 1)
                                                    % cells.levels.get(f).size())
                                            .toList()))
                            .toList());
        }
        table.addTo(result);
    }

    /** Averages over all pairs of a factor's levels at each level of an effect's others, or over an even sample of many. */
    private void addAverage(TableBuilder table, Effect effect, int factor) {
        Cells cells = estimates.cells();
        List<Integer> at = effect.members().stream().filter(f -> f != factor).toList();
        int levels = cells.levels.get(factor).size();
        List<List<Integer>> places = cells.places(at);
        long stride = 1 + ((long) levels * (levels - 1) / 2 * places.size() - 1) / MOST_PAIRS;
        List<double[]> differences = new ArrayList<>();
        long pair = 0;
        for (List<Integer> place : places) {
            for (int a = 0; a < levels; a++) {
                for (int b = 0; b < a; b++) {
                    if (pair++ % stride == 0) {
                        differences.add(cells.among(factor, cells.difference(factor, a, b), place));
                    }
                }
            }
        }
        String where = at.isEmpty()
                ? ""
                : " at one " + (at.size() == 1 ? cells.level(at.get(0)) : "level of each other factor");
        addRow(table, "Two " + cells.levelsOf(factor) + where, differences);
    }

    private void addRow(TableBuilder table, String label, List<double[]> differences) {
        List<Estimate> found = differences.stream()
                .flatMap(weights -> estimates.jointly(List.of(weights)).stream())
                .map(joint -> joint.estimate(0))
                .toList();
        Estimate average = new Estimate(
                0,
                found.stream().mapToDouble(Estimate::variance).average().orElse(Double.NaN),
                found.stream().mapToDouble(Estimate::df).average().orElse(Double.NaN));
        table.row(label, average.se(), average.df(), average.margin());
    }

    void addContrasts(Result.Builder result) {
        Cells cells = estimates.cells();
        TableBuilder table = tests("contrasts", "Contrasts", Format.MEAN);
        for (String written : cells.observations.options().contrasts()) {
            LevelContrast contrast = LevelContrast.parse(written, cells.terms.structure());
            List<String> levels = cells.levels.get(contrast.factor());
            List<double[]> rows = contrast.weightsOf(levels).stream()
                    .map(row -> cells.among(contrast.factor(), row, cells.overall()))
                    .toList();
            if (contrast.unknownAmong(levels).isPresent() || !rows.stream().allMatch(cells::covers)) {
                result.warning("The contrast " + written + " cannot be estimated: one of its cells has no plot left.");
            } else {
                estimates
                        .jointly(rows)
                        .ifPresentOrElse(
                                joint -> addTest(table, written, joint, rows.size() == 1),
                                () -> result.warning("The contrast " + written
                                        + " cannot be estimated: it is confounded with the blocking."));
            }
        }
        table.addTo(result);
    }

    /** A table of tests, in which a single contrast has its estimate too. */
    static TableBuilder tests(String key, String title, Format ofEstimates) {
        return TableBuilder.ofTests(key, title)
                .column("estimate", "Estimate", ofEstimates)
                .column("se", "SE", ofEstimates);
    }

    static void addTest(TableBuilder table, String label, Joint joint, boolean single) {
        Wald test = joint.test();
        Estimate estimate = single ? joint.estimate(0) : Estimate.NONE;
        table.row(label, test.df(), test.denominatorDf(), test.f(), test.p(), estimate.value(), estimate.se());
    }
}
