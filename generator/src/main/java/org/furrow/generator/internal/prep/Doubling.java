package org.furrow.generator.internal.prep;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.InputException;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Budget;
import org.furrow.support.text.Words;

/**
 * Chooses the entries that get a second plot at each site, so that the entries' plots over all sites are as nearly
 * equal as they can be: the sum of their squares is least.
 *
 * <p>Each site first doubles those of its entries that have the fewest plots. Then a second plot is handed on, along a
 * chain of sites, from an entry to one with at least two plots fewer. When no such chain is left, the choice is
 * optimal: it is a flow of least convex cost.
 */
public final class Doubling {
    private static final int UNREACHED = -2;
    private static final int SOURCE = -1;

    /** Each site's entries, in random order. */
    private final List<List<Integer>> entriesAt = new ArrayList<>();

    /** For each entry, the sites that double it. */
    private final BitSet[] doubledAt;

    private final int[] plots;

    private Doubling(List<List<Integer>> sown, SplitMix64 random) {
        int entries = sown.stream()
                .flatMap(List::stream)
                .mapToInt(entry -> entry + 1)
                .max()
                .orElse(0);
        plots = new int[entries];
        doubledAt = new BitSet[entries];
        Arrays.setAll(doubledAt, entry -> new BitSet());
        for (List<Integer> site : sown) {
            List<Integer> shuffled = new ArrayList<>(site);
            random.shuffle(shuffled);
            entriesAt.add(shuffled);
            site.forEach(entry -> plots[entry]++);
        }
    }

    /**
     * For each site, the entries that are doubled there, in ascending order. Ties are settled at random.
     *
     * @param sown for each site, the entries that may be doubled there, counted from 0 over all sites
     * @param doubled for each site, how many of them are
     * @throws InputException if a site is to double more entries than it has
     */
    public static List<List<Integer>> choose(List<List<Integer>> sown, List<Integer> doubled, long seed) {
        checkArgument(sown.size() == doubled.size(), "There must be one count for each site.");
        Doubling doubling = new Doubling(sown, new SplitMix64(seed));
        for (int site = 0; site < sown.size(); site++) {
            doubling.doubleFewest(site, doubled.get(site));
        }
        // A chain from one level opens none from a higher one, so each level is cleared once.
        for (int level = 2 * sown.size(); level > 2; level--) {
            while (doubling.handOn(level)) {
                Budget.stopIfInterrupted();
            }
        }
        return IntStream.range(0, sown.size()).mapToObj(doubling::doubled).toList();
    }

    private void doubleFewest(int site, int count) {
        List<Integer> entries = entriesAt.get(site);
        if (count < 0 || count > entries.size()) {
            throw new InputException("A site with " + Words.count(entries.size(), "entry", "entries")
                    + " can replicate from 0 to " + entries.size() + " of them, not " + count + ".");
        }
        List<Integer> fewestFirst = entries.stream()
                .sorted(Comparator.comparingInt(entry -> plots[entry]))
                .toList();
        for (int entry : fewestFirst.subList(0, count)) {
            doubledAt[entry].set(site);
            plots[entry]++;
        }
    }

    /**
     * Moves a plot from an entry with so many to one with at least two fewer, if a breadth-first search finds a chain.
     */
    private boolean handOn(int level) {
        int[] siteBefore = new int[plots.length];
        int[] entryBefore = new int[entriesAt.size()];
        Arrays.setAll(siteBefore, entry -> plots[entry] == level ? SOURCE : UNREACHED);
        Arrays.fill(entryBefore, UNREACHED);
        Deque<Integer> queue = new ArrayDeque<>();
        IntStream.range(0, plots.length).filter(entry -> plots[entry] == level).forEach(queue::add);
        while (!queue.isEmpty()) {
            int giver = queue.remove();
            for (int site = doubledAt[giver].nextSetBit(0); site >= 0; site = doubledAt[giver].nextSetBit(site + 1)) {
                if (entryBefore[site] != UNREACHED) {
                    continue;
                }
                entryBefore[site] = giver;
                for (int taker : entriesAt.get(site)) {
                    if (siteBefore[taker] == UNREACHED && !doubledAt[taker].get(site)) {
                        siteBefore[taker] = site;
                        if (plots[taker] <= level - 2) {
                            move(taker, siteBefore, entryBefore);
                            return true;
                        }
                        queue.add(taker);
                    }
                }
            }
        }
        return false;
    }

    private void move(int last, int[] siteBefore, int[] entryBefore) {
        int entry = last;
        while (siteBefore[entry] != SOURCE) {
            int site = siteBefore[entry];
            doubledAt[entry].set(site);
            entry = entryBefore[site];
            doubledAt[entry].clear(site);
        }
        plots[last]++;
        plots[entry]--;
    }

    private List<Integer> doubled(int site) {
        return entriesAt.get(site).stream()
                .filter(entry -> doubledAt[entry].get(site))
                .sorted()
                .toList();
    }
}
