package org.furrow.templates.internal.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.Field;

/**
 * A site's plots on a grid: as they lay in the field if that is known, and else block by block.
 *
 * @param inField whether the grid is the field
 * @param across the columns, from the left
 * @param down the rows, from the top
 * @param cells the plots
 */
record FieldGrid(boolean inField, Side across, Side down, List<Cell> cells) {
    /** What one side of the grid counts, and the name of each step along it. */
    record Side(String title, List<String> names) {
        static Side numbered(String title, IntStream numbers) {
            return new Side(title, numbers.mapToObj(String::valueOf).toList());
        }

        Side reversed() {
            return new Side(title, Lists.reverse(names));
        }
    }

    record Cell(HarvestPlot plot, int across, int down) {}

    static FieldGrid of(List<HarvestPlot> plots, Field.Corner start) {
        long places = plots.stream()
                .filter(plot -> plot.row() > 0 && plot.column() > 0)
                .mapToLong(plot -> (long) plot.row() << Integer.SIZE | plot.column())
                .distinct()
                .count();
        return places == plots.size() ? field(plots).startingAt(start) : blocks(plots);
    }

    /** This grid, which starts at the top left, mirrored to start in a corner. */
    private FieldGrid startingAt(Field.Corner start) {
        boolean right = start == Field.Corner.TOP_RIGHT || start == Field.Corner.BOTTOM_RIGHT;
        boolean bottom = start == Field.Corner.BOTTOM_LEFT || start == Field.Corner.BOTTOM_RIGHT;
        return new FieldGrid(
                inField,
                right ? across.reversed() : across,
                bottom ? down.reversed() : down,
                cells.stream()
                        .map(cell -> new Cell(
                                cell.plot(),
                                right ? across.names().size() - 1 - cell.across() : cell.across(),
                                bottom ? down.names().size() - 1 - cell.down() : cell.down()))
                        .toList());
    }

    private static FieldGrid field(List<HarvestPlot> plots) {
        int[] columns = used(plots, HarvestPlot::column);
        int[] rows = used(plots, HarvestPlot::row);
        return new FieldGrid(
                true,
                Side.numbered("Column", Arrays.stream(columns)),
                Side.numbered("Row", Arrays.stream(rows)),
                plots.stream()
                        .map(plot -> new Cell(
                                plot,
                                Arrays.binarySearch(columns, plot.column()),
                                Arrays.binarySearch(rows, plot.row())))
                        .toList());
    }

    private static FieldGrid blocks(List<HarvestPlot> plots) {
        Map<List<String>, List<HarvestPlot>> blocks = new LinkedHashMap<>();
        for (HarvestPlot plot : plots) {
            List<String> name = new ArrayList<>(List.of(plot.replicate(), plot.block()));
            name.removeIf(String::isEmpty);
            blocks.computeIfAbsent(name, key -> new ArrayList<>()).add(plot);
        }
        int longest = blocks.values().stream().mapToInt(List::size).max().orElse(0);
        boolean upright = blocks.size() > longest;
        List<Cell> cells = new ArrayList<>();
        int index = 0;
        for (List<HarvestPlot> block : blocks.values()) {
            for (int i = 0; i < block.size(); i++) {
                cells.add(upright ? new Cell(block.get(i), index, i) : new Cell(block.get(i), i, index));
            }
            index++;
        }
        Side names = new Side(
                "Block",
                blocks.keySet().stream().map(name -> String.join("/", name)).toList());
        Side within = Side.numbered("Plot", IntStream.rangeClosed(1, longest));
        return upright ? new FieldGrid(false, names, within, cells) : new FieldGrid(false, within, names, cells);
    }

    private static int[] used(List<HarvestPlot> plots, ToIntFunction<HarvestPlot> position) {
        return plots.stream().mapToInt(position).distinct().sorted().toArray();
    }
}
