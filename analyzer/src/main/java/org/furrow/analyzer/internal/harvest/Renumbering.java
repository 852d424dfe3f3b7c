package org.furrow.analyzer.internal.harvest;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Looks for a renumbering of entries and blocks that turns one block design into another, by colour refinement and
 * individualization.
 *
 * <p>Entries and blocks are the vertices of a graph with an edge for each plot. A vertex's colour is a hash of its
 * neighbours' colours. Blocks are singled out until all differ; entries that still share a colour are then
 * interchangeable. The work is counted in steps, so the outcome is the same on every machine.
 */
final class Renumbering {
    private static final long STEPS = 400_000_000;
    private static final int STEPS_TO_SORT_A_VERTEX = 16;
    private static final int DEEPEST = 1000;

    private long steps;

    /** Whether a search gave up, so that finding nothing proves nothing. */
    boolean isExhausted() {
        return steps >= STEPS;
    }

    /** Counts a step that a caller takes between searches, and tells whether there are more to spend. */
    boolean step() {
        steps += STEPS_TO_SORT_A_VERTEX;
        return !isExhausted();
    }

    /** For each block of {@code a}, its place in {@code b}. Both list their blocks' entries, numbered from 0. */
    Optional<int[]> find(List<int[]> a, List<int[]> b, int entries) {
        return find(a, b, entries, new int[a.size()]);
    }

    /** The same, where a block may only take the place of one of its sort. Both list the sorts in one order. */
    Optional<int[]> find(List<int[]> a, List<int[]> b, int entries, int[] sorts) {
        long[] colours = new long[a.size() + entries];
        Arrays.setAll(colours, vertex -> vertex < sorts.length ? 1L + sorts[vertex] : 0);
        return search(a, b, refine(a, colours), refine(b, colours), 0);
    }

    private Optional<int[]> search(List<int[]> a, List<int[]> b, long[] ofA, long[] ofB, int depth) {
        if (!Arrays.equals(sorted(ofA, ofA.length), sorted(ofB, ofB.length))) {
            return Optional.empty();
        }
        long[] blockColours = sorted(ofA, a.size());
        int chosen = inLargestClass(ofA, blockColours);
        if (chosen < 0) {
            int[] byColour = new int[a.size()];
            for (int block = 0; block < b.size(); block++) {
                byColour[Arrays.binarySearch(blockColours, ofB[block])] = block;
            }
            int[] places = new int[a.size()];
            Arrays.setAll(places, block -> byColour[Arrays.binarySearch(blockColours, ofA[block])]);
            return Optional.of(places);
        }
        steps = depth == DEEPEST ? STEPS : steps;
        long[] next = refine(a, singledOut(ofA, chosen));
        for (int block = 0; block < b.size() && !isExhausted(); block++) {
            if (ofB[block] == ofA[chosen]) {
                Optional<int[]> found = search(a, b, next, refine(b, singledOut(ofB, block)), depth + 1);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * A block of the commonest colour, or -1 if all differ. In a lattice this takes the replicates in turn, so that a
     * wrong choice shows soon.
     */
    private static int inLargestClass(long[] colours, long[] sorted) {
        int largest = 1;
        long colour = 0;
        int run = 0;
        for (int i = 0; i < sorted.length; i++) {
            run = i > 0 && sorted[i] == sorted[i - 1] ? run + 1 : 1;
            if (run > largest) {
                largest = run;
                colour = sorted[i];
            }
        }
        return largest == 1 ? -1 : Longs.indexOf(colours, colour);
    }

    private static long[] singledOut(long[] colours, int block) {
        long[] changed = colours.clone();
        changed[block] = mix(~changed[block]);
        return changed;
    }

    /** Recolours until no class splits. */
    private long[] refine(List<int[]> blocks, long[] start) {
        long[] colours = start.clone();
        int classes = 0;
        while (true) {
            long[] sums = new long[colours.length];
            for (int block = 0; block < blocks.size(); block++) {
                for (int entry : blocks.get(block)) {
                    sums[block] += colours[blocks.size() + entry];
                    sums[blocks.size() + entry] += colours[block];
                }
                steps += blocks.get(block).length;
            }
            for (int vertex = 0; vertex < colours.length; vertex++) {
                colours[vertex] = mix(mix(colours[vertex]) + sums[vertex]);
            }
            long[] order = sorted(colours, colours.length);
            int before = classes;
            classes = 1;
            for (int i = 1; i < order.length; i++) {
                classes += order[i] == order[i - 1] ? 0 : 1;
            }
            if (classes == before) {
                return colours;
            }
        }
    }

    private long[] sorted(long[] colours, int length) {
        steps += (long) STEPS_TO_SORT_A_VERTEX * (length + 1);
        long[] sorted = Arrays.copyOf(colours, length);
        Arrays.sort(sorted);
        return sorted;
    }

    private static long mix(long value) {
        long x = (value + 1) * 0x9e3779b97f4a7c15L;
        x = (x ^ (x >>> 29)) * 0xbf58476d1ce4e5b9L;
        return x ^ (x >>> 32);
    }
}
