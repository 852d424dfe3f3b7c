package org.furrow.templates.internal.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.Chart.Font;
import org.furrow.templates.internal.chart.Pen;

/** The plots of a harvest's first site as they were read, so that a wrong reading can be seen before any analysis. */
public final class ReadingMap {
    private static final int MOST_PLOTS = 2_000;
    private static final int WIDTH = 860;

    private static final int LEAST_WIDTH_FOR_NAMES = 30;
    private static final List<String> SHADES =
            List.of("#d9e9f4", "#fbe6d4", "#d5eee4", "#f3dfeb", "#f6f0c8", "#e4e6e0", "#e0ddf3");

    private ReadingMap() {}

    /** Empty for a table of means, and for a field too large to take in. */
    public static Optional<Chart> of(Harvest harvest) {
        String site = harvest.plots().get(0).site();
        List<HarvestPlot> plots = harvest.plots().stream()
                .filter(plot -> plot.site().equals(site))
                .toList();
        if (harvest.structure().isTableOfMeans() || plots.size() > MOST_PLOTS) {
            return Optional.empty();
        }
        boolean split = harvest.structure().isSplit();
        FieldGrid grid = FieldGrid.of(plots, harvest.start());
        double margin = grid.margin();
        double width = Math.min(130, (WIDTH - margin) / grid.across().names().size());
        double height = Math.min(22, 520.0 / grid.down().names().size());
        boolean named = width >= LEAST_WIDTH_FOR_NAMES && height >= 13;
        Map<List<String>, Integer> units = new HashMap<>();
        Canvas canvas = new Canvas();
        for (FieldGrid.GridCell cell : grid.cells()) {
            HarvestPlot plot = cell.plot();
            List<String> unit = split ? List.of(plot.levels().get(0)) : List.of(plot.replicate(), plot.block());
            units.putIfAbsent(unit, units.size());
            double left = margin + cell.across() * width;
            double top = 4 + cell.down() * height;
            String shade = SHADES.get(units.getOrDefault(unit, 0) % SHADES.size());
            canvas.with(
                            new Pen(plot.check() ? Pen.INK : "none", plot.check() ? 1 : 0, shade, ""),
                            PlotLists.describe(plot))
                    .box(left, top, width * 0.96, height * 0.92);
            if (named) {
                canvas.text(
                        Canvas.fit(plot.entry(), (int) width - 4),
                        left + width * 0.48,
                        top + height * 0.46,
                        Font.MIDDLE.small());
            }
        }
        double bottom = 4 + height * grid.down().names().size();
        grid.nameSides(canvas, margin, width, height);
        String caption = "Shades tell apart the "
                + (split ? "levels of " + harvest.structure().factors().get(0).name() : "replicates or blocks") + "."
                + (plots.stream().anyMatch(HarvestPlot::check) ? " Checks are outlined." : "")
                + (grid.inField() ? "" : " The plots' places in the field are not known.");
        return Optional.of(canvas.finish(
                "The plots as read" + (harvest.environments().size() > 1 ? ", at " + site : ""),
                caption,
                (int) Math.ceil(margin + width * grid.across().names().size()),
                bottom + 36));
    }
}
