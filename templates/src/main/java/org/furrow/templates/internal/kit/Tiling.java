package org.furrow.templates.internal.kit;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.furrow.templates.Paper;
import org.furrow.templates.internal.kit.PageBreaks.Span;
import org.furrow.templates.internal.kit.SownField.Edge;

/**
 * How a map falls onto pages at one scale. Lengths are in millimetres.
 *
 * @param scale the size of its plots
 * @param heights the height of each row, from the top
 * @param across the columns of each tile, from the left
 * @param down the rows of each tile, from the top
 * @param pages the tiles of each page, counted from 0 in reading order
 */
record Tiling(
        MapScale scale, ImmutableDoubleArray heights, List<Span> across, List<Span> down, List<List<Integer>> pages) {
    static final Comparator<Tiling> FEWEST_PAGES_THEN_TILES = Comparator.comparingInt(
                    (Tiling tiling) -> tiling.pages.size())
            .thenComparingInt(tiling -> tiling.across.size() * tiling.down.size());

    /** What a page's margins, heading and key take of its height. */
    private static final double AROUND_THE_MAP = 60;
    /** The column numbers above and below a tile. */
    private static final double COLUMN_NUMBERS = 10;
    /** A tile's caption, of up to two lines. A map in one piece has none. */
    private static final double CAPTION = 7;

    private static final double BORDER_BANDS = 9;

    /** The lines that may be cut: {@code left} gives the least edge before a column, and {@code above} before a row. */
    record Boundaries(List<Edge> left, List<Edge> above, boolean bordered) {}

    static Tiling of(MapScale scale, double[] heights, Boundaries lines, Paper paper) {
        double[] columns =
                DoubleStream.generate(() -> 1).limit(lines.left.size()).toArray();
        List<Span> across = PageBreaks.of(columns, scale.mostColumns(), lines.left);
        double page = paper.height() - AROUND_THE_MAP;
        double frame = COLUMN_NUMBERS + (lines.bordered ? BORDER_BANDS : 0);
        boolean whole = across.size() == 1 && DoubleStream.of(heights).sum() <= page - frame;
        List<Span> down = PageBreaks.of(heights, whole ? page : page - frame - CAPTION, lines.above);
        ImmutableDoubleArray rows = ImmutableDoubleArray.copyOf(heights);
        // The tiles of a narrow field stand abreast, and those of a shallow one lie one below another.
        List<Integer> tiles =
                IntStream.range(0, across.size() * down.size()).boxed().toList();
        double[] sizes = tiles.stream()
                .map(tile -> down.get(tile / across.size()))
                .mapToDouble(run -> across.size() == 1
                        ? scale.tileWidth(lines.left.size())
                        : rows.subArray(run.from(), run.to()).stream().sum() + frame + CAPTION)
                .map(size -> size + MapScale.BETWEEN_TILES)
                .toArray();
        double room = across.size() == 1 ? MapScale.PAGE_WIDTH : page;
        return new Tiling(scale, rows, across, down, PageBreaks.fill(tiles, sizes, room));
    }
}
