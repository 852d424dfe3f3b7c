package org.furrow.templates.internal.report;

import static org.furrow.templates.internal.chart.Axes.BOTTOM;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.furrow.analyzer.ResultTable;
import org.furrow.templates.internal.chart.Axes;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.Pen;
import org.furrow.templates.internal.chart.Ticks;

/** How unlike two plots are by their distance, with a line for each direction in the field. */
final class VariogramChart {

    private VariogramChart() {}

    static Chart of(ResultTable table) {
        DoubleStream values =
                table.rows().stream().flatMap(row -> row.values().stream()).mapToDouble(value -> value);
        double[] distances = table.rows().stream()
                .mapToDouble(row -> Double.parseDouble(row.label()))
                .toArray();
        Canvas canvas = new Canvas();
        Axes axes = Axes.drawn(
                canvas,
                Ticks.over(DoubleStream.concat(Arrays.stream(distances), DoubleStream.of(0, 5)), 7, table.rowHeader()),
                Ticks.over(DoubleStream.concat(values, DoubleStream.of(0)), 7, "Semivariance"));
        double keyX = axes.x().from();
        for (int series = 0; series < table.columns().size(); series++) {
            Pen solid = Pen.solid(Pen.series(series));
            Pen pen = Pen.line(Pen.series(series), 1.6);
            boolean drawn = false;
            for (int i = 0; i < distances.length; i++) {
                double value = table.rows().get(i).values().get(series);
                if (Double.isFinite(value)) {
                    double x = axes.x().at(distances[i]);
                    double y = axes.y().at(value);
                    canvas.with(pen).through(x, y);
                    canvas.with(solid).marker(series, x, y, 4);
                    drawn = true;
                }
            }
            if (drawn) {
                String name = table.columns().get(series).label();
                canvas.with(solid).marker(series, keyX + 4, BOTTOM + 50, 4);
                canvas.text(name, keyX + 14, BOTTOM + 50, Font.START);
                keyX += 30 + Canvas.width(name);
            }
        }
        return canvas.finish(table.title(), table.note(), Canvas.HALF_PAGE, BOTTOM + 62);
    }
}
