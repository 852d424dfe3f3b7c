package org.furrow.templates.internal.report;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.furrow.analyzer.ResultTable;
import org.furrow.templates.internal.chart.Axis;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.Pen;
import org.furrow.templates.internal.chart.Ticks;

/** How unlike two plots are by their distance, with a line for each direction in the field. */
final class VariogramChart {
    private static final int BOTTOM = 230;
    private static final int RIGHT = Canvas.HALF_PAGE - 14;

    private VariogramChart() {}

    static Chart of(ResultTable table) {
        DoubleStream values =
                table.rows().stream().flatMap(row -> row.values().stream()).mapToDouble(value -> value);
        Axis y = Ticks.over(DoubleStream.concat(values, DoubleStream.of(0)), 7, "Semivariance")
                .along(BOTTOM, 8);
        double[] distances = table.rows().stream()
                .mapToDouble(row -> Double.parseDouble(row.label()))
                .toArray();
        Axis x = Ticks.over(DoubleStream.concat(Arrays.stream(distances), DoubleStream.of(0, 5)), 7, table.rowHeader())
                .along(y.ticks().margin(), RIGHT);
        Canvas canvas = new Canvas();
        canvas.leftAxis(y, x.from(), x.to());
        canvas.bottomAxis(x, y.to(), BOTTOM);
        double keyX = x.from();
        for (int series = 0; series < table.columns().size(); series++) {
            Pen solid = Pen.solid(Pen.series(series));
            Pen pen = Pen.line(Pen.series(series), 1.6);
            int last = -1;
            for (int i = 0; i < distances.length; i++) {
                double value = table.rows().get(i).values().get(series);
                if (Double.isFinite(value)) {
                    if (last >= 0) {
                        canvas.with(pen)
                                .line(
                                        x.at(distances[last]),
                                        y.at(table.rows().get(last).values().get(series)),
                                        x.at(distances[i]),
                                        y.at(value));
                    }
                    canvas.with(solid).marker(series, x.at(distances[i]), y.at(value), 4);
                    last = i;
                }
            }
            if (last >= 0) {
                String name = table.columns().get(series).label();
                canvas.with(solid).marker(series, keyX + 4, BOTTOM + 50, 4);
                canvas.text(name, keyX + 14, BOTTOM + 50, Font.START);
                keyX += 30 + Canvas.width(name);
            }
        }
        return canvas.finish(table.title(), table.note(), Canvas.HALF_PAGE, BOTTOM + 62);
    }
}
