package org.furrow.templates.internal.report;

import com.google.common.collect.ImmutableSortedSet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.Field;
import org.furrow.support.text.NaturalOrder;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.Pen;

/**
 * A site's plots on a grid: as they lay in the field if that is known, and else block by block.
 *
 * @param inField whether the grid is the field
 * @param across the columns, from the left
 * @param down the rows, from the top
 * @param cells the plots
 */
record FieldGrid(boolean inField, Side across, Side down, List<GridCell> cells) {
    private static final int LONGEST_NAME = 70;

    /** What one side of the grid counts, and the name of each step along it. */
    record Side(String title, List<String> names) {
        static Side numbered(String title, List<Integer> numbers) {
            return new Side(title, numbers.stream().map(String::valueOf).toList());
        }
    }

    record GridCell(HarvestPlot plot, int across, int down) {}

    static FieldGrid of(List<HarvestPlot> plots, Field.Corner start) {
        return plots.stream().allMatch(HarvestPlot::isPlaced)
                ? field(plots, HarvestPlot.fieldsOf(plots), start).orElseGet(() -> blocks(plots))
                : blocks(plots);
    }

    /** The room that {@link #nameSides} needs on the left. */
    double margin() {
        return 24 + Math.min(LONGEST_NAME, Canvas.width(down.names.stream()));
    }

    /** Names as many rows and columns as have room, for cells of this size that begin 4 pixels from the top. */
    void nameSides(Canvas canvas, double left, double width, double height) {
        double bottom = 4 + height * down.names.size();
        int every = (int) Math.ceil((Math.min(LONGEST_NAME, Canvas.width(across.names.stream())) + 5) / width);
        for (int i = 0; i < across.names.size(); i += every) {
            canvas.text(
                    Canvas.fit(across.names.get(i), LONGEST_NAME),
                    left + (i + 0.5) * width,
                    bottom + 10,
                    Font.MIDDLE.small());
        }
        for (int i = 0; i < down.names.size(); i += (int) Math.ceil(13 / height)) {
            canvas.text(
                    Canvas.fit(down.names.get(i), LONGEST_NAME), left - 5, 4 + (i + 0.5) * height, Font.END.small());
        }
        Font title = Font.MIDDLE.in(Pen.MUTED);
        canvas.text(across.title, left + width * across.names.size() / 2, bottom + 26, title);
        canvas.text(down.title, 8, Math.max(18, bottom / 2), title, -90);
    }

    /** The parts of a field one under the other, if no place in a part holds two plots. */
    private static Optional<FieldGrid> field(
            List<HarvestPlot> plots, Function<HarvestPlot, String> part, Field.Corner start) {
        boolean right = start == Field.Corner.TOP_RIGHT || start == Field.Corner.BOTTOM_RIGHT;
        boolean bottom = start == Field.Corner.BOTTOM_LEFT || start == Field.Corner.BOTTOM_RIGHT;
        List<Integer> columns = used(plots, HarvestPlot::column, right);
        Map<String, List<HarvestPlot>> parts = plots.stream()
                .collect(Collectors.groupingBy(part, () -> new TreeMap<>(NaturalOrder.OF_TEXT), Collectors.toList()));
        List<String> names = new ArrayList<>();
        List<GridCell> cells = new ArrayList<>();
        parts.forEach((name, own) -> {
            if (!names.isEmpty()) {
                names.add("");
            }
            List<Integer> rows = used(own, HarvestPlot::row, bottom);
            own.forEach(plot -> cells.add(
                    new GridCell(plot, columns.indexOf(plot.column()), names.size() + rows.indexOf(plot.row()))));
            rows.forEach(row -> names.add(name.isEmpty() ? row.toString() : name + "/" + row));
        });
        long places = cells.stream()
                .mapToLong(cell -> (long) cell.down() << Integer.SIZE | cell.across())
                .distinct()
                .count();
        Side down = new Side(parts.size() > 1 ? "Replicate/row" : "Row", names);
        return places == plots.size()
                ? Optional.of(new FieldGrid(true, Side.numbered("Column", columns), down, cells))
                : Optional.empty();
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
        List<GridCell> cells = new ArrayList<>();
        int index = 0;
        for (List<HarvestPlot> block : blocks.values()) {
            for (int i = 0; i < block.size(); i++) {
                cells.add(upright ? new GridCell(block.get(i), index, i) : new GridCell(block.get(i), i, index));
            }
            index++;
        }
        Side names = new Side(
                "Block",
                blocks.keySet().stream().map(name -> String.join("/", name)).toList());
        Side within =
                Side.numbered("Plot", IntStream.rangeClosed(1, longest).boxed().toList());
        return upright ? new FieldGrid(false, names, within, cells) : new FieldGrid(false, within, names, cells);
    }

    /** The rows or columns that have plots, as a list that finds a number by bisection. */
    private static List<Integer> used(
            List<HarvestPlot> plots, Function<HarvestPlot, Integer> position, boolean falling) {
        ImmutableSortedSet<Integer> numbers =
                ImmutableSortedSet.copyOf(plots.stream().map(position).toList());
        return (falling ? numbers.descendingSet() : numbers).asList();
    }
}
