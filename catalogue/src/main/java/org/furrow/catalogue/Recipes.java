package org.furrow.catalogue;

import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.Unit;

/** The structure of each {@link TrialKind}. */
final class Recipes {
    private static final Unit REPLICATE = Unit.of("replicate", "replicate", Label.REPLICATE);

    private Recipes() {}

    static Structure blocks() {
        return entriesOnPlotsIn(Unit.of("block", "block", Label.BLOCK, REPLICATE));
    }

    static Structure rowsByColumns() {
        return entriesOnPlotsIn(Unit.of("row", "row", Label.ROW), Unit.of("column", "column", Label.COLUMN));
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
