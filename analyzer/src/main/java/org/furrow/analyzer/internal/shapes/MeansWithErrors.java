package org.furrow.analyzer.internal.shapes;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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

    private MeansWithErrors() {}

    /** Splits cells such as "5.2 ± 0.3" and "5.2 (0.3)". */
    static Table split(Table table, Shaping shaping) {
        boolean means =
                shaping.isOfMeans() || shaping.request().sideBySide().equals(Optional.of(SideBySide.ENVIRONMENTS));
        List<Integer> both = Cells.columns(
                table,
                column -> means
                        && !shaping.isLabel(table, column)
                        && Cells.holdsNumbers(table, column)
                        && IntStream.range(0, table.size())
                                .anyMatch(row ->
                                        BOTH.matcher(table.cell(row, column)).matches()));
        if (both.isEmpty()) {
            return table;
        }
        List<String> headers = new ArrayList<>(Cells.headers(table));
        both.forEach(column -> headers.add(Cells.header(table, column) + " se"));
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
        shaping.note("the second number in each cell of " + Cells.quoted(Cells.headers(table, both))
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
        List<String> headers = new ArrayList<>(Cells.headers(stacked));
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
