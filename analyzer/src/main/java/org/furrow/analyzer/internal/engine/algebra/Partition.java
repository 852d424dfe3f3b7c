package org.furrow.analyzer.internal.engine.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;

/**
 * One way to share the columns among the tiers of an {@link Elimination}, and what it costs.
 *
 * @param groups what is absorbed
 * @param patches the columns of each patch
 * @param banded whether each patch is the correlated effects of one band
 * @param work roughly the arithmetic operations of one factorization and its selected inverse
 */
record Partition(Groups groups, List<List<Integer>> patches, boolean banded, double work) {
    /** A patch is inverted and then multiplied twice. */
    private static final int PATCH_COST = 4;

    /** A band is solved three times for each neighbour, forwards and backwards. */
    private static final int BAND_COST = 12;

    private static final int SMALLEST_CORE_TO_SPLIT = 64;

    /** The cheapest that is tried. Correlated effects go into patches whole, or else into the core. */
    static Partition cheapest(DesignMatrix columns) {
        Groups groups = new Groups(columns, false);
        int rest = columns.count() - groups.absorbedCount();
        List<Partition> tried = new ArrayList<>(List.of(new Partition(groups, List.of(), false, cube(rest))));
        boolean correlated = columns.links().count() > 0;
        if (rest >= SMALLEST_CORE_TO_SPLIT) {
            for (BitSet inPatches : candidates(columns, groups.band, rest)) {
                tried.add(dense(columns, groups, inPatches::get));
            }
        }
        if (correlated && rest >= SMALLEST_CORE_TO_SPLIT) {
            tried.add(banded(columns));
        }
        return Collections.min(tried, Comparator.comparingDouble(Partition::work));
    }

    /**
     * The sets of bands to try in patches. A band and those within it, such as entries and their interactions, fall into a
     * patch for each of its levels. Across sites all other random terms lie within sites, and fall into a patch for each.
     */
    private static Set<BitSet> candidates(DesignMatrix columns, int absorbed, int rest) {
        List<Band> bands = columns.bands();
        boolean correlated = columns.links().count() > 0;
        BitSet random = new BitSet();
        IntStream.range(0, bands.size())
                .filter(b -> b != absorbed && bands.get(b).random())
                .forEach(random::set);
        Set<BitSet> candidates = new LinkedHashSet<>();
        for (int b = 0; b < bands.size(); b++) {
            Band band = bands.get(b);
            if (correlated ? b > 0 && !spansFields(columns, b) : b == absorbed || band.regression()) {
                continue;
            }
            BitSet alone = new BitSet();
            alone.set(b);
            BitSet nested = (BitSet) alone.clone();
            random.stream()
                    .filter(other -> band.random() && bands.get(other).liesWithin(band))
                    .forEach(nested::set);
            for (BitSet chosen : List.of(alone, nested)) {
                BitSet others = (BitSet) random.clone();
                others.andNot(chosen);
                candidates.addAll(
                        correlated ? List.of(others) : band.random() ? List.of(chosen, others) : List.of(chosen));
            }
        }
        candidates.removeIf(set -> set.stream().map(b -> bands.get(b).size()).sum() <= (correlated ? 0 : rest / 10));
        return candidates;
    }

    /** Whether a random band is not itself a field's, and has plots outside the first field. */
    private static boolean spansFields(DesignMatrix columns, int b) {
        Band band = columns.bands().get(b);
        return band.random()
                && !band.isCorrelated()
                && Arrays.stream(band.levels()).filter(level -> level >= 0).count() * 2 > columns.plots();
    }

    private static Partition dense(DesignMatrix columns, Groups groups, IntPredicate inPatches) {
        int[] parent = new int[columns.count()];
        Arrays.fill(parent, -1);
        IntStream.range(0, columns.bands().size())
                .filter(inPatches)
                .forEach(b -> IntStream.range(columns.first(b), columns.first(b + 1))
                        .forEach(column -> parent[column] = column));
        for (int g = 0; g < groups.count(); g++) {
            int joined = -1;
            for (int t = groups.touchedStart[g]; t < groups.touchedStart[g + 1]; t++) {
                if (parent[groups.touched[t]] >= 0) {
                    joined = joined < 0 ? root(parent, groups.touched[t]) : joined;
                    parent[root(parent, groups.touched[t])] = joined;
                }
            }
        }
        Links links = columns.links();
        for (int k = 0; k < links.count(); k++) {
            parent[root(parent, links.higher()[k])] = root(parent, links.lower()[k]);
        }
        Map<Integer, List<Integer>> parts = new LinkedHashMap<>();
        for (int column = 0; column < parent.length; column++) {
            if (parent[column] >= 0) {
                parts.computeIfAbsent(root(parent, column), root -> new ArrayList<>())
                        .add(column);
            }
        }
        int core = columns.count() - groups.absorbedCount();
        double work = 0;
        for (List<Integer> part : parts.values()) {
            core -= part.size();
            work += PATCH_COST * cube(part.size());
        }
        return new Partition(groups, List.copyOf(parts.values()), false, work + cube(core));
    }

    /** An effect with several plots would tie distant cells together, so only those with one are absorbed. */
    private static Partition banded(DesignMatrix columns) {
        Groups groups = new Groups(columns, true);
        List<List<Integer>> patches = new ArrayList<>();
        double core = columns.count() - groups.absorbedCount();
        double area = 0;
        double factorizing = 0;
        for (int b = 0; b < columns.bands().size(); b++) {
            Band band = columns.bands().get(b);
            if (band.isCorrelated()) {
                patches.add(IntStream.range(columns.first(b), columns.first(b + 1))
                        .boxed()
                        .toList());
                double width = band.bandwidth();
                core -= band.size();
                area += band.size() * width;
                factorizing += band.size() * width * width;
            }
        }
        return new Partition(groups, patches, true, cube(core) + BAND_COST * (area * core + factorizing));
    }

    private static double cube(double size) {
        return size * size * size;
    }

    private static int root(int[] parent, int column) {
        int at = column;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }
}
