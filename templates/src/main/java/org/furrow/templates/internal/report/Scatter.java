package org.furrow.templates.internal.report;

import static org.furrow.templates.internal.chart.Axes.TOP;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.furrow.analyzer.ResultTable;
import org.furrow.templates.internal.chart.Axes;
import org.furrow.templates.internal.chart.Axis;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.Labels;
import org.furrow.templates.internal.chart.Pen;
import org.furrow.templates.internal.chart.Ticks;

/** A chart of entries, and perhaps of environments, as named points. */
final class Scatter {

    private static final double WIDEST_MARGIN = 68;

    /** More points than these take the page's whole width, or their names would hide most of them. */
    private static final int MOST_ON_HALF_PAGE = 60;

    /** Beyond these, entries are plain dots without a text under the pointer. */
    private static final int MOST_WITH_TIPS = 400;

    private static final int MOST_NAMED = 40;
    private static final String GREEN = "#00684a";

    final Canvas canvas = new Canvas();
    final Axis x;
    final Axis y;
    private final Labels labels;
    private final Frame frame;

    /** The width of the chart, and the foot of its plotting area. */
    private record Frame(int width, int bottom) {
        static Frame of(List<Point> points) {
            return points.size() <= MOST_ON_HALF_PAGE ? new Frame(Canvas.HALF_PAGE, 350) : new Frame(760, 540);
        }

        int right() {
            return width - 14;
        }
    }

    record Point(String name, double x, double y) {
        /** From the rows of a table, by the places of two of its columns. */
        static List<Point> allOf(ResultTable table, int across, int up) {
            return table.rows().stream()
                    .map(row -> new Point(
                            row.label(), row.values().get(across), row.values().get(up)))
                    .filter(point -> Double.isFinite(point.x + point.y))
                    .toList();
        }

        double length() {
            return Math.hypot(x, y);
        }
    }

    private Scatter(Frame frame, Axis x, Axis y) {
        this.frame = frame;
        this.x = x;
        this.y = y;
        canvas.leftAxis(y, x.from(), x.to());
        canvas.bottomAxis(x, TOP, frame.bottom());
        labels = new Labels(canvas, x.from() + 1, 0, frame.width(), frame.bottom() - 1);
    }

    /** With a scale of its own in each direction. Both hold zero. */
    static Scatter of(List<Point> points, String across, String up) {
        Frame frame = Frame.of(points);
        Axis y = Ticks.over(withZero(points, Point::y), 7, up).along(frame.bottom(), TOP);
        return new Scatter(
                frame,
                Ticks.over(withZero(points, Point::x), 6, across)
                        .along(y.ticks().margin(), frame.right()),
                y);
    }

    /** With one scale in both directions, so that angles and distances are true. */
    static Scatter square(List<Point> points, String across, String up) {
        DoubleSummaryStatistics xs = withZero(points, Point::x).summaryStatistics();
        DoubleSummaryStatistics ys = withZero(points, Point::y).summaryStatistics();
        Frame frame = Frame.of(points);
        double breadth = (frame.right() - WIDEST_MARGIN) / (frame.bottom() - TOP);
        double span = 1.16 * Math.max((xs.getMax() - xs.getMin()) / breadth, ys.getMax() - ys.getMin());
        Axis y = around(ys, span, up).along(frame.bottom(), TOP);
        double left = y.ticks().margin();
        return new Scatter(
                frame,
                around(xs, span * (frame.right() - left) / (frame.bottom() - TOP), across)
                        .along(left, frame.right()),
                y);
    }

    private static Ticks around(DoubleSummaryStatistics values, double span, String title) {
        double middle = (values.getMin() + values.getMax()) / 2;
        return Ticks.between(middle - span / 2, middle + span / 2, 7, title);
    }

    private static DoubleStream withZero(List<Point> points, ToDoubleFunction<Point> value) {
        return DoubleStream.concat(points.stream().mapToDouble(value), DoubleStream.of(0));
    }

    void line(Pen pen, double x1, double y1, double x2, double y2) {
        new Axes(x, y).join(canvas.with(pen), x1, y1, x2, y2);
    }

    /** Draws the entries, the most important first. Checks are diamonds. */
    void entries(List<Point> entries, Set<String> checks) {
        Set<List<Long>> taken = new HashSet<>();
        double radius = entries.size() <= 60 ? 3 : entries.size() <= MOST_WITH_TIPS ? 2.3 : 1.3;
        for (int i = 0; i < entries.size(); i++) {
            Point point = entries.get(i);
            double across = x.at(point.x());
            double down = y.at(point.y());
            boolean fresh = taken.add(List.of(Math.round(across / 2), Math.round(down / 2)));
            if (fresh) {
                labels.avoid(across, down);
            }
            if (entries.size() <= MOST_WITH_TIPS || i < MOST_NAMED) {
                canvas.with(Pen.solid(Pen.BLUE), point.name()).circle(across, down, Math.max(2.3, radius));
            } else if (fresh) {
                canvas.with(Pen.line(Pen.BLUE, 2 * radius)).dot(across, down);
            }
        }
        entries.stream()
                .filter(point -> checks.contains(point.name()))
                .forEach(point ->
                        canvas.with(Pen.solid(Pen.ORANGE), point.name()).diamond(x.at(point.x()), y.at(point.y()), 5));
    }

    /** Draws the environments as triangles. */
    void environments(List<Point> environments) {
        for (Point point : environments) {
            labels.avoid(x.at(point.x()), y.at(point.y()));
            canvas.with(Pen.solid(GREEN), point.name()).triangle(x.at(point.x()), y.at(point.y()), 4.5);
        }
    }

    /** Names points that must be found, even over others. */
    void nameEnvironments(List<Point> environments) {
        environments.stream()
                .sorted(Comparator.comparingDouble(point -> -point.length()))
                .forEach(point -> name(point, Font.MIDDLE.in(GREEN).weight(true), Integer.MAX_VALUE - 1));
    }

    void nameLeaders(List<Point> entries) {
        entries.forEach(point -> name(point, Font.MIDDLE.weight(true), Integer.MAX_VALUE - 1));
    }

    /** Names as many of these as have room without hiding a point. */
    void nameOthers(List<Point> entries) {
        entries.stream().limit(MOST_NAMED).forEach(point -> name(point, Font.MIDDLE, 0));
    }

    private void name(Point point, Font font, int mostHidden) {
        labels.write(point.name(), x.at(point.x()), y.at(point.y()), font, mostHidden);
    }

    Chart finish(String title, String caption) {
        return canvas.finish(title, caption, frame.width(), frame.bottom() + 40);
    }
}
