package org.furrow.analyzer.internal.harvest;

import java.util.List;
import java.util.function.Consumer;
import org.furrow.analyzer.HarvestPlot;

/** A {@link HarvestPlot} whose parts can still be changed. */
final class PlotDraft {
    String label = "";
    String site = "";
    String replicate = "";
    String block = "";
    int row;
    int column;
    boolean check;

    /** Its level of each treatment factor; with one factor, its entry. */
    List<String> levels = List.of("");

    static HarvestPlot changed(HarvestPlot plot, Consumer<PlotDraft> change) {
        PlotDraft draft = new PlotDraft();
        draft.label = plot.label();
        draft.site = plot.site();
        draft.replicate = plot.replicate();
        draft.block = plot.block();
        draft.row = plot.row();
        draft.column = plot.column();
        draft.check = plot.check();
        draft.levels = plot.levels();
        change.accept(draft);
        return draft.plot();
    }

    HarvestPlot plot() {
        return levels.size() == 1
                ? new HarvestPlot(label, site, replicate, block, row, column, levels.get(0), check, "", "")
                : new HarvestPlot(
                        label,
                        site,
                        replicate,
                        block,
                        row,
                        column,
                        String.join(":", levels),
                        check,
                        levels.get(0),
                        levels.get(1));
    }
}
