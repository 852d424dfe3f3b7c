package org.furrow.templates.internal.report;

import static org.furrow.templates.internal.chart.Axes.RIGHT;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.furrow.analyzer.EntryMean;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.chart.Axis;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.Pen;
import org.furrow.templates.internal.chart.Ticks;
import org.furrow.templates.internal.report.RankedMeans.RankedEntry;

/** Ranked means with their intervals: the best by name, and a large trial as a whole. */
record MeansCharts(RankedMeans ranking, String trait) {
    private static final int ALL_NAMED = 36;
    private static final int BEST_NAMED = 20;
    private static final int LINE = 16;

    private static final String LSD = "LSD";
    private static final Pen CHECK_LINE = Pen.line(Pen.ORANGE, 1).dashed();

    static List<Chart> of(RankedMeans ranking, String trait) {
        MeansCharts charts = new MeansCharts(ranking, trait);
        if (ranking.all().isEmpty()) {
            return List.of();
        }
        return ranking.all().size() <= ALL_NAMED
                ? List.of(charts.named("Ranked means", ALL_NAMED))
                : List.of(charts.named("The best entries", BEST_NAMED), charts.whole());
    }

    private Chart named(String title, int count) {
        List<RankedEntry> places = ranking.best(count);
        double left = 12
                + Math.min(
                        150,
                        Canvas.width(
                                Stream.concat(Stream.of(LSD), places.stream().map(RankedEntry::entry))));
        Ticks range = range(places, 6);
        double lsd = ranking.result().figure("lsd");
        boolean measured = lsd > 0 && lsd < 0.9 * (range.high() - range.low());
        double bottom = 4 + LINE * (places.size() + (measured ? 1 : 0));
        Axis x = range.along(left, RIGHT);
        Canvas canvas = new Canvas();
        canvas.bottomAxis(x, 0, bottom);
        bestCheck().forEach(mean -> canvas.with(CHECK_LINE).line(x.at(mean), 0, x.at(mean), bottom));
        Notation unit = ranking.notation();
        for (int i = 0; i < places.size(); i++) {
            EntryMean mean = places.get(i).mean();
            double y = LINE * (i + 0.5);
            String colour = mean.check() ? Pen.ORANGE : Pen.BLUE;
            canvas.text(Canvas.fit(mean.entry(), 150), left - 8, y, Font.END.weight(mean.check()));
            if (Double.isFinite(mean.lower() + mean.upper())) {
                canvas.with(Pen.line(colour, 1.3)).line(x.at(mean.lower()), y, x.at(mean.upper()), y);
            }
            if (Double.isFinite(mean.mean())) {
                canvas.with(Pen.solid(colour), mean.entry() + ": " + unit.format(mean.mean()))
                        .marker(mean.check() ? 1 : places.get(i).clearlyAhead() ? 2 : 0, x.at(mean.mean()), y, 4);
            }
        }
        if (measured) {
            drawLsd(canvas, x, lsd, LINE * (places.size() + 0.5));
        }
        String caption = "Lines are 95% intervals."
                + (measured ? " Compare two entries by the black bar, the average least significant difference." : "")
                + (places.stream().anyMatch(place -> place.mean().check()) ? " Diamonds are checks." : "")
                + ranking.bestCheck()
                        .map(check -> " The dashed line is the best check, " + check + ".")
                        .orElse("")
                + (places.stream().anyMatch(RankedEntry::clearlyAhead) ? " Triangles beat it at the 5% level." : "");
        return canvas.finish(title, caption, Canvas.HALF_PAGE, bottom + 40);
    }

    /** Intervals can overlap where means clearly differ, most of all in a spatial model. */
    private static void drawLsd(Canvas canvas, Axis x, double lsd, double y) {
        double middle = (x.ticks().low() + x.ticks().high()) / 2;
        double from = x.at(middle - lsd / 2);
        double to = x.at(middle + lsd / 2);
        canvas.text(LSD, x.from() - 8, y, Font.END.in(Pen.MUTED));
        canvas.with(Pen.line(Pen.INK, 1.8), LSD)
                .line(from, y, to, y)
                .line(from, y - 4, from, y + 4)
                .line(to, y - 4, to, y + 4);
    }

    private Chart whole() {
        List<RankedEntry> places = ranking.all();
        double bottom = 4 + LINE * (ranking.best(BEST_NAMED).size() + 1);
        Axis y = range(places, 8).along(bottom, 6);
        Axis x = Ticks.between(0.5, places.size() + 0.5, 6, "Rank")
                .along(y.ticks().margin() + 4, RIGHT);
        Canvas canvas = new Canvas();
        canvas.leftAxis(y, x.from(), RIGHT);
        canvas.bottomAxis(x, 6, bottom);
        // Beyond a few to a pixel, further entries would only be drawn over their neighbours.
        int every = Math.max(1, places.size() / 800);
        List<RankedEntry> drawn = places.stream()
                .filter(place -> Double.isFinite(place.mean().mean()))
                .filter(place -> place.rank() % every == 0
                        || Math.min(place.rank(), places.size() - place.rank()) <= BEST_NAMED
                        || place.mean().check())
                .toList();
        for (RankedEntry place : drawn) {
            EntryMean mean = place.mean();
            if (Double.isFinite(mean.lower() + mean.upper())) {
                canvas.with(Pen.line(Pen.PALE_BLUE, 1.5))
                        .line(x.at(place.rank()), y.at(mean.lower()), x.at(place.rank()), y.at(mean.upper()));
            }
        }
        drawn.forEach(place -> canvas.with(Pen.line(Pen.BLUE, 3.5))
                .dot(x.at(place.rank()), y.at(place.mean().mean())));
        bestCheck().forEach(mean -> canvas.with(CHECK_LINE).line(x.from(), y.at(mean), RIGHT, y.at(mean)));
        drawn.stream()
                .filter(place -> place.mean().check())
                .forEach(place -> canvas.with(Pen.solid(Pen.ORANGE), place.entry())
                        .diamond(x.at(place.rank()), y.at(place.mean().mean()), 5));
        String title = "All " + Words.count(places.size(), "entry", "entries");
        String caption = "Means from best to worst, with their 95% intervals in pale blue.";
        return canvas.finish(title, caption, Canvas.HALF_PAGE, bottom + 40);
    }

    private Ticks range(List<RankedEntry> places, int steps) {
        DoubleStream values = places.stream()
                .map(RankedEntry::mean)
                .flatMapToDouble(mean -> DoubleStream.of(mean.lower(), mean.mean(), mean.upper()));
        return Ticks.over(DoubleStream.concat(values, bestCheck()), steps, trait);
    }

    private DoubleStream bestCheck() {
        String check = ranking.bestCheck().orElse("");
        return ranking.all().stream()
                .filter(place -> place.entry().equals(check))
                .mapToDouble(place -> place.mean().mean());
    }
}
