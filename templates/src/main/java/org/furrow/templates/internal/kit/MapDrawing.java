package org.furrow.templates.internal.kit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Field.Corner;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.templates.Paper;
import org.furrow.templates.internal.kit.Cuts.Run;
import org.furrow.templates.internal.kit.FieldMap.Cell;
import org.furrow.templates.internal.kit.FieldMap.Neighbours;
import org.furrow.templates.internal.kit.FieldMap.Row;
import org.furrow.templates.internal.kit.FieldMap.Tile;
import org.furrow.templates.internal.kit.Ground.Edge;

/** Draws the {@link FieldMap} of a site. Here x and y count places from 0 at the top left of the paper. */
final class MapDrawing {
    /** Millimetres of a page's height that go to its margins, heading, column numbers and key. */
    private static final double AROUND_THE_MAP = 75;

    private static final double BORDER_BANDS = 9;
    private static final double BETWEEN_TILES = 4.2;

    private final Plan plan;
    private final Field field;
    private final Trial trial;
    private final MapScale scale;
    private final Ground ground;
    private final Plot first;
    private final boolean startsLeft;
    private final boolean startsTop;
    private final double[] heights;
    private final String[] rowTags;

    MapDrawing(Plan plan, Site site, Trial trial, MapScale scale) {
        this.plan = plan;
        this.trial = trial;
        this.scale = scale;
        field = plan.field();
        ground = new Ground(field, site);
        first = site.plots().get(0);
        startsLeft = field.start() == Corner.TOP_LEFT || field.start() == Corner.BOTTOM_LEFT;
        startsTop = field.start() == Corner.TOP_LEFT || field.start() == Corner.TOP_RIGHT;
        heights = new double[field.rows()];
        rowTags = new String[field.rows()];
        Arrays.setAll(rowTags, y -> {
            Plot plot = ground.ofSoleBlock(row(y));
            return plot == null ? "" : tag(plot);
        });
        for (Plot plot : site.plots()) {
            int y = startsTop ? plot.row() - 1 : field.rows() - plot.row();
            String tag = rowTags[y].isEmpty() ? tag(plot) : "";
            double height = scale.cellHeight(plot, tag) + (plot.equals(first) ? scale.startHeight() : 0);
            heights[y] = Math.max(heights[y], height);
        }
        double lowest = Arrays.stream(heights).filter(h -> h > 0).min().orElseThrow();
        Arrays.setAll(heights, y -> Math.max(heights[y], lowest));
    }

    FieldMap on(Paper paper) {
        double[] columns = new double[field.columns()];
        Arrays.fill(columns, 1);
        List<Run> across = Cuts.of(columns, scale.mostColumns(), x -> weakest(field.rows(), y -> edge(x, y, -1, 0)));
        double room = paper.height() - AROUND_THE_MAP - (field.border() > 0 ? BORDER_BANDS : 0);
        List<Run> down = Cuts.of(heights, room, y -> weakest(field.columns(), x -> edge(x, y, 0, -1)));
        List<Tile> tiles = new ArrayList<>();
        for (Run rows : down) {
            for (Run run : across) {
                int number = tiles.size() + 1;
                Neighbours beside = new Neighbours(
                        rows.from() > 0 ? number - across.size() : 0,
                        run.to() < field.columns() ? number + 1 : 0,
                        rows.to() < field.rows() ? number + across.size() : 0,
                        run.from() > 0 ? number - 1 : 0);
                tiles.add(tile(number, run, rows, beside));
            }
        }
        int perPage = across.size() > 1
                ? 1
                : (int) (MapScale.PAGE_WIDTH / (tiles.get(0).width() + BETWEEN_TILES));
        return new FieldMap(
                across.size(),
                down.size(),
                scale.cellWidth(),
                scale.nameSize(),
                scale.numbersShown(),
                Lists.partition(tiles, Math.max(1, perPage)));
    }

    private Tile tile(int number, Run across, Run down, Neighbours beside) {
        Map<Block, Integer> firstOfBlock = new HashMap<>();
        for (int y = down.from(); y < down.to(); y++) {
            for (int x = across.from(); x < across.to(); x++) {
                Plot plot = ground.plot(row(y), column(x));
                if (plot != null) {
                    firstOfBlock.merge(Block.of(plot), plot.number(), Math::min);
                }
            }
        }
        List<Row> rows = new ArrayList<>();
        for (int y = down.from(); y < down.to(); y++) {
            List<Cell> cells = new ArrayList<>();
            for (int x = across.from(); x < across.to(); x++) {
                cells.add(cell(x, y, firstOfBlock));
            }
            rows.add(new Row(row(y), heights[y], arrow(row(y)), rowTags[y], cells));
        }
        List<Integer> columns = IntStream.range(across.from(), across.to())
                .mapToObj(this::column)
                .toList();
        return new Tile(number, scale.tileWidth(across.size()), columns, rows, beside);
    }

    private Cell cell(int x, int y, Map<Block, Integer> firstOfBlock) {
        String sides = side("top", edge(x, y, 0, -1))
                + side("right", edge(x, y, 1, 0))
                + side("bottom", edge(x, y, 0, 1))
                + side("left", edge(x, y, -1, 0));
        Plot plot = ground.plot(row(y), column(x));
        if (plot == null) {
            return new Cell(null, null, "filler" + sides, scale.nameSize(), "", "", false);
        }
        Entry entry = plan.entry(plot);
        boolean tagged = rowTags[y].isEmpty() && firstOfBlock.getOrDefault(Block.of(plot), 0) == plot.number();
        return new Cell(
                plot,
                entry,
                entry.check() ? "check" + sides : sides.strip(),
                scale.type(entry).points(),
                scale.mark(entry),
                tagged ? tag(plot) : "",
                plot.equals(first));
    }

    private String tag(Plot plot) {
        String replicate = trial.replicated() ? "R" + plot.replicate() : "";
        String initial = trial.blockName().substring(0, 1).toUpperCase(Locale.ROOT);
        return trial.blocked() ? (replicate + " " + initial + plot.block()).strip() : replicate;
    }

    private String arrow(int row) {
        int heading = ground.heading(row);
        if (heading == 0) {
            return "";
        }
        return (heading > 0) == startsLeft ? "→" : "←";
    }

    private static String side(String name, Edge edge) {
        return switch (edge) {
            case PLOT -> "";
            case BLOCK -> " " + name + "-block";
            case REPLICATE -> " " + name + "-replicate";
        };
    }

    /** The least that lies along a line across the map. */
    private static Edge weakest(int length, IntFunction<Edge> edges) {
        return IntStream.range(0, length)
                .mapToObj(edges)
                .min(Comparator.naturalOrder())
                .orElseThrow();
    }

    private Edge edge(int x, int y, int right, int down) {
        return ground.between(row(y), column(x), row(y + down), column(x + right));
    }

    private int row(int y) {
        return startsTop ? y + 1 : field.rows() - y;
    }

    private int column(int x) {
        return startsLeft ? x + 1 : field.columns() - x;
    }
}
