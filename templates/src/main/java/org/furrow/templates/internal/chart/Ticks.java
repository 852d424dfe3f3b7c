package org.furrow.templates.internal.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import org.furrow.support.text.Notation;

/**
 * Round values within a range, with short labels.
 *
 * @param low the bottom of the range
 * @param high its top
 * @param marks the round values, rising
 * @param title what the labels measure, which says so if a large common part was taken off them
 */
public record Ticks(double low, double high, List<Tick> marks, String title) {
    /** One round value. */
    public record Tick(double value, String label) {}

    /** At most {@code most} steps over the finite values, with a little room at each end. */
    public static Ticks over(DoubleStream values, int most, String title) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 0 : range.getMax();
        double room = max - min > 1e-14 * Math.abs(max) ? (max - min) / 25 : max == 0 ? 1 : Math.abs(max) / 10;
        return between(min - room, max + room, most, title);
    }

    /** At most {@code most} steps of 1, 2 or 5 times a power of ten, for {@code low < high}. */
    public static Ticks between(double low, double high, int most, String title) {
        double least = (high - low) / most;
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
        double size = Math.max(Math.abs(low), Math.abs(high));
        double origin = size > 1e4 * step ? Math.floor(low / (100 * power)) * 100 * power : 0;
        Notation notation = Notation.of(Math.max(Math.abs(low - origin), Math.abs(high - origin)), step, 1);
        List<Tick> marks = new ArrayList<>();
        for (long i = (long) Math.ceil((low - origin) / step); i * step <= high - origin; i++) {
            marks.add(new Tick(origin + i * step, notation.format(i * step)));
        }
        String less = Notation.of(size, 100 * power, 1).format(Math.abs(origin));
        String name = Canvas.fit(title, origin == 0 ? 240 : 120);
        return new Ticks(low, high, marks, origin == 0 ? name : name + (origin > 0 ? " − " : " + ") + less);
    }

    /** Round counts, placed at their logarithms. */
    public static Ticks logarithmic(int least, int most, String title) {
        double room = Math.max(0.1, Math.log((double) most / least) / 20);
        double low = Math.log(least) - room;
        double high = Math.log(most) + room;
        Notation whole = new Notation(0, 0, true);
        List<Tick> marks = new ArrayList<>();
        for (double power = 1; power <= most; power *= 10) {
            for (int digit : high - low > 8 ? new int[] {1} : new int[] {1, 2, 5}) {
                double at = Math.log(digit * power);
                if (at >= low && at <= high) {
                    marks.add(new Tick(at, whole.format(digit * power)));
                }
            }
        }
        if (marks.size() < 2) {
            marks = DoubleStream.of(least, most)
                    .distinct()
                    .mapToObj(count -> new Tick(Math.log(count), whole.format(count)))
                    .toList();
        }
        return new Ticks(low, high, marks, title);
    }

    /** The room that a left axis with these labels needs. */
    public double margin() {
        return 24 + Canvas.width(marks.stream().map(Tick::label));
    }

    /** Lays the range between two pixels. */
    public Axis along(double from, double to) {
        return new Axis(this, from, to);
    }
}
