package org.furrow.generator;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.sheets.NumberColumn;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.Sheets;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Accents;
import org.furrow.support.text.Words;

/** Finds an entry list's header, and the column of its names by the values as well as the headers. */
final class EntryListColumns {
    private static final Set<String> ENTRY_WORDS = words("entry entries name names gen geno genotype genotypes variety"
            + " varieties cultivar cultivars line lines hybrid hybrids clone clones accession accessions germplasm"
            + " treatment treatments trt designation");

    /** In Spanish, Portuguese, French and German. Some, such as Linea, are names of varieties too. */
    private static final Set<String> OTHER_LANGUAGES =
            words("entrada entradas nombre nombres variedad variedades genotipo"
                    + " genotipos linea lineas hibrido hibridos tratamiento tratamientos cultivares nome nomes variedade linhagem"
                    + " linhagens tratamento tratamentos nom noms variete varietes lignee lignees entree traitement sorte sorten"
                    + " sortenname stamm linie genotyp prufglied bezeichnung");

    private static final Set<String> NUMBERING_WORDS = words("id no nr num number code list");
    private static final Set<String> JOINING_WORDS = words("de del da do la du der numero nummer codigo n");

    /** What a list tells of an entry besides its name. */
    private static final Pattern DETAIL = Pattern.compile(
            ".*(pedigr|cross|parent|source|orig|note|comment|remark|seed|lot"
                    + "|breeder|company|descr|type|status|check|genealog|cruz|croise|observ|herkunft|zuchter|bemerk|date|barcode|locat|site|country|class|group|colou?r|matur).*");

    /** With one space and no stop, "1 cut" and "2 cuts" are whole names. */
    private static final Pattern NUMBERED = Pattern.compile("(\\d++)(?:[.)] | {2}) *+(.+)");

    private EntryListColumns() {}

    static Set<String> words(String all) {
        return Set.copyOf(Splitter.on(' ').splitToList(all));
    }

    static String key(String text) {
        return new Header(Accents.removed(text)).key();
    }

    static boolean headsEntries(Header header) {
        List<String> words = header.words();
        boolean joined = ENTRY_WORDS.stream().anyMatch(word -> header.key().equals(word + "name"));
        boolean numbered = header.text().chars().anyMatch(Character::isDigit);
        return joined
                || (!numbered
                        && words.stream().anyMatch(ENTRY_WORDS::contains)
                        && words.stream()
                                .allMatch(word -> ENTRY_WORDS.contains(word) || NUMBERING_WORDS.contains(word)));
    }

    private static boolean headsEntriesInAnyLanguage(Header header) {
        List<String> words = new Header(Accents.removed(header.text())).words();
        return headsEntries(header)
                || (words.stream().anyMatch(OTHER_LANGUAGES::contains)
                        && words.stream()
                                .allMatch(
                                        word -> Stream.of(OTHER_LANGUAGES, ENTRY_WORDS, NUMBERING_WORDS, JOINING_WORDS)
                                                .anyMatch(known -> known.contains(word))));
    }

    /** The list, under its header if it has one. In a single column a word of another language heads only from the top. */
    static Table read(Path file, ReadOptions options) {
        ReadOptions optional = options.withOptionalHeader();
        Table table = Sheets.read(file, optional.withExpectedHeaders(EntryListColumns::headsEntries));
        if (table.size() == 0
                || table.headers().stream().anyMatch(header -> !header.text().isEmpty())) {
            return table;
        }
        for (int row = 0; row < table.size() - 1; row++) {
            List<String> cells = table.row(row);
            boolean wide = cells.stream().filter(cell -> !cell.isEmpty()).count() > 1;
            if ((wide || row == 0) && cells.stream().anyMatch(cell -> headsEntriesInAnyLanguage(new Header(cell)))) {
                return beneath(table, row);
            }
            if (wide) {
                Table rest = beneath(table, row);
                // A word above a column of numbers is its header.
                boolean headed = rest.size() > 1
                        && cells.stream().noneMatch(cell -> cell.matches("\\d+"))
                        && IntStream.range(0, cells.size())
                                .anyMatch(c -> !cells.get(c).isEmpty() && holdsNumbers(rest, c));
                return headed ? rest : table;
            }
        }
        return table;
    }

    private static Table beneath(Table table, int header) {
        return TableDraft.rowsOf(table, IntStream.range(header + 1, table.size()), table.row(header));
    }

    /** A list such as "1. Ash", "2) Elm" or one aligned by spaces, with its numbers in a column of their own. */
    static Table withNumbersApart(Table table) {
        if (table.headers().size() != 1 || table.size() < 2) {
            return table;
        }
        TableDraft draft = new TableDraft(table, List.of("number", "name"));
        for (int row = 0; row < table.size(); row++) {
            Matcher line = NUMBERED.matcher(table.cell(row, 0));
            if (!line.matches() || !line.group(1).equals(Integer.toString(row + 1))) {
                return table;
            }
            draft.write(line.group(1));
            draft.rewrite(row, 0, line.group(2));
            draft.endRow(row);
        }
        return isDistinct(draft.table(), 1) ? draft.table() : table;
    }

    /** The column of the names. Of a number and a name, that is the name. */
    static int names(Table table) {
        List<Integer> filled = columns(table, column -> cells(table, column).anyMatch(cell -> !cell.isEmpty()));
        List<Integer> english =
                columns(table, column -> headsEntries(table.headers().get(column)));
        List<Integer> headed = english.stream().anyMatch(column -> holdsNames(table, column))
                ? english
                : columns(
                        table,
                        column -> headsEntriesInAnyLanguage(table.headers().get(column)));
        List<Integer> candidates = headed.isEmpty() ? filled : headed;
        List<Integer> names = candidates.stream()
                .filter(column -> holdsNames(table, column) && !(headed.isEmpty() && isDetail(table, column)))
                .toList();
        if (names.isEmpty() && headed.size() == 1 && holdsNumbers(table, headed.get(0))) {
            return namesOfNumbers(table, headed.get(0));
        }
        List<Integer> likely =
                names.isEmpty() || (headed.isEmpty() && names.stream().anyMatch(column -> !isDistinct(table, column)))
                        ? candidates.stream()
                                .filter(column -> !countsRows(table, column))
                                .toList()
                        : names;
        if (candidates.size() == 1 || likely.size() == 1) {
            return (candidates.size() == 1 ? candidates : likely).get(0);
        }
        return best(table, likely, !headed.isEmpty()).orElseThrow(() -> unclear(table, candidates));
    }

    /** The column whose header most plainly says "name", or else the one headed as entries but not as their codes. */
    private static Optional<Integer> best(Table table, List<Integer> likely, boolean headed) {
        for (String header :
                List.of("entry", "entryname", "name", "(?!.*(id|no|nr|code)$).*(name|nombre|nome|nom).*")) {
            for (int column : likely) {
                if (key(table.headers().get(column).text()).matches(header)) {
                    return Optional.of(column);
                }
            }
        }
        List<Integer> unnumbered = likely.stream()
                .filter(column ->
                        Collections.disjoint(table.headers().get(column).words(), NUMBERING_WORDS))
                .toList();
        return unnumbered.stream().findFirst().filter(column -> headed && unnumbered.size() == 1);
    }

    private static InputException unclear(Table table, List<Integer> candidates) {
        return new InputException(table.file() + " has several columns that could hold the entries' names: "
                + Words.list(candidates.stream().map(Table::columnLetter).toList())
                + ". Write 'entry' above the right one. In a plain list, give each name a line of its own, and put"
                + " quotation marks around one that holds a comma.");
    }

    /** The names under a header that is not known: right after the numbers, or else in the only such column; else the numbers. */
    private static int namesOfNumbers(Table table, int numbers) {
        List<Integer> names = columns(
                table, column -> holdsNames(table, column) && isDistinct(table, column) && !isDetail(table, column));
        if (names.size() > 1 && !names.contains(numbers + 1)) {
            throw unclear(table, names);
        }
        return names.size() > 1 ? numbers + 1 : Iterables.getOnlyElement(names, numbers);
    }

    private static boolean isDetail(Table table, int column) {
        return DETAIL.matcher(key(table.headers().get(column).text())).matches();
    }

    private static boolean isDistinct(Table table, int column) {
        return cells(table, column).filter(cell -> !cell.isEmpty()).distinct().count() == table.size();
    }

    /** Whether a column is not all numbers, and most of its cells differ. */
    private static boolean holdsNames(Table table, int column) {
        return !table.numbers(column).faults().stream().allMatch(NumberColumn.Fault::ambiguous)
                && 2
                                * cells(table, column)
                                        .filter(cell -> !cell.isEmpty())
                                        .distinct()
                                        .count()
                        > table.size();
    }

    private static boolean holdsNumbers(Table table, int column) {
        return cells(table, column).allMatch(cell -> cell.matches("\\d+"));
    }

    /** Whether a column only numbers the entries 1, 2, 3 and so on, in any order. */
    private static boolean countsRows(Table table, int column) {
        double[] numbers = table.numbers(column).values().stream().sorted().toArray();
        return IntStream.range(0, numbers.length).allMatch(i -> numbers[i] == i + 1);
    }

    static List<Integer> columns(Table table, IntPredicate wanted) {
        return IntStream.range(0, table.headers().size()).filter(wanted).boxed().toList();
    }

    static Stream<String> cells(Table table, int column) {
        return IntStream.range(0, table.size()).mapToObj(row -> table.cell(row, column));
    }
}
