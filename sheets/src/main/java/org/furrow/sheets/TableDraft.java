package org.furrow.sheets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Builds a table of another shape from the cells of one that was read. Each cell remembers its {@link Table#place} in
 * the file, and how a workbook stored it. This class serves Furrow's own readers, and no promise covers it.
 */
public final class TableDraft {
    private final Table source;
    private final List<String> headers;
    private final List<FileRow> rows = new ArrayList<>();
    private final String[] cells;
    private final WorkbookCell.StoredAs[] kinds;
    private final int[] fileRows;
    private final int[] fileColumns;
    private int next;

    /** An empty table under these headers. */
    public TableDraft(Table source, List<String> headers) {
        this.source = source;
        this.headers = List.copyOf(headers);
        cells = new String[headers.size()];
        kinds = new WorkbookCell.StoredAs[cells.length];
        fileRows = new int[cells.length];
        fileColumns = new int[cells.length];
    }

    /** Some of a table's rows, as they are. */
    public static Table rowsOf(Table source, IntStream kept) {
        return new Table(source, source.headers(), kept.mapToObj(source::line).toList(), source.headerWidth());
    }

    /** Some of a table's rows, under other headers. */
    public static Table rowsOf(Table source, IntStream kept, List<String> headers) {
        return new Table(
                source,
                headers.stream().map(Header::new).toList(),
                kept.mapToObj(source::line).toList(),
                Math.max(source.headerWidth(), headers.size()));
    }

    /** Every line of the file, with titles and header, as a table whose headers are empty. */
    public static Table linesOf(Table source) {
        List<FileRow> lines = source.fileLines();
        int width = lines.stream().mapToInt(FileRow::extent).max().orElse(0);
        return new Table(source, Collections.nCopies(width, new Header("")), lines, width);
    }

    /** Sets the next cell to one of the source. */
    public void copy(int row, int column) {
        copy(source, row, column);
    }

    /** Sets the next cell to one of another table of the same file. */
    public void copy(Table other, int row, int column) {
        FileRow line = other.line(row);
        add(line.cell(column), line.kind(column), line.fileRow(column), line.fileColumn(column));
    }

    /** Sets the next cell to a text that stands for one of the source. */
    public void rewrite(int row, int column, String text) {
        FileRow line = source.line(row);
        WorkbookCell.StoredAs kind = text.equals(line.cell(column)) ? line.kind(column) : WorkbookCell.StoredAs.TEXT;
        add(text, kind, line.fileRow(column), line.fileColumn(column));
    }

    /** Sets the next cell to a text that has no cell in the source. */
    public void write(String text) {
        add(text, WorkbookCell.StoredAs.TEXT, 0, -1);
    }

    private void add(String text, WorkbookCell.StoredAs kind, int fileRow, int fileColumn) {
        cells[next] = text;
        kinds[next] = kind;
        fileRows[next] = fileRow;
        fileColumns[next++] = fileColumn;
    }

    /** Ends a row that stands for one of the source. */
    public void endRow(int row) {
        endRow(source.line(row), source.line(row).part());
    }

    /** Ends one of several rows that are made of one in the source. A column of its own tells it from the others. */
    public void endRow(int row, int column) {
        FileRow line = source.line(row);
        endRow(line, line.fileColumn(column));
    }

    private void endRow(FileRow line, int part) {
        while (next < cells.length) {
            write("");
        }
        next = 0;
        Limits.checkRows(source.file(), rows.size() + 1L);
        Limits.checkCells(source.file(), (rows.size() + 1L) * cells.length);
        Arrays.setAll(fileRows, i -> fileRows[i] == line.number() ? 0 : fileRows[i]);
        rows.add(new FileRow(
                line.number(),
                cells.clone(),
                kinds.clone(),
                new FileRow.Moved(line.asRead(), fileRows.clone(), fileColumns.clone(), part)));
    }

    /** The rows so far. */
    public Table table() {
        return new Table(source, headers.stream().map(Header::new).toList(), rows, headers.size());
    }
}
