package org.furrow.templates.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.ResultTable;
import org.furrow.support.text.Numbers;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.ColourScale;
import org.furrow.templates.internal.chart.Outline;
import org.furrow.templates.internal.chart.Pen;

/** The genetic correlations between environments, in the order of their clusters by average linkage, with the tree. */
final class CorrelationHeatMap {
    private static final int PAGE = 860;
    private static final int TREE = 44;
    private static final int LONGEST_NAME = 120;

    /** The sides of a cell: the largest, the least that holds a number, and the least that has a name beside it. */
    private static final int LARGEST = 46;

    private static final int NUMBERED = 30;
    private static final int NAMED = 12;
    private static final int MOST_WITH_TIPS = 40;

    private final ResultTable table;
    private final Canvas canvas = new Canvas();
    private final Cluster root;
    private final double left;
    private final double top;
    private final double side;

    /** Environments by their places in the table; the two clusters that they were joined from, and how far apart. */
    record Cluster(List<Integer> members, List<Cluster> parts, double distance) {}

    private CorrelationHeatMap(ResultTable table) {
        this.table = table;
        root = cluster(table);
        int count = table.rows().size();
        double names = Math.min(LONGEST_NAME, Canvas.width(table.rows().stream().map(ResultTable.Row::label)));
        left = names + 10;
        double half = (Canvas.HALF_PAGE - left - TREE) / count;
        side = Math.min(LARGEST, half >= NUMBERED ? half : Math.min(NUMBERED + 4, (PAGE - left - TREE) / count));
        top = names > side - 4 ? names + 8 : 20;
    }

    static Chart of(ResultTable table, String noun) {
        return new CorrelationHeatMap(table).draw(noun);
    }

    /** A distance is 1 less the correlation. One that is not known counts as no correlation. */
    static Cluster cluster(ResultTable table) {
        List<Cluster> clusters = new ArrayList<>();
        IntStream.range(0, table.rows().size()).forEach(j -> clusters.add(new Cluster(List.of(j), List.of(), 0)));
        while (clusters.size() > 1) {
            int first = 0;
            int second = 1;
            double nearest = Double.POSITIVE_INFINITY;
            for (int a = 0; a < clusters.size(); a++) {
                for (int b = a + 1; b < clusters.size(); b++) {
                    double distance = distance(table, clusters.get(a), clusters.get(b));
                    if (distance < nearest) {
                        nearest = distance;
                        first = a;
                        second = b;
                    }
                }
            }
            List<Cluster> parts = List.of(clusters.get(first), clusters.remove(second));
            clusters.set(
                    first,
                    new Cluster(
                            parts.stream()
                                    .flatMap(part -> part.members().stream())
                                    .toList(),
                            parts,
                            nearest));
        }
        return clusters.get(0);
    }

    private static double distance(ResultTable table, Cluster one, Cluster other) {
        double sum = 0;
        for (int a : one.members()) {
            for (int b : other.members()) {
                double correlation = table.rows().get(a).values().get(b);
                sum += Double.isNaN(correlation) ? 1 : 1 - correlation;
            }
        }
        return sum / one.members().size() / other.members().size();
    }

    private Chart draw(String noun) {
        ColourScale scale =
                ColourScale.diverging("Genetic correlation", -0.9, -0.7, -0.5, -0.3, -0.1, 0.1, 0.3, 0.5, 0.7, 0.9);
        List<Integer> order = root.members();
        boolean upright = top > 20;
        for (int a = 0; a < order.size(); a++) {
            if (a % (int) Math.ceil(NAMED / side) == 0) {
                String name = Canvas.fit(name(order.get(a)), LONGEST_NAME);
                canvas.text(name, left - 6, top + (a + 0.5) * side, Font.END);
                Font font = upright ? Font.START : Font.MIDDLE;
                canvas.text(name, left + (a + 0.5) * side, top - (upright ? 5 : 10), font, upright ? -90 : 0);
            }
            for (int b = 0; b < order.size(); b++) {
                cell(scale, a, b);
            }
        }
        branch(root);
        double bottom = top + order.size() * side + 14;
        double right = Math.max(Canvas.HALF_PAGE, left + order.size() * side + TREE);
        scale.key(canvas, Math.max(4, Math.min(right - 364, left + order.size() * side / 2 - 180)), bottom, 360);
        return canvas.finish(
                "Genetic correlations between " + noun + "s",
                "Dark purple marks two " + noun + "s that rank the entries alike, and orange two that reverse them."
                        + " The tree joins the most alike first, so a dark block could share one recommendation.",
                right,
                bottom + ColourScale.KEY_HEIGHT);
    }

    private void cell(ColourScale scale, int a, int b) {
        List<Integer> order = root.members();
        double value = table.rows().get(order.get(a)).values().get(order.get(b));
        double x = left + b * side;
        double y = top + a * side;
        if (Double.isNaN(value)) {
            canvas.text("–", x + side / 2, y + side / 2, Font.MIDDLE.in(Pen.MUTED));
            return;
        }
        String text = Numbers.fixed(value, 2);
        boolean tipped = side < NUMBERED && order.size() <= MOST_WITH_TIPS;
        canvas.with(
                        Pen.solid(scale.colour(value)),
                        tipped ? name(order.get(a)) + " and " + name(order.get(b)) + ": " + text : "")
                .box(x, y, side - 1, side - 1);
        if (side >= NUMBERED && a != b) {
            canvas.text(
                    text, x + (side - 1) / 2, y + side / 2, Font.MIDDLE.small().in(scale.inkOn(value)));
        }
    }

    private String name(int environment) {
        return table.rows().get(environment).label();
    }

    /** Draws a cluster's part of the tree, and returns the height at which it joins the rest. */
    private double branch(Cluster cluster) {
        if (cluster.parts().isEmpty()) {
            return top + (root.members().indexOf(cluster.members().get(0)) + 0.5) * side;
        }
        Outline lines = canvas.with(Pen.line(Pen.MUTED, 1));
        double[] heights = cluster.parts().stream().mapToDouble(this::branch).toArray();
        for (int part = 0; part < heights.length; part++) {
            lines.line(across(cluster.parts().get(part)), heights[part], across(cluster), heights[part]);
        }
        lines.line(across(cluster), heights[0], across(cluster), heights[1]);
        return (heights[0] + heights[1]) / 2;
    }

    private double across(Cluster cluster) {
        return left
                + root.members().size() * side
                + 3
                + (TREE - 6) * cluster.distance() / Math.max(0.1, root.distance());
    }
}
