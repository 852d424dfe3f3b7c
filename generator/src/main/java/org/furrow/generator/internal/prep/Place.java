package org.furrow.generator.internal.prep;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Comparator;

/** A place in the field, by row and column counted from 0. */
public record Place(int row, int column) {
    static final Comparator<Place> BY_ROWS = Comparator.comparingInt(Place::row).thenComparingInt(Place::column);
    static final Comparator<Place> BY_COLUMNS =
            Comparator.comparingInt(Place::column).thenComparingInt(Place::row);

    public Place {
        checkArgument(row >= 0 && column >= 0, "Rows and columns are counted from 0.");
    }
}
