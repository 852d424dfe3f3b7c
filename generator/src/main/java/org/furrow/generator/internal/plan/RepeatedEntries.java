package org.furrow.generator.internal.plan;

import com.google.common.collect.Lists;
import com.google.common.collect.TreeMultiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Entry;
import org.furrow.generator.PlanOption;

/** The entries that have several plots in each complete block, as {@code --plots-per-block Control=2} names them. */
final class RepeatedEntries {

    private static final int MOST_PLOTS = 20;

    private final PlotCounts plots;

    RepeatedEntries(FamilyRequest request) {
        plots = new PlotCounts(request, PlanOption.PLOTS_PER_BLOCK, MOST_PLOTS);
    }

    /** The complete blocks with these further plots. */
    Design addedTo(Design complete) {
        String runs =
                TreeMultiset.create(plots.stated().values().stream()
                                .filter(count -> count > 1)
                                .toList())
                        .entrySet()
                        .stream()
                        .map(run -> run.getCount() + "x" + run.getElement())
                        .collect(Collectors.joining("."));
        return runs.isEmpty()
                ? complete
                : Designs.find(complete.id() + "-" + runs).orElseThrow();
    }

    /** The entries in the order of the design's treatments, which is by rising number of plots. */
    List<Entry> ordered(List<Entry> entries) {
        plots.requireAmong(Lists.transform(entries, Entry::name));
        return entries.stream()
                .sorted(Comparator.comparingInt(entry -> plots.stated().getOrDefault(entry.name(), 1)))
                .toList();
    }

    /** The lengths of the runs of a design's first treatments that have equally many plots, and so can change places. */
    static List<Integer> pools(Design design, int treatments) {
        int[] plots = replications(design);
        List<Integer> pools = new ArrayList<>();
        int start = 0;
        for (int t = 1; t <= treatments; t++) {
            if (t == treatments || plots[t] != plots[start]) {
                pools.add(t - start);
                start = t;
            }
        }
        return pools;
    }

    /** The plots of each treatment, counted from 0. */
    static int[] replications(Design design) {
        int[] plots = new int[design.treatments()];
        design.blocks().forEach(block -> block.treatments().forEach(treatment -> plots[treatment - 1]++));
        return plots;
    }
}
