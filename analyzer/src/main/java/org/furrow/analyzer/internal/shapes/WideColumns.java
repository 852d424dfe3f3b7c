package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.SideBySide;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Words;

/**
 * Stacks columns that stand side by side and are replicates, environments or entries. A sheet that numbers its plots or
 * replicates has traits there, unless the user says otherwise. Where the headers leave it open, the user is asked.
 */
final class WideColumns {
    private static final Pattern YEAR = Pattern.compile("(?:(.*\\S)[ ._-]|[XY]?)((?:19|20)\\d\\d(?:[/-]\\d{2,4})?)");

    private final Table table;
    private final Shaping shaping;
    private final SpreadHeaders headers;

    /** The columns that say what a row is of. */
    private final List<Integer> identity;

    private WideColumns(Table table, Shaping shaping) {
        this.table = table;
        this.shaping = shaping;
        headers = new SpreadHeaders(table, shaping);
        List<Integer> labels = shaping.labels(table);
        identity = namesEntries()
                ? labels
                : Cells.columns(table, column -> labels.contains(column) || Cells.holdsText(table, column));
    }

    static Table stacked(Table table, Shaping shaping) {
        Optional<SideBySide> given = shaping.request().sideBySide();
        boolean plots = shaping.has(table, Role.PLOT_ID, Role.PLAN_ID, Role.PLOT, Role.ROW, Role.COLUMN);
        if (given.isEmpty() ? plots : given.get() == SideBySide.TRAITS) {
            return table;
        }
        WideColumns wide = new WideColumns(table, shaping);
        return given.or(wide::reading).map(wide::stack).orElse(table);
    }

    private boolean namesEntries() {
        return shaping.has(table, Role.ENTRY, Role.MAIN, Role.SUB)
                || !shaping.request().factors().isEmpty();
    }

    /** The columns of numbers that stand right of the first label. A column without any may be a site that failed. */
    private List<Integer> values() {
        int first = identity.stream()
                .filter(column -> Cells.holdsText(table, column))
                .findFirst()
                .orElse(identity.isEmpty() ? -1 : identity.get(0));
        List<Integer> values = Cells.columns(table, column -> {
            String header = Cells.header(table, column);
            return column > first
                    && !header.isEmpty()
                    && !identity.contains(column)
                    && (shaping.mayBeMeasured(header) || shaping.is(table, column, Role.SE))
                    && Cells.holdsNumbers(table, column);
        });
        // "SE" and "SD" are statistics only at the right, or they would be places.
        int end = values.size();
        while (end > 0 && isSummary(values, end - 1)) {
            end--;
        }
        return values.subList(0, end).stream()
                .filter(column -> !Cells.key(Cells.header(table, column)).matches("mean|average|total|rank"))
                .toList();
    }

    private boolean isSummary(List<Integer> values, int at) {
        String header = Cells.header(table, values.get(at));
        List<String> before = Cells.headers(table, values.subList(0, at));
        boolean ofEnvironment = Cells.key(header).matches("sem?")
                && before.stream().anyMatch(other -> other.equals(header) || other.matches("N[EW]|SW"));
        boolean ofSeveral = header.matches("(?i).+[ ._-]mean")
                && before.stream().anyMatch(other -> other.matches("(?i).+[ ._-]mean"));
        return SummaryRows.names(header) && !ofEnvironment && !ofSeveral;
    }

    private Optional<SideBySide> reading() {
        boolean replicated = shaping.has(table, Role.REP, Role.BLOCK);
        if (replicated && namesEntries()) {
            return Optional.empty();
        }
        Optional<Spread> replicates = replicated || shaping.isOfMeans() ? Optional.empty() : headers.replicates();
        if (replicates.isPresent() && !isNamedAsTrait(replicates.get().all())) {
            int first = replicates.get().all().get(0);
            return Optional.of(SideBySide.REPLICATES)
                    .filter(reading ->
                            Cells.tellApart(table, Cells.columns(table, c -> c < first || identity.contains(c))));
        }
        if (identity.isEmpty() || table.size() < 2 || !Cells.tellApart(table, identity)) {
            return Optional.empty();
        }
        List<Integer> values = values();
        Optional<Spread> spread = headers.named(values);
        if (spread.isEmpty() || isNamedAsTrait(values)) {
            return Optional.empty();
        }
        if (!namesEntries() && identity.equals(shaping.labels(table))) {
            return Optional.of(SideBySide.ENTRIES)
                    .filter(reading -> spread.get().levels().stream().noneMatch(headers::namesTrait));
        }
        return replicated ? Optional.empty() : ofEntries(values, spread.get());
    }

    private boolean isNamedAsTrait(List<Integer> columns) {
        return Cells.headers(table, columns).stream()
                .anyMatch(header -> shaping.isTrait(header) && !header.contains("("));
    }

    /** The reading of a table with one row for each entry, or for each entry at each site or in each year. */
    private Optional<SideBySide> ofEntries(List<Integer> values, Spread spread) {
        boolean numbered = headers.numbered(values).isPresent();
        boolean years = spread.levels().stream().allMatch(YEAR.asMatchPredicate());
        boolean sites = shaping.has(table, Role.SITE);
        if (!numbered && !years && (sites || spread.levels().stream().anyMatch(headers::namesTrait))) {
            return Optional.empty();
        }
        if (shaping.isOfMeans() && (years || !shaping.has(table, Role.SITE, Role.YEAR, Role.TRIAL))) {
            return Optional.of(SideBySide.ENVIRONMENTS);
        }
        boolean plots = shaping.request().design().isPresent() && !shaping.isOfMeans();
        if (numbered && plots && !namesEnvironments(values)) {
            return Optional.of(SideBySide.REPLICATES);
        }
        if (numbered
                || years
                || spread.columns().columnMap().values().stream().allMatch(own -> headers.areAlike(own.values()))) {
            throw shaping.refusal(
                    "each entry has one row, and the columns " + Cells.quoted(Cells.headers(table, values))
                            + " can be read in several ways. Add one of these:\n"
                            + "  --side-by-side replicates                    if each is a replicate of one trial\n"
                            + "  --side-by-side environments --design means   if each has the means of a site or year\n"
                            + "  --side-by-side traits                        if each is a trait");
        }
        return Optional.empty();
    }

    private boolean namesEnvironments(List<Integer> values) {
        return headers.numbered(values).stream()
                .flatMap(spread -> spread.traits().stream())
                .anyMatch(word -> word.matches("(?i)[els]")
                        || shaping.role(word)
                                .filter(Set.of(Role.SITE, Role.YEAR)::contains)
                                .isPresent());
    }

    private Table stack(SideBySide reading) {
        List<Integer> values = values();
        Optional<Spread> found = reading == SideBySide.REPLICATES
                ? headers.replicates().or(() -> headers.numbered(values))
                : Optional.empty();
        String what = Words.lower(reading.name());
        Spread spread = found.or(() -> headers.named(values))
                .orElseThrow(
                        () -> shaping.refusal("no columns of numbers with different headers stand side by side to be "
                                + what + ". Give each a header of its own, or leave out --side-by-side."));
        List<Role> roles = roles(reading, spread);
        if (shaping.has(table, roles.toArray(Role[]::new))) {
            throw shaping.refusal("the columns side by side cannot be " + what + ", which the column "
                    + Cells.quoted(Cells.header(table, shaping.column(table, roles.toArray(Role[]::new))))
                    + " gives already. Leave out --side-by-side, or remove that column.");
        }
        List<Integer> kept = kept(spread);
        List<String> traits =
                spread.traits().stream().map(trait -> traitName(trait, spread)).toList();
        shaping.note("the columns " + Cells.quoted(Cells.headers(table, spread.all())) + " were read as "
                + spread.levels().size() + " " + what + " of " + Cells.quoted(traits) + ".");
        List<Integer> unused = Cells.columns(
                table, c -> !kept.contains(c) && !spread.columns().containsValue(c) && Cells.isFilled(table, c));
        if (!unused.isEmpty()) {
            shaping.note("left out, as having one value for all the " + what + " of a row: "
                    + Cells.quoted(Cells.headers(table, unused)) + ".");
        }
        List<String> added =
                Stream.concat(roles.stream().map(Role::label), traits.stream()).toList();
        Table stacked = spread.stack(
                reading == SideBySide.ENTRIES ? table : withEntries(), kept, added, level -> labels(level, roles));
        return reading == SideBySide.ENVIRONMENTS ? MeansWithErrors.fromRow(stacked, spread, shaping) : stacked;
    }

    /** The table, with a header for the names of its rows if they have none. */
    private Table withEntries() {
        List<String> named = new ArrayList<>(Cells.headers(table));
        if (!namesEntries() && !identity.isEmpty() && named.get(identity.get(0)).isEmpty()) {
            named.set(identity.get(0), Role.ENTRY.label());
        }
        return TableDraft.rowsOf(table, IntStream.range(0, table.size()), named);
    }

    private List<Role> roles(SideBySide reading, Spread spread) {
        if (reading != SideBySide.ENVIRONMENTS) {
            return List.of(reading == SideBySide.ENTRIES ? Role.ENTRY : Role.REP);
        }
        List<Matcher> years = spread.levels().stream()
                .map(YEAR::matcher)
                .filter(Matcher::matches)
                .toList();
        long placed = years.stream().filter(year -> year.group(1) != null).count();
        if (years.size() < spread.levels().size() || (placed > 0 && placed < years.size())) {
            return List.of(shaping.has(table, Role.SITE) ? Role.YEAR : Role.SITE);
        }
        return placed == 0 ? List.of(Role.YEAR) : List.of(Role.SITE, Role.YEAR);
    }

    private static List<String> labels(String level, List<Role> roles) {
        Matcher year = YEAR.matcher(level);
        if (!roles.contains(Role.YEAR) || !year.matches()) {
            return List.of(level);
        }
        return roles.size() == 1 ? List.of(year.group(2)) : List.of(year.group(1), year.group(2));
    }

    /** A further number for a whole row would pass for a trait without any error, unless it tells the rows apart. */
    private List<Integer> kept(Spread spread) {
        List<Integer> all = spread.all();
        List<Integer> labels = Cells.columns(
                table,
                column -> !all.contains(column) && (shaping.isLabel(table, column) || Cells.holdsText(table, column)));
        boolean enough = !labels.isEmpty() && Cells.tellApart(table, labels);
        return Cells.columns(table, column -> labels.contains(column) || (!enough && column < all.get(0)));
    }

    /** A trait that its columns do not name has the name above them, if the user gives none. */
    private String traitName(String written, Spread spread) {
        if (!written.isEmpty() && !written.startsWith("(") && !written.startsWith(" ")) {
            return written;
        }
        int first = spread.all().get(0);
        String above = first == 0 || table.titles().isEmpty()
                ? ""
                : Cells.aboveHeader(table).get(first);
        String name = shaping.request().traits().isEmpty()
                        && !above.isEmpty()
                        && shaping.role(above).isEmpty()
                        && !above.endsWith("s")
                ? above
                : shaping.unnamedTrait();
        return written.isEmpty() ? name : name + " " + written.strip();
    }
}
