package org.furrow.analyzer.internal.harvest;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;

/**
 * The plots of a trial, and the plot that each row of each sheet speaks of.
 *
 * @param id the plan ID, design ID or sheet's name
 * @param kind how it was randomized
 * @param structure its units and factors
 * @param plots its plots, site by site
 * @param plotIds each plot's ID, or empty text
 * @param plotsOfRows for each sheet and row, the place among the plots; {@link #NO_PLOT} for a row that has none
 * @param planned the plan's entry for each plot that was sown with another, by the plot's place
 * @param start the corner of row 1, column 1
 * @param environments those of the plots, in their order
 */
record MatchedPlots(
        String id,
        TrialKind kind,
        Structure structure,
        List<HarvestPlot> plots,
        List<String> plotIds,
        List<ImmutableIntArray> plotsOfRows,
        Map<Integer, String> planned,
        Field.Corner start,
        List<Environment> environments) {
    static final int NO_PLOT = -1;

    int plot(Sheet sheet, int row) {
        return plotsOfRows.get(sheet.index()).get(row);
    }

    /** Whether a sheet has several rows for some plot. */
    boolean repeatsPlots(Sheet sheet) {
        boolean[] seen = new boolean[plots.size()];
        for (int plot : plotsOfRows.get(sheet.index()).toArray()) {
            if (plot != NO_PLOT) {
                if (seen[plot]) {
                    return true;
                }
                seen[plot] = true;
            }
        }
        return false;
    }

    MatchedPlots withPlots(List<HarvestPlot> changed) {
        return new MatchedPlots(id, kind, structure, changed, plotIds, plotsOfRows, planned, start, environments);
    }

    MatchedPlots withSitesNamed(UnaryOperator<String> naming) {
        return new MatchedPlots(
                id,
                kind,
                structure,
                plots.stream()
                        .map(plot -> PlotDraft.changed(plot, draft -> draft.site = naming.apply(draft.site)))
                        .toList(),
                plotIds,
                plotsOfRows,
                planned,
                start,
                environments.stream()
                        .map(old -> new Environment(
                                naming.apply(old.name()),
                                naming.apply(old.site()),
                                old.year(),
                                old.trial(),
                                old.kind(),
                                old.start()))
                        .toList());
    }

    /** The plots of each site. */
    List<List<HarvestPlot>> sites() {
        return Runs.of(plots, HarvestPlot::site);
    }

    /** The plots of each block, or else replicate. In a plan's order, one that is not in one run is cut into several. */
    List<List<HarvestPlot>> blocks() {
        return Runs.where(plots, MatchedPlots::shareBlock);
    }

    static boolean shareBlock(HarvestPlot one, HarvestPlot other) {
        return one.block().equals(other.block())
                && one.replicate().equals(other.replicate())
                && one.site().equals(other.site());
    }

    boolean hasSeveralSites() {
        return !plots.get(0).site().equals(plots.get(plots.size() - 1).site());
    }

    /** A plot as {@code --exclude} takes it: its label, after its site if there are several. */
    String name(int plot) {
        return (hasSeveralSites() ? plots.get(plot).site() + ":" : "")
                + plots.get(plot).label();
    }
}
