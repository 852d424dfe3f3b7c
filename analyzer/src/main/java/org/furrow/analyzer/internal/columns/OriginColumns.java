package org.furrow.analyzer.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.analyzer.Role;
import org.furrow.support.text.ShellCommand;

/** Holds the columns that are headed as site, year or trial against their values. */
record OriginColumns(ColumnReading reading) {
    private static final int FEWEST_ENTRIES_OF_A_TRIAL = 3;
    private static final String OF_ENTRY = "it goes with the entry";

    List<ColumnReading> check() {
        keepEnvironmentsWhole();
        List<ColumnReading> readings = List.of(reading);
        for (Role role : List.of(Role.YEAR, Role.TRIAL)) {
            List<ColumnReading> next = new ArrayList<>();
            for (ColumnReading each : readings) {
                next.addAll(new OriginColumns(each).ofEntry(role));
            }
            readings = next;
        }
        return readings;
    }

    /** A code for each site and year is no site, and as one it would confound the two interactions. */
    private void keepEnvironmentsWhole() {
        if (!reading.has(Role.SITE) || !reading.has(Role.YEAR) || reading.isSettled(Role.YEAR)) {
            return;
        }
        SheetColumn code = reading.column(Role.SITE);
        SheetColumn year = reading.column(Role.YEAR);
        if (!code.grouping().determines(year.grouping())) {
            return;
        }
        for (SheetColumn place : reading.freeLabels()) {
            if (place.hint() == Hint.SITE
                    && place.levels() < code.levels()
                    && place.grouping().and(year.grouping()).matches(code.grouping())) {
                reading.setAside(year, "it is part of " + code.quoted());
                reading.setAside(place, "it is part of " + code.quoted());
                reading.note("Each " + code.quoted() + " is one environment. To tell sites from years, add "
                        + ShellCommand.options("column", "site=" + place.header()) + ".");
                return;
            }
        }
    }

    /** A year or trial in which each entry has only one may be that of its release, or one that shares no entries. */
    private List<ColumnReading> ofEntry(Role role) {
        if (!reading.has(role) || reading.isSettled(role)) {
            return List.of(reading);
        }
        SheetColumn column = reading.column(role);
        Grouping own = column.grouping();
        Grouping entries = reading.entries();
        Grouping others = reading.by(Role.SITE, role == Role.YEAR ? Role.TRIAL : Role.YEAR);
        if (others.determines(own) || !entries.determines(own)) {
            return List.of(reading);
        }
        Grouping replicates = others.and(reading.by(Role.REP, Role.BLOCK));
        Optional<FieldOrder> field = FieldOrder.of(reading, replicates);
        boolean placed = reading.hasMap() || reading.has(Role.PLOT);
        if (placed && field.isEmpty()) {
            return List.of(reading);
        }
        boolean mixed = field.isPresent() && !field.get().isCompact(own);
        boolean small = entries.classes() < FEWEST_ENTRIES_OF_A_TRIAL * own.classes() || !column.isFilled();
        boolean apart = own.and(others).isInRuns();
        if (mixed || small || (role == Role.YEAR && !apart)) {
            return List.of(reading.setAside(column, OF_ENTRY));
        }
        if (role == Role.TRIAL && apart) {
            return List.of(reading);
        }
        String doubt = "No entry has more than one " + column.quoted() + ".";
        return List.of(
                reading.branch(doubt, "each " + column.quoted() + " is a trial of its own")
                        .settle(role),
                reading.branch(doubt, column.quoted() + " only describes the entries")
                        .setAside(column, OF_ENTRY)
                        .settle(role));
    }
}
