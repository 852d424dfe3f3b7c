package org.furrow.templates.internal.kit;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Plot;
import org.jspecify.annotations.Nullable;

/**
 * One site's map as it is drawn, top row first, cut into tiles that each fit a page. Lengths are in millimetres.
 *
 * @param across how many tiles lie side by side in the field
 * @param down how many lie one below another
 * @param cellWidth the width of a plot
 * @param nameSize the type size of most entry names, in points
 * @param numbered whether plots show their entry's number
 * @param pages the tiles of each printed page, in reading order: several where the field is narrow or shallow
 */
public record FieldMap(
        int across, int down, double cellWidth, double nameSize, boolean numbered, List<List<Tile>> pages) {
    /** What the heading says of a map in parts; empty if it is in one piece. */
    public String note() {
        return across * down == 1 ? "" : "in " + across * down + " parts, " + across + " across and " + down + " down";
    }

    /** What a part holds, and which parts it joins. */
    public String caption(Tile tile) {
        List<Integer> sides = List.of(tile.beside.above, tile.beside.left, tile.beside.right, tile.beside.below);
        return "rows " + tile.rows.get(0).number + "–" + tile.rows.get(tile.rows.size() - 1).number
                + (across > 1 ? ", columns " + tile.columns.get(0) + "–" + Iterables.getLast(tile.columns) : "")
                + IntStream.range(0, sides.size())
                        .filter(side -> sides.get(side) > 0)
                        .mapToObj(side -> "↑←→↓".charAt(side) + "\u00a0part\u00a0" + sides.get(side))
                        .collect(Collectors.joining(", ", ". Joins ", ""));
    }

    /**
     * A rectangle of the map.
     *
     * @param number its number, from 1
     * @param width its width, with the row numbers and borders
     * @param columns its columns' numbers, from left to right
     * @param rows its rows, from top to bottom
     * @param beside the tiles around it
     */
    public record Tile(int number, double width, List<Integer> columns, List<MapRow> rows, Neighbours beside) {}

    /** The numbers of the tiles on each side of one; 0 where the field ends. */
    public record Neighbours(int above, int right, int below, int left) {}

    /**
     * A row of a tile.
     *
     * @param number its number in the field
     * @param height its height, the same in every tile
     * @param arrow the way that plot numbers run along it; empty if they run no one way
     * @param tag "R1 B3" if all its plots are in that one block; else empty
     * @param cells its places, from left to right
     */
    public record MapRow(int number, double height, String arrow, String tag, List<MapCell> cells) {}

    /**
     * A place on the map.
     *
     * @param plot its plot; null for a filler
     * @param entry what is sown in it; null for a filler
     * @param classes its CSS classes: "check", "filler", "skipped", and a side followed by "-block" or "-replicate"
     * @param nameSize the type size of its entry's name, in points
     * @param mark a star for a check, and "#17" unless the entry's name gives its number
     * @param tag "R1 B3" in the first plot that a tile has of each block, unless its row says so; else empty
     * @param first whether sowing starts here
     */
    public record MapCell(
            @Nullable Plot plot,
            @Nullable Entry entry,
            String classes,
            double nameSize,
            String mark,
            String tag,
            boolean first) {}
}
