package org.furrow.generator;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.Table;
import org.furrow.support.text.Accents;
import org.furrow.support.text.Spellings;
import org.furrow.support.text.Words;

/** Reads the names of a trial's entries: one on each line, or a column of a table. */
public final class EntryList {
    /** Words that head a list more often than they name an entry, but may do either. */
    private static final Set<String> DOUBTFUL_WORDS = EntryListColumns.words(
            "id code material materials progeny family cross strain selection pedigree varieta ras odmiana sort сорт");

    private static final Set<String> PLOTS_HEADERS = EntryListColumns.words(
            "plots nplots reps nreps rep replicates replications parcelas parcelles parzellen repeticiones repeticoes repetitions wiederholungen");
    private static final Pattern MARKED = Pattern.compile("(?i).+ ?\\((check|ck|control|testigo)\\)");

    private static final Pattern TITLE = Pattern.compile("(?i).*\\b(entries|varieties|genotypes|list|trial)\\b.*");
    private static final Pattern TOTAL = Pattern.compile("(?i)total ?[:=] ?\\d+|\\d+ (entries|varieties|lines)");
    private static final int MOST_ALIKE = 10;

    private final Table table;
    private final OptionalInt plotsColumn;
    private final List<String> names;
    private final List<String> checks = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private EntryList(Table table, int column, List<String> names) {
        this.names = List.copyOf(names);
        this.table = table;
        plotsColumn = IntStream.range(0, table.headers().size())
                .filter(other -> other != column
                        && PLOTS_HEADERS.contains(
                                EntryListColumns.key(table.headers().get(other).text())))
                .findFirst();
        Optional<CheckMarks> marks = CheckMarks.in(table, column);
        marks.ifPresent(this::readChecks);
        describe(column, marks.map(CheckMarks::column).orElse(column));
        warnOfNames();
        List<String> accented = names.stream()
                .filter(name -> !CharMatcher.ascii().matchesAllOf(name))
                .toList();
        if (table.encodingAssumed() && !accented.isEmpty()) {
            warnings.add(table.file() + " was read as Windows-1252, which gives " + Words.list(accented)
                    + ". If that is misspelt, plan again with --encoding, such as windows-1250 or windows-1251.");
        }
        String header = table.headers().get(column).text();
        if (header.isEmpty() && startsWithHeader()) {
            warnings.add(table.file() + ": '" + names.get(0) + "' in row " + table.rowNumber(0)
                    + " was taken for an entry. If it is the header, write 'entry' in its place.");
        }
        if (table.headers().size() == 1 && !table.titles().isEmpty()) {
            warnings.add(table.file() + ": '" + header + "' was taken for the header, and what stands above it for a"
                    + " title: " + Words.list(table.titles())
                    + ". If all are entries, write 'entry' in a new first row.");
        }
    }

    /** The names, in the file's order, and as a plan keeps them: a line break within a cell is a space. */
    public List<String> names() {
        return names;
    }

    /** The names that a column marks as checks. */
    public List<String> checks() {
        return List.copyOf(checks);
    }

    /**
     * What a column headed "plots" or "reps" gives, for {@link PlanRequest.Builder#entryPlots}; empty without one. An empty cell says nothing.
     *
     * @throws InputException if a cell is not a count of plots
     */
    public List<String> plots() {
        List<String> plots = new ArrayList<>();
        for (int row = 0; plotsColumn.isPresent() && row < table.size(); row++) {
            String cell = table.cell(row, plotsColumn.getAsInt()).replaceFirst("[.,]0{1,2}$", "");
            if (!cell.matches("([1-9][0-9]{0,3})?")) {
                throw new InputException(table.file() + ": '" + cell + "' in row " + table.rowNumber(row)
                        + " is not a number of plots. Write a whole number from 1, or take the entry off the list.");
            }
            // One plot is the rule, and needs saying only for a check, and once to show that the column is there.
            if (!cell.isEmpty() && (!cell.equals("1") || plots.isEmpty() || checks.contains(names.get(row)))) {
                plots.add(names.get(row) + "=" + cell);
            }
        }
        return List.copyOf(plots);
    }

    /** The {@link #warnings} for a plan that does not take {@link #plots}, which name any such column. */
    public List<String> warningsWithoutPlots() {
        List<String> all = new ArrayList<>(warnings);
        plotsColumn.ifPresent(
                column -> all.add(
                        table.file() + ": the column '"
                                + table.headers().get(column).text()
                                + "' was not used. Only p-rep and sparse take each entry's plots from the list, and only without --entry-plots."));
        return List.copyOf(all);
    }

    /** How the list was read, if it is more than one name on each line. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Where the file could have been read in another way. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /**
     * The list in a file. Empty rows are passed over.
     *
     * @throws InputException naming every blank and repeated name, or if it is unclear which column holds the names
     */
    public static EntryList of(Path file, ReadOptions options) {
        Table table = EntryListColumns.withNumbersApart(EntryListColumns.read(file, options));
        if (table.size() == 0) {
            throw new InputException(table.file() + " lists no entries. Write one name on each line.");
        }
        int column = EntryListColumns.names(table);
        List<String> names = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        Map<String, Integer> firstRows = new HashMap<>();
        for (int row = 0; row < table.size(); row++) {
            String name = Words.tidy(table.cell(row, column));
            Integer first = firstRows.putIfAbsent(name, table.rowNumber(row));
            if (table.spillsOver(row)) {
                problems.add("row " + table.rowNumber(row) + " has more cells than the header");
            } else if (name.isEmpty()) {
                problems.add("the name in row " + table.rowNumber(row) + " is blank");
            } else if (first != null) {
                problems.add("'" + name + "' in row " + table.rowNumber(row) + " is a duplicate of row " + first);
            }
            names.add(name);
        }
        if (!problems.isEmpty()) {
            throw new InputException(
                    table.file() + ": " + Words.list(problems) + ". Give each entry one row and a name of its own.");
        }
        return new EntryList(table, column, names);
    }

    private void readChecks(CheckMarks marks) {
        marks.unclear()
                .ifPresentOrElse(
                        row -> warnings.add(table.file() + ": the column '"
                                + table.headers().get(marks.column())
                                + "' was not used, because '" + table.cell(row, marks.column()) + "' in row "
                                + table.rowNumber(row) + " is neither yes nor no."),
                        () -> IntStream.of(marks.rows()).mapToObj(names::get).forEach(checks::add));
    }

    private void describe(int column, int marks) {
        List<String> unused = EntryListColumns.columns(
                        table,
                        other -> other != column
                                && other != marks
                                && other != plotsColumn.orElse(column)
                                && EntryListColumns.cells(table, other).anyMatch(cell -> !cell.isEmpty()))
                .stream()
                .map(this::called)
                .toList();
        Header header = table.headers().get(column);
        if (!unused.isEmpty() || !checks.isEmpty() || !(header.text().isEmpty() || headsEntries(header))) {
            notes.add(table.file() + ": the names were taken from " + called(column)
                    + (checks.isEmpty() ? "" : ", and the checks " + Words.list(checks) + " from " + called(marks))
                    + "."
                    + (unused.isEmpty() ? "" : " Not used: " + Words.list(unused) + "."));
        }
    }

    private String called(int column) {
        String header = table.headers().get(column).text();
        return header.isEmpty() ? "column " + Table.columnLetter(column) : "'" + Words.tidy(header) + "'";
    }

    private void warnOfNames() {
        List<String> alike = Spellings.alike(names).stream()
                .limit(MOST_ALIKE)
                .map(group -> Words.list(group.stream()
                        .map(name -> "'" + name + "' (row " + table.rowNumber(names.indexOf(name)) + ")")
                        .toList()))
                .toList();
        if (!alike.isEmpty()) {
            warnings.add(
                    table.file() + ": " + String.join("; ", alike)
                            + " may be one name spelt in two ways, and were kept as different entries. Remove one if they are the same.");
        }
        String last = names.get(names.size() - 1);
        if (TOTAL.matcher(last).matches()
                && names.stream().filter(TOTAL.asMatchPredicate()).count() == 1) {
            warnings.add(table.file() + ": '" + last + "' was taken for an entry. If it counts them, remove its row.");
        }
        names.stream()
                .filter(MARKED.asMatchPredicate())
                .filter(name -> !checks.contains(name))
                .findFirst()
                .ifPresent(name -> warnings.add(table.file() + ": '" + name + "' was taken whole for a name. To mark"
                        + " checks, add a column 'check' with 'yes' beside each."));
    }

    /** Whether the first name is a usual header, or the only one without a digit. */
    private boolean startsWithHeader() {
        CharMatcher digit = CharMatcher.inRange('0', '9');
        return DOUBTFUL_WORDS.contains(new Header(Accents.removed(names.get(0))).key())
                || (TITLE.matcher(names.get(0)).matches()
                        && names.stream().skip(1).noneMatch(TITLE.asMatchPredicate()))
                || (names.size() > 3
                        && digit.matchesNoneOf(names.get(0))
                        && names.stream().skip(1).allMatch(digit::matchesAnyOf));
    }

    /** "Entry", "Variety name" and "Line ID" head a column of entries; "Line 7" is an entry. */
    public static boolean headsEntries(Header header) {
        return EntryListColumns.headsEntries(header);
    }
}
