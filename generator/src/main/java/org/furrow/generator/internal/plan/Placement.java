package org.furrow.generator.internal.plan;

import java.util.Comparator;
import java.util.List;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Field.PlotSize;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The wishes for the field that apply to every family.
 *
 *  @param serpentine whether numbering turns back at the end of a row
 * @param firstPlot the first plot's number, if the user gave it
 * @param border the border plots on every side
 * @param plotSize the size of a plot, if the user gave it
 * @param grounds what is particular to each site
 * @param apart whether no entry may border itself
 */
public record Placement(
        boolean serpentine,
        @Nullable Integer firstPlot,
        int border,
        @Nullable PlotSize plotSize,
        List<Ground> grounds,
        boolean apart) {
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

    /** The field of this size on a site's ground. */
    Field field(Ground ground, int rows, int columns) {
        if ((long) rows * columns > Limit.PLOTS.most()) {
            throw new InputException("A field of " + Words.count(rows, "row") + " by " + Words.count(columns, "column")
                    + " has more than " + Words.count(Limit.PLOTS.most(), "place") + ". Skip fewer.");
        }
        return new Field(rows, columns, ground.start(), serpentine, border, plotSize, ground.skippedIn(rows, columns));
    }

    /** Whether the numbering runs against the columns in this row. */
    boolean backwards(int row) {
        return serpentine && row % 2 == 0;
    }

    /** The order in which places are numbered. */
    Comparator<Field.Place> alongRows() {
        return Comparator.comparingInt(Field.Place::row)
                .thenComparingInt(place -> backwards(place.row()) ? -place.column() : place.column());
    }

    private static boolean isLength(double metres) {
        return metres >= 0.01 && metres <= 1000;
    }
}
