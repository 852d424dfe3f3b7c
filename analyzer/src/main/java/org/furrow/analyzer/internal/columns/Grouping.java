package org.furrow.analyzer.internal.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** A division of a sheet's rows into classes, numbered in the order of their first rows. Every method is linear. */
final class Grouping {
    /** Counts that vary by more than this share of what chance gives were not planned to be equal. */
    private static final double MOST_UNEVENNESS = 0.4;

    private static final double MOST_PAIRS = 0.7;

    private final int[] codes;
    private final int[] sizes;
    private final int[] firsts;

    private Grouping(int[] codes, int classes) {
        this.codes = codes;
        sizes = new int[classes];
        firsts = new int[classes];
        for (int row = codes.length - 1; row >= 0; row--) {
            sizes[codes[row]]++;
            firsts[codes[row]] = row;
        }
    }

    /** All rows in one class. */
    static Grouping whole(int rows) {
        return new Grouping(new int[rows], Math.min(1, rows));
    }

    /** Rows with equal keys in one class. */
    static Grouping of(int rows, IntFunction<?> key) {
        Map<Object, Integer> known = new HashMap<>();
        int[] codes = new int[rows];
        for (int row = 0; row < rows; row++) {
            Integer code = known.putIfAbsent(key.apply(row), known.size());
            codes[row] = code == null ? known.size() - 1 : code;
        }
        return new Grouping(codes, known.size());
    }

    int rows() {
        return codes.length;
    }

    int classes() {
        return sizes.length;
    }

    int classOf(int row) {
        return codes[row];
    }

    int size(int code) {
        return sizes[code];
    }

    int firstRow(int code) {
        return firsts[code];
    }

    double meanSize() {
        return (double) rows() / classes();
    }

    /** The rows that are not the first of their class. */
    int repeats() {
        return rows() - classes();
    }

    /** The pairs of rows that share a class. */
    double pairs() {
        return rows() == 0 ? 0 : pairsIn(whole(rows()))[0];
    }

    /** Rows are together if they are together in both. */
    Grouping and(Grouping other) {
        if (other.classes() <= 1 || classes() <= 1) {
            return classes() <= 1 ? other : this;
        }
        long width = other.classes();
        if (classes() * width > 8L * rows()) {
            // The odd factor spreads the keys over the hash table.
            return of(rows(), row -> (codes[row] * width + other.codes[row]) * 0x9E3779B97F4A7C15L);
        }
        int[] known = new int[(int) (classes() * width)];
        int[] both = new int[rows()];
        int count = 0;
        for (int row = 0; row < both.length; row++) {
            int key = codes[row] * other.classes() + other.codes[row];
            if (known[key] == 0) {
                known[key] = ++count;
            }
            both[row] = known[key] - 1;
        }
        return new Grouping(both, count);
    }

    /** Whether each class lies within one of the other's. */
    boolean determines(Grouping other) {
        for (int row = 0; row < codes.length; row++) {
            if (other.codes[row] != other.codes[firsts[codes[row]]]) {
                return false;
            }
        }
        return true;
    }

    /** Whether most pairs of rows that share a class share one of the other's too, as an entry's plots share a score. */
    boolean nearlyDetermines(Grouping other) {
        return and(other).pairs() > MOST_PAIRS * pairs();
    }

    boolean matches(Grouping other) {
        return classes() == other.classes() && determines(other);
    }

    /** Whether the rows of each class follow one another in the sheet. */
    boolean isInRuns() {
        for (int row = 1; row < codes.length; row++) {
            if (codes[row] < codes[row - 1]) {
                return false;
            }
        }
        return true;
    }

    /** How many classes each group meets. */
    int[] classesIn(Grouping groups) {
        Grouping cells = and(groups);
        int[] counts = new int[groups.classes()];
        for (int first : cells.firsts) {
            counts[groups.codes[first]]++;
        }
        return counts;
    }

    /** The share that occurs of the combinations with the other's classes that each group could hold. */
    double crossing(Grouping other, Grouping groups) {
        int[] own = classesIn(groups);
        int[] others = other.classesIn(groups);
        double possible = 0;
        for (int group = 0; group < own.length; group++) {
            possible += (double) own[group] * others[group];
        }
        return and(other).and(groups).classes() / possible;
    }

    /** The chance that a measurement would give every group so evenly all the classes of the larger group that it is in. */
    double chanceOfCrossing(Grouping groups, Grouping larger) {
        int[] available = classesIn(larger);
        int[] all = new int[groups.classes()];
        Arrays.setAll(all, group -> available[larger.codes[groups.firsts[group]]]);
        return chanceOfEvenness(groups, all);
    }

    /** Whether all groups of several rows have as many classes with as many rows, but for a few that are lost. */
    boolean isEvenIn(Grouping groups) {
        double largest = Arrays.stream(and(groups).sizes).max().orElse(0);
        int most = Arrays.stream(classesIn(groups)).max().orElse(0);
        long single = Arrays.stream(groups.sizes).filter(size -> size == 1).count();
        return rows() - single >= 0.85 * largest * most * (groups.classes() - single);
    }

    /** The chance that a measurement would cut each group into parts so equal in size. */
    double chanceOfEqualParts(Grouping groups) {
        return and(groups).meanSize() < 1.8 ? 1 : chanceOfEvenness(groups, classesIn(groups));
    }

    /**
     * The lower tail of Pearson's chi-square with f degrees of freedom at z f, which is near (z exp(1 - z))^(f/2) /
     * sqrt(pi f). Each count has 1/12 added to its squared deviation, for its rounding to a whole number.
     */
    private double chanceOfEvenness(Grouping groups, int[] parts) {
        Grouping cells = and(groups);
        double[] squares = new double[groups.classes()];
        for (int cell = 0; cell < cells.classes(); cell++) {
            squares[groups.codes[cells.firsts[cell]]] += (double) cells.sizes[cell] * cells.sizes[cell];
        }
        double statistic = 0;
        double freedom = 0;
        for (int group = 0; group < parts.length; group++) {
            int size = groups.sizes[group];
            if (size > 1 && parts[group] > 1) {
                statistic += (squares[group] + parts[group] / 12.0) * parts[group] / size - size;
                freedom += parts[group] - 1;
            }
        }
        double z = statistic / freedom;
        return z <= MOST_UNEVENNESS ? Math.pow(z * Math.exp(1 - z), freedom / 2) / Math.sqrt(Math.PI * freedom) : 1;
    }

    /** The pairs of rows that share a class of both, beside what shuffling one of them within each group would give. */
    Meetings meetings(Grouping other, Grouping groups) {
        double[] own = and(groups).pairsIn(groups);
        double[] others = other.and(groups).pairsIn(groups);
        double[] both = and(other).and(groups).pairsIn(groups);
        double[] all = groups.pairsIn(groups);
        double observed = 0;
        double expected = 0;
        for (int group = 0; group < all.length; group++) {
            observed += both[group];
            expected += own[group] * others[group] / Math.max(1, all[group]);
        }
        return new Meetings(observed, expected);
    }

    private double[] pairsIn(Grouping groups) {
        double[] pairs = new double[groups.classes()];
        for (int code = 0; code < sizes.length; code++) {
            pairs[groups.codes[firsts[code]]] += sizes[code] * (sizes[code] - 1.0) / 2;
        }
        return pairs;
    }

    /** The rows of each class. */
    int[][] members() {
        int[][] members = new int[classes()][];
        int[] filled = new int[classes()];
        for (int row = 0; row < codes.length; row++) {
            int code = codes[row];
            if (filled[code] == 0) {
                members[code] = new int[sizes[code]];
            }
            members[code][filled[code]++] = row;
        }
        return members;
    }
}
