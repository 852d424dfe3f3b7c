package org.furrow.analyzer.internal.shapes;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;

/** Gives a label that stands only on its group's first row, or above ditto marks, to the whole group. */
final class GroupLabels {
    private static final Set<String> DITTO = SheetCells.words("\" '' \u3003 \u201d \u201e ,, ditto idem");

    private GroupLabels() {}

    static Table filled(Table table, Shaping shaping) {
        List<Integer> labels = shaping.labels(table);
        // The entries are labels too, whatever their header.
        int names = shaping.naming(table).stream()
                .filter(column -> !headsGroups(table, column, true))
                .findFirst()
                .orElse(0);
        int last = Math.max(names, labels.isEmpty() ? 0 : labels.get(labels.size() - 1));
        List<Integer> grouped = SheetCells.columns(
                table,
                column -> labels.contains(column)
                        ? !shaping.is(table, column, Role.CHECK) && headsGroups(table, column, true)
                        : headsGroups(table, column, false) && holdsLabels(table, column, column < last, shaping));
        if (grouped.isEmpty()) {
            return table;
        }
        TableDraft draft = new TableDraft(table, SheetCells.headers(table));
        int[] from = new int[table.headers().size()];
        for (int row = 0; row < table.size(); row++) {
            boolean remark = !SheetCells.lone(table, row).isEmpty();
            for (int column = 0; column < from.length; column++) {
                boolean inherits = grouped.contains(column) && continues(table.cell(row, column));
                from[column] = inherits ? from[column] : row;
                draft.copy(remark ? row : from[column], column);
            }
            draft.endRow(row);
        }
        shaping.note(SheetCells.quoted(SheetCells.headers(table, grouped)) + (grouped.size() == 1 ? " is" : " are")
                + " written only on the first row of each group, and "
                + (grouped.size() == 1 ? "was" : "were") + " taken to hold for the rows beneath.");
        return draft.table();
    }

    /** A column of an unknown header holds labels if it stands among others, or if its text heads even groups. */
    private static boolean holdsLabels(Table table, int column, boolean among, Shaping shaping) {
        String header = SheetCells.header(table, column);
        boolean text = SheetCells.holdsText(table, column);
        return !shaping.isTrait(header)
                && changes(table, column)
                && (among
                        ? text || holdsWholeNumbers(table, column)
                        : text && shaping.mayBeMeasured(header) && isEven(table, column));
    }

    private static boolean continues(String cell) {
        return cell.isEmpty() || DITTO.contains(cell);
    }

    /** Whether nearly every label has empty cells beneath it. A column with a few gaps has slips or fillers. */
    private static boolean headsGroups(Table table, int column, boolean known) {
        int labels = 0;
        int alone = 0;
        for (int row = 0; row < table.size() && 10 * alone <= (known ? table.size() + 1 : 0); row++) {
            if (!continues(table.cell(row, column))) {
                labels++;
                alone += row + 1 < table.size() && !continues(table.cell(row + 1, column)) ? 1 : 0;
            }
        }
        return table.size() > 2
                && !continues(table.cell(0, column))
                && labels >= (known ? 1 : 2)
                && 2 * labels <= table.size() + 1
                && 5 * alone <= (known ? labels : 0);
    }

    private static boolean isEven(Table table, int column) {
        int[] starts = IntStream.rangeClosed(0, table.size())
                .filter(row -> row == table.size() || !continues(table.cell(row, column)))
                .toArray();
        return IntStream.range(1, starts.length)
                        .map(i -> starts[i] - starts[i - 1])
                        .distinct()
                        .count()
                == 1;
    }

    /** Whether each label differs from the one before. "Check" on the first row of every replicate is a mark. */
    private static boolean changes(Table table, int column) {
        List<String> labels = IntStream.range(0, table.size())
                .mapToObj(row -> table.cell(row, column))
                .filter(cell -> !continues(cell))
                .toList();
        return IntStream.range(1, labels.size()).noneMatch(i -> labels.get(i).equals(labels.get(i - 1)));
    }

    private static boolean holdsWholeNumbers(Table table, int column) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.cell(row, column))
                .allMatch(cell -> continues(cell) || cell.chars().allMatch(Character::isDigit));
    }
}
