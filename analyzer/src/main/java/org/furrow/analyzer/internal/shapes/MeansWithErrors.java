package org.furrow.analyzer.internal.shapes;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.SideBySide;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;

/** Gives the standard errors of a table of means a column, where they stand beside each mean or in a row beneath. */
final class MeansWithErrors {
    private static final Pattern BOTH = Pattern.compile("(\\S+?) ?(?:(?:\u00b1|\\+/?-) ?(\\S+)|\\((\\S+)\\))");

    private static final Pattern MARKED = Pattern.compile("(-?[\\d.,]++) ?([a-z-]{1,8}|\\*{1,3}|\\(\\d{1,4}\\))");

    private MeansWithErrors() {}

    private static boolean isOfMeans(Shaping shaping) {
        return shaping.isOfMeans() || shaping.request().sideBySide().equals(Optional.of(SideBySide.ENVIRONMENTS));
    }

    /** Takes off what a printed table has after its means: letters or stars of a test, or ranks in brackets. */
    static Table withoutMarks(Table table, Shaping shaping) {
        List<Integer> marked = SheetCells.columns(
                table, column -> isOfMeans(shaping) && !shaping.isLabel(table, column) && isMarked(table, column));
        if (marked.isEmpty()) {
            return table;
        }
        TableDraft draft = new TableDraft(table, SheetCells.headers(table));
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < table.headers().size(); column++) {
                Matcher parts = MARKED.matcher(table.cell(row, column));
                draft.rewrite(
                        row,
                        column,
                        marked.contains(column) && parts.matches() ? parts.group(1) : table.cell(row, column));
            }
            draft.endRow(row);
        }
        shaping.note("the letters, stars or ranks after the means of "
                + SheetCells.quoted(SheetCells.headers(table, marked)) + " were left out.");
        return draft.table();
    }

    /** Letters begin at "a", unlike units; and ranks at 1 and mostly differ, unlike standard errors. */
    private static boolean isMarked(Table table, int column) {
        List<String> marks = IntStream.range(0, table.size())
                .mapToObj(row -> MARKED.matcher(table.cell(row, column)))
                .filter(Matcher::matches)
                .map(parts -> parts.group(2))
                .toList();
        return marks.stream().anyMatch(mark -> mark.matches("a(b.*)?|a-.|\\*+"))
                || (marks.contains("(1)") && Set.copyOf(marks).size() > Math.max(2, marks.size() / 2));
    }

    /** Splits cells such as "5.2 ± 0.3" and "5.2 (0.3)". */
    static Table split(Table table, Shaping shaping) {
        boolean means = isOfMeans(shaping);
        List<Integer> both = SheetCells.columns(
                table,
                column -> means
                        && !shaping.isLabel(table, column)
                        && SheetCells.holdsNumbers(table, column)
                        && IntStream.range(0, table.size())
                                .anyMatch(row ->
                                        BOTH.matcher(table.cell(row, column)).matches()));
        if (both.isEmpty()) {
            return table;
        }
        List<String> headers = new ArrayList<>(SheetCells.headers(table));
        both.forEach(column -> headers.add(SheetCells.header(table, column) + " se"));
        TableDraft draft = new TableDraft(table, headers);
        for (int row = 0; row < table.size(); row++) {
            for (int column = 0; column < table.headers().size(); column++) {
                String cell = table.cell(row, column);
                Matcher parts = BOTH.matcher(cell);
                draft.rewrite(row, column, both.contains(column) && parts.matches() ? parts.group(1) : cell);
            }
            for (int column : both) {
                Matcher parts = BOTH.matcher(table.cell(row, column));
                draft.rewrite(row, column, parts.matches() ? parts.group(parts.group(2) == null ? 3 : 2) : "");
            }
            draft.endRow(row);
        }
        shaping.note("the second number in each cell of " + SheetCells.quoted(SheetCells.headers(table, both))
                + " was taken for the mean's standard error.");
        return draft.table();
    }

    /** Gives each environment's means the standard error that a row "SE" has for it. Their levels are in order. */
    static Table fromRow(Table stacked, Spread spread, Shaping shaping) {
        Table summaries = shaping.summaries;
        if (summaries == null || spread.traits().size() > 1 || !shaping.isOfMeans()) {
            return stacked;
        }
        int[] found = IntStream.range(0, summaries.size())
                .filter(row -> summaries.row(row).stream()
                        .anyMatch(cell -> shaping.role(cell).equals(Optional.of(Role.SE))))
                .toArray();
        if (found.length != 1) {
            return stacked;
        }
        List<String> headers = new ArrayList<>(SheetCells.headers(stacked));
        headers.add(Iterables.getLast(headers) + " se");
        List<Integer> columns = spread.columns().values().asList();
        int each = stacked.size() / columns.size();
        TableDraft draft = new TableDraft(stacked, headers);
        for (int row = 0; row < stacked.size(); row++) {
            for (int column = 0; column < headers.size() - 1; column++) {
                draft.copy(row, column);
            }
            draft.copy(summaries, found[0], columns.get(row / each));
            draft.endRow(row);
        }
        shaping.note("row " + summaries.rowNumber(found[0]) + " gave the standard error of every mean in its column.");
        return draft.table();
    }
}
