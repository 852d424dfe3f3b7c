package org.furrow.templates.internal.kit;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.furrow.catalogue.Entry;
import org.furrow.templates.Paper;
import org.jspecify.annotations.Nullable;

/**
 * Sets a list of entries' names in columns, as a newspaper does. Lengths are in millimetres, as in {@code kit.css}.
 *
 * @param count the columns on a page
 * @param nameWidth the room for a name in each
 */
record ListColumns(int count, double nameWidth) {
    /** What a page gives to its margins, its heading and the heads of the columns. */
    private static final double AROUND_THE_LIST = 62;

    private static final double GUTTER = 4;
    private static final double CELL_PADDING = 2.4;
    private static final double ROW_PADDING = 1.2;
    private static final Lettering NAME = new Lettering(9);

    /** As many columns as leave nearly every name on one line, beside other cells of this width. */
    static ListColumns suiting(List<Entry> entries, double beside) {
        double[] widths = entries.stream()
                .map(Lettering::marked)
                .mapToDouble(NAME::width)
                .sorted()
                .toArray();
        double usual = Math.max(10, widths[widths.length * 9 / 10]) + CELL_PADDING + beside + GUTTER;
        int count = Math.max(1, (int) (MapScale.PAGE_WIDTH / usual));
        return new ListColumns(count, MapScale.PAGE_WIDTH / count - beside - GUTTER - CELL_PADDING);
    }

    private double height(@Nullable Entry entry) {
        return NAME.height(entry == null ? "filler" : Lettering.marked(entry), nameWidth) + ROW_PADDING;
    }

    /** The items page by page, and then column by column. The columns of a page are about equally long. */
    <T> List<List<List<T>>> pages(List<T> items, Function<T, @Nullable Entry> entry, Paper paper) {
        double room = paper.height() - AROUND_THE_LIST;
        double[] heights =
                items.stream().mapToDouble(item -> height(entry.apply(item))).toArray();
        List<List<T>> columns = PageBreaks.fill(items, heights, room);
        int full = (columns.size() - 1) / count * count;
        int rest = columns.subList(0, full).stream().mapToInt(List::size).sum();
        List<T> last = items.subList(rest, items.size());
        double[] lastHeights = Arrays.copyOfRange(heights, rest, heights.length);
        double even = Arrays.stream(lastHeights).sum() / count;
        while (even < room && PageBreaks.fill(last, lastHeights, even).size() > count) {
            even++;
        }
        columns.subList(full, columns.size()).clear();
        columns.addAll(PageBreaks.fill(last, lastHeights, Math.min(even, room)));
        return Lists.partition(columns, count);
    }
}
