package org.furrow.templates.internal.report;

import static org.furrow.templates.internal.chart.Axes.BOTTOM;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.furrow.analyzer.ResultTable;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.support.text.Amounts;
import org.furrow.support.text.Notation;
import org.furrow.templates.internal.chart.Axes;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Pen;
import org.furrow.templates.internal.chart.Ticks;

/** The means of a factor whose levels are amounts, at their true distances and each with its standard error. */
final class ResponseChart {

    private ResponseChart() {}

    /** One for each factor that has trends in a result. */
    static List<Chart> allOf(Structure structure, RankedMeans ranking, String trait) {
        List<ResultTable> tables = ranking.result().tables();
        List<Chart> charts = new ArrayList<>();
        for (TreatmentFactor factor : structure.factors()) {
            if (tables.stream().anyMatch(table -> table.key().equals(factor.name() + "Trends"))) {
                tables.stream()
                        .filter(table -> table.key().equals(factor.name() + "Means")
                                && table.columns().size() > 1)
                        .forEach(table -> Amounts.of(Lists.transform(table.rows(), ResultTable.Row::label))
                                .ifPresent(amounts ->
                                        charts.add(draw(factor, table.rows(), amounts, trait, ranking.notation()))));
            }
        }
        return charts;
    }

    private static Chart draw(
            TreatmentFactor factor, List<ResultTable.Row> rows, List<Double> amounts, String trait, Notation unit) {
        String name = factor.name().equals(factor.adjective()) ? factor.name() : factor.adjective() + " level";
        DoubleStream ends = rows.stream().flatMapToDouble(row -> DoubleStream.of(end(row, -1), end(row, 1)));
        Canvas canvas = new Canvas();
        Axes axes = Axes.drawn(
                canvas,
                Ticks.over(amounts.stream().mapToDouble(amount -> amount), 6, name),
                Ticks.over(ends, 7, trait));
        for (int i = 0; i < rows.size(); i++) {
            ResultTable.Row row = rows.get(i);
            double amount = amounts.get(i);
            if (Double.isFinite(end(row, 0))) {
                if (i > 0 && Double.isFinite(end(rows.get(i - 1), 0))) {
                    axes.join(
                            canvas.with(Pen.line(Pen.BLUE, 1.6)),
                            amounts.get(i - 1),
                            end(rows.get(i - 1), 0),
                            amount,
                            end(row, 0));
                }
                axes.join(canvas.with(Pen.line(Pen.BLUE, 1)), amount, end(row, -1), amount, end(row, 1));
                canvas.with(Pen.solid(Pen.BLUE), row.label() + ": " + unit.format(end(row, 0)))
                        .marker(0, axes.x().at(amount), axes.y().at(end(row, 0)), 4);
            }
        }
        return canvas.finish(
                "Response to " + name,
                "Means over any other factors, with one standard error each way.",
                Canvas.HALF_PAGE,
                BOTTOM + 40);
    }

    /** A row's mean plus so many standard errors. */
    private static double end(ResultTable.Row row, int errors) {
        return row.values().get(0) + errors * row.values().get(1);
    }
}
