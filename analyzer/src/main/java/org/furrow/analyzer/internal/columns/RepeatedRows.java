package org.furrow.analyzer.internal.columns;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.columns.ColumnReading.Circumstance;

/**
 * Accounts for rows that repeat an entry in one replicate, or a place in one field. A column that tells them apart by plan
 * and not by chance is a site, year, trial, replicate, block, factor, sample or occasion.
 */
final class RepeatedRows {
    /** A replicate holds at least this share of the entries. */
    static final double COMPLETE = 0.75;

    private static final String REASON = "it tells apart rows that otherwise repeat";
    private static final List<Hint> FIRST = List.of(
            Hint.SITE, Hint.YEAR, Hint.TRIAL, Hint.REP, Hint.BLOCK, Hint.FACTOR, Hint.ENTRY, Hint.TIME, Hint.SAMPLE);

    private final ColumnReading reading;
    private final Grouping environments;
    private final Grouping entries;
    /** The replicates, or blocks that stand for them, or else the environments. */
    private final Grouping groups;
    /** Rows that say the same of their plot. */
    private final Grouping alike;

    private final Grouping places;

    /** What a column may be, in the words that follow its header. */
    private enum Part {
        REP("holds the replicates"),
        BLOCK("holds the blocks"),
        SITE("holds the sites"),
        YEAR("holds the years"),
        TRIAL("holds separate trials"),
        FACTOR("is a treatment"),
        OCCASION("says what was measured on each plot, or when"),
        SAMPLE("numbers the samples of one plot");

        private final String words;

        Part(String words) {
            this.words = words;
        }
    }

    private RepeatedRows(ColumnReading reading) {
        this.reading = reading;
        environments = reading.environments();
        entries = reading.entries();
        Grouping blocks = reading.by(Role.BLOCK);
        boolean byBlocks = blocks.chanceOfCrossing(entries.and(environments), environments) < 0.05
                || (blocks.crossing(entries, environments) > 0.9 && blocks.classes() > 1);
        groups = reading.has(Role.REP) || byBlocks ? reading.replicates() : environments;
        alike = groups.and(entries).and(reading.by(Role.SAMPLE));
        places = reading.hasMap()
                ? environments.and(reading.by(Role.REP, Role.ROW, Role.COLUMN, Role.SAMPLE))
                : Grouping.of(0, row -> row);
    }

    static List<ColumnReading> tellApart(ColumnReading reading) {
        return new RepeatedRows(reading).next();
    }

    private List<ColumnReading> next() {
        List<SheetColumn> found = new ArrayList<>();
        for (SheetColumn column : reading.freeLabels()) {
            if (tellsApart(column) && column.hint() != Hint.PLACE) {
                found.add(column);
            }
        }
        found.sort(Comparator.comparingInt(this::rank)
                .thenComparingInt(column -> column.hint() == Hint.SITE ? -column.levels() : column.levels()));
        for (SheetColumn column : found) {
            List<Part> parts = parts(column, found);
            if (!parts.isEmpty()) {
                return follow(column, parts);
            }
        }
        for (SheetColumn column : reading.free()) {
            if (column.mayBeLevels()
                    && !reading.is(Circumstance.REPEATS_ALLOWED)
                    && isPlannedAsLevels(column)
                    && takesFactor(column)) {
                return follow(column, List.of(Part.FACTOR));
            }
        }
        return new WholeTrials(reading, groups).find();
    }

    private List<ColumnReading> follow(SheetColumn column, List<Part> parts) {
        if (parts.size() == 1) {
            give(reading, column, parts.get(0));
            return tellApart(reading);
        }
        String doubt = "The column " + column.quoted() + " tells apart rows that otherwise repeat.";
        return parts.stream()
                .map(part -> give(reading.branch(doubt, column.quoted() + " " + part.words), column, part))
                .toList();
    }

    /** Incomplete blocks, and names that go with local numbers, tell rows apart too, but unevenly, and so come last. */
    private int rank(SheetColumn column) {
        double least = column.hint() == Hint.ENTRY ? COMPLETE : column.hint() == Hint.BLOCK ? 0.95 : 0;
        boolean uneven = least > 0 && column.grouping().crossing(entries, environments) < least;
        int rank = FIRST.indexOf(column.hint());
        return uneven ? FIRST.size() + 2 : rank >= 0 ? rank : FIRST.size() + (column.isSerial() ? 1 : 0);
    }

    private boolean tellsApart(SheetColumn column) {
        Grouping own = column.grouping();
        return isPlanned(column, alike, groups)
                || recursInEveryReplicate(column)
                || (places.repeats() > reading.rows() / 4
                        && isPlanned(column, places, environments)
                        && !places.and(own).matches(places));
    }

    /** Against its header, a column must give every entry all its levels equally often, in every replicate. */
    private boolean isPlannedAsLevels(SheetColumn column) {
        Grouping own = column.grouping();
        return alike.repeats() > reading.rows() / 4
                && own.isEvenIn(alike)
                && own.chanceOfCrossing(alike, environments) < 0.01;
    }

    /** Treatments need not cross, as beside a control, but every replicate has the same combinations of them. */
    private boolean recursInEveryReplicate(SheetColumn column) {
        Grouping own = column.grouping();
        return alike.repeats() > reading.rows() / 5
                && (!column.isNumeric() || column.hint() == Hint.FACTOR)
                && alike.and(own).repeats() <= 0.6 * alike.repeats()
                && keepsItsEntries(column);
    }

    /** Whether each label has the same entries in every replicate, as blocks that were randomized have not. */
    private boolean keepsItsEntries(SheetColumn column) {
        return groups.classes() >= 2 * environments.classes()
                && column.grouping().and(entries).crossing(groups, environments) > 0.9;
    }

    /** A score tells some repeats apart too, but by plan each entry has every label, or each label every entry. */
    private boolean isPlanned(SheetColumn column, Grouping repeated, Grouping within) {
        Grouping own = column.grouping();
        if (repeated.repeats() < 2 || repeated.and(own).pairs() > 0.75 * repeated.pairs()) {
            return false;
        }
        boolean labels = !column.isNumeric() || column.hint() != Hint.NONE;
        boolean runs = own.and(environments).isInRuns();
        double chance = own.chanceOfCrossing(repeated, environments);
        if (chance < (labels ? 0.1 : own.isEvenIn(repeated) ? 0.01 : 1e-5)
                || ((runs || labels)
                        && entries.chanceOfCrossing(own.and(within), environments)
                                < (column.isNumeric() ? 1e-5 : 0.001))) {
            return true;
        }
        return (labels || runs) && isPlannedUnevenly(column, repeated, within, runs);
    }

    /** Names, or numbers in runs, are no score, and so need not cross the entries in full. */
    private boolean isPlannedUnevenly(SheetColumn column, Grouping repeated, Grouping within, boolean runs) {
        Grouping own = column.grouping();
        return own.meetings(repeated, within).areAvoided()
                || isNamedAsUnit(column, runs)
                || (runs && own.crossing(entries, within) >= (column.isNumeric() ? 1 : COMPLETE))
                || (!column.isNumeric()
                        && repeated.repeats() > reading.rows() / 5
                        && repeated.and(own).repeats() == 0);
    }

    /** A header such as "farm name" or "rep ID" needs little more than labels that suit it. */
    private static boolean isNamedAsUnit(SheetColumn column, boolean runs) {
        Hint hint = column.hint();
        return (hint.isEnvironment() && (runs || !column.isNumeric()))
                || (hint == Hint.YEAR && column.holdsYears())
                || ((hint == Hint.REP || hint == Hint.BLOCK) && column.isSerial());
    }

    /** The parts that the values allow, narrowed by the column's hint where it fits one of them. */
    private List<Part> parts(SheetColumn column, List<SheetColumn> all) {
        List<Part> allowed = allowed(column);
        List<Part> hinted = new ArrayList<>(hinted(column));
        hinted.retainAll(allowed);
        if (reading.is(Circumstance.REPEATS_ALLOWED)) {
            return column.hint().isEnvironment() && !sharesPlots() && !hinted.isEmpty()
                    ? hinted.subList(0, 1)
                    : List.of();
        }
        if (column.hint() == Hint.TIME && allowed.containsAll(List.of(Part.FACTOR, Part.OCCASION))) {
            return List.of(Part.FACTOR, Part.OCCASION);
        }
        if (!hinted.isEmpty()) {
            return column.hint() == Hint.TIME ? allowed : hinted.subList(0, 1);
        }
        return withoutHint(column, allowed, all);
    }

    /** Labels that only count, and leave no more to explain, are replicates or blocks. */
    private List<Part> withoutHint(SheetColumn column, List<Part> allowed, List<SheetColumn> all) {
        boolean divides = allowed.contains(Part.REP) || allowed.contains(Part.BLOCK);
        Grouping rest = alike.and(column.grouping());
        if (divides
                && (allowed.contains(Part.BLOCK) || rest.repeats() > 0)
                && new Subdivisions(reading).grid().contains(column)) {
            return List.of();
        }
        boolean last = all.stream().noneMatch(other -> other != column && isPlanned(other, rest, groups));
        boolean doubtful =
                allowed.contains(Part.REP) ? isDoubtfulReplicate(column.grouping(), rest) : keepsItsEntries(column);
        if (divides && last && !doubtful && (column.isSerial() || alike.repeats() < reading.rows() / 4)) {
            return allowed.subList(0, 1);
        }
        if (column.hint() == Hint.SAMPLE) {
            return List.of();
        }
        if (!column.isSerial() && !sharesPlots()) {
            allowed.remove(Part.SAMPLE);
        }
        if (!sharesPlots() && !mayNameTraits(column)) {
            allowed.remove(Part.OCCASION);
        }
        return allowed;
    }

    private boolean mayNameTraits(SheetColumn column) {
        return reading.is(Circumstance.TRAIT_UNNAMED) && !column.isNumeric() && !column.isSerial();
    }

    /** Classes that are mixed in the field may be treatments, and those that replicate entries may be sites. */
    private boolean isDoubtfulReplicate(Grouping own, Grouping rest) {
        return (reading.hasMap() && liesWithinOneField(own)) || rest.repeats() > reading.rows() / 20;
    }

    private static List<Part> hinted(SheetColumn column) {
        return switch (column.hint()) {
            case SITE -> List.of(Part.SITE, Part.TRIAL);
            case YEAR -> List.of(Part.YEAR, Part.TRIAL);
            case TRIAL -> List.of(Part.TRIAL, Part.SITE);
            case REP, BLOCK -> List.of(Part.REP, Part.BLOCK);
            case FACTOR, ENTRY -> List.of(Part.FACTOR);
            case TIME -> List.of(Part.OCCASION);
            case SAMPLE -> List.of(Part.SAMPLE);
            default -> column.isRates() ? List.of(Part.FACTOR) : List.of();
        };
    }

    private List<Part> allowed(SheetColumn column) {
        Grouping own = column.grouping();
        boolean plots = reading.allows(structure -> !structure.isTableOfMeans());
        boolean grouped = groups.classes() > environments.classes();
        boolean ownFields = places.repeats() > reading.rows() / 4 && !sharesPlots();
        List<Part> parts = new ArrayList<>();
        boolean complete = own.crossing(entries, groups) >= COMPLETE;
        if (plots && !sharesPlots() && complete && !grouped && reading.lacks(Role.REP)) {
            parts.add(Part.REP);
        } else if (plots && mayBeBlock(column, complete)) {
            parts.add(Part.BLOCK);
        }
        if (column.hint().isEnvironment() || !liesWithinOneField(own)) {
            parts.addAll(ofEnvironments(column));
        }
        if (!ownFields && takesFactor(column)) {
            parts.add(Part.FACTOR);
        }
        if (plots) {
            parts.addAll(withinPlots(grouped));
        }
        return parts;
    }

    /** Complete blocks may lie within replicates only under labels of their own. */
    private boolean mayBeBlock(SheetColumn column, boolean complete) {
        return reading.lacks(Role.BLOCK)
                && (!sharesPlots() || column.hint() == Hint.BLOCK)
                && (complete
                        ? reading.has(Role.REP) && column.grouping().determines(groups) && column.hint() == Hint.NONE
                        : column.hint() == Hint.BLOCK || !recursInEveryReplicate(column));
    }

    private List<Part> withinPlots(boolean grouped) {
        boolean numbered = reading.hasMap() || reading.has(Role.PLOT);
        if (numbered ? !sharesPlots() : !grouped) {
            return numbered ? List.of() : List.of(Part.OCCASION);
        }
        List<Part> parts = new ArrayList<>(reading.occasions().isEmpty() ? List.of(Part.OCCASION) : List.of());
        if (reading.lacks(Role.SAMPLE)) {
            parts.add(Part.SAMPLE);
        }
        return parts;
    }

    private boolean takesFactor(SheetColumn column) {
        boolean named = !reading.factors().isEmpty();
        return reading.allows(structure -> !structure.isAugmented())
                && (named || !reading.is(Circumstance.TREATMENTS_SETTLED))
                && !(reading.hasMap() && sharesPlots())
                && (column.hint() != Hint.NONE
                        || column.grouping().crossing(entries, environments) > 0.5
                        || recursInEveryReplicate(column));
    }

    private List<Part> ofEnvironments(SheetColumn column) {
        List<Part> parts = new ArrayList<>();
        boolean finer = reading.has(Role.SITE)
                && !reading.isSettled(Role.SITE)
                && column.hint() == Hint.SITE
                && column.grouping().determines(reading.by(Role.SITE));
        if (reading.lacks(Role.SITE) || finer) {
            parts.add(Part.SITE);
        }
        boolean hinted = column.hint().isEnvironment();
        if (reading.lacks(Role.YEAR) && (hinted || parts.isEmpty())) {
            parts.add(Part.YEAR);
        }
        if (reading.lacks(Role.TRIAL) && (hinted || !parts.contains(Part.SITE))) {
            parts.add(Part.TRIAL);
        }
        return parts;
    }

    /** Whether the rows that repeat have the same place or number too. */
    private boolean sharesPlots() {
        Grouping plots = reading.hasMap() ? reading.by(Role.ROW, Role.COLUMN) : reading.by(Role.PLOT, Role.PLOT_ID);
        return plots.classes() > 1 && alike.repeats() > 0 && alike.and(plots).repeats() >= 0.9 * alike.repeats();
    }

    /** Whether the classes are mixed on one map, or in one run of plot numbers. */
    private boolean liesWithinOneField(Grouping classes) {
        return !sharesPlots()
                && FieldOrder.of(reading, environments)
                        .filter(field -> !field.isCompact(classes))
                        .isPresent()
                && FieldOrder.of(reading, groups)
                        .filter(field -> field.isMap() || !field.isSystematic(entries))
                        .isPresent()
                && (reading.hasMap() || environments.and(reading.by(Role.PLOT)).repeats() == 0);
    }

    private ColumnReading give(ColumnReading into, SheetColumn column, Part part) {
        if (part == Part.OCCASION) {
            return into.measureOn(column);
        }
        if (part != Part.FACTOR) {
            return into.give(Role.of(part.name()), column, REASON);
        }
        if (into.factors().isEmpty()
                && into.has(Role.ENTRY)
                && column.grouping().determines(entries)) {
            into.setAside(into.column(Role.ENTRY), "it only groups the entries");
            return into.give(Role.ENTRY, column, REASON);
        }
        if (into.stated().filter(kind -> !kind.structure().isSplit()).isPresent()) {
            into.warn(
                    column.quoted() + " tells apart rows that otherwise repeat, and was taken for a further treatment,"
                            + " on plots of the same size. If it lay on larger or smaller plots, leave out --design.");
        }
        return into.addFactor(column, REASON);
    }
}
