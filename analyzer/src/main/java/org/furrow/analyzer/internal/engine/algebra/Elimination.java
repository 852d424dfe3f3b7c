package org.furrow.analyzer.internal.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;

/**
 * The order in which the columns are eliminated, in three tiers.
 *
 * <ol>
 *   <li>The factor with the most levels is absorbed: its part of the equations is diagonal.
 *   <li>Where that saves work, a second factor is eliminated in {@link Patch patches} that do not touch each other. Over
 *       several sites these are each site's blocks, or else the single entries.
 *   <li>The rest is a dense core, with the regressions last, so that it is they that are found to be dependent.
 * </ol>
 */
public final class Elimination {
    /** A patch is inverted and then multiplied twice. */
    private static final int PATCH_COST = 4;

    private static final int SMALLEST_CORE_TO_SPLIT = 64;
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

    private final double work;

    /** The columns of one band, parted into the patches that absorption leaves unconnected. */
    private record Split(int band, List<List<Integer>> members, double work) {}

    public Elimination(DesignMatrix columns) {
        this.columns = columns;
        groups = new Groups(columns);
        Split split = cheapestSplit();
        work = split.work() + 50.0 * groups.rowPlaces.length;
        patchOf = new int[columns.count()];
        indexOf = new int[columns.count()];
        Arrays.fill(patchOf, -1);
        for (int p = 0; p < split.members().size(); p++) {
            List<Integer> members = split.members().get(p);
            for (int m = 0; m < members.size(); m++) {
                patchOf[members.get(m)] = p;
                indexOf[members.get(m)] = m;
            }
        }
        core = coreColumns(split.band());
        for (int c = 0; c < core.length; c++) {
            indexOf[core[c]] = c;
        }
        link(split.members());
    }

    /** The size of the largest dense matrix. */
    public int largestMatrix() {
        int largest = core.length;
        for (Patch patch : patches) {
            largest = Math.max(largest, patch.members.length);
        }
        return largest;
    }

    /** Roughly the arithmetic operations of one factorization. */
    public double work() {
        return work;
    }

    private Split cheapestSplit() {
        List<Band> bands = columns.bands();
        int rest = columns.count() - bands.get(groups.band).size();
        Split best = new Split(-1, List.of(), cube(rest));
        for (int b = 0; b < bands.size() && rest >= SMALLEST_CORE_TO_SPLIT; b++) {
            if (b != groups.band && !bands.get(b).regression() && bands.get(b).size() > rest / 10) {
                List<List<Integer>> members = unconnectedParts(b);
                double cost = cube(rest - bands.get(b).size());
                for (List<Integer> part : members) {
                    cost += PATCH_COST * cube(part.size());
                }
                best = cost < best.work() ? new Split(b, members, cost) : best;
            }
        }
        return best;
    }

    private static double cube(double size) {
        return size * size * size;
    }

    private List<List<Integer>> unconnectedParts(int band) {
        int first = columns.first(band);
        int[] parent = new int[columns.bands().get(band).size()];
        Arrays.setAll(parent, level -> level);
        for (int g = 0; g < groups.count(); g++) {
            int joined = -1;
            for (int t = groups.touchedStart[g]; t < groups.touchedStart[g + 1]; t++) {
                int level = groups.touched[t] - first;
                if (level >= 0 && level < parent.length) {
                    joined = joined < 0 ? root(parent, level) : joined;
                    parent[root(parent, level)] = joined;
                }
            }
        }
        List<List<Integer>> parts = new ArrayList<>();
        int[] partOfRoot = new int[parent.length];
        Arrays.fill(partOfRoot, -1);
        for (int level = 0; level < parent.length; level++) {
            int root = root(parent, level);
            if (partOfRoot[root] < 0) {
                partOfRoot[root] = parts.size();
                parts.add(new ArrayList<>());
            }
            parts.get(partOfRoot[root]).add(first + level);
        }
        return parts;
    }

    private static int root(int[] parent, int level) {
        int at = level;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private int[] coreColumns(int splitBand) {
        int[] found = new int[columns.count()];
        int count = 0;
        for (boolean regressions : new boolean[] {false, true}) {
            for (int b = 0; b < columns.bands().size(); b++) {
                if (b != groups.band && b != splitBand && columns.bands().get(b).regression() == regressions) {
                    for (int column = columns.first(b); column < columns.first(b + 1); column++) {
                        found[count++] = column;
                    }
                }
            }
        }
        return Arrays.copyOf(found, count);
    }

    private void link(List<List<Integer>> members) {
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
            patches.add(new Patch(members.get(p), coreIndexes, memberIndexes));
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
