package org.furrow.templates.internal.pdf;

import java.util.List;

/**
 * Text that has been broken into lines for a column. Lengths are in millimetres.
 *
 * @param lines its lines, from the top
 * @param points the size of its type
 * @param column the width that it was set for
 */
public record SetText(List<Line> lines, double points, double column) {
    /** The distance between lines, as a share of the type size. */
    public static final double LEADING = 1.2;
    /** Where the baseline lies below the top of a line, as a share of the type size. */
    private static final double BASELINE = 0.946;

    /** One line, and its width without any space at the end. */
    public record Line(List<Phrase> phrases, double width) {}

    /** Where a line stands in its column. */
    public enum Alignment {
        LEFT(0),
        CENTRE(0.5),
        RIGHT(1);

        private final double spareOnLeft;

        Alignment(double spareOnLeft) {
            this.spareOnLeft = spareOnLeft;
        }
    }

    public double height() {
        return lines.size() * lineHeight();
    }

    /** The width of its longest line. */
    public double width() {
        return lines.stream().mapToDouble(Line::width).max().orElse(0);
    }

    /** The lines that fit in this height. */
    public SetText within(double height) {
        return new SetText(lines.subList(0, linesIn(height)), points, column);
    }

    /** The lines that do not. */
    public SetText beyond(double height) {
        return new SetText(lines.subList(linesIn(height), lines.size()), points, column);
    }

    /** Draws it from the top left of its column, and returns the place below it. */
    public double draw(PageDrawing page, double left, double top, Alignment alignment) {
        double baseline = top + BASELINE * points * PageDrawing.MM_PER_POINT;
        for (Line line : lines) {
            page.line(line.phrases, points, left + (column - line.width) * alignment.spareOnLeft, baseline);
            baseline += lineHeight();
        }
        return top + height();
    }

    private int linesIn(double height) {
        return Math.max(0, Math.min(lines.size(), (int) (height / lineHeight())));
    }

    private double lineHeight() {
        return LEADING * points * PageDrawing.MM_PER_POINT;
    }
}
