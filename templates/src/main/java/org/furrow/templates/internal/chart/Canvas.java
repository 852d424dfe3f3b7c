package org.furrow.templates.internal.chart;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.furrow.templates.internal.chart.Chart.Font;

/** Collects the shapes and labels of a chart. Shapes lie in the order in which they were begun. */
public final class Canvas {
    /** The width at which two charts fit across a page, and one can still be read on a phone. */
    public static final int HALF_PAGE = 424;

    private record Layer(Pen pen, String tip) {}

    private final Map<Layer, Outline> layers = new LinkedHashMap<>();
    private final List<Chart.Annotation> labels = new ArrayList<>();

    /** The outline of everything that this pen draws. */
    public Outline with(Pen pen) {
        return with(pen, "");
    }

    /** The outline of a shape that shows a text under the pointer. */
    public Outline with(Pen pen, String tip) {
        return layers.computeIfAbsent(new Layer(pen, tip), layer -> new Outline());
    }

    public void text(String text, double x, double y, Font font) {
        text(text, x, y, font, 0);
    }

    public void text(String text, double x, double y, Font font, int angle) {
        labels.add(new Chart.Annotation(text, Outline.tenths(x), Outline.tenths(y), font, angle));
    }

    /** Grid lines across the plotting area, and the numbers and title below it. */
    public void bottomAxis(Axis x, double top, double bottom) {
        double free = 0;
        for (Ticks.Tick tick : x.ticks().marks()) {
            double at = x.at(tick.value());
            double half = width(tick.label()) / 2;
            with(Pen.GRID).line(at, top, at, bottom);
            // A label that would touch its neighbour or leave the chart is left out.
            if (at - half >= free && at + half <= x.to() + 16) {
                text(tick.label(), at, bottom + 12, Font.MIDDLE.small());
                free = at + half + 2;
            }
        }
        with(Pen.line(Pen.MUTED, 1)).line(x.from(), bottom, x.to(), bottom);
        text(x.ticks().title(), (x.from() + x.to()) / 2, bottom + 30, Font.MIDDLE.in(Pen.MUTED));
    }

    /** Grid lines across the plotting area, and the numbers and title to its left. */
    public void leftAxis(Axis y, double left, double right) {
        for (Ticks.Tick tick : y.ticks().marks()) {
            with(Pen.GRID).line(left, y.at(tick.value()), right, y.at(tick.value()));
            text(tick.label(), left - 6, y.at(tick.value()), Font.END.small());
        }
        text(y.ticks().title(), 8, (y.from() + y.to()) / 2, Font.MIDDLE.in(Pen.MUTED), -90);
    }

    public Chart finish(String title, String caption, double width, double height) {
        List<Chart.PaintedPath> shapes = new ArrayList<>();
        layers.forEach(
                (layer, outline) -> shapes.add(new Chart.PaintedPath(layer.pen(), outline.toString(), layer.tip())));
        return new Chart(title, caption, (int) Math.ceil(width), (int) Math.ceil(height), shapes, labels);
    }

    /** A generous guess at the width of the widest text, since the reader's font is not known. */
    public static double width(Stream<String> texts) {
        return texts.mapToDouble(Canvas::width).max().orElse(0);
    }

    public static double width(String text) {
        return text.codePoints()
                .mapToDouble(c -> c >= 0x2e80 || "MW@%m".indexOf(c) >= 0 ? 12 : Character.isUpperCase(c) ? 8.8 : 7.3)
                .sum();
    }

    /** The text, with its middle cut out if it is too wide: long names mostly differ at one end. */
    public static String fit(String text, double room) {
        int[] letters = text.codePoints().toArray();
        String fitted = text;
        for (int kept = Math.min(letters.length - 1, (int) (room / 7)); kept > 1 && width(fitted) > room; kept--) {
            int tail = kept / 2;
            fitted = new String(letters, 0, kept - tail) + "…" + new String(letters, letters.length - tail, tail);
        }
        return fitted;
    }
}
