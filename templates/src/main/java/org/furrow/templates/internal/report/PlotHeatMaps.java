package org.furrow.templates.internal.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Residual;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Numbers;
import org.furrow.templates.internal.chart.Canvas;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.chart.ColourScale;
import org.furrow.templates.internal.chart.Outline;
import org.furrow.templates.internal.chart.Pen;

/** One site as heat maps of what was measured, of the fitted soil if a model has one, and of the residuals. */
final class PlotHeatMaps {
    /** Up to this many plots, each names itself under the pointer. */
    private static final int MOST_TIPS = 500;

    private static final ColourScale RESIDUALS =
            ColourScale.diverging("Studentized residual", -2.5, -1.5, -0.5, 0.5, 1.5, 2.5);

    private final FieldGrid grid;
    private final Map<HarvestPlot, Residual> byPlot = new HashMap<>();
    private final double left;
    private final double width;
    private final double height;
    private final double bottom;

    private PlotHeatMaps(FieldGrid grid, List<Residual> residuals) {
        this.grid = grid;
        residuals.forEach(residual -> byPlot.put(residual.plot(), residual));
        left = grid.margin();
        width = Math.min(
                48, (Canvas.HALF_PAGE - 14 - left) / grid.across().names().size());
        height = Math.min(
                Math.max(12, Math.min(width, 26)), 400.0 / grid.down().names().size());
        bottom = 4 + height * grid.down().names().size();
    }

    /** The maps of a site's plots, whose titles end in {@code where}. */
    static List<Chart> of(
            FieldGrid grid,
            List<Residual> residuals,
            Map<HarvestPlot, Double> soil,
            String trait,
            Notation unit,
            String where) {
        PlotHeatMaps maps = new PlotHeatMaps(grid, residuals);
        String place = (grid.inField() ? " in the field" : " by block") + where;
        String ofValues = (grid.inField()
                        ? "Darker plots have higher values."
                        : "The plots' places in the field are not known, so each block is drawn in the sheet's order.")
                + (residuals.size() < grid.cells().size() ? " Crossed plots were lost or excluded." : "");
        String ofResiduals = "Orange plots fell short of the model and purple ones exceeded it."
                + (grid.inField() ? " Patches of one colour are field trends that the model missed." : "")
                + (residuals.stream().anyMatch(each -> Double.isNaN(each.studentized()))
                        ? " Grey plots have no residual."
                        : "")
                + (residuals.stream().anyMatch(Residual::suspect) ? " Suspect plots are boxed." : "");
        ColourScale values = ColourScale.rising(residuals.stream().mapToDouble(Residual::value), trait);
        List<Chart> charts =
                new ArrayList<>(List.of(maps.map("Values" + place, ofValues, values, Residual::value, unit::format)));
        if (!soil.isEmpty() && grid.inField()) {
            ToDoubleFunction<Residual> ofPlace = residual -> soil.getOrDefault(residual.plot(), Double.NaN);
            charts.add(maps.map(
                    "Fitted soil" + where,
                    "What each plot's place added to its value, by the spatial model. Orange ground lowered it and purple ground raised it.",
                    ColourScale.aroundZero(residuals.stream().mapToDouble(ofPlace), "Effect on " + trait),
                    ofPlace,
                    unit::format));
        }
        charts.add(
                maps.map("Residuals" + place, ofResiduals, RESIDUALS, Residual::studentized, t -> Numbers.fixed(t, 2)));
        return charts;
    }

    private Chart map(
            String title,
            String caption,
            ColourScale scale,
            ToDoubleFunction<Residual> measure,
            DoubleFunction<String> format) {
        Canvas canvas = new Canvas();

        boolean tips = grid.cells().size() <= MOST_TIPS;
        for (FieldGrid.GridCell cell : grid.cells()) {
            Residual residual = byPlot.get(cell.plot());
            double value = residual == null ? Double.NaN : measure.applyAsDouble(residual);
            String colour = residual == null ? Pen.WHITE : Double.isNaN(value) ? "#c4c7c1" : scale.colour(value);
            String tip = tips
                    ? PlotLists.describe(cell.plot()) + (Double.isNaN(value) ? "" : ": " + format.apply(value))
                    : "";
            box(cell).outline(canvas.with(Pen.solid(colour), tip));
        }
        for (FieldGrid.GridCell cell : grid.cells()) {
            Residual residual = byPlot.get(cell.plot());
            PlotBox box = box(cell);
            if (residual == null) {
                canvas.with(Pen.line(Pen.MUTED, 0.8))
                        .line(box.left, box.top, box.right, box.low)
                        .line(box.left, box.low, box.right, box.top);
            } else if (residual.suspect()) {
                box.outline(canvas.with(Pen.line(Pen.INK, 1.8)));
            }
        }
        grid.nameSides(canvas, left, width, height);
        double across = width * grid.across().names().size();
        canvas.with(Pen.GRID).box(left - 1, 3, across + 1, bottom - 3);
        scale.key(canvas, Math.max(left, left + across / 2 - 150), bottom + 44, 300);
        return canvas.finish(title, caption, Canvas.HALF_PAGE, bottom + 44 + ColourScale.KEY_HEIGHT);
    }

    private record PlotBox(double left, double top, double right, double low) {
        void outline(Outline outline) {
            outline.box(left, top, right - left, low - top);
        }
    }

    private PlotBox box(FieldGrid.GridCell cell) {
        double gap = Math.min(width, height) >= 7 ? 1 : 0;
        return new PlotBox(
                edge(left, cell.across(), width),
                edge(4, cell.down(), height),
                edge(left, cell.across() + 1, width) - gap,
                edge(4, cell.down() + 1, height) - gap);
    }

    /** Whole pixels are sharper, and take half the room in the page. */
    private static double edge(double start, int cells, double size) {
        return size >= 2 ? Math.rint(start + cells * size) : start + cells * size;
    }
}
