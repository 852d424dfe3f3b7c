package org.furrow.analyzer.internal.shapes;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.sheets.Header;
import org.furrow.sheets.MissingCodes;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Accents;
import org.furrow.support.text.Words;

/** What the cells of a table look like, and how a note names them. */
final class SheetCells {

    private static final Pattern NUMBER_FIRST = Pattern.compile("([-+\u2212]?[.,]?\\d[\\d.,]*+) ?+(.*)");
    private static final int SAMPLE = 200;

    private SheetCells() {}

    static String header(Table table, int column) {
        return table.headers().get(column).text();
    }

    static List<String> headers(Table table, List<Integer> columns) {
        return columns.stream().map(column -> header(table, column)).toList();
    }

    static List<String> headers(Table table) {
        return table.headers().stream().map(Header::text).toList();
    }

    static List<Integer> columns(Table table, IntPredicate wanted) {
        return IntStream.range(0, table.headers().size()).filter(wanted).boxed().toList();
    }

    static List<String> of(Table table, int row, List<Integer> columns) {
        List<String> cells = new ArrayList<>(columns.size());
        for (int column : columns) {
            cells.add(table.cell(row, column));
        }
        return cells;
    }

    /** A header or label in lower case, without accents, punctuation and units. */
    static String key(String text) {
        return new Header(Accents.removed(text)).key();
    }

    static Set<String> words(String all) {
        return Set.copyOf(Splitter.on(' ').splitToList(all));
    }

    static boolean isBlank(String cell) {
        return MissingCodes.isUsual(cell);
    }

    static boolean isFilled(Table table, int column) {
        for (int row = 0; row < table.size(); row++) {
            if (!isBlank(table.cell(row, column))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a cell is a number, perhaps with a unit or a standard error after it. */
    static boolean isNumber(String cell) {
        Matcher number = NUMBER_FIRST.matcher(cell);
        if (!number.matches()) {
            return false;
        }
        String rest = number.group(2);
        return rest.isEmpty() || Units.isUnit(rest) || rest.matches("(\u00b1|\\+/?-|\\().*|[eE][-+]?\\d+|\\d{3}.*");
    }

    /** A number's size, near enough to compare columns; NaN for another cell. */
    static double roughly(String cell) {
        Matcher number = NUMBER_FIRST.matcher(cell);
        Double value = number.matches() ? Doubles.tryParse(number.group(1).replace(',', '.')) : null;
        return value == null ? Double.NaN : value;
    }

    /** Whether most of a column's first filled cells are numbers. */
    static boolean holdsNumbers(Table table, int column) {
        int filled = 0;
        int numbers = 0;
        for (int row = 0; row < table.size() && filled < SAMPLE; row++) {
            String cell = table.cell(row, column);
            if (!isBlank(cell)) {
                filled++;
                numbers += isNumber(cell) ? 1 : 0;
            }
        }
        return 2 * numbers > filled;
    }

    static boolean holdsText(Table table, int column) {
        return isFilled(table, column) && !holdsNumbers(table, column);
    }

    /** Whether no two rows agree in all these columns. */
    static boolean tellApart(Table table, List<Integer> columns) {
        Set<List<String>> seen = new HashSet<>();
        return IntStream.range(0, table.size()).allMatch(row -> seen.add(of(table, row, columns)));
    }

    /** The text of a row that has one cell, or a label such as "Site:" and one cell after it; else empty text. */
    static String lone(Table table, int row) {
        String text = "";
        for (int column = 0; column < table.headers().size(); column++) {
            String cell = table.cell(row, column);
            if (!cell.isEmpty()) {
                if (!text.isEmpty() && !text.endsWith(":")) {
                    return "";
                }
                text = text.isEmpty() ? cell : text + cell;
            }
        }
        return text;
    }

    /** The row just above the header, cell by cell; all empty if there is none. */
    static List<String> aboveHeader(Table table) {
        Table lines = TableDraft.linesOf(table);
        int last = table.titles().size() - 1;
        boolean adjacent = last >= 0 && lines.rowNumber(last) + 1 == lines.rowNumber(last + 1);
        return IntStream.range(0, table.headers().size())
                .mapToObj(column -> adjacent ? lines.cell(last, column) : "")
                .toList();
    }

    static String quoted(Collection<String> texts) {
        return Words.list(
                texts.stream().map(text -> "'" + Words.tidy(text) + "'").toList());
    }

    static String quoted(String text) {
        return quoted(List.of(text));
    }

    /** "row 5" or "rows 5, 9 and 13", as the file numbers them. */
    static String rows(Table table, IntStream rows) {
        List<String> names = rows.mapToObj(table::rowName).toList();
        return (names.size() == 1 ? "row " : "rows ") + Words.list(names);
    }

    /** Those rows of a table that are not among some. */
    static Table without(Table table, BitSet rows) {
        return TableDraft.rowsOf(table, IntStream.range(0, table.size()).filter(row -> !rows.get(row)));
    }
}
