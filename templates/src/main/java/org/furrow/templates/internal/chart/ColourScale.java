package org.furrow.templates.internal.chart;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.furrow.support.text.Notation;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.Ticks.Tick;

/**
 * Classes of values, each with a colour that colour-blind readers can tell from the others.
 *
 * @param breaks the values between the classes, rising
 * @param colours a colour for each class, one more than there are breaks
 * @param title what the values are
 */
public record ColourScale(List<Tick> breaks, List<String> colours, String title) {
    /** The height of the key. */
    public static final int KEY_HEIGHT = 50;

    /** Brewer's yellow, green and blue, which darkens steadily and so survives printing in grey. */
    private static final int[] RISING = {0xffffcc, 0xc7e9b4, 0x7fcdbb, 0x41b6c4, 0x1d91c0, 0x225ea8, 0x0c2c84};

    /** Brewer's orange and purple. */
    private static final int[] DIVERGING = {0xb35806, 0xf1a340, 0xfee0b6, 0xf7f7f7, 0xd8daeb, 0x998ec3, 0x542788};

    /** From light to dark. The end classes are open, so that a wild value does not flatten the rest. */
    public static ColourScale rising(DoubleStream values, String title) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        int tail = sorted.length < 10 ? 0 : Math.max(1, sorted.length / 50);
        Ticks ticks = Ticks.over(Arrays.stream(sorted, tail, sorted.length - tail), 8, title);
        return new ColourScale(ticks.marks(), blend(RISING, ticks.marks().size() + 1), ticks.title());
    }

    /** From orange through white to purple, with breaks at these values. */
    public static ColourScale diverging(String title, double... breaks) {
        List<Tick> ticks = Arrays.stream(breaks)
                .mapToObj(at -> new Tick(
                        at, Notation.of(1, at == Math.rint(at) ? 1 : 0.1, 1).format(at)))
                .toList();
        return new ColourScale(ticks, blend(DIVERGING, breaks.length + 1), title);
    }

    /** As {@link #diverging}, with round breaks that suit these differences. */
    public static ColourScale aroundZero(DoubleStream differences, String title) {
        double[] sizes =
                differences.filter(Double::isFinite).map(Math::abs).sorted().toArray();
        double reach = sizes.length == 0 ? 0 : sizes[sizes.length * 19 / 20];
        List<Tick> ticks = reach > 0 ? Ticks.between(-reach, reach, 9, title).marks() : List.of();
        return new ColourScale(ticks, blend(DIVERGING, ticks.size() + 1), title);
    }

    public String colour(double value) {
        int index = 0;
        while (index < breaks.size() && value >= breaks.get(index).value()) {
            index++;
        }
        return colours.get(index);
    }

    /** The colour of text that can be read on the colour of this value. */
    public String inkOn(double value) {
        int rgb = Integer.parseInt(colour(value).substring(1), 16);
        return 0.299 * (rgb >> 16) + 0.587 * (rgb >> 8 & 255) + 0.114 * (rgb & 255) < 125 ? Pen.WHITE : Pen.INK;
    }

    /** Draws the key, given its top left corner. */
    public void key(Canvas canvas, double x, double y, double width) {
        double step = width / colours.size();
        int every = Canvas.width(breaks.stream().map(Tick::label)) > step ? 2 : 1;
        for (int i = 0; i < colours.size(); i++) {
            canvas.with(new Pen(Pen.MUTED, 0.5, colours.get(i), "")).box(x + i * step, y, step, 10);
            if (i < breaks.size() && i % every == 0) {
                canvas.text(breaks.get(i).label(), x + (i + 1) * step, y + 20, Font.MIDDLE.small());
            }
        }
        canvas.text(title, x + width / 2, y + 37, Font.MIDDLE.in(Pen.MUTED));
    }

    private static List<String> blend(int[] ramp, int classes) {
        return IntStream.range(0, classes)
                .mapToObj(index -> {
                    double at = (ramp.length - 1.0) * (classes == 1 ? 0.5 : index / (classes - 1.0));
                    int below = Math.min((int) at, ramp.length - 2);
                    int rgb = 0;
                    for (int shift = 0; shift <= 16; shift += 8) {
                        int from = ramp[below] >> shift & 255;
                        int to = ramp[below + 1] >> shift & 255;
                        rgb |= (int) Math.round(from + (to - from) * (at - below)) << shift;
                    }
                    return String.format(Locale.ROOT, "#%06x", rgb);
                })
                .toList();
    }
}
