package org.furrow.analyzer.internal.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;

/** A division of a sheet's rows into classes, numbered in the order of their first rows. Every method is linear. */
public final class Grouping {
    /** Counts that vary by more than this share of what chance gives were not planned to be equal. */
    private static final double MOST_UNEVENNESS = 0.4;

    /**
     * Of the pairs of an entry's plots, this share or more agree in a score that mostly goes with the entry. Blocks
     * that were randomized, even only two to a replicate, bring about half of them to one label.
     */
    private static final double MOST_PAIRS = 0.7;

    private final int[] codes;
    private final int[] sizes;
    private final int[] firsts;

    private Grouping(int[] codes, int[] sizes, int[] firsts) {
        this.codes = codes;
        this.sizes = sizes;
        this.firsts = firsts;
    }

    /** {@code twins} has the first row of each row's class, and is used up. */
    private static Grouping ofFirstRows(int[] twins) {
        int[] sizes = new int[twins.length];
        int[] firsts = new int[twins.length];
        int classes = 0;
        for (int row = 0; row < twins.length; row++) {
            if (twins[row] == row) {
                firsts[classes] = row;
                twins[row] = classes++;
            } else {
                twins[row] = twins[twins[row]];
            }
            sizes[twins[row]]++;
        }
        return new Grouping(twins, Arrays.copyOf(sizes, classes), Arrays.copyOf(firsts, classes));
    }

    /** All rows in one class. */
    public static Grouping whole(int rows) {
        return new Grouping(new int[rows], rows == 0 ? new int[0] : new int[] {rows}, new int[Math.min(1, rows)]);
    }

    /** Rows with equal keys in one class. */
    public static Grouping of(int rows, IntFunction<?> key) {
        Map<Object, Integer> firsts = new HashMap<>();
        int[] twins = new int[rows];
        Object previous = null;
        for (int row = 0; row < rows; row++) {
            Object own = key.apply(row);
            Integer first = own.equals(previous) ? Integer.valueOf(twins[row - 1]) : firsts.putIfAbsent(own, row);
            twins[row] = first == null ? row : first;
            previous = own;
        }
        return ofFirstRows(twins);
    }

    int rows() {
        return codes.length;
    }

    public int classes() {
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
    public int repeats() {
        return rows() - classes();
    }

    /** The pairs of rows that share a class. */
    double pairs() {
        return rows() == 0 ? 0 : pairsIn(whole(rows()))[0];
    }

    /** Rows are together if they are together in both. */
    public Grouping and(Grouping other) {
        if (other.classes() <= 1 || classes() <= 1) {
            return classes() <= 1 ? other : this;
        }
        int[] next = new int[codes.length];
        int[] heads = new int[classes()];
        for (int row = codes.length - 1; row >= 0; row--) {
            next[row] = heads[codes[row]];
            heads[codes[row]] = row;
        }
        // Class by class, the first row that has each of the other's classes. Row 0 follows none, and so ends a class.
        int[] seen = other.firsts.clone();
        int[] twins = new int[codes.length];
        for (int code = 0; code < heads.length; code++) {
            int row = heads[code];
            do {
                if (codes[seen[other.codes[row]]] != code) {
                    seen[other.codes[row]] = row;
                }
                twins[row] = seen[other.codes[row]];
                row = next[row];
            } while (row > 0);
        }
        return ofFirstRows(twins);
    }

    /** Whether each class lies within one of the other's. */
    public boolean determines(Grouping other) {
        for (int row = 0; row < codes.length && other.sizes.length > 1; row++) {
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
