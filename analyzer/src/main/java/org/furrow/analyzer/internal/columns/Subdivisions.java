package org.furrow.analyzer.internal.columns;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.Structure;

/** Finds the columns that cut a replicate or a field into parts: its blocks, or its rows and columns. */
final class Subdivisions {
    private static final int MOST_SIDES = 12;
    private static final int SMALLEST_SET = 4;
    private static final int FEWEST_RAGGED = 40;
    private static final double FILLED_GRID = 0.75;
    private static final String BLOCKS = "it divides the plots into equal sets of different entries";
    private static final String GRID = "it is one side of a grid of the plots";
    private static final Pattern ACROSS = Pattern.compile("(?i)x|.*(col|bed|pass|east|lon|spalte).*");

    private final ColumnReading reading;
    private final Grouping environments;
    private final Grouping entries;
    /** The replicates, or blocks that are complete, or else the environments. */
    private final Grouping groups;

    Subdivisions(ColumnReading reading) {
        this.reading = reading;
        environments = reading.environments();
        entries = reading.entries();
        groups = reading.replicates();
    }

    List<ColumnReading> find() {
        if (!reading.allows(structure -> !structure.isTableOfMeans())) {
            return List.of(reading);
        }
        dropCountOfCopies();
        List<SheetColumn> blocks = blocks();
        for (SheetColumn block : blocks) {
            if (block.hint() == Hint.BLOCK || block.hint() == Hint.REP) {
                takeBlocks(reading, block);
                blocks = List.of();
                break;
            }
        }
        List<SheetColumn> sides = reading.hasMap() ? List.of() : grid();
        if (!sides.isEmpty()) {
            return gridOrBlocks(sides, blocks);
        }
        latinSquare();
        return blocks.isEmpty() ? setsOfEntries().orElseGet(this::loneSide) : choose(blocks);
    }

    /** Blocks may keep their entries in every replicate, as those of a confounded factorial do. The field shows that. */
    private Optional<List<ColumnReading>> setsOfEntries() {
        if (!reading.has(Role.REP) || !reading.lacks(Role.BLOCK) || !reading.allows(Structure::isBlockDesign)) {
            return Optional.empty();
        }
        for (SheetColumn column : reading.freeLabels()) {
            if (liesInSets(reading, column)) {
                String doubt = "The entries of each " + column.quoted() + " lie together in every replicate.";
                return Optional.of(List.of(
                        asBlocks(doubt, column),
                        reading.branch(doubt, column.quoted() + " only describes the entries")
                                .settle(Role.BLOCK)));
            }
        }
        return Optional.empty();
    }

    /** Whether a column counts equal sets of entries, each of which lies together in every replicate. */
    static boolean liesInSets(ColumnReading reading, SheetColumn column) {
        Grouping own = column.grouping();
        Grouping groups = reading.replicates();
        return column.hint() == Hint.NONE
                && column.isSerial()
                && own.and(groups).meanSize() >= SMALLEST_SET
                && reading.entries().and(reading.environments()).determines(own)
                && own.chanceOfEqualParts(groups) < 0.05
                && FieldOrder.of(reading, groups)
                        .or(() -> FieldOrder.ofSheet(groups))
                        .filter(field -> field.isCompact(own) && !field.isSystematic(reading.entries()))
                        .isPresent();
    }

    /** Rows without columns make no map, but they may be the replicates, or blocks that were planned. */
    private List<ColumnReading> loneSide() {
        if (reading.has(Role.BLOCK) || !reading.allows(structure -> structure.isBlockDesign() || structure.isSplit())) {
            return List.of(reading);
        }
        List<SheetColumn> lines = reading.freeLabels();
        lines.removeIf(line -> line.hint() != Hint.PLACE
                || (reading.hasMap() && isLine(line.grouping().and(groups))));
        Stream.of(Role.ROW, Role.COLUMN)
                .filter(side -> reading.has(side) && !reading.isSettled(side) && !reading.hasMap())
                .forEach(side -> lines.add(reading.column(side)));
        for (SheetColumn line : lines) {
            if (reading.lacks(Role.REP) && reading.holdsEveryEntryOnce(line.grouping())) {
                reading.setAside(line, "").give(Role.REP, line, ShownDesign.COMPLETE_LINES);
                return new Subdivisions(reading).find();
            }
            if (reading.has(Role.REP)
                    && reading.lacks(Role.BLOCK)
                    && reading.treatments().size() == 1
                    && Meetings.again(entries, line.grouping(), groups, environments)
                            .areAvoided()) {
                return List.of(takeBlocks(reading.setAside(line, ""), line));
            }
        }
        return reading.hasMap() || !reading.allows(Structure::isBlockDesign) ? List.of(reading) : fewReplicates();
    }

    /** In a very small trial, a score too may count each entry's plots, or cut them into equal sets of different entries. */
    private List<ColumnReading> fewReplicates() {
        for (SheetColumn column : reading.freeLabels()) {
            boolean serial = reading.lacks(Role.REP) && column.isSerial();
            if (serial && reading.holdsEveryEntryOnce(column.grouping())) {
                return byChanceOrAs(Role.REP, column, "holds every entry once", "replicates");
            }
            if (serial && reading.lacks(Role.BLOCK) && cutsIntoSets(column.grouping())) {
                return byChanceOrAs(Role.BLOCK, column, "holds as many plots, and no entry twice", "blocks");
            }
        }
        return List.of(reading);
    }

    private boolean cutsIntoSets(Grouping own) {
        Grouping local = entries.and(environments);
        return local.repeats() > 2 && local.and(own).repeats() == 0 && own.chanceOfEqualParts(environments) < 0.05;
    }

    private List<ColumnReading> byChanceOrAs(Role role, SheetColumn column, String evidence, String units) {
        String reason = role == Role.REP ? ShownDesign.COMPLETE_LINES : BLOCKS;
        if (reading.stated().isPresent()) {
            return List.of(reading.give(role, column, reason));
        }
        String doubt = "Each " + column.quoted() + " " + evidence + ", but in so small a trial that may be chance.";
        return List.of(
                reading.branch(doubt, column.quoted() + " holds the " + units).give(role, column, reason),
                reading.branch(doubt, column.quoted() + " was measured").settle(role));
    }

    /** A database may give each plot of a check the next "replicate", and all other entries the first. */
    private void dropCountOfCopies() {
        if (!reading.has(Role.REP) || reading.isSettled(Role.REP) || !(reading.has(Role.BLOCK) || reading.hasMap())) {
            return;
        }
        Grouping local = entries.and(environments);
        SheetColumn rep = reading.column(Role.REP);
        int single = 0;
        for (int entry = 0; entry < local.classes(); entry++) {
            if (local.size(entry) == 1 && rep.number(local.firstRow(entry)) != 1) {
                return;
            }
            single += local.size(entry) == 1 ? 1 : 0;
        }
        if (groups.classes() > environments.classes()
                && 2 * single > local.classes()
                && local.and(groups).repeats() == 0) {
            reading.setAside(rep, "it only counts the plots of each entry");
        }
    }

    private List<SheetColumn> blocks() {
        boolean promoted = reading.lacks(Role.REP)
                && !reading.isSettled(Role.BLOCK)
                && groups.crossing(entries, environments) >= RepeatedRows.COMPLETE;
        List<SheetColumn> blocks = reading.freeLabels();
        blocks.removeIf(column -> !(reading.lacks(Role.BLOCK) || promoted) || !isBlock(column));
        blocks.sort(
                Comparator.comparingInt(column -> column.grouping().and(groups).classes()));
        List<SheetColumn> distinct = new ArrayList<>();
        for (SheetColumn block : blocks) {
            if (distinct.size() < MOST_SIDES
                    && (block.hint() == Hint.BLOCK
                            || distinct.stream()
                                    .noneMatch(coarser ->
                                            block.grouping().and(groups).determines(coarser.grouping())))) {
                distinct.add(block);
            }
        }
        return distinct;
    }

    private boolean isBlock(SheetColumn column) {
        Grouping own = column.grouping();
        Grouping sets = own.and(groups);
        boolean hinted = column.hint() == Hint.BLOCK;
        if (sets.classes() < 1.5 * groups.classes()
                || sets.meanSize() < 1.8
                || sets.and(entries).and(reading.by(Role.SAMPLE)).repeats() > reading.rows() / 10
                || (entries.and(environments).determines(own) && !hinted)
                || !fitsTreatments(sets, hinted)) {
            return false;
        }
        if (hinted) {
            return !column.isNumeric() || column.isWhole();
        }
        double chance = own.chanceOfEqualParts(groups);
        if (!column.isNumeric()) {
            return chance < 0.05 && column.hint() != Hint.PLACE;
        }
        return !(reading.hasMap() && isLine(sets))
                && column.isWhole()
                && !column.isAmounts()
                && column.hint() != Hint.PLACE
                && chance < greatestChance(column, sets);
    }

    /** Whether some sets are the rows, or the columns, of the map. */
    private boolean isLine(Grouping sets) {
        return sets.matches(groups.and(reading.by(Role.ROW))) || sets.matches(groups.and(reading.by(Role.COLUMN)));
    }

    /** A score cuts a replicate evenly now and then, so numbers need more: their order, or entries that never meet again. */
    private double greatestChance(SheetColumn column, Grouping sets) {
        if (sets.isInRuns()) {
            return 0.05;
        }
        if (entries.nearlyDetermines(column.grouping())) {
            return 0;
        }
        if (!column.isSerial() || !column.grouping().isEvenIn(groups)) {
            return 1e-7;
        }
        Meetings again = Meetings.again(entries, sets, groups, environments);
        return again.observed() == 0 && again.expected() >= 1.5 ? 0.01 : 1e-4;
    }

    /** Where plots may be split, a column without a hint is a block only if it numbers the main plots. */
    private boolean fitsTreatments(Grouping sets, boolean hinted) {
        List<SheetColumn> treatments = reading.treatments();
        boolean split = reading.isSplitByRoles() || reading.factors().containsValue(Role.MAIN);
        if (split) {
            return false;
        }
        return treatments.size() == 1
                || hinted
                || sets.isInRuns()
                || treatments.stream().anyMatch(factor -> sets.determines(factor.grouping()));
    }

    private ColumnReading takeBlocks(ColumnReading into, SheetColumn column) {
        if (into.has(Role.BLOCK)) {
            into.give(Role.REP, into.column(Role.BLOCK), "each of its blocks holds all the entries");
        }
        return into.give(Role.BLOCK, column, BLOCKS);
    }

    private List<ColumnReading> choose(List<SheetColumn> blocks) {
        if (blocks.size() <= 1) {
            blocks.forEach(block -> takeBlocks(reading, block));
            return List.of(reading);
        }
        return blocks.stream()
                .map(block -> asBlocks("Several columns could hold the blocks.", block))
                .toList();
    }

    private ColumnReading asBlocks(String doubt, SheetColumn block) {
        return takeBlocks(reading.branch(doubt, block.quoted() + " holds the blocks"), block);
    }

    /** The row and the column of a grid that gives each plot a place of its own; or none. */
    List<SheetColumn> grid() {
        List<SheetColumn> sides = reading.freeLabels();
        sides.removeIf(side -> !mayBeSide(side));
        sides = sides.subList(0, Math.min(MOST_SIDES, sides.size()));
        for (SheetColumn row : side(Role.ROW, sides)) {
            for (SheetColumn column : side(Role.COLUMN, sides)) {
                if (row != column && (isGrid(row, column, environments) || isGrid(row, column, groups))) {
                    boolean turned = !reading.has(Role.ROW)
                            && !reading.has(Role.COLUMN)
                            && ACROSS.matcher(row.header()).matches();
                    return turned ? List.of(column, row) : List.of(row, column);
                }
            }
        }
        return List.of();
    }

    private List<SheetColumn> side(Role role, List<SheetColumn> free) {
        return reading.has(role) ? List.of(reading.column(role)) : reading.isSettled(role) ? List.of() : free;
    }

    private boolean mayBeSide(SheetColumn side) {
        return side.hint() == Hint.PLACE
                ? side.isSerial() || (side.isWhole() && !side.isAmounts())
                : side.hint() == Hint.NONE
                        && side.isSerial()
                        && (side.grouping().chanceOfEqualParts(environments) < 0.3 || isRagged(side))
                        && !entries.determines(side.grouping());
    }

    /** The last line of a field may be short. Most lines are still as long as the longest, unlike a score's classes. */
    private boolean isRagged(SheetColumn side) {
        return reading.rows() >= FEWEST_RAGGED && side.grouping().isEvenIn(environments);
    }

    private boolean isGrid(SheetColumn row, SheetColumn column, Grouping within) {
        Grouping places = within.and(row.grouping()).and(column.grouping());
        return places.and(reading.by(Role.SAMPLE)).repeats() == 0
                && row.grouping().crossing(column.grouping(), within) >= FILLED_GRID
                && row.grouping().and(within).classes() > within.classes()
                && column.grouping().and(within).classes() > within.classes();
    }

    /** Blocks and the places within them make a grid too. Only blocks keep the same two entries from meeting again. */
    private List<ColumnReading> gridOrBlocks(List<SheetColumn> sides, List<SheetColumn> blocks) {
        List<SheetColumn> rivals = new ArrayList<>(blocks);
        rivals.retainAll(sides);
        boolean placed = sides.stream().anyMatch(side -> side.hint() == Hint.PLACE)
                || !reading.allows(structure -> !structure.isCrossed());
        List<SheetColumn> planned = rivals.stream()
                .filter(side -> groups.classes() > environments.classes()
                        && Meetings.again(entries, side.grouping(), groups, environments)
                                .areAvoided())
                .toList();
        if (placed || planned.size() == 2 || blocks.size() > rivals.size()) {
            takeGrid(reading, sides);
            List<SheetColumn> others =
                    blocks.stream().filter(block -> !sides.contains(block)).toList();
            return others.isEmpty() ? loneSide() : choose(others);
        }
        if (planned.size() == 1) {
            return choose(planned);
        }
        if (rivals.isEmpty()) {
            takeGrid(reading, sides);
            return loneSide();
        }
        String both = sides.get(0).quoted() + " and " + sides.get(1).quoted();
        String doubt = "The columns " + both + " give each plot a place.";
        List<ColumnReading> readings = new ArrayList<>();
        readings.add(takeGrid(reading.branch(doubt, both + " are the field's rows and columns"), sides));
        rivals.forEach(block -> readings.add(asBlocks(doubt, block).settle(Role.ROW)));
        return readings;
    }

    private static ColumnReading takeGrid(ColumnReading into, List<SheetColumn> sides) {
        for (Role role : List.of(Role.ROW, Role.COLUMN)) {
            if (!into.has(role)) {
                into.give(role, sides.get(role == Role.ROW ? 0 : 1), GRID);
            }
        }
        return into;
    }

    /** A second column that holds every entry once, across replicates that do, makes a Latin square. */
    private void latinSquare() {
        Role lines = reading.has(Role.REP) ? Role.REP : Role.BLOCK;
        if (reading.has(Role.REP) == reading.has(Role.BLOCK)
                || reading.hasMap()
                || reading.isSettled(Role.ROW)
                || reading.isSettled(Role.COLUMN)) {
            return;
        }
        for (SheetColumn column : side(reading.has(Role.ROW) ? Role.ROW : Role.COLUMN, reading.freeLabels())) {
            Grouping own = column.grouping().and(environments);
            if (own.classes() == groups.classes()
                    && column.levels() > 2
                    && own.and(groups).repeats() == 0
                    && own.and(entries).repeats() == 0
                    && entries.and(environments).classes() == groups.classes()) {
                if (reading.stated()
                        .filter(kind -> !kind.structure().isCrossed())
                        .isPresent()) {
                    reading.warn(
                            column.quoted()
                                    + " crosses the replicates as in a Latin square, and was not used. To use it, leave out --design.");
                } else if (!reading.isSettled(lines)) {
                    List<SheetColumn> sides = List.of(reading.column(lines), column);
                    takeGrid(reading, reading.has(Role.ROW) ? Lists.reverse(sides) : sides)
                            .release(lines);
                }
                return;
            }
        }
    }
}
