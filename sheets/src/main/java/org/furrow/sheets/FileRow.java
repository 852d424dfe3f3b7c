package org.furrow.sheets;

import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One row of a file that is not wholly empty. {@code kinds} tells how a workbook stores each cell; any more are text. */
@SuppressWarnings("ArrayRecordComponent")
record FileRow(
        int number,
        String[] cells,
        WorkbookCell.StoredAs[] kinds,
        @Nullable Moved moved) {
    static final WorkbookCell.StoredAs[] ALL_TEXT = {};

    /**
     * Where a {@link TableDraft} found a row's cells.
     *
     * @param line the row of the file that it stands for
     * @param rows the number of each cell's row; 0 for that of the line
     * @param columns each cell's column; -1 for none
     * @param part the column that tells it from others of the same line; -1 for none
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Moved(FileRow line, int[] rows, int[] columns, int part) {}

    FileRow(int number, String[] cells, WorkbookCell.StoredAs[] kinds) {
        this(number, cells, kinds, null);
    }

    FileRow asRead() {
        return moved == null ? this : moved.line;
    }

    int fileRow(int column) {
        return moved == null || moved.rows[column] == 0 ? number : moved.rows[column];
    }

    int fileColumn(int column) {
        return moved == null ? column : moved.columns[column];
    }

    int part() {
        return moved == null ? -1 : moved.part;
    }

    int width() {
        return cells.length;
    }

    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    WorkbookCell.StoredAs kind(int column) {
        return column < kinds.length ? kinds[column] : WorkbookCell.StoredAs.TEXT;
    }

    boolean isStoredAsNumber(int column) {
        return kind(column) == WorkbookCell.StoredAs.NUMBER || kind(column) == WorkbookCell.StoredAs.PERCENT;
    }

    /** This row, with one cell taken from another. */
    FileRow withCellOf(FileRow other, int column) {
        int width = Math.max(width(), column + 1);
        String[] newCells = new String[width];
        WorkbookCell.StoredAs[] newKinds = new WorkbookCell.StoredAs[width];
        Arrays.setAll(newCells, i -> (i == column ? other : this).cell(i));
        Arrays.setAll(newKinds, i -> (i == column ? other : this).kind(i));
        return new FileRow(number, newCells, newKinds);
    }

    int filled() {
        return (int) Stream.of(cells).filter(cell -> !cell.isEmpty()).count();
    }

    /** The width without trailing empty cells. */
    int extent() {
        int extent = cells.length;
        while (extent > 0 && cells[extent - 1].isEmpty()) {
            extent--;
        }
        return extent;
    }

    int expectedHeaders(ReadOptions options) {
        return (int) Stream.of(cells).filter(options::expects).count();
    }

    boolean repeats(FileRow other) {
        for (int column = 0; column < Math.max(width(), other.width()); column++) {
            if (!cell(column).equalsIgnoreCase(other.cell(column))) {
                return false;
            }
        }
        return true;
    }
}
