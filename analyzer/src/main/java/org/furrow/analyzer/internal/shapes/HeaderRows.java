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
    private static final Set<String> OF_LABELS = SheetCells.words("no nr number name code id text unit units");

    private HeaderRows() {}

    /** Heads a column of labels that has its header a row higher, or none but cells such as "Rep 1". */
    static Table completed(Table table, Shaping shaping) {
        List<String> headers = new ArrayList<>(SheetCells.headers(table));
        List<Integer> bare = SheetCells.columns(table, c -> headers.get(c).isEmpty() && SheetCells.isFilled(table, c));
        if (bare.isEmpty() || Shapes.spills(table)) {
            return table;
        }
        List<String> above = SheetCells.aboveHeader(table);
        for (int column : bare) {
            String header = table.cell(0, column).matches("(?i)(rep|bloc)\\p{L}*[ ._]?[1I]")
                            && above.get(column).isEmpty()
                    ? Role.REP.label()
                    : above.get(column);
            if (shaping.role(header).filter(role -> !shaping.has(table, role)).isPresent()) {
                headers.set(column, header);
                shaping.note("column " + Table.columnLetter(column) + " was taken to be headed "
                        + SheetCells.quoted(header) + ".");
            }
        }
        return TableDraft.rowsOf(table, IntStream.range(0, table.size()), headers);
    }

    static Table joined(Table read, Shaping shaping) {
        Table table = read;
        if (needsRowAbove(table, shaping)) {
            List<String> headers = join(SheetCells.aboveHeader(table), SheetCells.headers(table), shaping);
            table = TableDraft.rowsOf(table, IntStream.range(0, table.size()), headers);
            shaping.note("the row above the header was read as part of it, as in " + example(read, table) + ".");
        }
        for (int more = 0; more < MOST_ROWS && table.size() > 1 && continuesHeader(table, shaping); more++) {
            Table before = table;
            List<String> lower = new ArrayList<>(table.row(0));
            labels(table, shaping).forEach(column -> lower.set(column, ""));
            List<String> second = table.row(0);
            table = TableDraft.rowsOf(
                    table,
                    IntStream.range(1, table.size())
                            .filter(row -> !before.row(row).equals(second)),
                    join(SheetCells.headers(table), lower, shaping));
            shaping.note("row " + before.rowNumber(0) + " was read as part of the header, as in "
                    + example(before, table) + ".");
        }
        return table;
    }

    private static String example(Table before, Table after) {
        return SheetCells.quoted(SheetCells.headers(
                        after,
                        SheetCells.columns(
                                after, c -> !SheetCells.header(before, c).equals(SheetCells.header(after, c))))
                .stream()
                .limit(2)
                .toList());
    }

    /** Whether headers are mere units or numbers of replicates, or repeat, and the row above has what they lack. */
    private static boolean needsRowAbove(Table table, Shaping shaping) {
        if (table.titles().isEmpty()) {
            return false;
        }
        List<String> above = SheetCells.aboveHeader(table);
        List<Integer> values = SheetCells.columns(
                table,
                column -> !SheetCells.header(table, column).isEmpty()
                        && !shaping.isLabel(table, column)
                        && SheetCells.holdsNumbers(table, column));
        List<String> headers = SheetCells.headers(table, values);
        if (values.isEmpty() || above.stream().anyMatch(cell -> cell.endsWith(":"))) {
            return false;
        }
        List<Integer> beneath =
                values.stream().filter(column -> !above.get(column).isEmpty()).toList();
        return (Set.copyOf(headers).size() < headers.size() && beneath.size() > 1)
                || beneath.stream()
                        .anyMatch(c -> Units.isUnit(SheetCells.header(table, c).replaceAll("[()]", "")))
                || (beneath.contains(values.get(0))
                        && SpreadHeaders.namesReplicate(above.get(values.get(0)) + " " + headers.get(0))
                        && headers.get(0).matches("[1IA]"));
    }

    /** The columns of labels whose header is theirs alone. "Rep" over I, II and III is not. */
    private static List<Integer> labels(Table table, Shaping shaping) {
        return SheetCells.columns(
                table,
                column -> !SheetCells.header(table, column).isEmpty()
                        && !spans(table, column)
                        && (shaping.isLabel(table, column) || SheetCells.holdsText(table, column)));
    }

    private static boolean spans(Table table, int column) {
        return column + 1 < table.headers().size()
                && !table.cell(0, column).isEmpty()
                && !table.cell(0, column + 1).isEmpty()
                && List.of("", SheetCells.header(table, column)).contains(SheetCells.header(table, column + 1));
    }

    private static boolean continuesHeader(Table table, Shaping shaping) {
        List<String> first = table.row(0);
        boolean spanned = IntStream.range(0, first.size()).anyMatch(column -> spans(table, column));
        if (first.stream().anyMatch(cell -> SheetCells.isNumber(cell) && !(spanned && cell.matches("\\d{1,4}")))) {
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
                                .allMatch(cell -> SheetCells.isBlank(cell)
                                        || OF_LABELS.contains(SheetCells.key(cell))
                                        || cell.equals("#")
                                        || shaping.role(cell).isPresent())
                && IntStream.range(0, first.size())
                        .anyMatch(column -> !labels.contains(column)
                                && !SheetCells.isBlank(first.get(column))
                                && SheetCells.holdsNumbers(body, column));
    }

    /** An upper cell holds for the empty ones to its right, as a merged cell does. */
    private static List<String> join(List<String> upper, List<String> lower, Shaping shaping) {
        List<String> headers = new ArrayList<>();
        String group = "";
        for (int column = 0; column < lower.size(); column++) {
            String own = SheetCells.isBlank(lower.get(column)) ? "" : lower.get(column);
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
