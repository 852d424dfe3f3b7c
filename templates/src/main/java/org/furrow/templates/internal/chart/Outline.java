package org.furrow.templates.internal.chart;

/** SVG path data, to a tenth of a pixel. Many marks share one outline, which keeps the page of a large trial small. */
public final class Outline {
    private final StringBuilder data = new StringBuilder();

    /** Continues the line to a point, or starts it there. */
    public Outline through(double x, double y) {
        return step(data.isEmpty() ? 'M' : 'L', x, y);
    }

    public Outline line(double x1, double y1, double x2, double y2) {
        return step('M', x1, y1).step('L', x2, y2);
    }

    /** A dot as wide as the pen that draws it. */
    public Outline dot(double x, double y) {
        return step('M', x, y).step('h', 0);
    }

    public Outline box(double x, double y, double width, double height) {
        double across = tenths(x + width) - tenths(x);
        return step('M', x, y)
                .step('h', across)
                .step('v', tenths(y + height) - tenths(y))
                .step('h', -across)
                .close();
    }

    public Outline circle(double x, double y, double radius) {
        step('M', x - radius, y);
        for (int side = 1; side >= -1; side -= 2) {
            step('a', radius, radius).data.append(" 0 1 0");
            step(' ', 2 * side * radius, 0);
        }
        return this;
    }

    public Outline diamond(double x, double y, double radius) {
        return step('M', x - radius, y)
                .step('l', radius, -radius)
                .step('l', radius, radius)
                .step('l', -radius, radius)
                .close();
    }

    public Outline triangle(double x, double y, double radius) {
        return step('M', x, y - radius)
                .step('l', radius, 1.75 * radius)
                .step('h', -2 * radius)
                .close();
    }

    /** The mark of one of several lines, so that colour is not all that tells them apart. */
    public Outline marker(int series, double x, double y, double radius) {
        return switch (series % 4) {
            case 0 -> circle(x, y, radius);
            case 1 -> diamond(x, y, 1.3 * radius);
            case 2 -> triangle(x, y, 1.2 * radius);
            default -> box(x - radius, y - radius, 2 * radius, 2 * radius);
        };
    }

    @Override
    public String toString() {
        return data.toString();
    }

    static double tenths(double length) {
        return Math.round(length * 10) / 10.0;
    }

    private Outline close() {
        data.append('z');
        return this;
    }

    private Outline step(char command, double x, double y) {
        return step(command, x).step(' ', y);
    }

    private Outline step(char command, double length) {
        long tenths = Math.round(Math.abs(length) * 10);
        data.append(command).append(length < 0 ? "-" : "").append(tenths / 10);
        if (tenths % 10 != 0) {
            data.append('.').append(tenths % 10);
        }
        return this;
    }
}
