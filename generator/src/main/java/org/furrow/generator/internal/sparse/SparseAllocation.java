package org.furrow.generator.internal.sparse;

import java.util.List;

/**
 * The entries of each site of a sparse trial. Entries are interchangeable in it, and already in random order.
 *
 * @param entriesAt for each site, its entries in ascending order, counted from 0 and without the checks
 * @param fewestShared the fewest of those entries that two sites have in common
 * @param mostShared the most
 */
public record SparseAllocation(
        SparseSize size, List<List<Integer>> entriesAt, int fewestShared, int mostShared, SparsePrecision precision) {
    public SparseAllocation {
        entriesAt = entriesAt.stream().map(List::copyOf).toList();
    }
}
