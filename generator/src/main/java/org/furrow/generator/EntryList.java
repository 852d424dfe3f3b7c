package org.furrow.generator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.internal.Words;
import org.furrow.sheets.Header;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.Sheets;
import org.furrow.sheets.Table;

/** Reads the names of a trial's entries: one on each line, or a column of a table in CSV, TSV or xlsx. */
public final class EntryList {
    private static final Set<String> ENTRY_WORDS = Set.of(
            "entry",
            "entries",
            "name",
            "names",
            "gen",
            "geno",
            "genotype",
            "genotypes",
            "variety",
            "varieties",
            "cultivar",
            "cultivars",
            "line",
            "lines",
            "hybrid",
            "hybrids",
            "clone",
            "clones",
            "accession",
            "accessions",
            "germplasm",
            "treatment",
            "treatments",
            "trt",
            "designation");
    private static final Set<String> NUMBERING_WORDS = Set.of("id", "no", "nr", "num", "number", "code", "list");

    private EntryList() {}

    /** As {@link #read(Path, ReadOptions)}, with everything found from the file. */
    public static List<String> read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /**
     * The names, in the file's order. Empty rows are passed over.
     *
     * @throws InputException naming every blank and repeated name, or if it is unclear which column holds the names
     */
    public static List<String> read(Path file, ReadOptions options) {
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
            String name = table.cell(row, column);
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
        return List.copyOf(names);
    }

    /** "Entry", "Variety name" and "Line ID" head a column of entries; "Line 7" is an entry. */
    private static boolean headsEntries(Header header) {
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
                + ". Write 'entry' above the right one.");
    }

    /** Whether a column only numbers the entries 1, 2, 3 and so on, in any order. */
    private static boolean countsRows(Table table, int column) {
        double[] numbers = table.numbers(column).values().stream().sorted().toArray();
        return IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == i + 1);
    }
}
