package org.furrow.analyzer.internal.columns;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.internal.columns.ColumnReading.Circumstance;
import org.furrow.support.text.ShellCommand;
import org.furrow.support.text.Words;

/** Reads the columns that go with the entry: its name, the mark of a check, and the factors that it combines. */
record EntryLabels(ColumnReading reading) {
    private static final Pattern TREATMENT =
            Pattern.compile("(?i).*(trt|treat|trat|traitement|behandlung|variante|modalit|comb).*");
    private static final Pattern NO_NAME = Pattern.compile("(?i).*(source|origin|note|comment|remark).*");

    List<ColumnReading> find() {
        if (reading.has(Role.ENTRY) && reading.treatments().equals(List.of(reading.column(Role.ENTRY)))) {
            name();
            marks();
            if (!reading.is(Circumstance.TREATMENTS_SETTLED) && !reading.isSettled(Role.ENTRY)) {
                factors();
            }
        }
        return List.of(reading);
    }

    /** Numbers give way to names that match them throughout, or within each environment. */
    private void name() {
        SheetColumn numbers = reading.column(Role.ENTRY);
        Grouping local = numbers.grouping().and(reading.environments());
        List<SheetColumn> names = reading.free();
        names.removeIf(name -> !name.isFilled() || !mayName(name, numbers, local));
        names.removeIf(name -> name.isNumeric() && countsLocally(name, numbers));
        names.sort(Comparator.comparing(EntryLabels::isPedigree).thenComparing(name -> name.hint() != Hint.ENTRY));
        if (names.isEmpty()) {
            return;
        }
        SheetColumn name = names.get(0);
        boolean restarts = !numbers.grouping().determines(name.grouping());
        boolean inDoubt = numbers.isNumeric()
                ? name.isNumeric() && name.isSerial() && name.levels() == numbers.levels()
                : !numbers.isSerial();
        if (reading.isSettled(Role.ENTRY) || (restarts && inDoubt)) {
            if (restarts) {
                reading.warn("The same " + numbers.quoted() + " has different names in " + name.quoted()
                        + " from site to site, and was still taken for one entry. To go by the names, give "
                        + ShellCommand.options("column", "entry=" + name.header()) + ".");
            }
        } else if (restarts || (numbers.isNumeric() && !name.isNumeric())) {
            reading.setAside(numbers, restarts ? "it numbers the entries anew at each site" : "it numbers the entries");
            reading.give(Role.ENTRY, name, "it names the entries").numberEntriesBy(numbers);
        }
    }

    /** Numbers that start again at each site count from one, and are no more than the entries. */
    private static boolean countsLocally(SheetColumn numbers, SheetColumn entries) {
        return !entries.isNumeric()
                || numbers.levels() < entries.levels()
                || (numbers.isSerial() && !entries.isSerial());
    }

    /** A pedigree serves as a name only where nothing else tells the entries of several sites apart. */
    private static boolean isPedigree(SheetColumn column) {
        return column.header().toLowerCase(Locale.ROOT).contains("pedigree");
    }

    private boolean mayName(SheetColumn name, SheetColumn numbers, Grouping local) {
        Grouping own = name.grouping();
        boolean hinted = name.hint() == Hint.ENTRY;
        if (!(hinted || (name.hint() == Hint.NONE && !name.isNumeric()))
                || NO_NAME.matcher(name.header()).matches()
                || (isPedigree(name) && numbers.grouping().determines(own))
                || name.labels().contains("")
                || !local.determines(own)) {
            return false;
        }
        if (numbers.grouping().determines(own)) {
            return own.classes() == numbers.levels() && (hinted || own.repeats() > 0);
        }
        // Without replicates any column goes with the entries of an environment, so names must recur and be hinted.
        return own.and(reading.environments()).classes() >= 0.9 * local.classes()
                && own.repeats() > 0
                && (hinted || local.repeats() > 0);
    }

    private void marks() {
        if (!reading.lacks(Role.CHECK)) {
            return;
        }
        for (SheetColumn column : reading.free()) {
            List<String> marks = column.labels();
            if (marks.size() <= 4
                    && marks.stream().anyMatch(CheckWords::namesCheck)
                    && marks.stream().anyMatch(mark -> !CheckWords.namesCheck(mark))
                    && marks.stream()
                            .allMatch(mark ->
                                    mark.isEmpty() || CheckWords.namesCheck(mark) || CheckWords.namesTestEntry(mark))
                    && reading.entries().and(reading.environments()).determines(column.grouping())) {
                reading.give(Role.CHECK, column, "it marks checks and test entries");
                return;
            }
        }
    }

    /** A treatment that is every combination of some other columns is their factorial. */
    private void factors() {
        SheetColumn entry = reading.column(Role.ENTRY);
        boolean treatment = TREATMENT.matcher(entry.header()).matches()
                || (entry.hint() == Hint.NONE
                        && reading.freeLabels().stream().anyMatch(part -> part.hint() == Hint.FACTOR));
        if (!treatment || !reading.allows(structure -> !structure.isAugmented())) {
            return;
        }
        List<SheetColumn> parts = reading.freeLabels();
        parts.removeIf(part -> Hint.ofHeader(part.header()) == Hint.BLOCK
                || part.levels() >= entry.levels()
                || !entry.grouping().determines(part.grouping()));
        parts.sort(Comparator.comparingInt(SheetColumn::levels));
        List<SheetColumn> factors = crossed(parts);
        if (factors.isEmpty()
                && parts.removeIf(part -> part.hint() == Hint.BLOCK || Subdivisions.liesInSets(reading, part))) {
            // Blocks that confound an interaction go with the treatment too.
            factors = crossed(parts);
        }
        if (factors.isEmpty()) {
            return;
        }
        factors.sort(Comparator.comparingInt(SheetColumn::index));
        if (reading.stated().filter(kind -> !kind.structure().isSplit()).isPresent()) {
            reading.warn(
                    "The treatments are all the combinations of "
                            + Words.list(Lists.transform(factors, SheetColumn::quoted))
                            + ", but were compared as plain entries. For the factors' own tests, name each with --factor, or leave out --design.");
            return;
        }
        reading.setAside(entry, "it combines the factors");
        factors.forEach(factor -> reading.addFactor(factor, ""));
    }

    /** The parts whose combinations are the entries; none if there are none, or a further part makes them a fraction. */
    private List<SheetColumn> crossed(List<SheetColumn> parts) {
        List<SheetColumn> factors = new ArrayList<>();
        Grouping whole = Grouping.whole(reading.rows());
        Grouping cells = whole;
        for (SheetColumn part : parts) {
            if (cells.and(part.grouping()).classes() == cells.classes() * part.levels()) {
                cells = cells.and(part.grouping());
                factors.add(part);
            }
        }
        boolean fraction = parts.stream()
                .anyMatch(part -> part.grouping().chanceOfEqualParts(whole) < 0.2
                        && factors.stream()
                                .allMatch(factor -> part.grouping().crossing(factor.grouping(), whole) == 1));
        if (fraction || cells.classes() < reading.entries().classes()) {
            factors.clear();
        }
        return factors;
    }
}
