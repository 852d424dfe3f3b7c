package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.CHECK_PLOTS;
import static org.furrow.generator.PlanOption.ENTRY_PLOTS;
import static org.furrow.generator.PlanOption.REPLICATED;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/** The plots that each entry of a partially replicated trial has at a site, before any is drawn for a second. */
final class PrepReplication {

    /** By default the checks get a plot for every so many entries. */
    private static final double ENTRIES_FOR_A_CHECK_PLOT = 10;

    private final int[] plots;
    private final List<String> notes = new ArrayList<>();

    /** For these entries, of which a site has about {@code share} besides the checks. */
    PrepReplication(FamilyRequest request, List<Entry> entries, int share) {
        int checks = request.count(CHECKS, 0);
        if (checks == 0 && request.has(CHECK_PLOTS)) {
            throw new InputException("--check-plots needs --checks, to name them.");
        }
        PlotCounts counts = new PlotCounts(request, ENTRY_PLOTS, Limit.P_REP_REPEATS.most() + 1);
        counts.requireAmong(Lists.transform(entries, Entry::name));
        Map<String, Integer> stated = counts.stated();
        int usual = request.count(CHECK_PLOTS, (int)
                Math.max(2, Math.round(share / ENTRIES_FOR_A_CHECK_PLOT / Math.max(1, checks))));
        plots = new int[entries.size()];
        for (Entry entry : entries) {
            int count = stated.getOrDefault(entry.name(), entry.check() ? usual : 1);
            if (entry.check() && request.has(CHECK_PLOTS) && count != usual) {
                throw new InputException("The check " + entry.name() + " has " + Words.count(count, "plot")
                        + " in the entry list or --entry-plots, and " + usual
                        + " by --check-plots. Leave out one of them.");
            }
            if (!entry.check() && count > 1 && request.has(REPLICATED)) {
                throw new InputException(
                        "--replicated draws the entries with two plots, but the entry list or --entry-plots already gives "
                                + entry.name() + " " + count + ". Leave out one of them.");
            }
            plots[entry.number() - 1] = count;
        }
        if (!request.has(CHECK_PLOTS) && !stated.keySet().containsAll(request.names(CHECKS))) {
            notes.add("A check has " + usual + " plots at a site. Use --check-plots for another number.");
        }
    }

    /** Of an entry counted from 0. */
    int plots(int entry) {
        return plots[entry];
    }

    List<String> notes() {
        return notes;
    }
}
