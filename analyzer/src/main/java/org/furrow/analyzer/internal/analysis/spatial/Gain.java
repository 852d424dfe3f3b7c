package org.furrow.analyzer.internal.analysis.spatial;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Set;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.engine.Factor;

/**
 * What the map changed.
 *
 * @param observations what was analysed
 * @param plain the result of the design's model alone
 * @param spatial the result with the map
 * @param parameters how many the map added
 */
record Gain(Observations observations, Result plain, Result spatial, int parameters) {
    private static final int FEWEST_AT_TOP = 3;
    private static final int MOST_AT_TOP = 10;

    /** How much lower the deviance is with the map. */
    double deviance() {
        return Math.max(0, Statistic.DEVIANCE.in(plain) - Statistic.DEVIANCE.in(spatial));
    }

    /** By Akaike's criterion. */
    boolean isPreferred() {
        return deviance() > 2 * parameters;
    }

    /** The error variance of an entry's mean without the map, over that with it; NaN if either is unknown. */
    double efficiency() {
        return noise(plain) / noise(spatial);
    }

    /** For predictions, it is the error that would give independent means their generalized heritability. */
    private static double noise(Result result) {
        if (!result.predicted()) {
            return result.means().stream()
                            .mapToDouble(mean -> mean.effectSe() * mean.effectSe())
                            .sum()
                    / (result.means().size() - 1);
        }
        double heritability = Statistic.GENERALIZED_HERITABILITY.in(result);
        return heritability > 0 ? Component.ENTRY.in(result) * (1 - heritability) / heritability : Double.NaN;
    }

    /** The sites that an entry has on average across sites, and at one site its plots. */
    double replication() {
        Set<String> rivals = Set.copyOf(order(spatial));
        List<HarvestPlot> plots = observations.plots().stream()
                .filter(plot -> rivals.contains(plot.entry()))
                .toList();
        int units = observations.sites().isEmpty()
                ? plots.size()
                : Factor.of(plots, plot -> List.of(plot.site(), plot.entry())).size();
        return (double) units / rivals.size();
    }

    /** The entries, best first. Predictions are drawn towards the mean and checks are not, so they are ranked alone. */
    static List<String> order(Result result) {
        return result.means().stream()
                .filter(mean -> !result.predicted() || !mean.check())
                .map(EntryMean::entry)
                .toList();
    }

    /** How many entries make the top: a tenth of them, within limits. */
    int top() {
        int entries = order(spatial).size();
        return Math.min(entries - 1, Ints.constrainToRange(entries / 10, FEWEST_AT_TOP, MOST_AT_TOP));
    }

    /** The entries at the top of one result that are not at the top of another. */
    List<String> onlyAtTopOf(Result one, Result other) {
        List<String> others = order(other).subList(0, top());
        return order(one).subList(0, top()).stream()
                .filter(entry -> !others.contains(entry))
                .toList();
    }
}
