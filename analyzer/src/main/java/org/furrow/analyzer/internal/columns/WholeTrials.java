package org.furrow.analyzer.internal.columns;

import java.util.List;
import org.furrow.analyzer.Role;

/**
 * Finds sites or trials that repeat no row, because each has replicates or entries of its own.
 *
 * @param groups the replicates, or blocks that stand for them, or else the environments
 */
record WholeTrials(ColumnReading reading, Grouping groups) {
    private static final int FEWEST_ENTRIES = 3;

    List<ColumnReading> find() {
        for (SheetColumn column : reading.freeLabels()) {
            if (column.isNumeric() && !column.isSerial() && !column.hint().isEnvironment()) {
                continue;
            }
            if (reading.lacks(Role.SITE) && groupsReplicates(column)) {
                return asSites(column);
            }
            if (reading.lacks(Role.TRIAL) && listsTrials(column)) {
                return asTrials(column);
            }
        }
        return List.of(reading);
    }

    /** Replicates may be numbered on from site to site. */
    private boolean groupsReplicates(SheetColumn column) {
        Grouping environments = reading.environments();
        Grouping own = column.grouping().and(environments);
        return groups.determines(own)
                && own.classes() >= 2 * environments.classes()
                && 2 * own.classes() <= groups.classes();
    }

    /** Whether the sheet lists one set of entries replicate by replicate, and then another. */
    private boolean listsTrials(SheetColumn column) {
        Grouping environments = reading.environments();
        Grouping own = column.grouping().and(environments);
        Grouping parts = own.and(groups);
        return (column.hint() == Hint.NONE || column.hint().isEnvironment())
                && own.classes() > environments.classes()
                && reading.entries().and(environments).determines(own)
                && own.isInRuns()
                && parts.isInRuns()
                && !groups.isInRuns()
                && parts.and(reading.entries()).classes() >= FEWEST_ENTRIES * parts.classes();
    }

    private List<ColumnReading> asTrials(SheetColumn column) {
        Role role = column.hint() == Hint.SITE && reading.lacks(Role.SITE) ? Role.SITE : Role.TRIAL;
        String doubt = "Each " + column.quoted() + " has other entries, and the replicates start again.";
        return List.of(
                reading.branch(doubt, "each " + column.quoted() + " is a trial of its own")
                        .give(role, column, "it has its own entries and replicates"),
                reading.branch(doubt, column.quoted() + " only describes the entries")
                        .settle(Role.TRIAL));
    }

    private List<ColumnReading> asSites(SheetColumn column) {
        String reason = "it groups the replicates";
        if (column.hint().isEnvironment()) {
            return List.of(reading.give(Role.SITE, column, reason));
        }
        if (column.hint() != Hint.NONE
                || groups.crossing(reading.entries(), reading.environments()) < RepeatedRows.COMPLETE) {
            return List.of(reading);
        }
        String doubt = "The column " + column.quoted() + " groups the replicates.";
        return List.of(
                reading.branch(doubt, column.quoted() + " holds the sites").give(Role.SITE, column, reason),
                reading.branch(doubt, "all replicates are at one site").settle(Role.SITE));
    }
}
