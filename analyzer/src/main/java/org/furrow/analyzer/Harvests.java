package org.furrow.analyzer;

import java.util.List;
import org.furrow.analyzer.internal.harvest.HarvestReading;

/** Reads harvest sheets and matches them to their plan or design. */
public final class Harvests {
    private Harvests() {}

    /**
     * The measurements, plot by plot.
     *
     * @throws HarvestException with all the problems of the sheets' headers, or else of their rows
     * @throws org.furrow.catalogue.InputException if the request does not fit the sheets
     * @throws org.furrow.sheets.SheetException if a file holds no table
     */
    public static Harvest read(HarvestRequest request) {
        return new HarvestReading(request).harvest();
    }

    /** What each sheet seems to hold. Its rows are not checked, and no ID or kind of design is needed. */
    public static List<SheetOutline> inspect(HarvestRequest request) {
        return new HarvestReading(request).outlines();
    }
}
