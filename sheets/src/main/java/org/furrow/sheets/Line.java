package org.furrow.sheets;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** One row of a file that is not wholly empty. */
final class Line {
    private final int number;
    private final String[] cells;
    private final @Nullable BitSet storedAsNumber;

    /** {@code storedAsNumber} marks the cells that a workbook holds as numbers, whose decimal mark is a point. */
    Line(int number, String[] cells, @Nullable BitSet storedAsNumber) {
        this.number = number;
        this.cells = cells;
        this.storedAsNumber = storedAsNumber;
    }

    int number() {
        return number;
    }

    int width() {
        return cells.length;
    }

    String cell(int column) {
        return column < cells.length ? cells[column] : "";
    }

    boolean isStoredAsNumber(int column) {
        return storedAsNumber != null && storedAsNumber.get(column);
    }

    int filled() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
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
        int expected = 0;
        for (String cell : cells) {
            expected += options.expects(cell) ? 1 : 0;
        }
        return expected;
    }

    boolean repeats(Line other) {
        for (int column = 0; column < Math.max(width(), other.width()); column++) {
            if (!cell(column).equalsIgnoreCase(other.cell(column))) {
                return false;
            }
        }
        return true;
    }
}
