package org.furrow.analyzer.internal.slips;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.furrow.analyzer.HarvestPlot;

/** A site, replicate or block that has a single plot beside far larger ones, as a mistyped label gives. */
public record StrayPlots(List<HarvestPlot> plots) {
    private static final int SMALLEST_USUAL = 4;
    private static final int MOST_STRAYS = 3;

    /** One warning for each such plot. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (List<HarvestPlot> site : divide(plots, "site", HarvestPlot::site, warnings)) {
            for (List<HarvestPlot> replicate : divide(site, "replicate", HarvestPlot::replicate, warnings)) {
                divide(replicate, "block", HarvestPlot::block, warnings);
            }
        }
        return warnings;
    }

    /** The groups of plots with one label, without the strays, which are warned of. */
    private static List<List<HarvestPlot>> divide(
            List<HarvestPlot> all, String unit, Function<HarvestPlot, String> label, List<String> warnings) {
        Map<String, List<HarvestPlot>> groups =
                all.stream().collect(Collectors.groupingBy(label, LinkedHashMap::new, Collectors.toList()));
        List<List<HarvestPlot>> sound =
                groups.values().stream().filter(group -> group.size() > 1).toList();
        // Where the groups' sizes fall off step by step, as with unequal replication, the last one is no stray.
        if (groups.size() - sound.size() > MOST_STRAYS
                || sound.isEmpty()
                || sound.stream().anyMatch(group -> group.size() < SMALLEST_USUAL - 1)
                || sound.stream().allMatch(group -> group.size() < SMALLEST_USUAL)) {
            return sound;
        }
        groups.forEach((name, group) -> {
            if (group.size() == 1 && !name.isEmpty()) {
                HarvestPlot stray = group.get(0);
                List<String> lacking = sound.stream()
                        .filter(other ->
                                other.stream().noneMatch(plot -> plot.entry().equals(stray.entry())))
                        .map(other -> label.apply(other.get(0)))
                        .toList();
                if (!lacking.isEmpty() || !unit.equals("replicate") || !continues(name, groups.size())) {
                    warnings.add(warning(unit, name, stray, lacking));
                }
            }
        });
        return sound;
    }

    /** A check with one more plot than the other entries may well be alone in the last replicate. */
    private static boolean continues(String name, int groups) {
        return name.equals(Integer.toString(groups));
    }

    private static String warning(String unit, String name, HarvestPlot stray, List<String> lacking) {
        return "The " + unit + " '" + name + "' has a single plot: " + name(stray) + ", of '" + stray.entry() + "'"
                + (unit.equals("site") || stray.site().equals("1") ? "" : ", at site " + stray.site()) + ". "
                + (lacking.size() == 1
                        ? "The " + unit + " '" + lacking.get(0) + "' lacks that entry: if the plot is its, write that."
                        : "If that is a slip, correct its " + unit + ", or leave it out with --exclude.");
    }

    static String name(HarvestPlot plot) {
        return plot.label().startsWith("row ") ? plot.label() : "plot " + plot.label();
    }
}
