package org.furrow.templates.internal.chart;

import java.util.ArrayList;
import java.util.List;
import org.furrow.templates.internal.chart.Chart.Font;

/**
 * Writes names beside the points of a chart. Each takes the free place near its point that hides the fewest others. A
 * name with no free place is left out, so the most important must come first.
 */
public final class Labels {
    private static final double HEIGHT = 12;

    /** A name is cut to this share of the chart's width. */
    private static final double LONGEST = 0.26;

    /** {@link Canvas#width} is for the larger size of text, which is as wide as the small one in bold. */
    private static final double SMALL = 11.0 / 12;

    /** From a point to its name: beside it, or further off at the end of a line. */
    private static final double[] DISTANCES = {6, 17, 29};

    private static final int DIRECTIONS = 8;

    private final Canvas canvas;
    private final Box area;
    private final List<Box> written = new ArrayList<>();
    private final List<Box> points = new ArrayList<>();

    private record Box(double left, double top, double right, double bottom) {
        boolean meets(Box other) {
            return left < other.right && other.left < right && top < other.bottom && other.top < bottom;
        }

        boolean holds(Box other) {
            return left <= other.left && other.right <= right && top <= other.top && other.bottom <= bottom;
        }
    }

    /** Names stay within these edges. */
    public Labels(Canvas canvas, double left, double top, double right, double bottom) {
        this.canvas = canvas;
        area = new Box(left, top, right, bottom);
    }

    /** Notes a point that names should not hide. */
    public void avoid(double x, double y) {
        points.add(new Box(x - 3, y - 3, x + 3, y + 3));
    }

    /** Names a point, hiding at most so many others. Returns whether there was room. */
    public boolean write(String name, double x, double y, Font font, int mostHidden) {
        String text = Canvas.fit(name, LONGEST * (area.right - area.left));
        double half = Canvas.width(text) * (font.bold() ? 1 : SMALL) / 2 + 1;
        Box best = null;
        double reach = 0;
        double least = mostHidden + 1;
        for (int step = 0; step < DISTANCES.length * DIRECTIONS; step++) {
            int ring = step / DIRECTIONS;
            double angle = 2 * Math.PI * step / DIRECTIONS;
            double across = x + DISTANCES[ring] * Math.cos(angle) + half * Math.rint(Math.cos(angle));
            double down = y - DISTANCES[ring] * Math.sin(angle) - HEIGHT / 2 * Math.rint(Math.sin(angle));
            Box box = new Box(across - half, down - HEIGHT / 2, across + half, down + HEIGHT / 2);
            double cost = area.holds(box) && written.stream().noneMatch(box::meets)
                    ? points.stream().filter(box::meets).count() + 0.3 * ring
                    : Double.POSITIVE_INFINITY;
            if (cost < least) {
                least = cost;
                best = box;
                reach = DISTANCES[ring];
            }
        }
        if (best == null) {
            return false;
        }
        written.add(best);
        if (reach > DISTANCES[0]) {
            canvas.with(Pen.line(Pen.MUTED, 0.5))
                    .line(
                            x,
                            y,
                            Math.max(best.left, Math.min(best.right, x)),
                            Math.max(best.top, Math.min(best.bottom, y)));
        }
        Font centred = new Font(Font.MIDDLE.anchor(), font.colour(), font.size(), font.bold()).small();
        canvas.text(text, (best.left + best.right) / 2, (best.top + best.bottom) / 2, centred);
        return true;
    }
}
