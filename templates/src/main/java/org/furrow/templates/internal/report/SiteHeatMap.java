package org.furrow.templates.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.ResultTable.Row;
import org.furrow.support.text.Notation;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.ColourScale;
import org.furrow.templates.internal.chart.Pen;

/** The best entries at every site, coloured against the middle of each site so that rich sites do not hide them. */
final class SiteHeatMap {
    private static final int ALL_ENTRIES = 70;
    private static final int BEST_ENTRIES = 30;
    private static final int LINE = 17;
    private static final int PAGE = 860;

    private SiteHeatMap() {}

    /** The entries' own means. The noun is "site" or "environment". */
    static Chart of(ResultTable table, RankedMeans ranking, String noun) {
        return draw(table, ranking, noun, "Entries " + SectionWording.at(noun) + " each " + noun, "");
    }

    static Chart ofPredictions(ResultTable table, RankedMeans ranking, String noun) {
        return draw(table, ranking, noun, table.title(), table.note());
    }

    private static Chart draw(ResultTable table, RankedMeans ranking, String noun, String title, String note) {
        int count = ranking.all().size() <= ALL_ENTRIES ? ALL_ENTRIES : BEST_ENTRIES;
        List<Row> rows = rows(table, ranking, count);
        Notation unit = ranking.notation();
        int sites = table.columns().size();
        double left = 12 + Math.min(150, Canvas.width(rows.stream().map(Row::label)));
        double needed =
                Canvas.width(rows.stream().flatMap(row -> row.values().stream()).map(unit::format));
        double width = Math.min((PAGE - left) / sites, Math.max(needed + 10, (Canvas.HALF_PAGE - 4 - left) / sites));
        double heading = Math.min(110, Canvas.width(table.columns().stream().map(ResultTable.Column::label)));
        boolean upright = heading > width;
        double top = upright ? heading + 8 : 20;
        double[] medians = IntStream.range(0, sites)
                .mapToDouble(site -> median(table, site))
                .toArray();
        ColourScale scale = ColourScale.aroundZero(
                rows.stream()
                        .flatMapToDouble(row -> IntStream.range(0, sites)
                                .mapToDouble(site -> row.values().get(site) - medians[site])),
                "Against the " + noun + "'s median");
        Canvas canvas = new Canvas();
        for (int site = 0; site < sites; site++) {
            double x = left + site * width;
            String name = table.columns().get(site).label();
            if (site % (int) Math.ceil(12 / width) == 0) {
                Font font = upright ? Font.START : Font.MIDDLE;
                canvas.text(Canvas.fit(name, 110), x + width / 2, top - (upright ? 5 : 10), font, upright ? -90 : 0);
            }

            for (int i = 0; i < rows.size(); i++) {
                double value = rows.get(i).values().get(site);
                double y = top + i * LINE;
                if (Double.isFinite(value)) {
                    double place = value - medians[site];
                    String text = unit.format(value);
                    String tip = needed <= width ? "" : rows.get(i).label() + " at " + name + ": " + text;
                    canvas.with(Pen.solid(scale.colour(place)), tip).box(x, y, width - 1, LINE - 1);
                    if (needed <= width) {
                        Font font = Font.MIDDLE.small().in(scale.inkOn(place));
                        canvas.text(text, x + width / 2, y + LINE / 2.0, font);
                    }
                } else {
                    canvas.text("–", x + width / 2, y + LINE / 2.0, Font.MIDDLE.in(Pen.MUTED));
                }
            }
        }
        names(canvas, rows, ranking, left - 8, top);
        double bottom = top + rows.size() * LINE + 14;
        double right = Math.max(Canvas.HALF_PAGE, left + sites * width);
        scale.key(canvas, Math.min(right - 304, (left + right) / 2 - 150), bottom, 300);
        String caption = (note + " " + ranking.selection(count)).strip() + " Purple is high for its " + noun
                + " and orange is low, so a row of one" + " colour is an entry that keeps its place from " + noun
                + " to " + noun + ".";
        return canvas.finish(title, caption.strip(), right, bottom + ColourScale.KEY_HEIGHT);
    }

    private static void names(Canvas canvas, List<Row> rows, RankedMeans ranking, double x, double top) {
        Set<String> checks = ranking.result().means().stream()
                .filter(EntryMean::check)
                .map(EntryMean::entry)
                .collect(Collectors.toSet());
        for (int i = 0; i < rows.size(); i++) {
            String name = rows.get(i).label();
            canvas.text(Canvas.fit(name, 150), x, top + (i + 0.5) * LINE, Font.END.weight(checks.contains(name)));
        }
    }

    private static List<Row> rows(ResultTable table, RankedMeans ranking, int count) {
        Map<String, Row> byEntry = new HashMap<>();
        table.rows().forEach(row -> byEntry.put(row.label(), row));
        List<Row> ranked = ranking.best(count).stream()
                .map(place -> byEntry.get(place.entry()))
                .filter(Objects::nonNull)
                .toList();
        return ranked.isEmpty() ? table.rows().stream().limit(count).toList() : ranked;
    }

    private static double median(ResultTable table, int site) {
        double[] sorted = table.rows().stream()
                .mapToDouble(row -> row.values().get(site))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
