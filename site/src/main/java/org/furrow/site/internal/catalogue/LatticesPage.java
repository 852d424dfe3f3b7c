package org.furrow.site.internal.catalogue;

import java.util.List;
import org.furrow.generator.DesignList;
import org.furrow.support.combinatorics.LatticeShape;

/**
 * The table of lattices.
 *
 * @param mostInColumns the largest number of replicates that has a column of its own
 */
public record LatticesPage(int mostInColumns, List<LatticeRow> rows) {
    /** The lattices for one number of entries, by rising replicates. */
    public record LatticeRow(LatticeShape shape, List<DesignList.Line> designs) {}
}
