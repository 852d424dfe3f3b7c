package org.furrow.analyzer.internal.shapes;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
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
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Words;

/**
 * Stacks columns that stand side by side and are replicates, environments or entries. A sheet that numbers its plots or
 * replicates has traits there, unless the user says otherwise. Where the headers leave it open, the user is asked.
 */
final class WideColumns {
    private static final Pattern YEAR = Pattern.compile("(?:(.*\\S)[ ._-]|[XY]?)((?:19|20)\\d\\d(?:[/-]\\d{2,4})?)");
    private static final Pattern YEAR_FIRST = Pattern.compile("^((?:19|20)\\d\\d)[ ._-](\\p{L}.*)");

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
                : SheetCells.columns(table, column -> labels.contains(column) || SheetCells.holdsText(table, column));
    }

    static Table stacked(Table table, Shaping shaping) {
        Optional<SideBySide> given = shaping.request().sideBySide();
        boolean placed = shaping.has(table, Role.PLOT_ID, Role.PLAN_ID, Role.ROW, Role.COLUMN)
                || (shaping.request().id().isPresent() && shaping.has(table, Role.PLOT));
        if (given.isEmpty() ? placed : given.get() == SideBySide.TRAITS) {
            return table;
        }
        WideColumns wide = new WideColumns(table, shaping);
        Optional<SideBySide> reading = given.or(wide::reading);
        Optional<Spread> replicates =
                reading.isEmpty() || shaping.isOfMeans() || shaping.has(table, Role.REP, Role.BLOCK)
                        ? Optional.empty()
                        : wide.headers.replicates().or(() -> wide.headers.numbered(wide.values()));
        List<String> groups = replicates.map(Spread::traits).orElse(List.of());
        // Replicates may stand side by side within each site or year.
        boolean places = groups.size() > 1 && groups.stream().noneMatch(wide.headers::namesTrait);
        if (places
                && (reading.equals(Optional.of(SideBySide.ENVIRONMENTS))
                        || groups.stream().allMatch(group -> year(group).matches()))) {
            return new WideColumns(wide.stack(SideBySide.REPLICATES), shaping).stack(SideBySide.ENVIRONMENTS);
        }
        Table stacked = reading.map(wide::stack).orElse(table);
        if (places && reading.equals(Optional.of(SideBySide.REPLICATES))) {
            shaping.note(
                    "if " + SheetCells.quoted(groups) + " are sites and not traits, give --side-by-side environments.");
        }
        return stacked;
    }

    private boolean namesEntries() {
        return shaping.has(table, Role.ENTRY, Role.MAIN, Role.SUB)
                || !shaping.request().factors().isEmpty();
    }

    /** The columns of numbers that stand right of the first label. A column without any may be a site that failed. */
    private List<Integer> values() {
        int first = identity.stream()
                .filter(column -> SheetCells.holdsText(table, column))
                .findFirst()
                .orElse(identity.isEmpty() ? -1 : identity.get(0));
        List<Integer> values = SheetCells.columns(table, column -> {
            String header = SheetCells.header(table, column);
            return column > first
                    && !header.isEmpty()
                    && !identity.contains(column)
                    && (shaping.mayBeMeasured(header) || shaping.is(table, column, Role.SE))
                    && SheetCells.holdsNumbers(table, column);
        });
        // "SE" and "SD" are statistics only at the right, or they would be places.
        int end = values.size();
        while (end > 0 && isSummary(values, end - 1)) {
            end--;
        }
        // What follows the last mean of several columns, such as "% of check", is worked out from them too.
        int mean = Iterables.indexOf(Lists.reverse(values), this::isMean);
        end = mean < 0 || values.size() - 1 - mean < 2 ? end : Math.min(end, values.size() - 1 - mean);
        return values.subList(0, end).stream().filter(column -> !isMean(column)).toList();
    }

    private boolean isMean(int column) {
        return SheetCells.key(SheetCells.header(table, column))
                .matches("mean|average|total|rank|promedio|moyenne|mittel(wert)?");
    }

    private boolean isSummary(List<Integer> values, int at) {
        String header = SheetCells.header(table, values.get(at));
        List<String> before = SheetCells.headers(table, values.subList(0, at));
        boolean ofEnvironment = SheetCells.key(header).matches("sem?")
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
            return ofReplicates(replicates.get().all());
        }
        if (identity.isEmpty()
                || shaping.has(table, Role.PLOT)
                || table.size() < 2
                || !SheetCells.tellApart(table, identity)) {
            return Optional.empty();
        }
        List<Integer> values = values();
        Optional<Spread> spread = headers.named(values);
        if (spread.isEmpty() || isNamedAsTrait(values)) {
            return Optional.empty();
        }
        if (!namesEntries() && identity.equals(shaping.labels(table))) {
            return Optional.of(SideBySide.ENTRIES)
                    .filter(reading ->
                            spread.get().levels().stream().noneMatch(headers::namesTrait) && headers.areAlike(values));
        }
        return replicated ? Optional.empty() : ofEntries(values, spread.get());
    }

    /** Beside a plot's number, "R1" and "R2" may be stages or samples of that plot. */
    private Optional<SideBySide> ofReplicates(List<Integer> columns) {
        if (shaping.has(table, Role.PLOT)) {
            if (namesEntries() && SheetCells.tellApart(table, shaping.naming(table))) {
                throw question(columns);
            }
            return Optional.empty();
        }
        List<Integer> rows = SheetCells.columns(
                table, c -> c < columns.get(0) || identity.contains(c) || SheetCells.holdsText(table, c));
        return Optional.of(SideBySide.REPLICATES).filter(reading -> SheetCells.tellApart(table, rows));
    }

    private boolean isNamedAsTrait(List<Integer> columns) {
        return SheetCells.headers(table, columns).stream()
                .anyMatch(header -> shaping.isTrait(header) && !header.contains("("));
    }

    /** The reading of a table with one row for each entry, or for each entry at each site or in each year. */
    private Optional<SideBySide> ofEntries(List<Integer> values, Spread spread) {
        boolean numbered = headers.numbered(values).isPresent();
        boolean years = spread.levels().stream().allMatch(level -> year(level).matches());
        boolean sites = shaping.has(table, Role.SITE);
        if (!sites && ofEnvironments(values).size() < values.size() && headers.areAlike(ofEnvironments(values))) {
            throw question(values);
        }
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
            throw question(values);
        }
        return Optional.empty();
    }

    /** The columns without those of a trait, such as maturity, if there are only a few of these among many. */
    private List<Integer> ofEnvironments(List<Integer> values) {
        List<Integer> others = values.stream()
                .filter(column -> !headers.namesTrait(SheetCells.header(table, column)))
                .toList();
        return 3 * others.size() > 2 * values.size() ? others : values;
    }

    private InputException question(List<Integer> columns) {
        return shaping.refusal(
                "each entry has one row, and the columns " + SheetCells.quoted(SheetCells.headers(table, columns))
                        + " can be read in several ways. Add one of these:\n"
                        + "  --side-by-side replicates                    if each is a replicate of one trial\n"
                        + "  --side-by-side environments --design means   if each has the means of a site or year\n"
                        + "  --side-by-side traits                        if each is a trait");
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
        Spread spread = found.or(() -> headers.named(ofEnvironments(values)))
                .orElseThrow(
                        () -> shaping.refusal("no columns of numbers with different headers stand side by side to be "
                                + what + ". Give each a header of its own, or leave out --side-by-side."));
        List<Role> roles = roles(reading, spread);
        if (shaping.has(table, roles.toArray(Role[]::new))) {
            throw shaping.refusal("the columns side by side cannot be " + what + ", which the column "
                    + SheetCells.quoted(SheetCells.header(table, shaping.column(table, roles.toArray(Role[]::new))))
                    + " gives already. Leave out --side-by-side, or remove that column.");
        }
        List<Integer> kept = kept(spread);
        List<String> traits =
                spread.traits().stream().map(trait -> traitName(trait, spread)).toList();
        shaping.note("the columns " + SheetCells.quoted(SheetCells.headers(table, spread.all())) + " were read as "
                + spread.levels().size() + " " + what + " of " + SheetCells.quoted(traits) + ".");
        List<Integer> unused = SheetCells.columns(
                table, c -> !kept.contains(c) && !spread.columns().containsValue(c) && SheetCells.isFilled(table, c));
        if (!unused.isEmpty()) {
            shaping.note("left out, as having one value for all the " + what + " of a row: "
                    + SheetCells.quoted(SheetCells.headers(table, unused)) + ".");
        }
        int[] empty = IntStream.range(0, table.size())
                .filter(row -> !spread.hasValues(table, row))
                .toArray();
        if (empty.length > 0) {
            shaping.note("left out, as having no values: " + SheetCells.rows(table, IntStream.of(empty)) + ".");
        }
        List<String> added =
                Stream.concat(roles.stream().map(Role::label), traits.stream()).toList();
        Table stacked = spread.stack(
                reading == SideBySide.ENTRIES ? table : withEntries(), kept, added, level -> labels(level, roles));
        return reading == SideBySide.ENVIRONMENTS ? MeansWithErrors.fromRow(stacked, spread, shaping) : stacked;
    }

    /** The table, with a header for the names of its rows if they have none. */
    private Table withEntries() {
        List<String> named = new ArrayList<>(SheetCells.headers(table));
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
                .map(WideColumns::year)
                .filter(Matcher::matches)
                .toList();
        long placed = years.stream().filter(year -> year.group(1) != null).count();
        if (years.size() < spread.levels().size() || (placed > 0 && placed < years.size())) {
            return List.of(shaping.has(table, Role.SITE) ? Role.YEAR : Role.SITE);
        }
        return placed == 0 ? List.of(Role.YEAR) : List.of(Role.SITE, Role.YEAR);
    }

    private static Matcher year(String level) {
        return YEAR.matcher(YEAR_FIRST.matcher(level).replaceFirst("$2 $1"));
    }

    private static List<String> labels(String level, List<Role> roles) {
        Matcher year = year(level);
        if (!roles.contains(Role.YEAR) || !year.matches()) {
            return List.of(level);
        }
        return roles.size() == 1 ? List.of(year.group(2)) : List.of(year.group(1), year.group(2));
    }

    /** A further number for a whole row would pass for a trait without any error, unless it tells the rows apart. */
    private List<Integer> kept(Spread spread) {
        List<Integer> all = spread.all();
        List<Integer> labels = SheetCells.columns(
                table,
                column -> !all.contains(column)
                        && (shaping.isLabel(table, column) || SheetCells.holdsText(table, column)));
        boolean enough = !labels.isEmpty() && SheetCells.tellApart(table, labels);
        return SheetCells.columns(table, column -> labels.contains(column) || (!enough && column < all.get(0)));
    }

    /** A trait that its columns do not name has the name above them, if the user gives none. */
    private String traitName(String written, Spread spread) {
        if (!written.isEmpty() && !written.startsWith("(") && !written.startsWith(" ")) {
            return written;
        }
        int first = spread.all().get(0);
        String above = first == 0 || table.titles().isEmpty()
                ? ""
                : SheetCells.aboveHeader(table).get(first);
        String name = shaping.request().traits().isEmpty()
                        && !above.isEmpty()
                        && shaping.role(above).isEmpty()
                        && !above.endsWith("s")
                ? above
                : shaping.unnamedTrait();
        return written.isEmpty() ? name : name + " " + written.strip();
    }
}
