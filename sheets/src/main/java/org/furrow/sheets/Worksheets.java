package org.furrow.sheets;

import java.util.ArrayList;
import java.util.List;

/** Collects the worksheets of one file as a reader meets them, and picks those that are meant. */
final class Worksheets {
    private final String file;
    private final ReadOptions options;
    private final List<String> names = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final FileRows lines;
    private final List<WorkbookCell> row = new ArrayList<>();
    private final List<MergedCells> merges = new ArrayList<>();

    Worksheets(String file, ReadOptions options) {
        this.file = file;
        this.options = options;
        this.lines = new FileRows(file);
    }

    String file() {
        return file;
    }

    /** Notes that there is such a worksheet, and tells whether to read it. A hidden one is read only by name. */
    boolean meet(String name, boolean hidden) {
        names.add(name);
        return options.values.worksheets.isEmpty()
                ? !hidden
                : options.values.worksheets.stream().anyMatch(wanted -> isSame(wanted, name));
    }

    /** Sets a cell of the current row. An empty one costs nothing, however far to the right it stands. */
    void put(long column, WorkbookCell cell) {
        String text = FileRows.trim(cell.text());
        if (text.isEmpty()) {
            return;
        }
        Limits.checkColumns(file, column + 1);
        while (row.size() <= column) {
            row.add(WorkbookCell.EMPTY);
        }
        row.set((int) column, text.length() == cell.text().length() ? cell : new WorkbookCell(text, cell.kind()));
    }

    /** Ends the current row, which stands so many times in succession. */
    void endRow(long number, long times) {
        if (row.isEmpty()) {
            return;
        }
        Limits.checkRows(file, number + times > Integer.MAX_VALUE ? number + times : times);
        for (int i = 0; i < times; i++) {
            lines.addRow((int) number + i, row);
        }
        row.clear();
    }

    void merge(long firstRow, long lastRow, long column) {
        if (lastRow > firstRow && lastRow <= Integer.MAX_VALUE && column < Limits.COLUMNS) {
            merges.add(new MergedCells((int) firstRow, (int) lastRow, (int) column));
        }
    }

    void endWorksheet(String name, boolean encodingAssumed) {
        Table table = new Table(file, name, Table.SavedAs.WORKBOOK, encodingAssumed, lines.take(), options);
        table.fillDown(merges);
        merges.clear();
        add(table);
    }

    void add(Table table) {
        tables.add(table);
    }

    /** The worksheets that were named, or else the one with the data. */
    List<Table> chosen() {
        List<Table> chosen =
                options.values.worksheets.isEmpty() ? List.of(WorksheetChoice.of(file, tables, options)) : all();
        chosen.forEach(Table::refuseUncalculatedLabels);
        return chosen;
    }

    /** The worksheets that were named, or else all that are not hidden. */
    List<Table> all() {
        return options.values.worksheets.isEmpty()
                ? List.copyOf(tables)
                : options.values.worksheets.stream().map(this::named).distinct().toList();
    }

    private Table named(String name) {
        return tables.stream()
                .filter(table -> isSame(table.worksheet(), name))
                .findFirst()
                .orElseThrow(() -> new SheetException(
                        file + " has no worksheet '" + name + "'. It has: " + String.join(", ", names) + "."));
    }

    private static boolean isSame(String name, String other) {
        return name.strip().equalsIgnoreCase(other.strip());
    }
}
