package org.furrow.generator.internal.sparse;

import static org.furrow.generator.internal.Counts.evenSquares;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The entries of every site, and m(s, t), the number that each pair of sites shares.
 *
 * <p>A swap sends entry e from site s to t, and f from t to s. It changes the sum of the m^2 by twice
 *
 * <pre>
 *   pull(e, s, t) + pull(f, t, s) + 2 (K - 1 - overlap(e, f)),
 * </pre>
 *
 * where the pull is the sum of m(t, u) - m(s, u) over the other sites u of e, and the overlap counts the sites of both.
 */
final class Sharing {
    private final int[][] entriesAt;
    private final int[][] sitesOf;

    /** Each entry's sites as bits, in so many words. */
    private final long[] bits;

    private final int words;

    /** The diagonal holds the sites' shares. */
    private final int[][] shared;

    /** Deals the entries round and round, to one site after another. A share is at most one round. */
    static Sharing dealt(SparseSize size) {
        List<Integer> shares = size.shares();
        int[][] entriesAt = new int[shares.size()][];
        int next = 0;
        for (int site = 0; site < entriesAt.length; site++) {
            entriesAt[site] = IntStream.range(next, next + shares.get(site))
                    .map(i -> i % size.entries())
                    .toArray();
            next += shares.get(site);
        }
        return new Sharing(size, entriesAt);
    }

    /** Takes over each site's entries. */
    Sharing(SparseSize size, int[][] entriesAt) {
        this.entriesAt = entriesAt;
        sitesOf = new int[size.entries()][size.sitesPerEntry()];
        words = size.sites() / Long.SIZE + 1;
        bits = new long[size.entries() * words];
        shared = new int[size.sites()][size.sites()];
        int[] filled = new int[size.entries()];
        for (int site = 0; site < entriesAt.length; site++) {
            for (int entry : entriesAt[site]) {
                sitesOf[entry][filled[entry]++] = site;
                flip(entry, site);
            }
        }
        for (int[] own : sitesOf) {
            for (int site : own) {
                for (int other : own) {
                    shared[site][other]++;
                }
            }
        }
    }

    int sites() {
        return entriesAt.length;
    }

    int share(int site) {
        return entriesAt[site].length;
    }

    /** The entry in one of a site's slots. */
    int entry(int site, int slot) {
        return entriesAt[site][slot];
    }

    /** A copy of each site's entries. */
    int[][] entries() {
        return Arrays.stream(entriesAt).map(int[]::clone).toArray(int[][]::new);
    }

    boolean isSown(int entry, int site) {
        return (bits[entry * words + site / Long.SIZE] & (1L << site)) != 0;
    }

    /** The live counts. */
    int[][] shared() {
        return shared;
    }

    /** The count of each pair of sites, once. */
    IntStream pairs() {
        return IntStream.range(0, sites()).flatMap(site -> Arrays.stream(shared[site], 0, site));
    }

    /** The criterion: the sum of the pairs' squared counts. Their total is fixed, so it measures their variance. */
    long squares() {
        return pairs().mapToLong(count -> (long) count * count).sum();
    }

    /** A criterion that cannot be beaten: that of every site splitting its links evenly among the others. */
    long floor() {
        int others = sites() - 1;
        long twice = 0;
        for (int site = 0; site < sites(); site++) {
            long links = (long) share(site) * (sitesOf[0].length - 1);
            twice += (long) evenSquares(links, others);
        }
        return (twice + 1) / 2;
    }

    /** The entry's own part in half the change: its pull, and K - 1. */
    int cost(int entry, int from, int to) {
        int cost = 0;
        for (int site : sitesOf[entry]) {
            cost += site == from ? 0 : shared[to][site] - shared[from][site] + 1;
        }
        return cost;
    }

    int overlap(int entry, int other) {
        int overlap = 0;
        for (int word = 0; word < words; word++) {
            overlap += Long.bitCount(bits[entry * words + word] & bits[other * words + word]);
        }
        return overlap;
    }

    /** Swaps the entries in two sites' slots. Neither may be at the other's site already. */
    void swap(int site, int slot, int otherSite, int otherSlot) {
        int entry = entriesAt[site][slot];
        int other = entriesAt[otherSite][otherSlot];
        move(entry, site, otherSite);
        move(other, otherSite, site);
        entriesAt[site][slot] = other;
        entriesAt[otherSite][otherSlot] = entry;
    }

    private void move(int entry, int from, int to) {
        int[] own = sitesOf[entry];
        for (int i = 0; i < own.length; i++) {
            if (own[i] == from) {
                own[i] = to;
            } else {
                shared[from][own[i]]--;
                shared[own[i]][from]--;
                shared[to][own[i]]++;
                shared[own[i]][to]++;
            }
        }
        flip(entry, from);
        flip(entry, to);
    }

    private void flip(int entry, int site) {
        bits[entry * words + site / Long.SIZE] ^= 1L << site;
    }

    /** For each site, the first of those to which shared entries link it, directly or through others. */
    int[] groups() {
        int[] group = new int[sites()];
        Arrays.fill(group, -1);
        for (int site = 0; site < group.length; site++) {
            mark(site, site, group);
        }
        return group;
    }

    private void mark(int site, int first, int[] group) {
        if (group[site] < 0) {
            group[site] = first;
            for (int other = 0; other < group.length; other++) {
                if (shared[site][other] > 0) {
                    mark(other, first, group);
                }
            }
        }
    }
}
