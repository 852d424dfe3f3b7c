package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Words;

/** Joins tables that stand beneath each other with the same labels, but with other traits or in another order. */
final class StackedTables {
    private StackedTables() {}

    static Table joined(Table table, Shaping shaping) {
        List<Integer> labels =
                SheetCells.columns(table, c -> shaping.isLabel(table, c) && !shaping.is(table, c, Role.CHECK));
        List<String> first = SheetCells.headers(table);
        List<String> shared = lower(SheetCells.headers(table, labels));
        int[] rows = IntStream.range(1, shared.isEmpty() ? 0 : table.size())
                .filter(row -> isHeader(table, row, shared))
                .toArray();
        if (rows.length == 0 || shaping.has(table, Role.PLAN_ID)) {
            return table;
        }
        // The header in force from each row of the file on. The table has lost the plain repeats of its own.
        NavigableMap<Integer, List<String>> headers = new TreeMap<>(Map.of(0, first));
        Table lines = TableDraft.linesOf(table);
        IntStream.range(0, lines.size())
                .filter(line -> isHeader(lines, line, shared))
                .forEach(line -> headers.put(
                        lines.rowNumber(line), SheetCells.of(lines, line, SheetCells.columns(table, c -> true))));
        if (!isHeaded(table, headers)) {
            return table;
        }
        List<String> all = new ArrayList<>();
        int written = 0;
        for (List<String> own : new LinkedHashSet<>(headers.values())) {
            List<String> named = own.stream().filter(text -> !text.isEmpty()).toList();
            written += named.size() - shared.size();
            List<String> known = lower(all);
            named.stream().filter(text -> !known.contains(Words.lower(text))).forEach(all::add);
        }
        boolean otherTraits = written == all.size() - shared.size();
        Table aligned = align(table, headers, all, otherTraits);
        shaping.note(SheetCells.rows(table, IntStream.of(rows)) + (rows.length == 1 ? " heads" : " head")
                + " a further table, whose columns were "
                + (otherTraits
                        ? "taken for more values of the same plots. If it is of another site, head the columns alike."
                        : "matched by their headers."));
        if (!otherTraits) {
            return aligned;
        }
        List<Integer> plot = SheetCells.columns(aligned, column -> shaping.isLabel(aligned, column));
        return new Pivot(aligned, plot, row -> "")
                .of(SheetCells.columns(aligned, column -> !plot.contains(column)), (column, name) -> all.get(column));
    }

    private static boolean isHeader(Table table, int row, List<String> labels) {
        boolean headed = false;
        for (int column = 0; column < table.headers().size() && !headed; column++) {
            headed = table.cell(row, column).equalsIgnoreCase(labels.get(0));
        }
        if (!headed) {
            return false;
        }
        for (int column = 0; column < table.headers().size(); column++) {
            String cell = table.cell(row, column);
            if (SheetCells.isNumber(cell) && !cell.matches("(19|20)\\d\\d")) {
                return false;
            }
        }
        return lower(table.row(row)).containsAll(labels)
                && SheetCells.lone(table, row).isEmpty();
    }

    /** Whether every value beneath some headers has one, and no header stands twice in its row. */
    private static boolean isHeaded(Table table, NavigableMap<Integer, List<String>> headers) {
        return headers.values().stream()
                        .map(own -> lower(own).stream()
                                .filter(text -> !text.isEmpty())
                                .toList())
                        .allMatch(own -> Set.copyOf(own).size() == own.size())
                && IntStream.range(0, table.size()).allMatch(row -> {
                    List<String> own = Objects.requireNonNull(headers.floorEntry(table.rowNumber(row)))
                            .getValue();
                    return SheetCells.columns(
                                    table,
                                    c -> own.get(c).isEmpty()
                                            && !table.cell(row, c).isEmpty())
                            .isEmpty();
                });
    }

    private static Table align(
            Table table, NavigableMap<Integer, List<String>> headers, List<String> all, boolean withoutTitles) {
        TableDraft draft = new TableDraft(table, all);
        List<Integer> places = List.of();
        List<String> wanted = lower(all);
        List<String> current = List.of();
        for (int row = 0; row < table.size(); row++) {
            Map.Entry<Integer, List<String>> header = Objects.requireNonNull(headers.floorEntry(table.rowNumber(row)));
            if (!header.getValue().equals(current)) {
                current = header.getValue();
                places = wanted.stream().map(lower(current)::indexOf).toList();
            }
            if (header.getKey() != table.rowNumber(row)
                    && !(withoutTitles && !SheetCells.lone(table, row).isEmpty())) {
                for (int place : places) {
                    if (place < 0) {
                        draft.write("");
                    } else {
                        draft.copy(row, place);
                    }
                }
                draft.endRow(row);
            }
        }
        return draft.table();
    }

    private static List<String> lower(List<String> texts) {
        return texts.stream().map(Words::lower).toList();
    }
}
