package org.furrow.generator.internal.search;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.support.combinatorics.Incidence;

/**
 * The size of an equally replicated design. Its blocks fall into classes, and a swap stays within a class: the
 * replicates of a resolvable design, or else all the blocks. Block sizes differ by at most one.
 */
record DesignSize(int treatments, int replicates, int blocks, boolean resolvable) {
    int classes() {
        return resolvable ? replicates : 1;
    }

    int blocksPerClass() {
        return blocks / classes();
    }

    int plots() {
        return treatments * replicates;
    }

    int largestBlock() {
        return (plots() + blocks - 1) / blocks;
    }

    /** Whether the dual design, with blocks and treatments exchanged, has the smaller matrix. */
    boolean dual() {
        return blocks < treatments;
    }

    /** The order of the smaller matrix. */
    int order() {
        return Math.min(blocks, treatments);
    }

    /** Treatments dealt at random into the blocks of each class. A block may hold a treatment twice. */
    int[][] deal(SplitMix64 random) {
        int[][] dealt = new int[blocks][];
        int[] pack = new int[plots() / classes()];
        int each = blocksPerClass();
        for (int c = 0; c < classes(); c++) {
            for (int i = 0; i < pack.length; i++) {
                int other = random.nextInt(i + 1);
                pack[i] = pack[other];
                pack[other] = i % treatments;
            }
            int from = 0;
            for (int b = 0; b < each; b++) {
                int size = pack.length / each + (b < pack.length % each ? 1 : 0);
                dealt[c * each + b] = Arrays.copyOfRange(pack, from, from + size);
                from += size;
            }
        }
        return dealt;
    }

    /** A random design that is {@linkplain #admits admitted}. */
    int[][] random(SplitMix64 random) {
        while (true) {
            int[][] design = resolvable ? deal(random) : shuffledRing(random);
            if (admits(design)) {
                return design;
            }
        }
    }

    /** The treatments laid in turn along the blocks, then mixed by swaps that put none twice in a block. */
    private int[][] shuffledRing(SplitMix64 random) {
        int size = largestBlock();
        int[][] design = new int[blocks][size];
        for (int plot = 0; plot < plots(); plot++) {
            design[plot / size][plot % size] = plot % treatments;
        }
        for (int swap = 0; swap < 4 * plots(); swap++) {
            int[] one = design[random.nextInt(blocks)];
            int[] other = design[random.nextInt(blocks)];
            int i = random.nextInt(size);
            int j = random.nextInt(size);
            int moved = one[i];
            if (!Ints.contains(other, moved) && !Ints.contains(one, other[j])) {
                one[i] = other[j];
                other[j] = moved;
            }
        }
        return design;
    }

    /** Whether no block holds a treatment twice, and blocks link all treatments. */
    boolean admits(int[][] design) {
        int[] lastSeenIn = new int[treatments];
        for (int b = 0; b < design.length; b++) {
            for (int treatment : design[b]) {
                if (lastSeenIn[treatment] == b + 1) {
                    return false;
                }
                lastSeenIn[treatment] = b + 1;
            }
        }
        return connects(design);
    }

    boolean connects(int[][] design) {
        return Ints.max(Incidence.of(design, treatments).firstOfGroup()) == 0;
    }
}
