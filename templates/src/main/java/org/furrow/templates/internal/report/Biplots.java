package org.furrow.templates.internal.report;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.support.text.Numbers;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Pen;
import org.furrow.templates.internal.chart.Ticks;
import org.furrow.templates.internal.report.Scatter.Point;

/**
 * The charts of entries on the axes of their interaction with environments.
 *
 * @param noun what an environment is called
 * @param checks the names of the checks
 */
record Biplots(String noun, Set<String> checks) {
    private static final int LEADERS = 5;
    private static final int MOST_CHECKS_NAMED = 6;

    /** Overall performance against instability, from a table that has the best entries first. */
    Chart stability(ResultTable table, String trait) {
        List<Point> entries = Point.allOf(table, 1, 0);
        Scatter chart = Scatter.of(entries, "Instability", "Overall performance, " + Canvas.fit(trait, 170));
        chart.line(Pen.GUIDE, chart.x.ticks().low(), 0, chart.x.ticks().high(), 0);
        chart.entries(entries, checks);
        List<Point> leaders = leaders(entries);
        chart.nameLeaders(leaders);
        chart.nameOthers(without(entries, leaders));
        return chart.finish(
                "Overall performance and stability",
                "The further left, the better an entry keeps its place from " + noun + " to " + noun
                        + ". The dashed line is the average entry. " + legend());
    }

    Chart ammi(Result result, ResultTable ofEntries, ResultTable ofEnvironments) {
        List<Point> entries = Point.allOf(ofEntries, 1, 2);
        List<Point> environments = balanced(Point.allOf(ofEnvironments, 1, 2), entries);
        Scatter chart = square(result, entries, environments);
        environments.forEach(point -> chart.line(Pen.line("#9cc7b8", 1), 0, 0, point.x(), point.y()));
        chart.entries(entries, checks);
        chart.environments(environments);
        List<Point> leaders = leaders(entries);
        chart.nameLeaders(leaders);
        chart.nameEnvironments(environments);
        chart.nameOthers(outermost(without(entries, leaders)));
        return chart.finish(
                "AMMI biplot",
                "An entry does better than its mean would suggest where it lies in the direction of a green " + noun
                        + ", and worse opposite. Those near the centre interact least. " + legend() + scaled() + ".");
    }

    /** The winner in an environment is the corner of the entries' hull that lies furthest in its direction, or against it. */
    Chart whichWonWhere(Result result, ResultTable ofEntries, ResultTable ofEnvironments) {
        List<Point> entries = Point.allOf(ofEntries, 1, 2);
        boolean lowIsBetter = ofEntries.rows().get(0).values().get(0)
                < ofEntries.rows().get(ofEntries.rows().size() - 1).values().get(0);
        int sign = lowIsBetter ? -1 : 1;
        List<Point> environments = balanced(
                Point.allOf(ofEnvironments, 1, 2).stream()
                        .map(point -> new Point(point.name(), sign * point.x(), sign * point.y()))
                        .toList(),
                entries);
        Scatter chart = square(result, entries, environments);
        List<Point> hull = hull(entries);
        for (int i = 0; i < hull.size(); i++) {
            Point from = hull.get(i);
            Point to = hull.get((i + 1) % hull.size());
            chart.line(Pen.line(Pen.PALE_BLUE, 1.5), from.x(), from.y(), to.x(), to.y());
            ray(chart, to.y() - from.y(), from.x() - to.x());
        }
        chart.entries(entries, checks);
        chart.environments(environments);
        List<Point> winners = environments.stream()
                .map(place -> Collections.max(
                        entries, Comparator.comparingDouble(each -> each.x() * place.x() + each.y() * place.y())))
                .distinct()
                .toList();
        chart.nameLeaders(winners);
        chart.nameEnvironments(environments);
        chart.nameOthers(without(
                Stream.concat(hull.stream(), entries.stream()).distinct().toList(), winners));
        return chart.finish(
                "GGE: which won where",
                "The dashed lines divide the green " + noun + "s into sectors. In each, the entry at the corner of the"
                        + " outline, in bold, is best by these two axes." + scaled()
                        + (lowIsBetter ? ", and reversed because lower is better." : "."));
    }

    private static Scatter square(Result result, List<Point> entries, List<Point> environments) {
        return Scatter.square(
                Stream.concat(entries.stream(), environments.stream()).toList(),
                "Axis 1 (" + Numbers.fixed(result.figure("axis1Percent"), 0) + "%)",
                "Axis 2 (" + Numbers.fixed(result.figure("axis2Percent"), 0) + "%)");
    }

    /** Few environments beside many entries would lie far outside them. One factor for all keeps their directions. */
    private static List<Point> balanced(List<Point> environments, List<Point> entries) {
        double factor = 0.9 * reach(entries) / reach(environments);
        return environments.stream()
                .map(point -> new Point(point.name(), factor * point.x(), factor * point.y()))
                .toList();
    }

    private static double reach(List<Point> points) {
        return points.stream().mapToDouble(Point::length).max().orElse(1);
    }

    /** From the origin to the edge of the chart. */
    private static void ray(Scatter chart, double across, double up) {
        double length = Math.min(toEdge(chart.x.ticks(), across), toEdge(chart.y.ticks(), up));
        if (Double.isFinite(length)) {
            chart.line(Pen.GUIDE, 0, 0, length * across, length * up);
        }
    }

    private static double toEdge(Ticks range, double step) {
        return Math.abs((step > 0 ? range.high() : range.low()) / step);
    }

    /** The corners of the convex hull, anticlockwise, by Andrew's monotone chain. */
    static List<Point> hull(List<Point> points) {
        List<Point> sorted = points.stream()
                .sorted(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y))
                .toList();
        List<Point> hull = new ArrayList<>();
        for (List<Point> side : List.of(sorted, Lists.reverse(sorted))) {
            int first = hull.size();
            for (Point next : side) {
                while (hull.size() >= first + 2
                        && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(next);
            }
            hull.remove(hull.size() - 1);
        }
        return hull;
    }

    private static boolean turnsLeft(Point a, Point b, Point c) {
        return (b.x() - a.x()) * (c.y() - a.y()) > (b.y() - a.y()) * (c.x() - a.x());
    }

    private List<Point> leaders(List<Point> bestFirst) {
        return Stream.concat(
                        bestFirst.stream().limit(Math.min(LEADERS, 1 + bestFirst.size() / 6)),
                        bestFirst.stream()
                                .filter(point -> checks.contains(point.name()))
                                .limit(MOST_CHECKS_NAMED))
                .distinct()
                .toList();
    }

    private String scaled() {
        return " The " + noun + "s are scaled to fit among the entries";
    }

    private String legend() {
        return "The best entries" + (checks.isEmpty() ? "" : " and the checks, which are diamonds,")
                + " are named in bold, and others where there is room.";
    }

    private static List<Point> outermost(List<Point> points) {
        return points.stream()
                .sorted(Comparator.comparingDouble(point -> -point.length()))
                .toList();
    }

    private static List<Point> without(List<Point> points, List<Point> others) {
        return points.stream().filter(point -> !others.contains(point)).toList();
    }
}
