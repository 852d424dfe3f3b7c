package org.furrow.generator.internal.plan;

import org.furrow.catalogue.Field;
import org.furrow.catalogue.Field.PlotSize;
import org.furrow.catalogue.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The wishes for the field that apply to every family.
 *
 * @param start the corner of the first plot
 * @param serpentine whether numbering turns back at the end of a row
 * @param firstPlot the first plot's number, if the user gave it
 * @param border the border plots on every side
 * @param plotSize the size of a plot, if the user gave it
 */
public record Placement(
        Field.Corner start,
        boolean serpentine,
        @Nullable Integer firstPlot,
        int border,
        @Nullable PlotSize plotSize) {
    public Placement {
        if (firstPlot != null && (firstPlot < 1 || firstPlot > 1_000_001)) {
            throw new InputException("--first-plot must be from 1 to 1,000,001, not " + firstPlot + ".");
        }
        if (border < 0 || border > 20) {
            throw new InputException("--border must be from 0 to 20 plots, not " + border + ".");
        }
        if (plotSize != null && !(isLength(plotSize.width()) && isLength(plotSize.length()))) {
            throw new InputException("A plot's width and length must each be from 0.01 to 1,000 metres.");
        }
    }

    private static boolean isLength(double metres) {
        return metres >= 0.01 && metres <= 1000;
    }
}
