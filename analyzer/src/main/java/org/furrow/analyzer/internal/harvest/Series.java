package org.furrow.analyzer.internal.harvest;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import org.furrow.sheets.Header;
import org.furrow.sheets.NumberColumn;
import org.jspecify.annotations.Nullable;

/** The cells of one sheet that hold one variate: a whole column, or the rows of one trait in a list of observations. */
final class Series {
    private final Sheet sheet;
    private final Header header;
    private final int column;
    private final @Nullable ImmutableIntArray rows;
    private @Nullable SeriesValues cells;

    Series(Sheet sheet, Header header, int column, @Nullable ImmutableIntArray rows) {
        this.sheet = sheet;
        this.header = header;
        this.column = column;
        this.rows = rows;
    }

    Sheet sheet() {
        return sheet;
    }

    Header header() {
        return header;
    }

    int column() {
        return column;
    }

    /** The sheet's row that holds one of the {@link #numbers}. */
    int row(int index) {
        return rows == null ? index : rows.get(index);
    }

    /** Whether it is a column that a list of observations repeats on every row of a plot. */
    boolean isRepeatedOnEveryRow() {
        return rows == null && sheet.roles().isObservations();
    }

    /** Whether it is a trait when the user names none, provided that it holds numbers. */
    boolean mayBeTrait() {
        return (rows != null || (!isRepeatedOnEveryRow() && !sheet.roles().isTaken(column)))
                && Headers.mayBeMeasured(header)
                && sheet.since().stream()
                        .allMatch(
                                origin -> Headers.find(origin, List.of(header)).isEmpty());
    }

    /** Whether it was recorded in the field, although it may be no trait. */
    boolean isRecorded() {
        return mayBeTrait()
                || rows != null
                || (!isRepeatedOnEveryRow() && sheet.roles().holdsGpsPositions(column));
    }

    String text(int index) {
        return sheet.table().cell(row(index), column);
    }

    NumberColumn numbers() {
        return cells().numbers();
    }

    SeriesValues cells() {
        if (cells == null) {
            NumberColumn plain =
                    rows == null ? sheet.table().numbers(column) : sheet.table().numbers(column, rows.toArray());
            cells = UnitCells.read(this, plain).orElseGet(() -> SeriesValues.read(header, plain, this::text));
        }
        return cells;
    }
}
