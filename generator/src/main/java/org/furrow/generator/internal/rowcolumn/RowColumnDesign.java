package org.furrow.generator.internal.rowcolumn;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.RowColumnId;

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

    /** The design under its ID, with its rows for blocks. */
    public Design design() {
        List<Design.Block> rows = new ArrayList<>();
        for (int replicate = 0; replicate < size.replicates(); replicate++) {
            for (List<Integer> row : replicates.get(replicate)) {
                rows.add(Design.Block.ofPlaces(replicate + 1, Lists.transform(row, entry -> entry + 1)));
            }
        }
        return new RowColumnId(size.entries(), size.replicates(), size.rows(), size.columns(), size.latinized())
                .design(rows);
    }
}
