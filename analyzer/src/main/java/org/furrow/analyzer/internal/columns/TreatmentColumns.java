package org.furrow.analyzer.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.columns.ColumnReading.Circumstance;
import org.furrow.catalogue.Structure;

/** Finds the first column of treatments where no header names it. {@link RepeatedRows} finds any others. */
record TreatmentColumns(ColumnReading reading) {
    /** Labels that only count may be replicates up to this many. */
    private static final int MOST_REPLICATES = 12;

    private static final int MOST_CANDIDATES = 4;
    private static final String REASON = "its values are the treatments";

    List<ColumnReading> find() {
        if (reading.is(Circumstance.TREATMENTS_SETTLED) && !reading.treatments().isEmpty()) {
            return List.of(reading);
        }
        checkSplitHeaders();
        if (reading.has(Role.ENTRY)
                && !reading.isSettled(Role.ENTRY)
                && reading.column(Role.ENTRY).levels() == 1
                && !candidates().isEmpty()) {
            reading.setAside(reading.column(Role.ENTRY), "it is the same in every row");
        }
        if (!reading.treatments().isEmpty() || reading.isSettled(Role.ENTRY)) {
            return List.of(reading);
        }
        List<SheetColumn> found = likeliest(candidates());
        if (found.isEmpty()) {
            found = reading.free().stream()
                    .filter(column -> column.mayBeLevels() && column.isAmounts() && isPlanned(column, replicates()))
                    .limit(1)
                    .toList();
        }
        if (found.size() == 1) {
            return List.of(take(reading, found.get(0)));
        }
        List<ColumnReading> readings = new ArrayList<>();
        for (SheetColumn column : found.subList(0, Math.min(MOST_CANDIDATES, found.size()))) {
            readings.add(take(
                    reading.branch("No header names the entries.", column.quoted() + " holds the entries"), column));
        }
        return readings.isEmpty() ? List.of(reading) : readings;
    }

    /** A column headed "main plot" or "subplot" may only number those units, and one of them alone names no design. */
    private void checkSplitHeaders() {
        boolean stated = reading.stated().isPresent();
        if (!reading.allows(Structure::isSplit) || (stated && reading.isSplitByRoles())) {
            return;
        }
        if (onlyNumberUnits()) {
            List.of(Role.MAIN, Role.SUB, Role.SUBSUB).forEach(reading::release);
        } else if (reading.has(Role.MAIN) && !reading.has(Role.SUB) && reading.has(Role.ENTRY)) {
            SheetColumn main = reading.column(Role.MAIN);
            boolean levels = reading.isSettled(Role.MAIN) || !main.isSerial();
            reading.release(Role.MAIN);
            if (levels) {
                reading.allot(main, Role.MAIN);
                reading.allot(reading.column(Role.ENTRY), Role.SUB);
                reading.release(Role.ENTRY);
            }
        } else if (!reading.isSplitByRoles() && !stated) {
            Stream.of(Role.MAIN, Role.SUB, Role.SUBSUB)
                    .filter(role -> !reading.isSettled(role))
                    .forEach(reading::release);
        }
    }

    /** Whether main plots and subplots are counted, and the entries have nothing to do with them. */
    private boolean onlyNumberUnits() {
        return reading.isSplitByRoles()
                && reading.has(Role.ENTRY)
                && !reading.isSettled(Role.MAIN)
                && reading.column(Role.MAIN).isSerial()
                && !reading.by(Role.MAIN, Role.SUB, Role.SUBSUB).determines(reading.by(Role.ENTRY))
                && !reading.by(Role.ENTRY).determines(reading.by(Role.MAIN));
    }

    private ColumnReading take(ColumnReading into, SheetColumn column) {
        boolean rates = column.hint() == Hint.FACTOR || column.isAmounts();
        return rates
                        && !reading.is(Circumstance.TREATMENTS_SETTLED)
                        && reading.allows(structure -> !structure.isAugmented())
                ? into.addFactor(column, REASON)
                : into.give(Role.ENTRY, column, REASON);
    }

    private List<SheetColumn> candidates() {
        Grouping replicates = replicates();
        List<SheetColumn> candidates = new ArrayList<>();
        for (SheetColumn column : reading.free()) {
            Grouping own = column.grouping();
            boolean labels = (column.isNumeric() || column.holdsDates())
                    ? (column.hint() == Hint.ENTRY && column.isWhole())
                            || (!countsPlots(own, replicates)
                                    && ((column.mayBeLabels() && isPlanned(column, replicates))
                                            || numbersNewEntries(column)))
                    : !column.isMeasured() && column.hint() != Hint.KEY;
            boolean withinReplicates = replicates.classes() > 1 && own.determines(replicates);
            if (labels
                    && column.isFilled()
                    && column.levels() > 1
                    && !withinReplicates
                    && !replicates.determines(own)) {
                candidates.add(column);
            }
        }
        return candidates;
    }

    /** The numbers of plots may start again at each site, and so cross the sites as entries do. */
    private boolean countsPlots(Grouping own, Grouping replicates) {
        Grouping environments = reading.environments();
        return replicates.classes() > environments.classes()
                && own.and(environments).repeats() == 0;
    }

    /** Unlike a measurement, the numbers of an augmented trial's entries leave hardly a gap, though few recur. */
    private boolean numbersNewEntries(SheetColumn column) {
        Grouping environments = reading.environments();
        Grouping local = column.grouping().and(environments);
        return column.hint() == Hint.NONE
                && column.isWhole()
                && column.levels() > MOST_REPLICATES
                && column.span() <= 1.1 * column.levels()
                && local.repeats() > 1
                && local.meanSize() < 2
                && local.classes() >= 0.9 * column.levels() * environments.classes();
    }

    /** With any column whose header only suggests replicates. */
    private Grouping replicates() {
        List<SheetColumn> hinted = reading.freeLabels();
        hinted.removeIf(column -> column.hint() != Hint.REP || !column.isSerial());
        return reading.replicates().and(reading.together(hinted));
    }

    private boolean isPlanned(SheetColumn column, Grouping replicates) {
        Grouping own = column.grouping();
        Grouping whole = Grouping.whole(reading.rows());
        // Without replicates the environments repeat the treatments.
        Grouping larger = replicates.classes() > reading.environments().classes() ? reading.environments() : whole;
        return Math.min(own.chanceOfCrossing(replicates, larger), own.chanceOfEqualParts(whole)) < 0.01
                || (column.hint() == Hint.FACTOR
                        && (column.isAmounts() || own.isEvenIn(whole))
                        && own.crossing(replicates, reading.environments()) > 0.9
                        && 3 * column.levels() <= reading.rows());
    }

    /** The replicated names that say a factor's level and more; or else the factor. */
    private static SheetColumn combining(SheetColumn factor, List<SheetColumn> all) {
        return all.stream()
                .filter(names -> names.hint() == Hint.NONE
                        && !names.isNumeric()
                        && names.levels() > factor.levels()
                        && names.mayBeLabels()
                        && names.grouping().determines(factor.grouping()))
                .findFirst()
                .orElse(factor);
    }

    /** By their hints; else those with names or many labels, of which none only groups another. */
    private List<SheetColumn> likeliest(List<SheetColumn> all) {
        all.sort(Comparator.comparingInt(SheetColumn::levels).reversed().thenComparing(SheetColumn::isNumeric));
        for (Hint hint : List.of(Hint.ENTRY, Hint.FACTOR)) {
            for (SheetColumn column : all) {
                if (column.hint() == hint) {
                    return List.of(hint == Hint.FACTOR ? combining(column, all) : column);
                }
            }
        }
        all.removeIf(column -> column.hint() != Hint.NONE || column.grouping().repeats() == 0);
        // Numbers that do not cross some names are those of plots or blocks.
        Grouping whole = Grouping.whole(reading.rows());
        List<SheetColumn> texts = all.stream()
                .filter(column -> !column.isNumeric())
                .limit(MOST_CANDIDATES)
                .toList();
        all.removeIf(column -> column.isNumeric()
                && texts.stream()
                        .anyMatch(text -> !column.grouping().determines(text.grouping())
                                && column.grouping().crossing(text.grouping(), whole) < 0.5));
        List<SheetColumn> named =
                all.stream().filter(column -> !column.isSerial()).toList();
        List<SheetColumn> many = all.stream()
                .filter(column -> column.levels() > MOST_REPLICATES || !column.isSerial() || reading.has(Role.REP))
                .filter(column ->
                        !column.isSerial() || named.stream().allMatch(name -> name.levels() < column.levels()))
                .toList();
        List<SheetColumn> finest = new ArrayList<>();
        for (SheetColumn column : many.isEmpty() ? all : many) {
            if (finest.size() < MOST_CANDIDATES
                    && finest.stream().noneMatch(finer -> finer.grouping().determines(column.grouping()))) {
                finest.add(column);
            }
        }
        return finest;
    }
}
