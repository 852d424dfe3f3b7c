package org.furrow.analyzer.internal.shapes;

import com.google.common.collect.ImmutableTable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;

/**
 * Columns side by side, each of which holds one trait at one level: in a replicate, an environment or an entry.
 *
 * @param columns the table's column for each level and trait
 */
record Spread(ImmutableTable<String, String, Integer> columns) {
    /** The trait and level that a header names. The trait is empty if the header names none. */
    record Part(String trait, String level) {}

    /** The spread of some columns, if no two of them have the same trait and level, and there are several levels. */
    static Optional<Spread> of(Map<Integer, Part> parts) {
        ImmutableTable.Builder<String, String, Integer> columns = ImmutableTable.builder();
        parts.forEach((column, part) -> columns.put(part.level, part.trait, column));
        return Set.copyOf(parts.values()).size() == parts.size()
                ? Optional.of(new Spread(columns.buildOrThrow()))
                        .filter(spread -> spread.levels().size() > 1)
                : Optional.empty();
    }

    List<String> levels() {
        return columns.rowKeySet().asList();
    }

    List<String> traits() {
        return columns.columnKeySet().asList();
    }

    /** Whether every trait has a column at every level. */
    boolean isFull() {
        return columns.size() == levels().size() * traits().size();
    }

    boolean hasValues(Table table, int row) {
        return columns.values().stream()
                .anyMatch(column -> !table.cell(row, column).isEmpty());
    }

    List<Integer> all() {
        return columns.values().stream().sorted().toList();
    }

    /**
     * A row for each row of the table and level. Rows without any value are left out.
     *
     * @param kept the columns that each of those rows repeats
     * @param added the headers of the levels' labels, and then of the traits
     * @param labels the labels of a level
     */
    Table stack(Table table, List<Integer> kept, List<String> added, Function<String, List<String>> labels) {
        TableDraft draft = new TableDraft(
                table,
                Stream.concat(SheetCells.headers(table, kept).stream(), added.stream())
                        .toList());
        int[] rows = IntStream.range(0, table.size())
                .filter(row -> hasValues(table, row))
                .toArray();
        List<String> traits = traits();
        columns.rowMap().forEach((level, own) -> {
            List<String> written = labels.apply(level);
            int first = Collections.min(own.values());
            for (int row : rows) {
                kept.forEach(column -> draft.copy(row, column));
                written.forEach(draft::write);
                for (String trait : traits) {
                    Integer column = own.get(trait);
                    if (column == null) {
                        draft.write("");
                    } else {
                        draft.copy(row, column);
                    }
                }
                draft.endRow(row, first);
            }
        });
        return draft.table();
    }
}
