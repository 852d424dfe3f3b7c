package org.furrow.templates.internal.chart;

import java.util.List;

/**
 * A finished drawing. Lengths are in pixels at full size.
 *
 * @param title what it shows, also read out to those who cannot see it
 * @param caption how to read it
 * @param width its width
 * @param height its height
 * @param shapes its shapes, the lowest first
 * @param labels its text, above the shapes
 */
public record Chart(
        String title, String caption, int width, int height, List<PaintedPath> shapes, List<Annotation> labels) {
    /** SVG path data, with the text to show under the pointer, or none. */
    public record PaintedPath(Pen pen, String path, String tip) {}

    /** Text centred vertically on a point, and turned about it by {@code angle} degrees. */
    public record Annotation(String text, double x, double y, Font font, int angle) {}

    /** How text is set. The anchor is SVG's: start, middle or end. */
    public record Font(String anchor, String colour, int size, boolean bold) {
        public static final Font START = new Font("start", Pen.INK, 12, false);
        public static final Font MIDDLE = new Font("middle", Pen.INK, 12, false);
        public static final Font END = new Font("end", Pen.INK, 12, false);

        public Font in(String other) {
            return new Font(anchor, other, size, bold);
        }

        public Font small() {
            return new Font(anchor, colour, 11, bold);
        }

        public Font weight(boolean heavy) {
            return new Font(anchor, colour, size, heavy);
        }
    }
}
