package org.furrow.catalogue.internal.families;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;

/**
 * Latin squares: {@code square-V-R} has R squares of side V, each a replicate whose blocks are its rows. The cyclic square
 * stands for all of its side, which have the same measures; a plan draws its own.
 */
public final class LatinSquares extends SizedFamily {
    private static final int LONGEST_SIDE = 30;

    public LatinSquares() {
        super("square", 6, 1);
    }

    @Override
    Design design(int... sizes) {
        int side = sizes[0];
        int squares = Limit.REPLICATES.require(sizes[1], 1);
        if (side < 2 || side > LONGEST_SIDE) {
            throw new InputException("A Latin square takes from 2 to " + LONGEST_SIDE + " entries, not " + side
                    + ": each has as many plots as there are entries. For more use 'furrow plan row-column'.");
        }
        if (side * squares > Limit.ROWS.most()) {
            throw new InputException("The squares of a site may have " + Limit.ROWS.most() + " rows in all, so with "
                    + side + " entries --replicates can be at most " + Limit.ROWS.most() / side
                    + ". It counts whole squares.");
        }
        List<Design.Block> rows = new ArrayList<>();
        for (int row = 0; row < squares * side; row++) {
            rows.add(new Design.Block(
                    row / side + 1,
                    IntStream.range(row, row + side).mapToObj(i -> i % side + 1).toList()));
        }
        String title = (squares == 1 ? "Latin square, " : squares + " Latin squares, ") + side + " x " + side;
        return new Design(id(sizes), title, side, rows);
    }
}
