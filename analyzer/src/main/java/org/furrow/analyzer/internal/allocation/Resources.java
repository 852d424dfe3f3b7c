package org.furrow.analyzer.internal.allocation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * What a trial may use.
 *
 * @param plots the most plots
 * @param budget the most that it may cost; infinite without a budget
 * @param costs what things cost
 * @param least the fewest entries, replicates and sites
 * @param most the most entries, replicates and sites
 */
public record Resources(int plots, double budget, Costs costs, Split least, Split most) {
    /** Lets a budget of 0.30 buy three plots at 0.10. */
    private static final double ROUNDING = 1 + 1e-12;

    /** Whether a trial of this size is within the plots, the budget and the upper limits. */
    public boolean allow(Split split) {
        return split.entries() <= most.entries()
                && split.replicates() <= most.replicates()
                && split.sites() <= most.sites()
                && split.plots() <= plots
                && costs.of(split) <= budget * ROUNDING;
    }

    /**
     * Every allowed split that has no room for another entry, replicate or site. Gain rises with each of the three, so
     * no other split can be the best. The two smaller numbers of such a split fix the largest, so n plots take about
     * n^(2/3) steps.
     */
    public List<Split> fullSplits() {
        List<Split> splits = new ArrayList<>();
        for (int r = 1; allow(new Split(Math.max(r, least.entries()), r, 1)); r++) {
            for (int s = 1; allow(new Split(Math.max(Math.max(r, s), least.entries()), r, s)); s++) {
                int replicates = r;
                int sites = s;
                keep(fill(v -> new Split(v, replicates, sites), Math.max(Math.max(r, s), least.entries())), splits);
            }
        }
        for (int v = least.entries(); allow(new Split(v, 1, v + 1)) || allow(new Split(v, v + 1, 1)); v++) {
            int entries = v;
            for (int r = 1; allow(new Split(v, r, Math.max(v + 1, r))); r++) {
                int replicates = r;
                keep(fill(s -> new Split(entries, replicates, s), Math.max(v + 1, r)), splits);
            }
            for (int s = 1; allow(new Split(v, Math.max(v, s) + 1, s)); s++) {
                int sites = s;
                keep(fill(r -> new Split(entries, r, sites), Math.max(v, s) + 1), splits);
            }
        }
        return splits;
    }

    /** The largest allowed split of a family that grows in one number, by bisection from one that is allowed. */
    private Split fill(IntFunction<Split> family, int allowed) {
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

    private void keep(Split split, List<Split> full) {
        if (!allow(new Split(split.entries() + 1, split.replicates(), split.sites()))
                && !allow(new Split(split.entries(), split.replicates() + 1, split.sites()))
                && !allow(new Split(split.entries(), split.replicates(), split.sites() + 1))) {
            full.add(split);
        }
    }
}
