package org.furrow.sheets;

import java.util.Arrays;
import java.util.stream.Stream;

/** One row of a file that is not wholly empty. {@code kinds} tells how a workbook stores each cell; any more are text. */
@SuppressWarnings("ArrayRecordComponent")
record FileRow(int number, String[] cells, WorkbookCell.StoredAs[] kinds) {
    static final WorkbookCell.StoredAs[] ALL_TEXT = {};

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
