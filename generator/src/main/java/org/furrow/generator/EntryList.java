package org.furrow.generator;

import com.google.common.base.CharMatcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.Sheets;
import org.furrow.sheets.Table;
import org.furrow.support.text.Accents;
import org.furrow.support.text.Words;

/** Reads the names of a trial's entries: one on each line, or a column of a table. */
public final class EntryList {
    private static final Set<String> ENTRY_WORDS =
            Set.of(("entry entries name names gen geno genotype genotypes variety varieties cultivar cultivars line"
                            + " lines hybrid hybrids clone clones accession accessions germplasm treatment treatments"
                            + " trt designation")
                    .split(" "));
    private static final Set<String> NUMBERING_WORDS = Set.of("id", "no", "nr", "num", "number", "code", "list");

    /** Words that head a list more often than they name an entry, but may do either. */
    private static final Set<String> DOUBTFUL_WORDS =
            Set.of(("id code material materials progeny family cross strain selection"
                            + " pedigree sorte sorten stamm linie genotyp variete lignee nom variedad variedade cultivares linea"
                            + " linhagem genotipo entrada nombre nome tratamiento tratamento varieta ras odmiana sort сорт")
                    .split(" "));

    private static final Set<String> CHECK_HEADERS = Set.of("check", "checks", "ischeck", "isacontrol");
    private static final Set<String> PLOTS_HEADERS =
            Set.of("plots", "nplots", "reps", "nreps", "rep", "replicates", "replications");
    private static final Set<String> YES = Set.of("yes", "y", "true", "x", "1", "check");
    private static final Set<String> NO = Set.of("", "no", "n", "false", "0", "-", "na");

    private final Table table;
    private final OptionalInt plotsColumn;
    private final List<String> names;
    private final List<String> checks = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    private EntryList(Table table, int column, List<String> names) {
        this.names = List.copyOf(names);
        this.table = table;
        plotsColumn = IntStream.range(0, table.headers().size())
                .filter(other -> other != column
                        && PLOTS_HEADERS.contains(table.headers().get(other).key()))
                .findFirst();
        IntStream.range(0, table.headers().size())
                .filter(other ->
                        CHECK_HEADERS.contains(table.headers().get(other).key()))
                .findFirst()
                .ifPresent(marks -> readChecks(table, marks));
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

    /** The names that a column headed "check" marks. */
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
        Table table = Sheets.read(
                file, options.withExpectedHeaders(EntryList::headsEntries).withOptionalHeader());
        if (table.size() == 0) {
            throw new InputException(table.file() + " lists no entries. Write one name on each line.");
        }
        int column = nameColumn(table);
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

    private void readChecks(Table table, int marks) {
        for (int row = 0; row < table.size(); row++) {
            String mark = table.cell(row, marks).toLowerCase(Locale.ROOT);
            if (YES.contains(mark)) {
                checks.add(names.get(row));
            } else if (!NO.contains(mark)) {
                checks.clear();
                warnings.add(table.file() + ": the column '" + table.headers().get(marks) + "' was not used, because '"
                        + table.cell(row, marks) + "' in row " + table.rowNumber(row) + " is neither yes nor no.");
                return;
            }
        }
    }

    /** Whether the first name is a usual header, or the only one without a digit. */
    private boolean startsWithHeader() {
        CharMatcher digit = CharMatcher.inRange('0', '9');
        return DOUBTFUL_WORDS.contains(new Header(Accents.removed(names.get(0))).key())
                || (names.size() > 3
                        && digit.matchesNoneOf(names.get(0))
                        && names.stream().skip(1).allMatch(digit::matchesAnyOf));
    }

    /** "Entry", "Variety name" and "Line ID" head a column of entries; "Line 7" is an entry. */
    public static boolean headsEntries(Header header) {
        List<String> words = header.words();
        boolean joined = ENTRY_WORDS.stream().anyMatch(word -> header.key().equals(word + "name"));
        boolean numbered = header.text().chars().anyMatch(Character::isDigit);
        return joined
                || (!numbered
                        && words.stream().anyMatch(ENTRY_WORDS::contains)
                        && words.stream()
                                .allMatch(word -> ENTRY_WORDS.contains(word) || NUMBERING_WORDS.contains(word)));
    }

    private static int nameColumn(Table table) {
        List<Integer> filled = IntStream.range(0, table.headers().size())
                .filter(column -> IntStream.range(0, table.size())
                        .anyMatch(row -> !table.cell(row, column).isEmpty()))
                .boxed()
                .toList();
        List<Integer> headed = IntStream.range(0, table.headers().size())
                .filter(column -> headsEntries(table.headers().get(column)))
                .boxed()
                .toList();
        List<Integer> candidates = headed.isEmpty() ? filled : headed;
        List<Integer> named =
                candidates.stream().filter(column -> !countsRows(table, column)).toList();
        if (candidates.size() == 1 || named.size() == 1) {
            return (candidates.size() == 1 ? candidates : named).get(0);
        }
        for (String key : List.of("entry", "entryname", "name")) {
            for (int column : named) {
                if (table.headers().get(column).key().equals(key)) {
                    return column;
                }
            }
        }
        throw new InputException(table.file() + " has several columns that could hold the entries' names: "
                + Words.list(candidates.stream().map(Table::columnLetter).toList())
                + ". Write 'entry' above the right one. In a plain list, give each name a line of its own, and put"
                + " quotation marks around one that holds a comma.");
    }

    /** Whether a column only numbers the entries 1, 2, 3 and so on, in any order. */
    private static boolean countsRows(Table table, int column) {
        double[] numbers = table.numbers(column).values().stream().sorted().toArray();
        return IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == i + 1);
    }
}
