package org.furrow.generator.internal.sparse;

import static org.furrow.generator.internal.Counts.divideUp;

import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/**
 * The size of a sparse trial. One that has no allocation is refused with an {@link InputException}, which names the
 * nearest that have.
 *
 * @param entries the entries that are shared out, which leaves out the checks
 * @param capacities for each site, the most of those entries that it can take
 * @param checks the further entries that are sown at every site
 */
public record SparseSize(int entries, int sitesPerEntry, List<Integer> capacities, int checks) {
    public SparseSize {
        capacities = List.copyOf(capacities);
        Limit.ENTRIES.require(entries, 2);
        Limit.CHECKS.require(checks, 0);
        int sites = Limit.SITES.require(capacities.size(), 2);
        if (sitesPerEntry < 1 || sitesPerEntry > sites) {
            throw new InputException(
                    "Each entry must be sown at from 1 to " + sites + " sites, not " + sitesPerEntry + ".");
        }
        if (Collections.min(capacities) < 1) {
            throw new InputException(
                    "A site's capacity must be at least 1 entry, not " + Collections.min(capacities) + ".");
        }
        Limit.PLOTS.require((long) entries * sitesPerEntry + (long) checks * sites, 2);
        requireLinks(entries, sitesPerEntry, sites, checks);
        requireRoom(entries, sitesPerEntry, capacities);
    }

    /** Sites whose shares differ by at most one entry. */
    public static SparseSize equalShares(int entries, int sitesPerEntry, int sites, int checks) {
        return new SparseSize(
                entries, sitesPerEntry, Collections.nCopies(Limit.SITES.require(sites, 2), entries), checks);
    }

    public int sites() {
        return capacities.size();
    }

    /**
     * The number of entries at each site. Where there is room to spare, the sites are filled in proportion to their
     * capacities by the divisor method of Sainte-Lague, after one entry each. No site holds an entry twice.
     */
    public List<Integer> shares() {
        int[] shares = new int[sites()];
        Comparator<Integer> emptiest = (s, t) ->
                Long.compare((2L * shares[s] + 1) * capacities.get(t), (2L * shares[t] + 1) * capacities.get(s));
        Queue<Integer> open = new PriorityQueue<>(Comparator.<Integer, Boolean>comparing(site -> shares[site] > 0)
                .thenComparing(emptiest)
                .thenComparing(Comparator.naturalOrder()));
        IntStream.range(0, sites()).forEach(open::add);
        for (int left = entries * sitesPerEntry; left > 0; left--) {
            int site = open.remove();
            shares[site]++;
            if (shares[site] < Math.min(entries, capacities.get(site))) {
                open.add(site);
            }
        }
        return List.copyOf(Ints.asList(shares));
    }

    /** Every site needs an entry. Without checks, the entries must also link all sites, and each adds K - 1 links. */
    private static void requireLinks(int entries, int sitesPerEntry, int sites, int checks) {
        int fewest = checks > 0 ? divideUp(sites, entries) : 1 + divideUp(sites - 1, entries);
        if (sitesPerEntry < fewest) {
            int most = checks > 0 ? entries * sitesPerEntry : entries * (sitesPerEntry - 1) + 1;
            throw new InputException(Words.count(entries, "entry", "entries") + " at "
                    + Words.count(sitesPerEntry, "site")
                    + " each cannot " + (checks > 0 ? "fill " : "link ") + sites + " sites. Use at least " + fewest
                    + " sites for each entry" + (most > 1 ? ", or at most " + most + " sites in all" : "")
                    + (checks == 0 && entries * sitesPerEntry >= sites ? ", or add checks." : "."));
        }
    }

    private static void requireRoom(int entries, int sitesPerEntry, List<Integer> capacities) {
        int room = room(entries, capacities);
        int needed = entries * sitesPerEntry;
        if (room < needed) {
            int fitting = IntStream.iterate(entries, fewer -> fewer - 1)
                    .filter(fewer -> room(fewer, capacities) >= fewer * sitesPerEntry)
                    .findFirst()
                    .orElseThrow();
            int fewerSites = room / entries;
            throw new InputException(
                    Words.count(entries, "entry", "entries") + " at " + Words.count(sitesPerEntry, "site")
                            + " each need " + Words.count(needed, "place") + ", and the sites have room for " + room
                            + ", with no entry twice at a site. Add " + Words.count(needed - room, "place")
                            + (Collections.max(capacities) >= entries ? " at the smaller sites" : "")
                            + (fitting > 1 ? ", or use at most " + Words.count(fitting, "entry", "entries") : "")
                            + (fewerSites > 1 ? ", or at most " + fewerSites + " sites for each entry." : "."));
        }
    }

    private static int room(int entries, List<Integer> capacities) {
        return capacities.stream()
                .mapToInt(capacity -> Math.min(capacity, entries))
                .sum();
    }
}
