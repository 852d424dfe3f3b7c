package org.furrow.analyzer.internal.shapes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;
import org.furrow.support.text.Digest;
import org.furrow.support.text.Words;

/** Parts the field books of several plans that stand one beneath the other. Each may have a header of its own. */
final class FieldBooks {
    private FieldBooks() {}

    /** The rows of each plan by its ID; or the whole table under empty text, if it is of one plan or none. */
    static Map<String, Table> in(Table table, Shaping shaping) {
        int column = shaping.request().id().isPresent() ? Shaping.NONE : shaping.column(table, Role.PLAN_ID);
        List<String> plans = column == Shaping.NONE ? List.of() : plans(table, column, shaping);
        if (plans.size() < 2) {
            return Map.of("", table);
        }
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        Map<String, List<String>> headers = new HashMap<>();
        String plan = plans.get(0);
        List<String> pending = List.of();
        for (int row = 0; row < table.size(); row++) {
            String cell = table.cell(row, column);
            if (cell.equalsIgnoreCase(SheetCells.header(table, column))) {
                pending = table.row(row);
                continue;
            }
            if (plans.contains(Words.lower(cell))) {
                plan = Words.lower(cell);
                headers.putIfAbsent(plan, pending.isEmpty() ? SheetCells.headers(table) : pending);
                pending = List.of();
            }
            // A title above the next book is no plot of the one before.
            if (table.row(row).stream().filter(text -> !text.isEmpty()).count() > 1) {
                rows.computeIfAbsent(plan, id -> new ArrayList<>()).add(row);
            }
        }
        Map<String, Table> books = new LinkedHashMap<>();
        rows.forEach((id, own) -> books.put(
                id,
                TableDraft.rowsOf(
                        table,
                        own.stream().mapToInt(row -> row),
                        headers.getOrDefault(id, SheetCells.headers(table)))));
        return books;
    }

    /** The IDs that have several rows. One that its plots' IDs contradict, or that stands once, is a slip. */
    private static List<String> plans(Table table, int column, Shaping shaping) {
        int plots = shaping.column(table, Role.PLOT_ID);
        Map<String, List<Integer>> rows = new LinkedHashMap<>();
        for (int row = 0; row < table.size(); row++) {
            rows.computeIfAbsent(Words.lower(table.cell(row, column)), id -> new ArrayList<>())
                    .add(row);
        }
        List<String> plans = new ArrayList<>();
        rows.forEach((id, own) -> {
            String digest = id.substring(id.lastIndexOf('-') + 1);
            if (own.size() > 1
                    && Digest.ID.matcher(id).matches()
                    && (plots == Shaping.NONE
                            || Words.lower(table.cell(own.get(0), plots)).startsWith(digest + "-"))) {
                plans.add(id);
            }
        });
        return plans;
    }
}
