package org.furrow.generator.internal.rowcolumn;

import java.util.List;

/**
 * A resolvable row-column design, before randomization. Permuting the replicates, or the rows or columns within one,
 * leaves its efficiency as it is. It stays latinized only if the columns of all replicates are permuted alike.
 *
 * @param replicates by replicate, row and column: an entry, counted from 0, or {@link #FILLER}
 * @param efficiency the efficiency factor after rows and columns within replicates, with the fillers left out
 * @param upperBound an efficiency factor that no design of this size exceeds
 * @param latticeSquare whether the design is a lattice square, as constructed and without fillers
 */
public record RowColumnDesign(
        RowColumnSize size,
        List<List<List<Integer>>> replicates,
        double efficiency,
        double upperBound,
        boolean latticeSquare) {
    /** Stands at a place that no entry takes. */
    public static final int FILLER = -1;

    public RowColumnDesign {
        replicates = replicates.stream()
                .map(rows -> rows.stream().map(List::copyOf).toList())
                .toList();
    }
}
