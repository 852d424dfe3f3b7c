package org.furrow.catalogue;

import org.jspecify.annotations.Nullable;

/**
 * The rectangle that each site's plots lie in. A place in it that holds no plot is a filler.
 *
 * @param rows its rows, borders not counted
 * @param columns its columns, borders not counted
 * @param start the corner of row 1, column 1, as the map is drawn
 * @param serpentine whether numbering turns back at the end of a row
 * @param border how many border plots surround it on every side
 * @param plotSize the size of a plot, if the user gave it
 */
public record Field(
        int rows,
        int columns,
        Corner start,
        boolean serpentine,
        int border,
        @Nullable PlotSize plotSize) {
    /** A corner of the map. */
    public enum Corner {
        TOP_LEFT,
        TOP_RIGHT,
        BOTTOM_LEFT,
        BOTTOM_RIGHT
    }

    /**
     * The size of a plot, in metres.
     *
     * @param width from one column to the next
     * @param length from one row to the next
     */
    public record PlotSize(double width, double length) {}
}
