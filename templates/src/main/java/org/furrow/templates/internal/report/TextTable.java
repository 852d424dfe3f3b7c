package org.furrow.templates.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furrow.templates.internal.chart.Canvas;

/**
 * A table with its numbers written out, for a page or a terminal.
 *
 * @param title its title
 * @param note how to read it, or empty
 * @param columns its columns
 * @param rows its rows
 */
public record TextTable(String title, String note, List<ColumnHead> columns, List<TextRow> rows) {
    /** What a column holds. */
    public enum CellContent {
        /** What the row is about. */
        NAME,
        TEXT,
        NUMBER,
        /** A number that is given for comparison. */
        ASIDE
    }

    /** A column, under a heading that it shares with its neighbours of the same group; the group may be empty. */
    public record ColumnHead(String group, String heading, CellContent kind) {
        public boolean numeric() {
            return kind == CellContent.NUMBER || kind == CellContent.ASIDE;
        }
    }

    /** A heading over several columns. */
    public record Group(String heading, int span) {}

    /** A row, whose style is a class of the page: "check", "ahead", "part" or empty. */
    public record TextRow(String style, List<String> cells) {}

    /** The headings above the columns' own; none if no column is in a group. */
    public List<Group> groups() {
        List<Group> groups = new ArrayList<>();
        for (ColumnHead column : columns) {
            int last = groups.size() - 1;
            if (last >= 0 && groups.get(last).heading().equals(column.group())) {
                groups.set(last, new Group(column.group(), groups.get(last).span() + 1));
            } else {
                groups.add(new Group(column.group(), 1));
            }
        }
        return groups.size() == 1 && groups.get(0).heading().isEmpty() ? List.of() : groups;
    }

    /** About the least width of the table in ems, with its text broken at every space. */
    public int ems() {
        double width = 0;
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            Stream<String> texts = Stream.concat(
                    Stream.of(columns.get(i).heading()),
                    rows.stream().map(row -> row.cells().get(column)));
            width += 1 + Canvas.width(texts.flatMap(text -> Arrays.stream(text.split(" ", -1)))) / 11;
        }
        return (int) Math.ceil(width) + 1;
    }

    /** The same table, with a sentence or nothing before its note. */
    TextTable noting(String sentence) {
        return new TextTable(title, (sentence + " " + note).strip(), columns, rows);
    }

    /** Those of these tables that are not empty. */
    static List<TextTable> withRows(TextTable... tables) {
        return Stream.of(tables).filter(table -> !table.rows.isEmpty()).toList();
    }

    /** Starts a table with a row for each item. */
    static <T> Builder<T> of(List<T> items) {
        return new Builder<>(items);
    }

    /** Adds column after column, leaving out any that would be empty. */
    static final class Builder<T> {
        private final List<T> items;
        private final List<ColumnHead> columns = new ArrayList<>();
        private final List<List<String>> cells = new ArrayList<>();
        private String group = "";
        private Function<T, String> style = item -> "";

        private Builder(List<T> items) {
            this.items = items;
        }

        /** Puts the columns that follow under one heading. */
        Builder<T> group(String heading) {
            group = heading;
            return this;
        }

        Builder<T> column(String heading, CellContent kind, Function<T, String> cell) {
            List<String> texts = items.stream().map(cell).toList();
            if (!texts.stream().allMatch(String::isEmpty)) {
                columns.add(new ColumnHead(group, heading, kind));
                cells.add(texts);
            }
            return this;
        }

        Builder<T> number(String heading, Function<T, String> cell) {
            return column(heading, CellContent.NUMBER, cell);
        }

        Builder<T> style(Function<T, String> ofRow) {
            style = ofRow;
            return this;
        }

        TextTable build(String title, String note) {
            List<TextRow> rows = new ArrayList<>();
            for (T item : items) {
                List<String> texts =
                        cells.stream().map(column -> column.get(rows.size())).toList();
                rows.add(new TextRow(style.apply(item), texts));
            }
            return new TextTable(title, note.strip(), columns, rows);
        }
    }
}
