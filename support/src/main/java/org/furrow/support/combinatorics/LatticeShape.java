package org.furrow.support.combinatorics;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/**
 * A number of entries that forms a lattice: k^2 (square) or k(k + 1) (rectangular), in blocks of k.
 *
 * <p>A rectangular lattice is the square one of side k + 1 without a set of cells that meets every block once.
 *
 * @param blockSize k
 * @param square whether there are k^2 entries
 */
public record LatticeShape(int blockSize, boolean square) {
    /** The shape that holds exactly this many entries. */
    public static Optional<LatticeShape> of(int entries) {
        return nearest(entries).stream()
                .filter(shape -> shape.entries() == entries)
                .findFirst();
    }

    /** The largest shape with at most this many entries, if there is one, and the smallest with more. */
    public static List<LatticeShape> nearest(int entries) {
        if (entries < 4) {
            return List.of(new LatticeShape(2, true));
        }
        int k = IntMath.sqrt(entries, RoundingMode.FLOOR);
        LatticeShape rectangle = new LatticeShape(k, false);
        return entries < rectangle.entries()
                ? List.of(new LatticeShape(k, true), rectangle)
                : List.of(rectangle, new LatticeShape(k + 1, true));
    }

    public int entries() {
        return blockSize * side();
    }

    /** How many replicates can be had before a grouping into blocks must be used again. */
    public int distinctReplicates() {
        int groupings = Net.groupings(side()).size();
        return square ? groupings : Math.max(3, groupings - 1);
    }

    /** Whether the distinct replicates bring every pair together. */
    public boolean isBalanced() {
        return square && distinctReplicates() == blockSize + 1;
    }

    @Override
    public String toString() {
        return blockSize + " x " + side();
    }

    /** The blocks of one of the distinct replicates, counted from 0. */
    public List<List<Integer>> replicate(int index) {
        int n = side();
        List<IntBinaryOperator> groupings = Net.groupings(n);
        IntBinaryOperator grouping = groupings.get(index);
        IntBinaryOperator dropped = groupings.get(groupings.size() - 1);
        if (!square && groupings.size() == 3) {
            // No fourth grouping is at hand to supply the cells to drop, so the diagonal serves.
            dropped = (row, column) -> row - column;
            grouping = index == 2 ? Net.squareWithTransversalDiagonal(n) : grouping;
        }
        List<List<Integer>> blocks = IntStream.range(0, n)
                .<List<Integer>>mapToObj(block -> new ArrayList<>())
                .toList();
        int treatment = 0;
        for (int row = 0; row < n; row++) {
            for (int column = 0; column < n; column++) {
                if (square || dropped.applyAsInt(row, column) != 0) {
                    blocks.get(grouping.applyAsInt(row, column)).add(++treatment);
                }
            }
        }
        return blocks;
    }

    private int side() {
        return square ? blockSize : blockSize + 1;
    }
}
