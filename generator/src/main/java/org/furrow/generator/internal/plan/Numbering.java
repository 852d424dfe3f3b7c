package org.furrow.generator.internal.plan;

import org.jspecify.annotations.Nullable;

/**
 * How plots are numbered.
 *
 * @param firstPlot the first plot's number
 * @param step how far apart the replicates' first numbers are; 0 if the numbers run on
 */
record Numbering(int firstPlot, int step) {
    private static final int SMALLEST_SERIES = 100;

    /** By default 101, 201..., or 1001, 2001... when a replicate has 100 plots or more, and so on. */
    static Numbering of(@Nullable Integer firstPlot, int plotsInReplicate) {
        int series = SMALLEST_SERIES;
        if (firstPlot == null) {
            while (series <= plotsInReplicate) {
                series *= 10;
            }
            return new Numbering(series + 1, series);
        }
        if (firstPlot == 1 || firstPlot % series != 1) {
            return new Numbering(firstPlot, 0);
        }
        while (firstPlot % (series * 10) == 1) {
            series *= 10;
        }
        return new Numbering(firstPlot, (plotsInReplicate + series - 1) / series * series);
    }

    /** The first number of a replicate, counted from 0, that has this many plots before it. */
    int first(int replicate, int plotsBefore) {
        return firstPlot + (step == 0 ? plotsBefore : replicate * step);
    }
}
