package org.furrow.templates.internal.chart;

/** The two axes of a usual chart, half a page wide. */
public record Axes(Axis x, Axis y) {
    /** The top of the plotting area, in pixels. */
    public static final int TOP = 8;

    /** Its foot. */
    public static final int BOTTOM = 230;

    /** Its right edge. */
    public static final int RIGHT = Canvas.HALF_PAGE - 14;

    /** Lays two ranges over the plotting area, and draws their grid, numbers and titles. */
    public static Axes drawn(Canvas canvas, Ticks across, Ticks up) {
        Axes axes = new Axes(across.along(up.margin(), RIGHT), up.along(BOTTOM, TOP));
        canvas.leftAxis(axes.y, axes.x.from(), RIGHT);
        canvas.bottomAxis(axes.x, TOP, BOTTOM);
        return axes;
    }

    /** Adds the line between two points, which are given by their values. */
    public void join(Outline outline, double x1, double y1, double x2, double y2) {
        outline.line(x.at(x1), y.at(y1), x.at(x2), y.at(y2));
    }
}
