package org.furrow.generator.internal.search;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.furrow.support.combinatorics.Net;

/** Resolvable designs to start from, made from those of a rounder number of entries. */
final class Starts {
    /** A few rows of a large lattice make a poor design. */
    private static final int MOST_ROWS_PER_ROW_TAKEN = 3;

    private Starts() {}

    /**
     * The rows of a square lattice with the right number of blocks, taken in turn, and again from the first if need be,
     * until they hold all entries. Empty if the lattice has too few replicates, or far too many rows.
     */
    static Optional<int[][]> fromLattice(DesignSize sizes) {
        int side = sizes.blocksPerClass();
        List<IntBinaryOperator> groupings =
                side <= MOST_ROWS_PER_ROW_TAKEN * sizes.largestBlock() ? Net.groupings(side) : List.of();
        if (groupings.size() < sizes.replicates()) {
            return Optional.empty();
        }
        int[][] blocks = new int[sizes.blocks()][];
        for (int replicate = 0; replicate < sizes.replicates(); replicate++) {
            // The grouping by rows comes last, as it alone is uneven on a part of the square.
            IntBinaryOperator grouping = groupings.get((replicate + 1) % groupings.size());
            List<List<Integer>> members = emptyBlocks(side);
            for (int entry = 0; entry < sizes.treatments(); entry++) {
                members.get(grouping.applyAsInt(entry / side % side, entry % side))
                        .add(entry);
            }
            evenOut(members, blocks, replicate * side);
        }
        return Optional.of(blocks).filter(sizes::admits);
    }

    /** The nearest size with the same blocks in which all blocks have one size. */
    static DesignSize rounded(DesignSize sizes) {
        int side = sizes.blocksPerClass();
        int entries = sizes.resolvable() ? (sizes.treatments() + side / 2) / side * side : sizes.treatments();
        return new DesignSize(entries, sizes.replicates(), sizes.blocks(), sizes.resolvable());
    }

    /** A design of the {@linkplain #rounded rounded} size, with its last entries dropped or new ones spread over it. */
    static int[][] fitted(int[][] rounded, DesignSize sizes) {

        int side = sizes.blocksPerClass();
        int[][] blocks = new int[rounded.length][];
        for (int replicate = 0; replicate < sizes.replicates(); replicate++) {
            List<List<Integer>> members = emptyBlocks(side);
            for (int b = 0; b < side; b++) {
                IntStream.of(rounded[replicate * side + b])
                        .filter(entry -> entry < sizes.treatments())
                        .forEach(members.get(b)::add);
            }
            for (int entry = rounded(sizes).treatments(); entry < sizes.treatments(); entry++) {
                members.get((entry + replicate * replicate) % side).add(entry);
            }
            evenOut(members, blocks, replicate * side);
        }
        return blocks;
    }

    private static List<List<Integer>> emptyBlocks(int count) {
        return IntStream.range(0, count)
                .<List<Integer>>mapToObj(b -> new ArrayList<>())
                .toList();
    }

    /** Moves entries from the largest blocks to the smallest until sizes differ by at most one, and copies them out. */
    private static void evenOut(List<List<Integer>> members, int[][] blocks, int first) {
        Comparator<List<Integer>> bySize = Comparator.comparingInt(List::size);
        while (true) {
            List<Integer> largest = Collections.max(members, bySize);
            List<Integer> smallest = Collections.min(members, bySize);
            if (largest.size() <= smallest.size() + 1) {
                break;
            }
            smallest.add(largest.remove(largest.size() - 1));
        }
        for (int b = 0; b < members.size(); b++) {
            blocks[first + b] = Ints.toArray(members.get(b));
        }
    }
}
