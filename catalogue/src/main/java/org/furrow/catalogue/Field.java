package org.furrow.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rectangle that each site's plots lie in. A place in it that holds no plot is a filler, unless it is skipped.
 *
 * @param rows its rows, borders not counted
 * @param columns its columns, borders not counted
 * @param start the corner of row 1, column 1, as the map is drawn
 * @param serpentine whether numbering turns back at the end of a row
 * @param border how many border plots surround it on every side
 * @param plotSize the size of a plot, if the user gave it
 * @param skipped the places that cannot be sown, row by row
 */
public record Field(
        int rows,
        int columns,
        Corner start,
        boolean serpentine,
        int border,
        @Nullable PlotSize plotSize,
        List<Place> skipped) {
    public Field {
        skipped = List.copyOf(skipped);
    }

    /** A field that can be sown throughout. */
    public Field(int rows, int columns, Corner start, boolean serpentine, int border, @Nullable PlotSize plotSize) {
        this(rows, columns, start, serpentine, border, plotSize, List.of());
    }

    /** A place, by its row and column from 1 at the starting corner. */
    public record Place(int row, int column) {}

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
