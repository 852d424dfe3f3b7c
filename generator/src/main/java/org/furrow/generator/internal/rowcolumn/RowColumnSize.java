package org.furrow.generator.internal.rowcolumn;

import java.util.OptionalInt;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;

/**
 * The size of a resolvable row-column design. One that has no design is refused with an {@link InputException}, which
 * names the nearest that have.
 *
 * @param rows the rows of one replicate
 * @param columns its columns; fillers take the places that the entries leave
 * @param latinized whether the replicates lie one behind the other, with no entry twice in a column through them all
 */
public record RowColumnSize(int entries, int replicates, int rows, int columns, boolean latinized) {
    private static final int FEWEST_ENTRIES = 4;

    public RowColumnSize {
        requireCounts(entries, replicates);
        Limit.ROWS.require(rows, 2);
        Limit.COLUMNS.require(columns, 2);
        new ReplicateShapes(entries, latinized).require(new ReplicateShapes.Shape(replicates, rows, columns));
    }

    /**
     * A size whose missing side is just long enough. With neither side given, the replicate is at most twice as wide as
     * long, has the fewest fillers, and is then the squarest.
     */
    public static RowColumnSize of(
            int entries, int replicates, OptionalInt rows, OptionalInt columns, boolean latinized) {
        requireCounts(entries, replicates);
        ReplicateShapes shapes = new ReplicateShapes(entries, latinized);
        if (rows.isEmpty() && columns.isEmpty()) {
            ReplicateShapes.Shape usual = shapes.usual(replicates);
            return new RowColumnSize(entries, replicates, usual.rows(), usual.columns(), latinized);
        }
        return new RowColumnSize(
                entries,
                replicates,
                rows.orElseGet(() -> shapes.otherSide(Limit.COLUMNS.require(columns.orElseThrow(), 2))),
                columns.orElseGet(() -> shapes.otherSide(Limit.ROWS.require(rows.orElseThrow(), 2))),
                latinized);
    }

    /** The places of one replicate. */
    public int places() {
        return rows * columns;
    }

    /** The fillers in one replicate. */
    public int fillers() {
        return places() - entries;
    }

    /** Whether the columns are the short lines. */
    boolean isWide() {
        return rows <= columns;
    }

    String describe() {
        return new ReplicateShapes.Shape(replicates, rows, columns).describe();
    }

    private static void requireCounts(int entries, int replicates) {
        Limit.ROW_COLUMN_ENTRIES.require(entries, FEWEST_ENTRIES);
        Limit.REPLICATES.require(replicates, 2);
    }
}
