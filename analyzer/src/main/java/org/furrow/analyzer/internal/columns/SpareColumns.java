package org.furrow.analyzer.internal.columns;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.columns.ColumnReading.Circumstance;

/** Sets aside the columns that measure nothing: keys, counts of plots, and what only describes an entry or a place. */
final class SpareColumns {
    static final String OF_REPLICATION = "it marks the replicated entries";
    static final String TOO_EVEN = "it divides the plots too evenly for a measurement";

    /** So many rows must agree before chance is ruled out. */
    private static final int FEWEST_AGREEING = 6;

    private static final int FEWEST_WITH_A_SCORE = 30;
    private static final double MOST_GAPS = 1.15;
    private static final int SMALLEST_KEY = 10_000;
    private static final double PLANNED = 1e-7;
    private static final Pattern SIZE = Pattern.compile("(?i)(plot|field).?(width|length|size|area).*");

    private final ColumnReading reading;
    private final Grouping entries;
    private final Grouping environments;
    private final Grouping replicates;
    private final Grouping blocks;

    SpareColumns(ColumnReading reading) {
        this.reading = reading;
        entries = reading.entries();
        environments = reading.environments();
        replicates = reading.replicates();
        blocks = replicates.and(reading.by(Role.BLOCK));
    }

    /** The last column of numbers is kept, since something was measured. */
    List<ColumnReading> setAside() {
        List<SheetColumn> free = reading.free();
        long numbers = free.stream().filter(SheetColumn::isNumeric).count();
        for (SheetColumn column : free) {
            boolean measured = column.isMeasured() && !isSizeOfPlots(column);
            String reason = measured || !column.isFilled() ? "" : reason(column);
            if (!reason.isEmpty()
                    && (!column.isNumeric()
                            || numbers > 1
                            || column.hint() == Hint.KEY
                            || reading.is(Circumstance.MEASURED_ELSEWHERE))) {
                reading.setAside(column, reason);
                numbers -= column.isNumeric() ? 1 : 0;
                if (reason.equals(TOO_EVEN)) {
                    reading.warn(
                            column.quoted()
                                    + " looks like a part of the design, but was not used. If it is one, name it with --column or --factor.");
                }
            } else if (!column.isNumeric() && column.mayBeLabels()) {
                warnIfItTellsApart(column);
            }
        }
        return List.of(reading);
    }

    private boolean isSizeOfPlots(SheetColumn column) {
        return SIZE.matcher(column.header()).matches() && environments.determines(column.grouping());
    }

    /** Text that is too uneven for a part in the design may still mean that unlike plots were pooled. */
    private void warnIfItTellsApart(SheetColumn column) {
        Grouping alike = blocks.and(entries).and(reading.by(Role.SAMPLE));
        if (blocks.classes() > environments.classes()
                && !reading.is(Circumstance.REPEATS_ALLOWED)
                && alike.repeats() > reading.rows() / 5
                && alike.and(column.grouping()).pairs() < alike.pairs() / 2) {
            reading.warn(column.quoted() + " differs among rows of one entry in one block, and was not used. If it is a"
                    + " site or a treatment, name it with --column site=HEADER or --factor.");
        }
    }

    private String reason(SheetColumn column) {
        Grouping own = column.grouping();
        if (column.hint() == Hint.KEY || isKey(column)) {
            return "it is a database key";
        }
        if (own.classes() == 1) {
            return column.isNumeric() && column.hint() == Hint.NONE && !isSizeOfPlots(column)
                    ? ""
                    : "it is the same in every row";
        }
        if (entries.repeats() >= FEWEST_AGREEING / 2 && entries.matches(own)) {
            return column.isNumeric() ? "it numbers the entries" : "it goes with the entry";
        }
        if (entries.repeats() >= FEWEST_AGREEING && reading.marksReplication(column)) {
            return OF_REPLICATION;
        }
        // A score of few values may agree by chance in a small trial.
        boolean score = column.isNumeric() && own.classes() <= 3 && reading.rows() < FEWEST_WITH_A_SCORE;
        String described = score ? "" : described(own);
        if (!described.isEmpty()) {
            return "it goes with the " + described;
        }
        return ofPlots(column);
    }

    private String ofPlots(SheetColumn column) {
        if (column.isWhole()
                && Stream.of(Grouping.whole(reading.rows()), environments, replicates, blocks)
                        .anyMatch(groups -> counts(column, groups))) {
            return "it counts the plots";
        }
        Grouping own = column.grouping();
        if (!column.mayBeLabels()) {
            return "";
        }
        double chance = Math.min(
                own.chanceOfEqualParts(environments), own.isEvenIn(blocks) ? own.chanceOfEqualParts(blocks) : 1);
        if (column.hint() == Hint.PLACE && column.header().length() > 1 && chance < 0.01) {
            return "it places the plots";
        }
        return chance < PLANNED && !entries.nearlyDetermines(own) ? TOO_EVEN : "";
    }

    private String described(Grouping own) {
        if (goesWith(entries, own)) {
            return "entry";
        }
        if (goesWith(environments, own)) {
            return "environment";
        }
        if (goesWith(entries.and(environments), own)) {
            return "entry";
        }
        if (goesWith(blocks, own)) {
            return goesWith(replicates, own) && reading.has(Role.REP) ? "replicate" : "block";
        }
        for (Role side : List.of(Role.ROW, Role.COLUMN)) {
            if (reading.has(side) && goesWith(environments.and(reading.by(side)), own)) {
                return side.label();
            }
        }
        return "";
    }

    private static boolean goesWith(Grouping unit, Grouping own) {
        return unit.repeats() >= Math.max(FEWEST_AGREEING, unit.classes() / 2) && unit.determines(own);
    }

    /** Whether each group has a run of whole numbers, each once, but for a few lost plots. */
    private boolean counts(SheetColumn column, Grouping groups) {
        if (groups.repeats() < FEWEST_AGREEING || groups.and(column.grouping()).repeats() > 0) {
            return false;
        }
        double span = 0;
        for (int[] rows : groups.members()) {
            DoubleSummaryStatistics numbers =
                    IntStream.of(rows).mapToDouble(column::number).summaryStatistics();
            span += numbers.getMax() - numbers.getMin() + 1;
        }
        return span <= MOST_GAPS * reading.rows();
    }

    /** Large whole numbers that all differ, and lie too close together for measurements. */
    private boolean isKey(SheetColumn column) {
        if (!column.isWhole() || column.grouping().repeats() > 0 || reading.rows() < 2 * FEWEST_AGREEING) {
            return false;
        }
        DoubleSummaryStatistics numbers =
                IntStream.range(0, reading.rows()).mapToDouble(column::number).summaryStatistics();
        return numbers.getMin() >= SMALLEST_KEY && numbers.getMax() - numbers.getMin() < numbers.getMin() / 100;
    }
}
