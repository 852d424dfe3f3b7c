package org.furrow.generator.internal.sparse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Budget;

/**
 * Sends each entry to K of S sites, so that pairs of sites share as nearly equal numbers of entries as can be found.
 *
 * <p>With m(s, t) the entries that sites s and t share, the search anneals the sum of m(s, t)^2 over all pairs. It ends
 * early when each site's counts differ by at most one, which cannot be bettered.
 */
public final class SparseSearch {
    /** The criterion moves in steps of 2. These are the chances of taking one uphill, at the start and at the end. */
    private static final double HOT = 0.1;

    private static final double COLD = 0.0005;
    private static final int STAGES = 200;

    /** A proposal is the best swap among at most so many entries of each of two sites. */
    private static final int SAMPLE = 64;

    private static final long STEPS_FOR_A_SLOT = 10_000_000;
    private static final long MOST_STEPS = 6_000_000_000L;

    private final SparseSize size;
    private final SplitMix64 random;
    private Sharing sharing;

    /** Some of a site's entries that could go to another site, with their slots and {@link Sharing#cost costs}. */
    private static final class Movable {
        final int[] slots = new int[SAMPLE];
        final int[] entries = new int[SAMPLE];
        final int[] costs = new int[SAMPLE];
        int count;
    }

    private final Movable leaving = new Movable();
    private final Movable arriving = new Movable();

    private SparseSearch(SparseSize size, long seed) {
        this.size = size;
        random = new SplitMix64(seed);
        sharing = Sharing.dealt(size);
    }

    /** The same size and seed give the same allocation on every machine. */
    public static SparseAllocation search(SparseSize size, long seed, Progress progress) {
        SparseSearch search = new SparseSearch(size, seed);
        search.mix();
        search.anneal(progress);
        if (size.entries() * (size.sitesPerEntry() - 1) >= size.sites() - 1) {
            search.link();
        }
        return search.allocation();
    }

    private long slots() {
        return (long) size.entries() * size.sitesPerEntry();
    }

    private void mix() {
        for (long i = 2 * slots(); i > 0; i--) {
            swapAtRandom(random.nextInt(size.sites()), random.nextInt(size.sites()));
        }
    }

    private void swapAtRandom(int site, int other) {
        int slot = random.nextInt(sharing.share(site));
        int otherSlot = random.nextInt(sharing.share(other));
        if (!sharing.isSown(sharing.entry(site, slot), other)
                && !sharing.isSown(sharing.entry(other, otherSlot), site)) {
            sharing.swap(site, slot, other, otherSlot);
        }
    }

    /** Ends in the best state that was met at the end of a stage. */
    private void anneal(Progress progress) {
        long sample = Math.min(SAMPLE, slots() / size.sites());
        long stepsOfAProposal = 200 + sample * (40 + 8L * size.sitesPerEntry() + (4 + size.sites() / 32) * sample);
        long proposals = Math.min(STEPS_FOR_A_SLOT * slots(), MOST_STEPS) / stepsOfAProposal / STAGES;
        Budget budget = new Budget(STAGES * proposals * stepsOfAProposal, progress);
        long floor = sharing.floor();
        long squares = sharing.squares();
        long least = squares;
        int[][] best = sharing.entries();
        for (int stage = 0; stage < STAGES && least > floor; stage++) {
            double chance = HOT * StrictMath.pow(COLD / HOT, (double) stage / (STAGES - 1));
            for (long i = 0; i < proposals && squares > floor; i++) {
                squares += 2L * propose(chance);
            }
            if (squares < least) {
                least = squares;
                best = sharing.entries();
            }
            budget.spend(proposals * stepsOfAProposal);
        }
        sharing = new Sharing(size, best);
    }

    /** Makes the best swap between two random sites if it passes a draw for each step uphill, and returns the steps. */
    private int propose(double chance) {
        int site = random.nextInt(size.sites());
        int other = (site + 1 + random.nextInt(size.sites() - 1)) % size.sites();
        sample(site, other, leaving);
        sample(other, site, arriving);
        int least = Integer.MAX_VALUE;
        int slot = -1;
        int otherSlot = -1;
        for (int i = 0; i < leaving.count; i++) {
            for (int j = 0; j < arriving.count; j++) {
                int overlap = sharing.overlap(leaving.entries[i], arriving.entries[j]);
                int rise = leaving.costs[i] + arriving.costs[j] - 2 * overlap;
                // Two entries with the same other sites would only change names.
                if (rise < least && overlap < size.sitesPerEntry() - 1) {
                    least = rise;
                    slot = leaving.slots[i];
                    otherSlot = arriving.slots[j];
                }
            }
        }
        if (slot < 0 || !passes(least, chance)) {
            return 0;
        }
        sharing.swap(site, slot, other, otherSlot);
        return least;
    }

    private void sample(int from, int to, Movable movable) {
        int share = sharing.share(from);
        int slot = random.nextInt(share);
        movable.count = 0;
        for (int seen = 0; seen < Math.min(share, SAMPLE); seen++) {
            int entry = sharing.entry(from, slot);
            if (!sharing.isSown(entry, to)) {
                movable.slots[movable.count] = slot;
                movable.entries[movable.count] = entry;
                movable.costs[movable.count++] = sharing.cost(entry, from, to);
            }
            slot = slot + 1 == share ? 0 : slot + 1;
        }
    }

    private boolean passes(int rise, double chance) {
        for (int step = 0; step < rise; step++) {
            if (random.nextInt(Integer.MAX_VALUE) >= chance * Integer.MAX_VALUE) {
                return false;
            }
        }
        return true;
    }

    /**
     * Joins groups of sites that share nothing. A swap between two groups never raises the criterion, and joins them
     * unless it cuts both in two. There are enough links, so some swap does not.
     */
    private void link() {
        int[] group = sharing.groups();
        while (Arrays.stream(group).anyMatch(first -> first != 0)) {
            int site = random.nextInt(size.sites());
            int other = random.nextInt(size.sites());
            if (group[site] != group[other]) {
                swapAtRandom(site, other);
                group = sharing.groups();
            }
        }
    }

    private SparseAllocation allocation() {
        List<Integer> names =
                new ArrayList<>(IntStream.range(0, size.entries()).boxed().toList());
        random.shuffle(names);
        List<List<Integer>> entriesAt = Arrays.stream(sharing.entries())
                .map(entries ->
                        Arrays.stream(entries).mapToObj(names::get).sorted().toList())
                .toList();
        IntSummaryStatistics shared = sharing.pairs().summaryStatistics();
        return new SparseAllocation(
                size, entriesAt, shared.getMin(), shared.getMax(), SparsePrecision.of(size, sharing.shared()));
    }
}
