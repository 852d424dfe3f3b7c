package org.furrow.cli;

import static org.furrow.cli.DesignOptions.ifGiven;

import java.util.Locale;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.internal.PlotSizeText;
import org.furrow.generator.PlanRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code furrow plan} that say how the plots lie in the field. */
final class FieldOptions {

    @Option(
            names = "--width",
            paramLabel = "PLOTS",
            order = 50,
            description = "The field's width, borders not counted (default: compact replicates).")
    @Nullable
    Integer width;

    @Option(names = "--side-by-side", order = 51, description = "Lay replicates side by side (default: stacked).")
    boolean sideBySide;

    @Option(
            names = "--start",
            paramLabel = "CORNER",
            order = 52,
            description = "The first plot's corner: top-left (default), top-right, bottom-left or bottom-right.")
    @Nullable
    String start;

    @Option(
            names = "--row-by-row",
            order = 53,
            description = "Number each row from the same side (default: serpentine).")
    boolean rowByRow;

    @Option(
            names = "--first-plot",
            paramLabel = "N",
            order = 54,
            description = "The first plot's number. From 101 or 1001 each replicate starts a new series, as it does"
                    + " by default; from 1 the numbers run on.")
    @Nullable
    Integer firstPlot;

    @Option(
            names = "--border",
            paramLabel = "PLOTS",
            order = 55,
            description = "Border plots on every side (default: 0).")
    int border;

    @Option(
            names = "--plot-size",
            paramLabel = "WxL",
            order = 56,
            description = "A plot's width and length in metres, such as 1.5x6.")
    @Nullable
    String plotSize;

    void addTo(PlanRequest.Builder request) {
        request.border(border);
        ifGiven(width, request::width);
        ifGiven(firstPlot, request::firstPlot);
        ifGiven(start, corner -> request.start(corner(corner)));
        if (sideBySide) {
            request.sideBySide();
        }
        if (rowByRow) {
            request.rowByRow();
        }
        if (plotSize != null) {
            Field.PlotSize size = PlotSizeText.parse(plotSize.strip());
            if (size == null) {
                throw new InputException(
                        "--plot-size takes a width and a length in metres, such as 1.5x6, not '" + plotSize + "'.");
            }
            request.plotSize(size.width(), size.length());
        }
    }

    private static Field.Corner corner(String name) {
        try {
            return Field.Corner.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    "--start takes top-left, top-right, bottom-left or bottom-right, not '" + name + "'.", e);
        }
    }
}
