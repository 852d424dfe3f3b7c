package org.furrow.analyzer.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.columns.ColumnReading.Circumstance;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;
import org.jspecify.annotations.Nullable;

/** Names the kind of trial that the columns show, and says so where the user's kind uses less of them. */
final class ShownDesign {
    static final String COMPLETE_LINES = "each holds every entry once, as a replicate";

    /** Checks are few. More replicated entries than this share, on two or three plots each, make a p-rep trial. */
    private static final double MOST_CHECKS = 0.1;

    private static final Set<TrialKind> IN_LINES = Set.of(TrialKind.ROW_COLUMN, TrialKind.LATINIZED);

    private final ColumnReading reading;
    private final Grouping environments;
    private final Grouping entries;
    private final Grouping replicates;
    private final boolean blocked;
    /** Whether rows and columns may have been planned, although chance could explain them. */
    private boolean inDoubt;
    /** The side of the map whose lines may be the only blocks, although the other side looks planned too. */
    private @Nullable Role blockSide;

    ShownDesign(ColumnReading reading) {
        this.reading = reading;
        environments = reading.environments();
        entries = reading.entries();
        replicates = reading.replicates();
        blocked = replicates.and(reading.by(Role.BLOCK)).classes() > environments.classes();
    }

    static boolean hasStrips(TrialKind kind) {
        return kind == TrialKind.STRIP_PLOT;
    }

    /** A site without replicates fits in with the others, and where designs nest the plainest serves all. */
    static List<TrialKind> common(Set<TrialKind> shown) {
        List<TrialKind> kinds = new ArrayList<>(shown);
        if (kinds.size() > 1) {
            kinds.remove(TrialKind.MEANS);
        }
        if (kinds.contains(TrialKind.BLOCKS) || kinds.contains(TrialKind.ROW_COLUMN)) {
            kinds.remove(TrialKind.LATINIZED);
        }
        if (kinds.contains(TrialKind.BLOCKS)) {
            kinds.remove(TrialKind.ROW_COLUMN);
        }
        return kinds;
    }

    List<ColumnReading> conclude() {
        TrialKind shown = shown();
        if (inDoubt && reading.stated().isEmpty()) {
            String doubt =
                    "Two entries seldom share a row or column twice, but in so small a trial that may be chance.";
            return List.of(
                    branch(
                            doubt,
                            "rows and columns within the replicates were planned as blocks",
                            TrialKind.ROW_COLUMN),
                    branch(doubt, "each replicate was randomized as a whole", TrialKind.BLOCKS));
        }
        if (blockSide != null && reading.stated().isEmpty()) {
            return linesOrBlocks(blockSide, shown);
        }
        if (shown == TrialKind.BLOCKS && replicatesAreScattered()) {
            String doubt = "The plots of a replicate do not lie together.";
            if (reading.stated().isEmpty()) {
                return List.of(
                        branch(doubt, "all plots were randomized together", TrialKind.UNBLOCKED),
                        branch(doubt, "the replicates were blocks in the field", TrialKind.BLOCKS));
            }
            shown = TrialKind.UNBLOCKED;
        }
        TrialKind stated = reading.stated().orElse(shown);
        reading.conclude(stated);
        boolean more =
                switch (stated) {
                    case UNBLOCKED ->
                        IN_LINES.contains(shown) || shown == TrialKind.BLOCKS || shown == TrialKind.AUGMENTED;
                    case BLOCKS -> IN_LINES.contains(shown);
                    case SPLIT_PLOT -> shown == TrialKind.STRIP_PLOT;
                    default -> false;
                };
        if (more) {
            reading.warn("The sheet shows more structure than --design " + stated.label() + " uses: " + evidence(shown)
                    + ". To use it, give --design " + shown.label() + ".");
        }
        return List.of(reading);
    }

    private List<ColumnReading> linesOrBlocks(Role side, TrialKind shown) {
        boolean augmented = shown.structure().isAugmented();
        SheetColumn lines = reading.free().stream()
                .filter(twin -> twin.grouping().matches(reading.by(side)))
                .findFirst()
                .orElse(reading.column(side));
        String doubt = "Each " + lines.quoted() + " holds every " + (augmented ? "check" : "entry")
                + " once, and the lines across them may or may not have been planned.";
        ColumnReading blocks = branch(
                doubt, lines.quoted() + " alone holds the blocks", augmented ? TrialKind.AUGMENTED : TrialKind.BLOCKS);
        if (lines == reading.column(side)) {
            blocks.release(side);
        }
        return List.of(
                blocks.give(Role.BLOCK, lines, ""),
                branch(doubt, "both rows and columns were planned as blocks", shown));
    }

    private ColumnReading branch(String doubt, String taken, TrialKind kind) {
        ColumnReading branch = reading.branch(doubt, taken);
        branch.conclude(kind);
        return branch;
    }

    /** Programs that randomize completely still number each entry's plots, and call the numbers replicates. */
    private boolean replicatesAreScattered() {
        return reading.has(Role.REP)
                && replicates.determines(reading.by(Role.BLOCK))
                && FieldOrder.of(reading, environments)
                        .filter(field -> field.isScattered(replicates) && field.isScattered(entries))
                        .isPresent();
    }

    private String evidence(TrialKind shown) {
        return switch (shown) {
            case BLOCKS, AUGMENTED -> "the plots lie in replicates or blocks";
            case STRIP_PLOT -> "the levels of both factors lie in strips";
            default -> "the entries are spread over rows and columns more evenly than chance would do";
        };
    }

    private TrialKind shown() {
        if (reading.isSplitByRoles() || reading.factors().containsValue(Role.MAIN)) {
            return reading.is(Circumstance.STRIPS) ? TrialKind.STRIP_PLOT : TrialKind.SPLIT_PLOT;
        }
        int[] plots = plotsOfEntries();
        int single = (int) IntStream.of(plots).filter(count -> count == 1).count();
        // A few doubled rows in a table of means are slips.
        if (single == plots.length
                || (single > 0.97 * plots.length
                        && reading.choices().isEmpty()
                        && !blocked
                        && !reading.hasMap()
                        && environments.classes() > 1)) {
            return unreplicated();
        }
        boolean plain = reading.factors().isEmpty();
        if (plain && (2 * single > plots.length || (5 * single > plots.length && !blocked))) {
            return partlyReplicated(Arrays.copyOfRange(plots, single, plots.length), plots.length);
        }
        if (!blocked) {
            return reading.hasMap() ? inLines() : TrialKind.UNBLOCKED;
        }
        return reading.hasMap() ? withMap() : TrialKind.BLOCKS;
    }

    /** How many plots each entry has in each environment, rising. A few replicated sites among unreplicated ones are left out. */
    private int[] plotsOfEntries() {
        Grouping local = entries.and(environments);
        Grouping plots = reading.by(Role.REP, Role.BLOCK, Role.PLOT, Role.ROW, Role.COLUMN);
        int[] counts = reading.has(Role.SAMPLE) && plots.classes() > 1
                ? plots.classesIn(local)
                : IntStream.range(0, local.classes()).map(local::size).toArray();
        int[] singles = new int[environments.classes()];
        for (int entry = 0; entry < counts.length; entry++) {
            singles[environments.classOf(local.firstRow(entry))] += counts[entry] == 1 ? 1 : -1;
        }
        boolean mostlySingle = IntStream.of(singles).filter(lead -> lead > 0).count() * 2 > singles.length;
        int[] kept = IntStream.range(0, counts.length)
                .filter(entry -> !mostlySingle || singles[environments.classOf(local.firstRow(entry))] > 0)
                .map(entry -> counts[entry])
                .sorted()
                .toArray();
        return kept[kept.length - 1] > 1 ? kept : IntStream.of(counts).sorted().toArray();
    }

    private TrialKind unreplicated() {
        if ((environments.classes() > 1 || reading.is(Circumstance.ONE_OF_SEVERAL)) && !reading.has(Role.SAMPLE)) {
            return reading.hasMap() && reading.factors().isEmpty() ? TrialKind.P_REP : TrialKind.MEANS;
        }
        return blocked ? TrialKind.BLOCKS : TrialKind.UNBLOCKED;
    }

    private TrialKind partlyReplicated(int[] replicated, int all) {
        int usual = replicated[replicated.length / 2];
        boolean inReplicates = replicates.classes() >= 2 * environments.classes();
        double blocks = (double) (inReplicates ? replicates : replicates.and(reading.by(Role.BLOCK))).classes()
                / environments.classes();
        boolean inEveryBlock =
                blocked && usual >= 0.6 * blocks && (usual > 2 || replicated.length <= 6 * environments.classes());
        boolean checks = inEveryBlock || usual > 3 || (usual == 3 && replicated.length <= MOST_CHECKS * all);
        if (blocked && (checks || !reading.hasMap())) {
            return checks || reading.has(Role.CHECK) ? TrialKind.AUGMENTED : TrialKind.BLOCKS;
        }
        if (!reading.hasMap()) {
            return TrialKind.UNBLOCKED;
        }
        if (checks && 2 * replicated.length < all) {
            blockSide = Stream.of(Role.ROW, Role.COLUMN)
                    .filter(this::aloneHasTheChecks)
                    .findFirst()
                    .orElse(null);
            return TrialKind.AUGMENTED_ROW_COLUMN;
        }
        if (replicated.length > MOST_CHECKS * all) {
            dropMarksOfReplication();
        }
        return TrialKind.P_REP;
    }

    /** Whether each line of one side holds every replicated entry once, while some line across them holds none. */
    private boolean aloneHasTheChecks(Role side) {
        Grouping local = entries.and(environments);
        Grouping lines = reading.by(side).and(environments);
        Grouping across = reading.by(side == Role.ROW ? Role.COLUMN : Role.ROW).and(environments);
        int[] linesOfSites = lines.classesIn(environments);
        BitSet checked = new BitSet();
        for (int row = 0; row < reading.rows(); row++) {
            int plots = local.size(local.classOf(row));
            if (plots > 1 && plots < linesOfSites[environments.classOf(row)] - 1) {
                return false;
            }
            checked.set(across.classOf(row), plots > 1 || checked.get(across.classOf(row)));
        }
        return reading.lacks(Role.BLOCK) && local.and(lines).repeats() == 0 && checked.cardinality() < across.classes();
    }

    /** FielDHub marks all the replicated entries of a p-rep trial as checks. */
    private void dropMarksOfReplication() {
        if (reading.has(Role.CHECK)
                && !reading.isSettled(Role.CHECK)
                && reading.marksReplication(reading.column(Role.CHECK))) {
            reading.setAside(reading.column(Role.CHECK), SpareColumns.OF_REPLICATION);
        }
    }

    /** Planned lines seldom hold an entry twice. Where only those of one direction do so and are complete, they are replicates. */
    private TrialKind inLines() {
        Meetings rows = entries.meetings(reading.by(Role.ROW), environments);
        Meetings columns = entries.meetings(reading.by(Role.COLUMN), environments);
        for (Role side : List.of(Role.ROW, Role.COLUMN)) {
            Role other = side == Role.ROW ? Role.COLUMN : Role.ROW;
            Meetings along = side == Role.ROW ? rows : columns;
            Meetings across = side == Role.ROW ? columns : rows;
            if (isComplete(side)
                    && along.observed() == 0
                    && along.areRare()
                    && !across.areAvoided()
                    && !isComplete(other)
                    && reading.lacks(Role.REP)
                    && reading.allows(Structure::isBlockDesign)) {
                return inCompleteLines(side, across);
            }
        }
        return rows.areAvoided()
                        || columns.areAvoided()
                        || rows.plus(columns).areAvoided()
                        || (isComplete(Role.ROW) && isComplete(Role.COLUMN))
                ? TrialKind.ROW_COLUMN
                : TrialKind.UNBLOCKED;
    }

    /** In a Youden square no line across them has an entry twice, but now and then that is so in complete blocks too. */
    private TrialKind inCompleteLines(Role side, Meetings across) {
        if (across.observed() == 0) {
            blockSide = reading.lacks(Role.BLOCK) ? side : null;
            return TrialKind.ROW_COLUMN;
        }
        reading.give(Role.REP, reading.column(side), COMPLETE_LINES);
        return TrialKind.BLOCKS;
    }

    private boolean isComplete(Role side) {
        return reading.by(side).classes() > 2 && reading.holdsEveryEntryOnce(reading.by(side));
    }

    private TrialKind withMap() {
        Grouping rows = reading.by(Role.ROW);
        Grouping columns = reading.by(Role.COLUMN);
        if (replicates.and(reading.by(Role.BLOCK)).classes() > replicates.classes()
                || replicates.crossing(entries, environments) < RepeatedRows.COMPLETE) {
            return TrialKind.BLOCKS;
        }
        if (reading.has(Role.REP)
                && entries.meetings(rows, replicates).areRare()
                && entries.meetings(columns, replicates).areRare()) {
            // Each replicate is a Latin square, or much like one.
            return TrialKind.ROW_COLUMN;
        }
        if (replicates.determines(rows) || replicates.determines(columns)) {
            Grouping across = replicates.determines(rows) ? columns : rows;
            boolean latin = entries.meetings(across, environments).areAvoided()
                    && across.crossing(entries, environments) >= RepeatedRows.COMPLETE;
            return latin && reading.has(Role.REP) ? TrialKind.ROW_COLUMN : TrialKind.BLOCKS;
        }
        return reading.has(Role.REP) ? withinReplicates(rows, columns) : TrialKind.BLOCKS;
    }

    private TrialKind withinReplicates(Grouping rows, Grouping columns) {
        Meetings inRows = Meetings.again(entries, rows, replicates, environments);
        Meetings inColumns = Meetings.again(entries, columns, replicates, environments);
        List<Meetings> ways = List.of(inRows, inColumns, inRows.plus(inColumns));
        if (ways.stream().noneMatch(Meetings::areAvoided)) {
            inDoubt = ways.stream().anyMatch(Meetings::areRare);
            return TrialKind.BLOCKS;
        }
        Meetings inLongColumns = entries.meetings(columns, environments);
        boolean stacked = rows.and(environments).determines(replicates);
        return stacked && inLongColumns.observed() == 0 && inLongColumns.areAvoided()
                ? TrialKind.LATINIZED
                : TrialKind.ROW_COLUMN;
    }
}
