package org.furrow.catalogue;

import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.Unit;

/** The structure of each {@link TrialKind}. */
final class Recipes {
    private static final Unit REPLICATE = Unit.of("replicate", "replicate", Label.REPLICATE);

    private Recipes() {}

    static Structure unblocked() {
        return entriesOnPlotsIn();
    }

    static Structure blocks() {
        return entriesOnPlotsIn(Unit.of("block", "block", Label.BLOCK, REPLICATE));
    }

    static Structure rowsByColumns() {
        return entriesOnPlotsIn(Unit.of("row", "row", Label.ROW), Unit.of("column", "column", Label.COLUMN));
    }

    static Structure rowsByColumnsInReplicates() {
        return entriesOnPlotsIn(
                Unit.of("row", "row", Label.ROW, REPLICATE), Unit.of("column", "column", Label.COLUMN, REPLICATE));
    }

    /** The replicates lie one behind another, and a column is where a replicate crosses a long column. */
    static Structure latinized() {
        Unit longColumn = Unit.of("longColumn", "long column", Label.COLUMN);
        return entriesOnPlotsIn(
                Unit.of("row", "row", Label.ROW, REPLICATE),
                Unit.of("column", "column", Label.COLUMN, REPLICATE, longColumn));
    }

    static Structure stripPlot() {
        Unit mainStrip = Unit.of("mainStrip", "main strip", Label.NONE, REPLICATE);
        Unit subStrip = Unit.of("subStrip", "sub strip", Label.NONE, REPLICATE);
        Unit plot = Unit.of("residual", "plot", Label.NONE, mainStrip, subStrip);
        return Structure.of(plot).allot("main", "main-strip", mainStrip).allot("sub", "sub-strip", subStrip);
    }

    static Structure splitPlot() {
        Unit mainPlot = Unit.of("wholePlot", "main plot", Label.BLOCK, REPLICATE);
        Unit subplot = Unit.of("residual", "subplot", Label.NONE, mainPlot);
        return Structure.of(subplot).allot("main", "main-plot", mainPlot).allot("sub", "subplot", subplot);
    }

    private static Structure entriesOnPlotsIn(Unit... larger) {
        Unit plot = Unit.of("residual", "plot", Label.NONE, larger);
        return Structure.of(plot).allot("entry", "entry", plot);
    }
}
