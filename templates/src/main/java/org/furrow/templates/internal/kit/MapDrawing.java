package org.furrow.templates.internal.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Field.Corner;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.templates.Paper;
import org.furrow.templates.internal.kit.FieldMap.MapCell;
import org.furrow.templates.internal.kit.FieldMap.MapRow;
import org.furrow.templates.internal.kit.FieldMap.Neighbours;
import org.furrow.templates.internal.kit.FieldMap.Tile;
import org.furrow.templates.internal.kit.PageBreaks.Span;
import org.furrow.templates.internal.kit.SownField.Edge;

/** Draws the {@link FieldMap} of a site. Here x and y count places from 0 at the top left of the paper. */
final class MapDrawing {
    /** The height that a tile's first row needs for the word "Row", its number and its arrow, in millimetres. */
    private static final double LOWEST_FIRST_ROW = 9.4;
    /** What a replicate's heavy line adds to the row on each side of it. */
    private static final double HEAVY_LINE = 0.3;

    private final Plan plan;
    private final Field field;
    private final PlanFacts trial;
    private final Site site;
    private final SownField sownField;
    private final Plot first;
    private final boolean startsLeft;
    private final boolean startsTop;
    private final String[] rowTags;

    MapDrawing(CoveredSites oneSite) {
        plan = oneSite.plan();
        trial = oneSite.trial();
        site = oneSite.site();
        field = plan.field();
        sownField = new SownField(plan, site);
        first = site.plots().get(0);
        startsLeft = field.start() == Corner.TOP_LEFT || field.start() == Corner.BOTTOM_LEFT;
        startsTop = field.start() == Corner.TOP_LEFT || field.start() == Corner.TOP_RIGHT;
        rowTags = new String[field.rows()];
        Arrays.setAll(rowTags, y -> {
            Plot plot = sownField.ofSoleBlock(row(y));
            return plot == null ? "" : trial.tag(plot);
        });
    }

    /** The map at whichever scale takes the fewest pages, and then the fewest tiles; of equals, the first. */
    FieldMap on(Paper paper, List<MapScale> scales) {
        List<Edge> left = weakest(field.columns(), field.rows(), (x, y) -> edge(x, y, -1, 0));
        List<Edge> above = weakest(field.rows(), field.columns(), (y, x) -> edge(x, y, 0, -1));
        Tiling.Boundaries lines = new Tiling.Boundaries(left, above, field.border() > 0);
        return draw(scales.stream()
                .map(scale -> Tiling.of(scale, heights(scale), lines, paper))
                .min(Tiling.FEWEST_PAGES_THEN_TILES)
                .orElseThrow());
    }

    private double[] heights(MapScale scale) {
        double[] heights = new double[field.rows()];
        for (Plot plot : site.plots()) {
            int y = startsTop ? plot.row() - 1 : field.rows() - plot.row();
            String tag = rowTags[y].isEmpty() ? trial.tag(plot) : "";
            double height = scale.cellHeight(plot, tag) + (plot.equals(first) ? scale.startHeight() : 0);
            heights[y] = Math.max(heights[y], height);
        }
        double lowest = Arrays.stream(heights).filter(h -> h > 0).min().orElseThrow();
        Arrays.setAll(heights, y -> Math.max(heights[y], lowest) + heavyLine(y, -1) + heavyLine(y, 1));
        return heights;
    }

    private double heavyLine(int y, int down) {
        return IntStream.range(0, field.columns()).anyMatch(x -> edge(x, y, 0, down) == Edge.REPLICATE)
                ? HEAVY_LINE
                : 0;
    }

    private FieldMap draw(Tiling tiling) {
        List<Span> across = tiling.across();
        List<Span> down = tiling.down();
        List<Tile> tiles = new ArrayList<>();
        for (Span rows : down) {
            for (Span run : across) {
                int number = tiles.size() + 1;
                Neighbours beside = new Neighbours(
                        rows.from() > 0 ? number - across.size() : 0,
                        run.to() < field.columns() ? number + 1 : 0,
                        rows.to() < field.rows() ? number + across.size() : 0,
                        run.from() > 0 ? number - 1 : 0);
                tiles.add(tile(tiling, number, run, rows, beside));
            }
        }
        List<List<Tile>> pages = tiling.pages().stream()
                .map(page -> page.stream().map(tiles::get).toList())
                .toList();
        MapScale scale = tiling.scale();
        return new FieldMap(
                across.size(), down.size(), scale.cellWidth(), scale.name().points(), scale.numbersShown(), pages);
    }

    private Tile tile(Tiling tiling, int number, Span across, Span down, Neighbours beside) {
        Map<BlockNumber, Integer> firstOfBlock = new HashMap<>();
        for (int y = down.from(); y < down.to(); y++) {
            for (int x = across.from(); x < across.to(); x++) {
                Plot plot = sownField.plot(row(y), column(x));
                if (plot != null) {
                    firstOfBlock.merge(BlockNumber.of(plot), plot.number(), Math::min);
                }
            }
        }
        List<MapRow> rows = new ArrayList<>();
        for (int y = down.from(); y < down.to(); y++) {
            List<MapCell> cells = new ArrayList<>();
            for (int x = across.from(); x < across.to(); x++) {
                cells.add(cell(tiling.scale(), x, y, firstOfBlock));
            }
            double height = Math.max(tiling.heights().get(y), y == down.from() ? LOWEST_FIRST_ROW : 0);
            rows.add(new MapRow(row(y), height, arrow(row(y)), rowTags[y], cells));
        }
        List<Integer> columns = IntStream.range(across.from(), across.to())
                .mapToObj(this::column)
                .toList();
        return new Tile(number, tiling.scale().tileWidth(across.size()), columns, rows, beside);
    }

    private MapCell cell(MapScale scale, int x, int y, Map<BlockNumber, Integer> firstOfBlock) {
        String sides = side("top", edge(x, y, 0, -1))
                + side("right", edge(x, y, 1, 0))
                + side("bottom", edge(x, y, 0, 1))
                + side("left", edge(x, y, -1, 0));
        Plot plot = sownField.plot(row(y), column(x));
        if (plot == null) {
            return new MapCell(
                    null,
                    null,
                    (sownField.isSkipped(row(y), column(x)) ? "skipped" : "filler") + sides,
                    scale.name().points(),
                    "",
                    "",
                    false);
        }
        Entry entry = plan.entry(plot);
        boolean tagged = rowTags[y].isEmpty() && firstOfBlock.getOrDefault(BlockNumber.of(plot), 0) == plot.number();
        return new MapCell(
                plot,
                entry,
                entry.check() ? "check" + sides : sides.strip(),
                scale.type(entry).points(),
                scale.mark(entry),
                tagged ? trial.tag(plot) : "",
                plot.equals(first));
    }

    private String arrow(int row) {
        int heading = sownField.heading(row);
        return heading == 0 ? "" : (heading > 0) == startsLeft ? "→" : "←";
    }

    private static String side(String name, Edge edge) {
        return edge == Edge.PLOT ? "" : " " + name + "-" + edge.name().toLowerCase(Locale.ROOT);
    }

    /** For each line across the map, the least that lies along it. */
    private static List<Edge> weakest(int lines, int length, BiFunction<Integer, Integer, Edge> edge) {
        return IntStream.range(0, lines)
                .mapToObj(line -> Collections.min(IntStream.range(0, length)
                        .mapToObj(i -> edge.apply(line, i))
                        .toList()))
                .toList();
    }

    private Edge edge(int x, int y, int right, int down) {
        return sownField.between(row(y), column(x), row(y + down), column(x + right));
    }

    private int row(int y) {
        return startsTop ? y + 1 : field.rows() - y;
    }

    private int column(int x) {
        return startsLeft ? x + 1 : field.columns() - x;
    }
}
