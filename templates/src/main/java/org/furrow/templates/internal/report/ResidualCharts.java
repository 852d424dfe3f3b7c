package org.furrow.templates.internal.report;

import static org.furrow.templates.internal.chart.Axes.BOTTOM;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.furrow.analyzer.Residual;
import org.furrow.analyzer.Result;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.chart.Axes;
import org.furrow.templates.internal.chart.Axis;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.Pen;
import org.furrow.templates.internal.chart.Ticks;

/** Studentized residuals against fitted values, and against normal quantiles. */
final class ResidualCharts {

    private static final int MOST_NAMED = 5;

    private final List<Residual> residuals;
    private final Axis y;

    private ResidualCharts(List<Residual> residuals) {
        this.residuals = residuals;
        DoubleStream values = residuals.stream().mapToDouble(Residual::studentized);
        y = Ticks.over(DoubleStream.concat(values, DoubleStream.of(-2, 2)), 8, "Studentized residual")
                .along(BOTTOM, Axes.TOP);
    }

    static List<Chart> of(Result result, String trait, String unit) {
        List<Residual> all = result.residuals();
        List<Residual> residuals = all.stream()
                .filter(residual -> Double.isFinite(residual.studentized() + residual.fitted()))
                .toList();
        if (residuals.isEmpty()) {
            return List.of();
        }
        ResidualCharts charts = new ResidualCharts(residuals);
        String rest = (!result.soil().isEmpty()
                        ? " A fitted value is what the other plots predict, so a falling tilt is expected where entries have few plots."
                        : result.predicted()
                                ? " Predictions are drawn towards the mean, so a rising tilt is expected where entries have few "
                                        + unit + "s."
                                : "")
                + (residuals.stream().anyMatch(Residual::suspect) ? " Diamonds are suspect " + unit + "s." : "")
                + (residuals.size() < all.size()
                        ? " " + Words.capital(unit) + "s that alone decide their fitted value are not shown."
                        : "");
        return List.of(charts.againstFitted(trait, rest), charts.againstQuantiles());
    }

    private Chart againstFitted(String trait, String rest) {
        Canvas canvas = new Canvas();
        Axis x = axes(canvas, Residual::fitted, "Fitted " + trait);
        canvas.with(Pen.GUIDE).line(x.from(), y.at(0), x.to(), y.at(0));
        points(canvas, x, Residual::fitted);
        String caption =
                "The points should form an even band. A funnel or a curve suggests another scale for the trait.";
        return canvas.finish("Residuals against fitted values", caption + rest, Canvas.HALF_PAGE, BOTTOM + 40);
    }

    private Chart againstQuantiles() {
        Canvas canvas = new Canvas();
        Axis x = axes(canvas, Residual::quantile, "Normal quantile");
        double low = Math.max(x.ticks().low(), y.ticks().low());
        double high = Math.min(x.ticks().high(), y.ticks().high());
        canvas.with(Pen.GUIDE).line(x.at(low), y.at(low), x.at(high), y.at(high));
        points(canvas, x, Residual::quantile);
        String caption = "Points near the line agree with normally distributed errors.";
        return canvas.finish("Normal quantile plot", caption, Canvas.HALF_PAGE, BOTTOM + 40);
    }

    private Axis axes(Canvas canvas, ToDoubleFunction<Residual> value, String title) {
        return Axes.drawn(canvas, Ticks.over(residuals.stream().mapToDouble(value), 7, title), y.ticks())
                .x();
    }

    /** A point that would be hidden under another is left out, so the size of a chart has a bound. */
    private void points(Canvas canvas, Axis x, ToDoubleFunction<Residual> value) {
        int count = residuals.size();
        Pen pen = Pen.line(Pen.BLUE, count <= 150 ? 5 : count <= 1500 ? 3.5 : 2.5);
        int grain = count <= 1500 ? 1 : 2;
        BitSet taken = new BitSet();
        List<Residual> placed = residuals.stream()
                .filter(residual -> Double.isFinite(value.applyAsDouble(residual)))
                .toList();
        for (Residual residual : placed) {
            int across = (int) Math.round(x.at(value.applyAsDouble(residual)));
            int down = (int) Math.round(y.at(residual.studentized()));
            int spot = down / grain * Canvas.HALF_PAGE + across / grain;
            if (!residual.suspect() && !taken.get(spot)) {
                taken.set(spot);
                canvas.with(pen).dot(across, down);
            }
        }
        List<Residual> suspects = placed.stream()
                .filter(Residual::suspect)
                .sorted(PlotLists.WORST_FIRST)
                .toList();
        BitSet lines = new BitSet();
        for (int i = 0; i < suspects.size(); i++) {
            Residual suspect = suspects.get(i);
            double across = x.at(value.applyAsDouble(suspect));
            int down = (int) Math.round(y.at(suspect.studentized()));
            canvas.with(Pen.solid(Pen.ORANGE), i < 50 ? PlotLists.describe(suspect.plot()) : "")
                    .diamond(across, down, 5);
            if (i < MOST_NAMED && !lines.get(down)) {
                lines.set(Math.max(0, down - 11), down + 12);
                boolean leftHalf = across < Canvas.HALF_PAGE / 2.0;
                String label = Canvas.fit(suspect.plot().label(), 120);
                canvas.text(label, across + (leftHalf ? 8 : -8), down, (leftHalf ? Font.START : Font.END).small());
            }
        }
    }
}
