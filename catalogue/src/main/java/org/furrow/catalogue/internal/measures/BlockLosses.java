package org.furrow.catalogue.internal.measures;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import org.furrow.support.combinatorics.Incidence;

/**
 * The fewest lost blocks that leave some treatments without a link to the others: the minimum cut of a hypergraph.
 *
 * <p>Treatments are taken one at a time, always the one with most blocks that hold an earlier one. At least that many
 * blocks must be lost to part it from the treatment just before it (Klimmek and Wagner, 1996). So where that number
 * reaches the best cut known, the two are merged, and the pass is repeated until one treatment is left.
 */
public final class BlockLosses {
    private BlockLosses() {}

    /** The size of the minimum cut; 0 if the design is disconnected already. */
    public static int toDisconnect(Incidence design) {
        int[] same = new int[design.treatments()];
        Arrays.setAll(same, treatment -> treatment);
        Incidence merged = merge(design, same);
        int fewest = design.blocks();
        while (merged.treatments() > 1) {
            for (int t = 0; t < merged.treatments(); t++) {
                fewest = Math.min(fewest, merged.blocksOf(t).length);
            }
            int[] groups = groups(merged, fewest);
            if (Arrays.stream(groups).anyMatch(group -> group < 0)) {
                return 0;
            }
            merged = merge(merged, groups);
        }
        return fewest;
    }

    /** For each treatment, the group that it merges into; -1 if it cannot be reached from the first. */
    private static int[] groups(Incidence design, int fewest) {
        int v = design.treatments();
        int[] groups = new int[v];
        Arrays.fill(groups, -1);
        int[] links = new int[v];
        boolean[] reached = new boolean[design.blocks()];
        // An element is links * v + treatment. One with stale links comes up after its treatment was taken.
        PriorityQueue<Long> waiting = new PriorityQueue<>(Collections.reverseOrder());
        waiting.add(0L);
        int group = 0;
        while (!waiting.isEmpty()) {
            int next = (int) (waiting.remove() % v);
            if (groups[next] >= 0) {
                continue;
            }
            group += next != 0 && links[next] < fewest ? 1 : 0;
            groups[next] = group;
            for (int block : design.blocksOf(next)) {
                if (!reached[block]) {
                    reached[block] = true;
                    for (int other : design.treatmentsIn(block)) {
                        waiting.add((long) ++links[other] * v + other);
                    }
                }
            }
        }
        return groups;
    }

    private static Incidence merge(Incidence design, int[] groups) {
        int count = Arrays.stream(groups).max().orElseThrow() + 1;
        int[] lastBlock = new int[count];
        Arrays.fill(lastBlock, -1);
        List<int[]> blocks = new ArrayList<>();
        for (int block = 0; block < design.blocks(); block++) {
            int[] members = new int[design.treatmentsIn(block).length];
            int size = 0;
            for (int treatment : design.treatmentsIn(block)) {
                if (lastBlock[groups[treatment]] != block) {
                    lastBlock[groups[treatment]] = block;
                    members[size++] = groups[treatment];
                }
            }
            if (size > 1) {
                blocks.add(Arrays.copyOf(members, size));
            }
        }
        return Incidence.of(blocks.toArray(int[][]::new), count);
    }
}
