package org.furrow.generator.internal.rowcolumn;

import static org.furrow.generator.internal.rowcolumn.RowColumnDesign.FILLER;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.furrow.support.combinatorics.Net;

/**
 * Lattice squares. The rows and columns of the replicates are the groupings of a {@link Net}, each in
 * turn. A grouping serves again only if the net is complete.
 */
final class LatticeSquare {
    private LatticeSquare() {}

    /**
     * The entry at each place, by replicate, row and column. Fillers stand in for the entries that the square lacks.
     * None is latinized, because any two columns of different groupings share an entry.
     */
    static Optional<int[]> of(RowColumnSize size) {
        int side = size.rows();
        if (side != size.columns() || size.latinized()) {
            return Optional.empty();
        }
        List<IntBinaryOperator> groupings = Net.groupings(side);
        if (groupings.size() < Math.min(2 * size.replicates(), side + 1)) {
            return Optional.empty();
        }
        // The fillers come last, so they share a group of the last grouping, and no line that another grouping makes.
        IntBinaryOperator last = groupings.get(groupings.size() - 1);
        List<Integer> cells = IntStream.range(0, size.places())
                .boxed()
                .sorted(Comparator.comparingInt(cell -> last.applyAsInt(cell / side, cell % side)))
                .toList();
        int[] entryAt = new int[size.replicates() * size.places()];
        for (int replicate = 0; replicate < size.replicates(); replicate++) {
            IntBinaryOperator rows = groupings.get(2 * replicate % groupings.size());
            IntBinaryOperator columns = groupings.get((2 * replicate + 1) % groupings.size());
            for (int entry = 0; entry < cells.size(); entry++) {
                int x = cells.get(entry) / side;
                int y = cells.get(entry) % side;
                int place = rows.applyAsInt(x, y) * side + columns.applyAsInt(x, y);
                entryAt[replicate * size.places() + place] = entry < size.entries() ? entry : FILLER;
            }
        }
        return Optional.of(entryAt);
    }
}
