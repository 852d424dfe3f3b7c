package org.furrow.analyzer.internal.columns;

import java.util.Collections;
import org.furrow.analyzer.Role;

/** Counts what a finished reading fails to account for. A few rows at fault are slips, and count for nothing. */
final class Unexplained {
    private static final double PLANNED = 1e-4;

    private Unexplained() {}

    static int in(ColumnReading reading) {
        Grouping environments = reading.environments();
        Grouping units = environments.and(reading.by(Role.REP, Role.BLOCK, Role.SAMPLE));
        Grouping entries = reading.entries();
        int few = reading.rows() / 10;
        boolean placesRepeat =
                reading.hasMap() && units.and(reading.by(Role.ROW, Role.COLUMN)).repeats() > few;
        int count =
                (placesRepeat ? 1 : 0) + (entries.and(reading.by(Role.SAMPLE)).repeats() == 0 ? 1 : 0);
        if (reading.has(Role.PLOT) && reading.factors().isEmpty() && !reading.isSplitByRoles()) {
            Grouping plots = units.and(reading.by(Role.PLOT, Role.ROW, Role.COLUMN));
            count += plots.and(entries).classes() - plots.classes() > few ? 1 : 0;
        }
        for (SheetColumn column : reading.freeLabels()) {
            count += column.grouping().chanceOfEqualParts(environments) < PLANNED ? 1 : 0;
        }
        return count + Collections.frequency(reading.reasons().values(), SpareColumns.TOO_EVEN);
    }
}
