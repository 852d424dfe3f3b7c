package org.furrow.site.internal.catalogue;

import java.util.List;
import org.furrow.generator.DesignList;

/**
 * The table of lattices.
 *
 * @param mostInColumns the largest number of replicates that has a column of its own
 */
public record LatticesPage(int mostInColumns, List<Row> rows) {
    /** The lattices for one number of entries, by rising replicates. */
    public record Row(int entries, String shape, int blockSize, boolean square, List<DesignList.Line> designs) {}

    static LatticesPage of(Contents contents) {
        return new LatticesPage(
                Contents.MOST_LATTICE_REPLICATES,
                contents.lattices().stream()
                        .map(size -> new Row(
                                size.shape().entries(),
                                size.shape().toString(),
                                size.shape().blockSize(),
                                size.shape().square(),
                                size.designs()))
                        .toList());
    }
}
