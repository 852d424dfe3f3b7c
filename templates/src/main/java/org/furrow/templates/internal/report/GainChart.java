package org.furrow.templates.internal.report;

import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.furrow.analyzer.Allocation;
import org.furrow.analyzer.Allocation.Option;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.chart.Axis;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.Outline;
import org.furrow.templates.internal.chart.Pen;
import org.furrow.templates.internal.chart.Ticks;

/**
 * Gain against the number of entries, with a line for each number of years, or else of replicates or of sites. Where the entries are
 * fixed, it is gain against the number of sites.
 */
public final class GainChart {
    private static final int WIDTH = 680;
    private static final int RIGHT = WIDTH - 24;
    private static final int TOP = 62;
    private static final int BOTTOM = 350;
    private static final int MOST_LINES = 6;

    /** Options below this share of the best gain would only flatten the peak. */
    private static final double WORTH_SHOWING = 0.7;

    private static final int ALWAYS_SHOWN = 30;

    private record Count(String noun, ToIntFunction<Option> of) {}

    private static final Count REPLICATES = new Count("replicate", Option::replicates);
    private static final Count SITES = new Count("site", Option::sites);

    private static final Count YEARS = new Count("year", Option::years);

    private final Canvas canvas = new Canvas();
    private final Allocation allocation;
    private final boolean fixedEntries;
    private final Count lines;
    private final List<Integer> levels;
    private final List<Option> shown;
    private final ToIntFunction<Option> across;
    private final Notation gains;
    private final Axis x;
    private final Axis y;

    private GainChart(Allocation allocation) {
        this.allocation = allocation;
        double best = allocation.best().gain();
        List<Option> good = allocation.options().stream()
                .filter(option -> allocation.options().size() <= ALWAYS_SHOWN || option.gain() >= WORTH_SHOWING * best)
                .toList();
        fixedEntries = distinct(good, Option::entries) == 1;
        lines = allocation.weighsYears()
                ? YEARS
                : !fixedEntries
                                && distinct(good, Option::sites)
                                        < Math.min(MOST_LINES + 1, distinct(good, Option::replicates))
                        ? SITES
                        : REPLICATES;
        levels = good.stream()
                .map(lines.of()::applyAsInt)
                .distinct()
                .limit(MOST_LINES)
                .sorted()
                .toList();
        across = fixedEntries ? Option::sites : Option::entries;
        Set<List<Integer>> places = new HashSet<>();
        // Options come best first, and a line of years follows the best of those that share a place on it.
        shown = good.stream()
                .filter(option -> (fixedEntries && !lines.equals(YEARS))
                        || levels.contains(lines.of().applyAsInt(option)))
                .filter(option ->
                        !lines.equals(YEARS) || places.add(List.of(option.years(), across.applyAsInt(option))))
                .sorted(Comparator.comparingInt(across))
                .toList();
        gains = Notation.of(best, best, 4);
        double least = Math.min(
                0.95 * best, shown.stream().mapToDouble(Option::gain).min().orElseThrow());
        y = Ticks.between(least - (best - least) / 20, best + (best - least) / 9, 8, "Expected genetic advance")
                .along(BOTTOM, TOP);
        IntSummaryStatistics range = shown.stream().mapToInt(across).summaryStatistics();
        x = Ticks.logarithmic(range.getMin(), range.getMax(), fixedEntries ? "Sites" : "Entries")
                .along(y.ticks().margin() + 12, RIGHT);
    }

    public static Chart of(Allocation allocation) {
        return new GainChart(allocation).draw();
    }

    private Chart draw() {
        Option best = allocation.best();
        String title = "Genetic advance from selecting the best "
                + (allocation.selected() == 1 ? "entry" : Words.count(allocation.selected(), "entry", "entries"));
        String caption = "Best (ringed): " + best.describe() + ", " + gains.format(best.gain())
                + ". The band is within 1% of it.";
        canvas.with(Pen.solid(Pen.WHITE)).box(0, 0, WIDTH, BOTTOM + 72);
        canvas.text(title, 2, 16, new Font("start", Pen.INK, 15, true));
        canvas.text(caption, 2, 38, Font.START.in(Pen.MUTED));
        double peak = y.at(best.gain());
        canvas.with(Pen.solid("#fdf3d7")).box(x.from(), peak, RIGHT - x.from(), y.at(0.99 * best.gain()) - peak);
        canvas.leftAxis(y, x.from(), RIGHT);
        canvas.bottomAxis(x, TOP, BOTTOM);
        if (fixedEntries && !lines.equals(YEARS)) {
            line(0, shown);
            replicates();
        } else {
            double key = x.from();
            for (int series = 0; series < levels.size(); series++) {
                int level = levels.get(series);
                Predicate<Option> onLine = option -> lines.of().applyAsInt(option) == level;
                line(series, shown.stream().filter(onLine).toList());
                String name = Words.count(level, lines.noun());
                canvas.with(Pen.solid(Pen.series(series))).marker(series, key + 4, BOTTOM + 56, 4);
                canvas.text(name, key + 13, BOTTOM + 56, Font.START);
                key += 10 + Canvas.width(name) + 6;
            }
        }
        canvas.with(Pen.line(Pen.INK, 1.5)).circle(at(best), peak, 8);
        return canvas.finish(title, caption, WIDTH, BOTTOM + 72);
    }

    private void line(int series, List<Option> options) {
        Outline line = canvas.with(Pen.line(Pen.series(series), 1.5));
        options.forEach(option -> line.through(at(option), y.at(option.gain())));
        double last = Double.NEGATIVE_INFINITY;
        for (Option option : options) {
            if (at(option) - last >= 8 || option.equals(allocation.best())) {
                last = at(option);
                canvas.with(Pen.solid(Pen.series(series)), option.describe() + ": " + gains.format(option.gain()))
                        .marker(series, last, y.at(option.gain()), 3.2);
            }
        }
    }

    private void replicates() {
        double free = RIGHT + 40;
        for (int i = shown.size() - 1; i >= 0; i--) {
            Option option = shown.get(i);
            String label = String.valueOf(option.replicates());
            if (at(option) + Canvas.width(label) / 2 < free) {
                canvas.text(label, at(option), y.at(option.gain()) - 17, Font.MIDDLE.small());
                free = at(option) - Canvas.width(label) / 2 - 3;
            }
        }
        canvas.text("Above each point: the replicates at a site.", x.from(), BOTTOM + 56, Font.START.in(Pen.MUTED));
    }

    private double at(Option option) {
        return x.at(Math.log(across.applyAsInt(option)));
    }

    private static long distinct(List<Option> options, ToIntFunction<Option> count) {
        return options.stream().mapToInt(count).distinct().count();
    }
}
