package org.furrow.analyzer.internal.columns;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;
import org.jspecify.annotations.Nullable;

/** One way to read a sheet's columns. It starts as what the user and the headers say, and each step adds to it. */
public final class ColumnReading {
    private static final List<Role> SPLIT = List.of(Role.MAIN, Role.SUB, Role.SUBSUB);

    private final int rows;
    /** The columns that the user has not named as measurements. */
    private final List<SheetColumn> columns;

    private final @Nullable TrialKind stated;
    private final Map<Role, SheetColumn> roles = new EnumMap<>(Role.class);
    /** The roles that the user has settled, with a column or without. */
    private final Set<Role> settled = EnumSet.noneOf(Role.class);
    /** Each treatment factor, with the role of the units that carry it: {@code ENTRY} for plots that are not split. */
    private final Map<SheetColumn, Role> factors = new LinkedHashMap<>();

    private final Map<SheetColumn, String> reasons = new HashMap<>();
    private final Set<SheetColumn> unused = new LinkedHashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<Choice> choices = new ArrayList<>();
    private final Set<Circumstance> circumstances = EnumSet.noneOf(Circumstance.class);
    private @Nullable SheetColumn occasions;
    private @Nullable SheetColumn entryNumbers;
    private @Nullable TrialKind kind;

    /**
     * What this reading takes where the values allow several.
     *
     * @param doubt what is open, as a sentence
     * @param taken what is taken, as a clause
     */
    public record Choice(String doubt, String taken) {}

    /** What else bears on the reading. */
    public enum Circumstance {
        /** The user has said what to do with several rows for one plot. */
        REPEATS_ALLOWED,
        /** Other sheets hold other environments. */
        ONE_OF_SEVERAL,
        /** The user or a design has said what the treatments are. */
        TREATMENTS_SETTLED,
        /** Columns that are not among these hold measurements. */
        MEASURED_ELSEWHERE,
        /** One column has all the numbers, and its header names no trait. */
        TRAIT_UNNAMED,
        /** The units of the factors cross. */
        STRIPS
    }

    /** {@code stated} is the kind that the user gave, if any. */
    public ColumnReading(int rows, List<SheetColumn> columns, @Nullable TrialKind stated) {
        this.rows = rows;
        this.columns = List.copyOf(columns);
        this.stated = stated;
        kind = stated;
    }

    /** A copy that goes one of several ways. */
    ColumnReading branch(String doubt, String taken) {
        ColumnReading copy = new ColumnReading(rows, columns, stated);
        copy.roles.putAll(roles);
        copy.settled.addAll(settled);
        copy.factors.putAll(factors);
        copy.reasons.putAll(reasons);
        copy.unused.addAll(unused);
        copy.warnings.addAll(warnings);
        copy.notes.addAll(notes);
        copy.choices.addAll(choices);
        copy.choices.add(new Choice(doubt, taken));
        copy.circumstances.addAll(circumstances);
        copy.occasions = occasions;
        copy.entryNumbers = entryNumbers;
        copy.kind = kind;
        return copy;
    }

    /** Gives a role its column, with what showed it or empty text. */
    public ColumnReading give(Role role, SheetColumn column, String reason) {
        roles.put(role, column);
        reasons.put(column, reason);
        unused.remove(column);
        return this;
    }

    /** No step changes this role. */
    public ColumnReading settle(Role role) {
        settled.add(role);
        return this;
    }

    /** Makes a column a factor, on the units of a role. */
    public void allot(SheetColumn factor, Role unit) {
        factors.put(factor, unit);
    }

    /** Makes a column one more treatment, beside the entries or the factors. */
    ColumnReading addFactor(SheetColumn factor, String reason) {
        if (isSplitByRoles() || factors.containsValue(Role.MAIN)) {
            factors.put(factor, has(Role.SUB) || factors.containsValue(Role.SUB) ? Role.SUBSUB : Role.SUB);
        } else {
            List<SheetColumn> all = new ArrayList<>(treatments());
            all.add(factor);
            if (!is(Circumstance.TREATMENTS_SETTLED)) {
                all.sort(Comparator.comparingInt(SheetColumn::index));
            }
            factors.clear();
            all.forEach(each -> factors.put(each, Role.ENTRY));
            if (all.contains(roles.get(Role.ENTRY))) {
                settled.remove(Role.ENTRY);
                roles.remove(Role.ENTRY);
            }
        }
        reasons.put(factor, reason);
        return this;
    }

    /** Takes a role from its column, which is then free. */
    void release(Role role) {
        roles.remove(role);
    }

    /** Leaves a column out, also as a trait. */
    ColumnReading setAside(SheetColumn column, String reason) {
        roles.values().removeIf(column::equals);
        unused.add(column);
        reasons.put(column, reason);
        return this;
    }

    public void add(Circumstance circumstance) {
        circumstances.add(circumstance);
    }

    boolean is(Circumstance circumstance) {
        return circumstances.contains(circumstance);
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void note(String note) {
        notes.add(note);
    }

    ColumnReading measureOn(SheetColumn column) {
        occasions = column;
        return setAside(column, "");
    }

    void numberEntriesBy(SheetColumn column) {
        entryNumbers = column;
    }

    void conclude(TrialKind shown) {
        kind = shown;
    }

    int rows() {
        return rows;
    }

    boolean has(Role role) {
        return roles.containsKey(role);
    }

    /** Whether a step may give this role a column. */
    boolean lacks(Role role) {
        return !has(role) && !isSettled(role);
    }

    public boolean isSettled(Role role) {
        return settled.contains(role);
    }

    SheetColumn column(Role role) {
        return Objects.requireNonNull(roles.get(role));
    }

    /** The columns that have no part yet. */
    List<SheetColumn> free() {
        List<SheetColumn> free = new ArrayList<>();
        for (SheetColumn column : columns) {
            if (!roles.containsValue(column) && !factors.containsKey(column) && !unused.contains(column)) {
                free.add(column);
            }
        }
        return free;
    }

    /** Those of them that could be of the design. */
    List<SheetColumn> freeLabels() {
        List<SheetColumn> labels = free();
        labels.removeIf(column -> !column.mayBeLabels());
        return labels;
    }

    /** Whether the user's kind, if there is one, has this property. */
    boolean allows(Predicate<Structure> property) {
        return stated == null || property.test(stated.structure());
    }

    boolean isSplitByRoles() {
        return has(Role.MAIN) && allows(Structure::isSplit) && (has(Role.SUB) || factors.containsValue(Role.SUB));
    }

    /** The columns whose combinations are the entries. */
    List<SheetColumn> treatments() {
        List<SheetColumn> treatments = new ArrayList<>();
        for (Role role : SPLIT) {
            if (has(role) && (isSplitByRoles() || factors.containsValue(Role.MAIN))) {
                treatments.add(column(role));
            }
        }
        treatments.addAll(factors.keySet());
        return treatments.isEmpty() && has(Role.ENTRY) ? List.of(column(Role.ENTRY)) : treatments;
    }

    Grouping entries() {
        return together(treatments());
    }

    Grouping together(Collection<SheetColumn> some) {
        Grouping all = Grouping.whole(rows);
        for (SheetColumn column : some) {
            all = all.and(column.grouping());
        }
        return all;
    }

    /** The rows that agree in those of some roles that have a column. */
    Grouping by(Role... some) {
        Grouping all = Grouping.whole(rows);
        for (Role role : some) {
            all = has(role) ? all.and(column(role).grouping()) : all;
        }
        return all;
    }

    /** An occasion of measuring counts as one here, since it repeats the whole trial. */
    Grouping environments() {
        Grouping places = by(Role.SITE, Role.YEAR, Role.TRIAL);
        return occasions == null ? places : places.and(occasions.grouping());
    }

    /** The replicates of all environments, or else their blocks. */
    Grouping replicates() {
        return environments().and(by(has(Role.REP) ? Role.REP : Role.BLOCK));
    }

    /** Whether a column has one label for all the entries with a single plot, and others for the rest. */
    boolean marksReplication(SheetColumn column) {
        Grouping local = entries().and(environments());
        if (!local.determines(column.grouping())) {
            return false;
        }
        Grouping single = Grouping.of(rows, row -> local.size(local.classOf(row)) == 1);
        return single.classes() == 2
                && column.grouping().determines(single)
                && IntStream.of(column.grouping().classesIn(single)).min().orElseThrow() == 1;
    }

    /** Whether each of several classes holds every entry once, but for lost plots and a rare substitute. */
    boolean holdsEveryEntryOnce(Grouping classes) {
        return classes.classes() > 1
                && entries().and(environments()).meanSize() > 1.5
                && classes.crossing(entries(), environments()) > 0.85
                && classes.and(entries()).and(environments()).repeats() <= rows / 40;
    }

    boolean hasMap() {
        return has(Role.ROW) && has(Role.COLUMN);
    }

    public Map<Role, SheetColumn> roles() {
        return Collections.unmodifiableMap(roles);
    }

    public Map<SheetColumn, Role> factors() {
        return Collections.unmodifiableMap(factors);
    }

    /** The columns that were set aside. */
    public Set<SheetColumn> unused() {
        return Collections.unmodifiableSet(unused);
    }

    /** What showed a column's part, or why it has none. */
    public Map<SheetColumn, String> reasons() {
        return Collections.unmodifiableMap(reasons);
    }

    /** Those that bear on the model. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<Choice> choices() {
        return List.copyOf(choices);
    }

    /** The column each of whose values makes traits of its own. */
    public Optional<SheetColumn> occasions() {
        return Optional.ofNullable(occasions);
    }

    /** The column that the entries' names have replaced. */
    public Optional<SheetColumn> entryNumbers() {
        return Optional.ofNullable(entryNumbers);
    }

    Optional<TrialKind> stated() {
        return Optional.ofNullable(stated);
    }

    /** Empty if the sheet has no treatments, or while an earlier question is open. */
    public Optional<TrialKind> kind() {
        return Optional.ofNullable(kind);
    }
}
