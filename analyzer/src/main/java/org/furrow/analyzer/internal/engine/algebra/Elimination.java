package org.furrow.analyzer.internal.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;

/**
 * The order in which the columns are eliminated, in three tiers.
 *
 * <ol>
 *   <li>The factor with the most levels is absorbed: its part of the equations is diagonal.
 *   <li>Where that saves work, further terms are eliminated in {@link Patch patches} that do not touch each other. Over
 *       several sites these are each site's blocking, or else each entry with its interactions. A correlated field is a patch too.
 *   <li>The rest is a dense core, with the regressions last, so that it is they that are found to be dependent.
 * </ol>
 */
public final class Elimination {

    private static final int BITS = 21;
    private static final long MASK = (1L << BITS) - 1;

    final DesignMatrix columns;
    final Groups groups;
    final List<Patch> patches = new ArrayList<>();

    /** The columns of the core. */
    final int[] core;

    /** Each column's patch, or -1. */
    final int[] patchOf;

    /** Each column's index in its patch or in the core. */
    final int[] indexOf;

    final Scratch scratch = new Scratch();

    private final double work;

    public Elimination(DesignMatrix columns) {
        this.columns = columns;
        Partition partition = Partition.cheapest(columns);
        groups = partition.groups();
        work = partition.work() + 50.0 * groups.rowStart[columns.plots()];
        patchOf = new int[columns.count()];
        indexOf = new int[columns.count()];
        Arrays.fill(patchOf, -1);
        for (int p = 0; p < partition.patches().size(); p++) {
            List<Integer> members = partition.patches().get(p);
            for (int m = 0; m < members.size(); m++) {
                patchOf[members.get(m)] = p;
                indexOf[members.get(m)] = m;
            }
        }
        core = coreColumns();
        for (int c = 0; c < core.length; c++) {
            indexOf[core[c]] = c;
        }
        link(partition);
    }

    /** The size of the largest dense matrix. */
    public int largestMatrix() {
        int largest = core.length;
        for (Patch patch : patches) {
            largest = Math.max(largest, patch.bandwidth > 0 ? patch.bandwidth : patch.members.length);
        }
        return largest;
    }

    /** The elements of its dense matrices, with both triangles. */
    public long denseElements() {
        long elements = (long) core.length * core.length;
        for (Patch patch : patches) {
            elements += (long) patch.members.length * patch.members.length;
        }
        return elements;
    }

    /** Roughly the arithmetic operations of one factorization. */
    public double work() {
        return work;
    }

    private int[] coreColumns() {
        BitSet absorbed = new BitSet();
        for (int g = 0; g < groups.absorbedCount(); g++) {
            absorbed.set(groups.absorbed(g));
        }
        int[] found = new int[columns.count()];
        int count = 0;
        for (boolean regressions : new boolean[] {false, true}) {
            for (int b = 0; b < columns.bands().size(); b++) {
                for (int column = columns.first(b); column < columns.first(b + 1); column++) {
                    if (columns.bands().get(b).regression() == regressions
                            && patchOf[column] < 0
                            && !absorbed.get(column)) {
                        found[count++] = column;
                    }
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void link(Partition partition) {
        List<List<Integer>> members = partition.patches();
        List<Band> banded = columns.bands().stream()
                .filter(band -> partition.banded() && band.isCorrelated())
                .toList();
        long[] links = members.isEmpty() ? new long[0] : sortedLinks();
        int from = 0;
        for (int p = 0; p < members.size(); p++) {
            int to = from;
            while (to < links.length && (links[to] >>> (2 * BITS)) == p) {
                to++;
            }
            int[] coreIndexes = new int[to - from];
            int[] memberIndexes = new int[to - from];
            for (int k = from; k < to; k++) {
                coreIndexes[k - from] = (int) ((links[k] >>> BITS) & MASK);
                memberIndexes[k - from] = (int) (links[k] & MASK);
            }
            patches.add(new Patch(members.get(p), coreIndexes, memberIndexes, banded.isEmpty() ? null : banded.get(p)));
            from = to;
        }
    }

    /** Each distinct (patch, core index, member index) that some group touches, packed to sort in that order. */
    private long[] sortedLinks() {
        long[] links = new long[groups.touched.length + 1];
        int count = 0;
        for (int g = 0; g < groups.count(); g++) {
            for (int s = groups.touchedStart[g]; s < groups.touchedStart[g + 1]; s++) {
                int member = groups.touched[s];
                for (int t = groups.touchedStart[g]; patchOf[member] >= 0 && t < groups.touchedStart[g + 1]; t++) {
                    int other = groups.touched[t];
                    if (patchOf[other] < 0) {
                        links = count < links.length ? links : Arrays.copyOf(links, 2 * count);
                        links[count++] = ((long) patchOf[member] << (2 * BITS))
                                | ((long) indexOf[other] << BITS)
                                | indexOf[member];
                    }
                }
            }
        }
        Arrays.sort(links, 0, count);
        int distinct = 0;
        for (int k = 0; k < count; k++) {
            if (distinct == 0 || links[k] != links[distinct - 1]) {
                links[distinct++] = links[k];
            }
        }
        return Arrays.copyOf(links, distinct);
    }
}
