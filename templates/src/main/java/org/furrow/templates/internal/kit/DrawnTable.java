package org.furrow.templates.internal.kit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.templates.internal.pdf.PageDrawing;
import org.furrow.templates.internal.pdf.Phrase;
import org.furrow.templates.internal.pdf.SetText;
import org.furrow.templates.internal.pdf.SetText.Alignment;
import org.furrow.templates.internal.pdf.Typeface;

/** A list in a PDF, as {@code .list} in {@code kit.css}. Lengths are in millimetres. */
final class DrawnTable {
    private static final double SIDE = 1.2;
    private static final double ABOVE = 0.5;
    private static final double GUTTER = 4;
    private static final double RULE_GREY = 0.53;
    private static final double SHADE = 0.93;
    private static final double HEAD_RULE = PageDrawing.MM_PER_POINT;
    private static final double HEAVY_RULE = 1.5 * PageDrawing.MM_PER_POINT;

    /** What a column holds. One to write in has a line on its left. */
    enum Content {
        NUMBER,
        TEXT,
        BLANK
    }

    /** A column. That of width 0 takes what the others leave. */
    record ListColumn(String heading, double width, Content content) {
        static ListColumn number(String heading, double width) {
            return new ListColumn(heading, width, Content.NUMBER);
        }

        static ListColumn text(String heading, double width) {
            return new ListColumn(heading, width, Content.TEXT);
        }

        static ListColumn blank(String heading, double width) {
            return new ListColumn(heading, width, Content.BLANK);
        }
    }

    /** A row's cells from the left, which may stop short; whether a heavy line ends it; and whether it is grey. */
    record ListRow(List<List<Phrase>> cells, boolean last, boolean shaded) {
        static ListRow of(List<Phrase> cells, boolean last, boolean shaded) {
            return new ListRow(Lists.transform(cells, List::of), last, shaded);
        }
    }

    /** The least heights of the head and of a row, and whether a row's text stands at its top or in its middle. */
    record Spacing(double head, double row, boolean atTop) {
        static final Spacing CLOSE = new Spacing(0, 0, false);
    }

    private final PageFlow flow;
    private final List<ListColumn> columns;
    private final Spacing spacing;
    private final double left;
    private final double width;
    private final double[] widths;

    DrawnTable(PageFlow flow, List<ListColumn> columns, Spacing spacing) {
        this(flow, columns, spacing, PageFlow.LEFT, flow.width());
    }

    private DrawnTable(PageFlow flow, List<ListColumn> columns, Spacing spacing, double left, double width) {
        this.flow = flow;
        this.columns = columns;
        this.spacing = spacing;
        this.left = left;
        this.width = width;
        double rest = width - columns.stream().mapToDouble(ListColumn::width).sum();
        widths = columns.stream()
                .mapToDouble(column -> column.width > 0 ? column.width : rest)
                .toArray();
    }

    /** Draws lists side by side, on a page that has room for {@code count}. They are known to fit. */
    static <T> void abreast(
            PageFlow flow, List<ListColumn> columns, int count, List<List<T>> lists, Function<T, ListRow> row) {
        double top = flow.y();
        double each = flow.width() / count;
        for (int i = 0; i < lists.size(); i++) {
            flow.moveTo(top);
            DrawnTable table = new DrawnTable(
                    flow, columns, Spacing.CLOSE, PageFlow.LEFT + i * each, each - (i + 1 < count ? GUTTER : 0));
            table.head();
            for (ListRow one : Lists.transform(lists.get(i), row::apply)) {
                table.row(one, table.set(one));
            }
        }
    }

    /** Draws a list over as many pages as it takes, each under its heading. Only a row longer than a page is cut. */
    void running(Runnable heading, Iterable<ListRow> rows) {
        Runnable newPage = () -> {
            flow.turn();
            heading.run();
            head();
        };
        newPage.run();
        double page = flow.room();
        for (ListRow row : rows) {
            List<SetText> cells = set(row);
            while (height(cells, spacing.row) > flow.room()) {
                if (height(cells, spacing.row) > page) {
                    double room = flow.room() - 2 * ABOVE;
                    row(row, cells.stream().map(cell -> cell.within(room)).toList());
                    cells = cells.stream().map(cell -> cell.beyond(room)).toList();
                }
                newPage.run();
            }
            row(row, cells);
        }
    }

    private void head() {
        List<SetText> cells = IntStream.range(0, columns.size())
                .mapToObj(i -> set(i, heading(columns.get(i)), 8))
                .toList();
        draw(cells, height(cells, spacing.head), 1);
        rule(HEAD_RULE, PageDrawing.BLACK);
    }

    /** The heading of numbers has a line for each word. */
    private static List<Phrase> heading(ListColumn column) {
        return column.content == Content.NUMBER
                ? Phrase.words(column.heading).stream()
                        .flatMap(word -> Stream.of(Phrase.bold(word), Phrase.LINE_BREAK))
                        .toList()
                : List.of(Phrase.bold(column.heading));
    }

    private void row(ListRow row, List<SetText> cells) {
        double height = height(cells, spacing.row);
        if (row.shaded) {
            flow.page().fill(left, flow.y(), width, height, SHADE);
        }
        draw(cells, height, spacing.atTop ? 0 : 0.5);
        rule(row.last ? HEAVY_RULE : PageFlow.HAIRLINE, row.last ? PageDrawing.BLACK : RULE_GREY);
    }

    /** Text stands {@code lowered} of the way from the top of its cell to the foot. */
    private void draw(List<SetText> cells, double height, double lowered) {
        double x = left;
        for (int i = 0; i < widths.length; i++) {
            Content content = columns.get(i).content;
            if (content == Content.BLANK) {
                flow.page().fill(x, flow.y(), PageFlow.HAIRLINE, height, RULE_GREY);
            }
            if (i < cells.size()) {
                SetText cell = cells.get(i);
                double top = flow.y() + ABOVE + lowered * (height - 2 * ABOVE - cell.height());
                if (content == Content.NUMBER) {
                    cell.draw(flow.page(), x + widths[i] - 2 * SIDE - cell.column(), top, Alignment.RIGHT);
                } else {
                    cell.draw(flow.page(), x + SIDE, top, Alignment.LEFT);
                }
            }
            x += widths[i];
        }
        flow.skip(height);
    }

    private void rule(double thickness, double grey) {
        flow.page().fill(left, flow.y(), width, thickness, grey);
        flow.skip(thickness);
    }

    private List<SetText> set(ListRow row) {
        List<SetText> cells = new ArrayList<>();
        for (List<Phrase> cell : row.cells) {
            cells.add(set(cells.size(), cell, 9));
        }
        return cells;
    }

    /** A number is never broken: a long one reaches into the margin of the cell before. */
    private SetText set(int column, List<Phrase> cell, double points) {
        boolean number = columns.get(column).content == Content.NUMBER;
        return flow.typeface().set(cell, points, number ? Typeface.ONE_LINE : widths[column] - 2 * SIDE);
    }

    private static double height(List<SetText> cells, double least) {
        double height = least;
        for (SetText cell : cells) {
            height = Math.max(height, cell.height() + 2 * ABOVE);
        }
        return height;
    }
}
