package org.furrow.analyzer.internal.shapes;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;

/** Joins a header of several rows: units beneath the names, or names that span the columns of a second row. */
final class HeaderRows {
    private static final int MOST_ROWS = 2;

    /** What stands beneath the header of a column of labels, where the others have their units. */
    private static final Set<String> OF_LABELS = Cells.words("no nr number name code id text unit units");

    private HeaderRows() {}

    static Table joined(Table read, Shaping shaping) {
        Table table = read;
        if (needsRowAbove(table, shaping)) {
            List<String> headers = join(Cells.aboveHeader(table), Cells.headers(table), shaping);
            table = TableDraft.rowsOf(table, IntStream.range(0, table.size()), headers);
            shaping.note("the row above the header was read as part of it, as in " + example(read, table) + ".");
        }
        for (int more = 0; more < MOST_ROWS && table.size() > 1 && continuesHeader(table, shaping); more++) {
            Table before = table;
            List<String> lower = new ArrayList<>(table.row(0));
            labels(table, shaping).forEach(column -> lower.set(column, ""));
            table = TableDraft.rowsOf(
                    table, IntStream.range(1, table.size()), join(Cells.headers(table), lower, shaping));
            shaping.note("row " + before.rowNumber(0) + " was read as part of the header, as in "
                    + example(before, table) + ".");
        }
        return table;
    }

    private static String example(Table before, Table after) {
        return Cells.quoted(
                Cells.headers(
                                after,
                                Cells.columns(
                                        after, c -> !Cells.header(before, c).equals(Cells.header(after, c))))
                        .stream()
                        .limit(2)
                        .toList());
    }

    /** Whether headers are mere units, or repeat, and the row above has what they lack. */
    private static boolean needsRowAbove(Table table, Shaping shaping) {
        if (table.titles().isEmpty()) {
            return false;
        }
        List<String> above = Cells.aboveHeader(table);
        List<Integer> values = Cells.columns(
                table,
                column -> !Cells.header(table, column).isEmpty()
                        && !shaping.isLabel(table, column)
                        && Cells.holdsNumbers(table, column));
        List<String> headers = Cells.headers(table, values);
        return !values.isEmpty()
                && ((Set.copyOf(headers).size() < headers.size()
                                && values.stream()
                                                .filter(c -> !above.get(c).isEmpty())
                                                .count()
                                        > 1)
                        || values.stream()
                                .anyMatch(
                                        c -> Units.isUnit(Cells.header(table, c).replaceAll("[()]", ""))
                                                && !above.get(c).isEmpty()));
    }

    /** The columns of labels whose header is theirs alone. "Rep" over I, II and III is not. */
    private static List<Integer> labels(Table table, Shaping shaping) {
        return Cells.columns(
                table,
                column -> !Cells.header(table, column).isEmpty()
                        && !spans(table, column)
                        && (shaping.isLabel(table, column) || Cells.holdsText(table, column)));
    }

    private static boolean spans(Table table, int column) {
        return column + 1 < table.headers().size()
                && !table.cell(0, column).isEmpty()
                && !table.cell(0, column + 1).isEmpty()
                && List.of("", Cells.header(table, column)).contains(Cells.header(table, column + 1));
    }

    private static boolean continuesHeader(Table table, Shaping shaping) {
        List<String> first = table.row(0);
        boolean spanned = IntStream.range(0, first.size()).anyMatch(column -> spans(table, column));
        if (first.stream().anyMatch(cell -> Cells.isNumber(cell) && !(spanned && cell.matches("\\d{1,4}")))) {
            return false;
        }
        List<Integer> labels = labels(table, shaping);
        List<Integer> naming =
                labels.stream().filter(column -> shaping.isLabel(table, column)).toList();
        Table body = TableDraft.rowsOf(table, IntStream.range(1, Math.min(table.size(), 50)));
        return !labels.isEmpty()
                && (naming.isEmpty() ? labels.subList(0, 1) : naming)
                        .stream()
                                .map(first::get)
                                .allMatch(cell -> Cells.isBlank(cell)
                                        || OF_LABELS.contains(Cells.key(cell))
                                        || cell.equals("#")
                                        || shaping.role(cell).isPresent())
                && IntStream.range(0, first.size())
                        .anyMatch(column -> !labels.contains(column)
                                && !Cells.isBlank(first.get(column))
                                && Cells.holdsNumbers(body, column));
    }

    /** An upper cell holds for the empty ones to its right, as a merged cell does. */
    private static List<String> join(List<String> upper, List<String> lower, Shaping shaping) {
        List<String> headers = new ArrayList<>();
        String group = "";
        for (int column = 0; column < lower.size(); column++) {
            String own = Cells.isBlank(lower.get(column)) ? "" : lower.get(column);
            group = upper.get(column).isEmpty() && !own.isEmpty() ? group : upper.get(column);
            boolean label = shaping.role(own)
                    .filter(role -> role != Role.SE && role != Role.PLOT)
                    .isPresent();
            if (group.isEmpty() || own.isEmpty() || label) {
                headers.add(own.isEmpty() ? group : own);
                group = "";
            } else if (Units.describesScale(own)) {
                headers.add(group + " (" + CharMatcher.anyOf("()[]").trimFrom(own) + ")");
            } else {
                headers.add(group + " " + own);
                shaping.headerParts.put(group + " " + own, List.of(group, own));
            }
        }
        return headers;
    }
}
