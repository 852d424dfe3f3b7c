package org.furrow.templates.internal.chart;

import java.util.List;

/**
 * How a shape is painted. The colours are Okabe and Ito's, which colour-blind readers tell apart.
 *
 * @param stroke the colour of its outline, or "none"
 * @param width the width of its outline
 * @param fill the colour of its inside, or "none"
 * @param dashes SVG's dash pattern, or empty
 */
public record Pen(String stroke, double width, String fill, String dashes) {
    public static final String INK = "#1f2421";
    public static final String MUTED = "#5a625c";
    public static final String WHITE = "#ffffff";
    public static final String BLUE = "#0072b2";
    public static final String PALE_BLUE = "#b5d7ec";
    public static final String ORANGE = "#d55e00";
    public static final Pen GRID = line("#e4e6e0", 1);
    public static final Pen GUIDE = line(MUTED, 1).dashed();

    private static final List<String> SERIES = List.of(BLUE, ORANGE, "#009e73", "#cc79a7", INK, "#e69f00", "#56b4e9");

    public static Pen line(String colour, double width) {
        return new Pen(colour, width, "none", "");
    }

    public static Pen solid(String colour) {
        return new Pen("none", 0, colour, "");
    }

    /** The colour of one of several lines, counted from 0. */
    public static String series(int index) {
        return SERIES.get(index % SERIES.size());
    }

    public Pen dashed() {
        return new Pen(stroke, width, fill, "4 3");
    }
}
