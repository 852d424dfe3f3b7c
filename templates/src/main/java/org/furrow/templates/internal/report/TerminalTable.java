package org.furrow.templates.internal.report;

import com.google.common.collect.Iterables;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.support.text.Paragraph;
import org.furrow.support.text.TextColumns;

/** Prints a {@link TextTable} in a terminal. */
final class TerminalTable {
    private static final int WIDTH = 100;

    private TerminalTable() {}

    /** Prints it after an empty line, unless it has no rows. Its title and headings are left out unless {@code headed}. */
    static void print(PrintWriter out, TextTable table, boolean headed) {
        if (table.rows().isEmpty()) {
            return;
        }
        TextColumns text = new TextColumns(table.columns().stream()
                .map(column -> column.numeric() ? "r" : "l")
                .collect(Collectors.joining()));
        lines(table).stream().skip(headed ? 0 : 1).forEach(cells -> text.row(cells.toArray()));
        out.println();
        Paragraph.print(out, "  ", headed ? table.title() : "");
        text.print(out);
    }

    /** The table in parts that each fit a terminal's width, and repeat the rows' names. No group of columns is split. */
    static List<TextTable> panels(TextTable table) {
        List<List<String>> lines = lines(table);
        List<TextTable.ColumnHead> columns = table.columns();
        int[] widths = IntStream.range(0, columns.size())
                .map(column -> 2
                        + lines.stream()
                                .mapToInt(cells -> cells.get(column).length())
                                .max()
                                .orElse(0))
                .toArray();
        int name = Iterables.indexOf(columns, column -> column.kind() == TextTable.CellContent.NAME);
        List<TextTable> panels = new ArrayList<>();
        List<Integer> panel = new ArrayList<>();
        for (int start = 0; start < columns.size(); ) {
            List<Integer> group = group(columns, start);
            int width = Stream.concat(panel.stream(), group.stream())
                    .mapToInt(column -> widths[column])
                    .sum();
            if (width > WIDTH && start > name + 1) {
                panels.add(part(table, panel, panels.isEmpty()));
                panel = new ArrayList<>(List.of(name));
            }
            panel.addAll(group);
            start += group.size();
        }
        panels.add(part(table, panel, panels.isEmpty()));
        return panels;
    }

    private static List<Integer> group(List<TextTable.ColumnHead> columns, int start) {
        String group = columns.get(start).group();
        return IntStream.range(start, columns.size())
                .takeWhile(column -> column == start
                        || (!group.isEmpty() && columns.get(column).group().equals(group)))
                .boxed()
                .toList();
    }

    private static TextTable part(TextTable table, List<Integer> columns, boolean titled) {
        return new TextTable(
                titled ? table.title() : "",
                "",
                columns.stream().map(table.columns()::get).toList(),
                table.rows().stream()
                        .map(row -> new TextTable.TextRow(
                                row.style(),
                                columns.stream().map(row.cells()::get).toList()))
                        .toList());
    }

    /** The headings, and then the rows. A group's heading stands in place of that of its first column. */
    private static List<List<String>> lines(TextTable table) {
        List<TextTable.ColumnHead> columns = table.columns();
        List<String> headings = new ArrayList<>();
        String group = "";
        for (TextTable.ColumnHead column : columns) {
            headings.add(Paragraph.plain(column.group().equals(group) ? column.heading() : column.group()));
            group = column.group();
        }
        List<List<String>> lines = new ArrayList<>(List.of(headings));
        for (TextTable.TextRow row : table.rows()) {
            List<String> cells = new ArrayList<>();
            for (String cell : row.cells()) {
                boolean name = columns.get(cells.size()).kind() == TextTable.CellContent.NAME;
                String indent = name && row.style().equals("part") ? "  " : "";
                cells.add(indent + Paragraph.plain(cell) + (name && row.style().equals("check") ? " (check)" : ""));
            }
            lines.add(cells);
        }
        return lines;
    }
}
