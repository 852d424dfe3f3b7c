package org.furrow.analyzer.internal.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * What a trial may use.
 *
 * @param plots the most plots
 * @param budget the most that it may cost; infinite without a budget
 * @param costs what things cost
 * @param least the fewest entries, replicates, sites and years
 * @param most the most entries, replicates, sites and years
 */
public record Resources(int plots, double budget, Costs costs, TrialSize least, TrialSize most) {
    /** Lets a budget of 0.30 buy three plots at 0.10. */
    private static final double ROUNDING = 1 + 1e-12;

    /** Whether a trial of this size is within the plots, the budget and the upper limits. */
    public boolean allow(TrialSize size) {
        return size.entries() <= most.entries()
                && size.replicates() <= most.replicates()
                && size.sites() <= most.sites()
                && size.years() <= most.years()
                && size.plots() <= plots
                && costs.of(size) <= budget * ROUNDING;
    }

    /**
     * Every allowed size that has no room for another entry, replicate, site or year. Gain rises with each, so
     * no other size can be the best. For a given number of years, the two smaller of the other numbers fix the largest, so n plots take about
     * n^(2/3) steps.
     */
    public List<TrialSize> fullSizes() {
        return IntStream.rangeClosed(least.years(), most.years())
                .boxed()
                .flatMap(years -> fullSizes(years).stream())
                .toList();
    }

    private List<TrialSize> fullSizes(int y) {
        List<TrialSize> sizes = new ArrayList<>();
        for (int r = 1; allow(new TrialSize(Math.max(r, least.entries()), r, 1, y)); r++) {
            for (int s = 1; allow(new TrialSize(Math.max(Math.max(r, s), least.entries()), r, s, y)); s++) {
                int replicates = r;
                int sites = s;
                keep(
                        fill(v -> new TrialSize(v, replicates, sites, y), Math.max(Math.max(r, s), least.entries())),
                        sizes);
            }
        }
        for (int v = least.entries();
                allow(new TrialSize(v, 1, v + 1, y)) || allow(new TrialSize(v, v + 1, 1, y));
                v++) {
            int entries = v;
            for (int r = 1; allow(new TrialSize(v, r, Math.max(v + 1, r), y)); r++) {
                int replicates = r;
                keep(fill(s -> new TrialSize(entries, replicates, s, y), Math.max(v + 1, r)), sizes);
            }
            for (int s = 1; allow(new TrialSize(v, Math.max(v, s) + 1, s, y)); s++) {
                int sites = s;
                keep(fill(r -> new TrialSize(entries, r, sites, y), Math.max(v, s) + 1), sizes);
            }
        }
        return sizes;
    }

    /** The largest allowed size of a family that grows in one number, by bisection from one that is allowed. */
    private TrialSize fill(IntFunction<TrialSize> family, int allowed) {
        int low = allowed;
        int high = (int) (plots / family.apply(1).plots());
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (allow(family.apply(middle))) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return family.apply(low);
    }

    private void keep(TrialSize size, List<TrialSize> full) {
        if (!allow(new TrialSize(size.entries() + 1, size.replicates(), size.sites(), size.years()))
                && !allow(new TrialSize(size.entries(), size.replicates() + 1, size.sites(), size.years()))
                && !allow(new TrialSize(size.entries(), size.replicates(), size.sites() + 1, size.years()))
                && !allow(size.over(size.years() + 1))) {
            full.add(size);
        }
    }
}
