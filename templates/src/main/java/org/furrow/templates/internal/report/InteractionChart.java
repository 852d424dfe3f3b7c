package org.furrow.templates.internal.report;

import static org.furrow.templates.internal.chart.Axes.BOTTOM;
import static org.furrow.templates.internal.chart.Axes.RIGHT;
import static org.furrow.templates.internal.chart.Axes.TOP;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.furrow.analyzer.ResultTable;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.TreatmentFactor;
import org.furrow.support.text.Amounts;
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
 * The means of two factors' combinations, with a line for each level of the first across the levels of the second.
 *
 * @param key the key of their table in a result
 * @param first the word for the first factor's levels
 * @param second that for the second's
 */
record InteractionChart(String key, String title, String first, String second) {

    /** With more factors, the charts of all pairs would bury the rest. Their tables remain. */
    private static final int MOST_FACTORS = 4;

    /** One for each two of a trial's factors. In a trial of one factor, a plugin may still give the released key. */
    static List<InteractionChart> allOf(Structure structure) {
        List<TreatmentFactor> factors = structure.factors();
        if (factors.size() == 1) {
            return List.of(new InteractionChart(ResultTable.MAIN_BY_SUB, "Interaction", "main-plot", "subplot"));
        }
        List<InteractionChart> charts = new ArrayList<>();
        for (TreatmentFactor second : factors.size() > MOST_FACTORS ? List.<TreatmentFactor>of() : factors) {
            for (TreatmentFactor first : factors.subList(0, factors.indexOf(second))) {
                String key = first.name() + "By" + Words.capital(second.name());
                String which = factors.size() == 2 ? "" : " of " + first.name() + " and " + second.name();
                charts.add(new InteractionChart(key, "Interaction" + which, first.adjective(), second.adjective()));
            }
        }
        return charts;
    }

    /** Amounts lie along the axis at their true distances; if only the first factor has them, the two change places. */
    Chart draw(ResultTable table, String trait, Notation unit) {
        Optional<List<Double>> amounts = amounts(Lists.transform(table.columns(), ResultTable.Column::label));
        if (amounts.isEmpty()
                && amounts(Lists.transform(table.rows(), ResultTable.Row::label))
                        .isPresent()) {
            return new InteractionChart(key, title, /* first= */ second, /* second= */ first)
                    .draw(transposed(table), trait, unit);
        }
        DoubleStream means =
                table.rows().stream().flatMap(row -> row.values().stream()).mapToDouble(value -> value);
        Axis y = Ticks.over(means, 7, trait).along(BOTTOM, TOP);
        double left = y.ticks().margin();
        List<ResultTable.Column> levels = table.columns();
        double step = (RIGHT - left) / levels.size();
        Canvas canvas = new Canvas();
        canvas.leftAxis(y, left, RIGHT);
        double[] xs = new double[levels.size()];
        double top = BOTTOM + 52;
        if (amounts.isPresent()) {
            Axis x = Ticks.over(amounts.get().stream().mapToDouble(amount -> amount), 6, second)
                    .along(left, RIGHT);
            canvas.bottomAxis(x, TOP, BOTTOM);
            Arrays.setAll(xs, i -> x.at(amounts.get().get(i)));
        } else {
            double foot = levels(canvas, levels, left, step);
            canvas.text(Canvas.fit(second, 240), (left + RIGHT) / 2, foot, Font.MIDDLE.in(Pen.MUTED));
            top = foot + 22;
            Arrays.setAll(xs, i -> left + (i + 0.5) * step);
        }
        String keyTitle = Canvas.fit(first, 120) + ":";
        canvas.text(keyTitle, left, top, Font.START.in(Pen.MUTED));
        double keyX = left + Canvas.width(keyTitle) + 8;
        for (int series = 0; series < table.rows().size(); series++) {
            ResultTable.Row row = table.rows().get(series);
            Pen solid = Pen.solid(Pen.series(series));
            Pen pen = Pen.line(Pen.series(series), 1.6);
            Outline line = canvas.with(pen, row.label());
            for (int i = 0; i < levels.size(); i++) {
                double value = row.values().get(i);
                double x = xs[i];
                if (Double.isFinite(value)) {
                    if (i > 0 && Double.isFinite(row.values().get(i - 1))) {
                        line.line(xs[i - 1], y.at(row.values().get(i - 1)), x, y.at(value));
                    }
                    canvas.with(solid, row.label() + ", " + levels.get(i).label() + ": " + unit.format(value))
                            .marker(series, x, y.at(value), 4);
                }
            }
            String name = Canvas.fit(row.label(), 200);
            if (keyX + 24 + Canvas.width(name) > RIGHT) {
                keyX = left;
                top += 18;
            }
            line.line(keyX, top, keyX + 18, top);
            canvas.with(solid).marker(series, keyX + 9, top, 4);
            canvas.text(name, keyX + 24, top, Font.START);
            keyX += 36 + Canvas.width(name);
        }
        String caption = "Parallel lines mean that the two factors act independently.";
        return canvas.finish(title, caption, Canvas.HALF_PAGE, top + 12);
    }

    /** Two levels need no scale between them. */
    private static Optional<List<Double>> amounts(List<String> levels) {
        return Amounts.of(levels).filter(amounts -> amounts.size() > 2);
    }

    private static ResultTable transposed(ResultTable table) {
        return new ResultTable(
                table.key(),
                table.title(),
                table.note(),
                table.rowHeader(),
                Lists.transform(
                        table.rows(), row -> new ResultTable.Column(row.label(), row.label(), ResultTable.Format.MEAN)),
                IntStream.range(0, table.columns().size())
                        .mapToObj(i -> new ResultTable.Row(
                                table.columns().get(i).label(),
                                Lists.transform(
                                        table.rows(), row -> row.values().get(i))))
                        .toList());
    }

    /** Names the second factor's levels, upright if they do not fit side by side, and returns the height below them. */
    private static double levels(Canvas canvas, List<ResultTable.Column> levels, double left, double step) {
        double widest = Math.min(110, Canvas.width(levels.stream().map(ResultTable.Column::label)));
        boolean upright = widest > step;
        canvas.with(Pen.line(Pen.MUTED, 1)).line(left, BOTTOM, RIGHT, BOTTOM);
        for (int i = 0; i < levels.size(); i += (int) Math.ceil(12 / step)) {
            String name = Canvas.fit(levels.get(i).label(), 110);
            Font font = (upright ? Font.END : Font.MIDDLE).small();
            canvas.text(name, left + (i + 0.5) * step, BOTTOM + (upright ? 6 : 12), font, upright ? -90 : 0);
        }
        return BOTTOM + (upright ? widest + 16 : 30);
    }
}
