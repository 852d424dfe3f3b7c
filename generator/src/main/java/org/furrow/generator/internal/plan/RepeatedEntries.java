package org.furrow.generator.internal.plan;

import com.google.common.collect.Sets;
import com.google.common.collect.TreeMultiset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.InputException;
import org.furrow.generator.PlanOption;
import org.furrow.support.text.Words;

/** The entries that have several plots in each complete block, as {@code --plots-per-block Control=2} names them. */
final class RepeatedEntries {
    private static final Pattern NAME_AND_PLOTS = Pattern.compile("(.+?) ?= ?([0-9]{1,2})");
    private static final int MOST_PLOTS = 20;

    private final Map<String, Integer> plots = new LinkedHashMap<>();

    RepeatedEntries(FamilyRequest request) {
        for (String typed : request.names(PlanOption.PLOTS_PER_BLOCK)) {
            Matcher parts = NAME_AND_PLOTS.matcher(typed);
            int count = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
            if (count < 1 || count > MOST_PLOTS) {
                throw new InputException("--plots-per-block takes an entry and from 1 to " + MOST_PLOTS
                        + " plots, such as Control=2, not '" + typed + "'.");
            }
            if (plots.put(parts.group(1), count) != null) {
                throw new InputException("--plots-per-block names '" + parts.group(1) + "' twice. Name it once.");
            }
        }
    }

    /** The complete blocks with these further plots. */
    Design addedTo(Design complete) {
        String runs =
                TreeMultiset.create(plots.values().stream()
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
        Set<String> names = entries.stream().map(Entry::name).collect(Collectors.toCollection(LinkedHashSet::new));
        Set<String> unknown = Sets.difference(plots.keySet(), names);
        if (!unknown.isEmpty()) {
            String name = unknown.iterator().next();
            throw new InputException("--plots-per-block names '" + name + "', which is not among the entries. "
                    + Words.nearest(name, names.stream())
                            .map(nearest -> "The nearest name is '" + nearest + "'. ")
                            .orElse("")
                    + "Name it in --entries or --checks.");
        }
        return entries.stream()
                .sorted(Comparator.comparingInt(entry -> plots.getOrDefault(entry.name(), 1)))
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
