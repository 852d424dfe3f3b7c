package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/** Settles the checks: those that the user names, else those that the plan or sheets mark, else the replicated ones, unless the trial is partially replicated. */
final class Checks {
    private Checks() {}

    /** {@code designHasChecks} says that there must be some, although the trial is not augmented. */
    static MatchedPlots mark(MatchedPlots trial, List<String> named, boolean designHasChecks, Remarks remarks) {
        Set<String> marked = new TreeSet<>(CellText::compare);
        trial.plots().stream().filter(HarvestPlot::check).forEach(plot -> marked.add(plot.entry()));
        Set<String> checks = marked;
        boolean augmented = trial.structure().isAugmented();
        if (!named.isEmpty()) {
            checks = find(trial, named);
            if (!marked.isEmpty() && !marked.equals(checks)) {
                remarks.warn(
                        "--checks replaces the checks of the plan or sheet, which are " + Words.list(marked) + ".");
            }
        } else if (marked.isEmpty()
                && (augmented || designHasChecks)
                && !trial.structure().isPartiallyReplicated()) {
            checks = replicated(trial, augmented, remarks);
        }
        Set<String> all = new HashSet<>(checks);
        return all.isEmpty()
                ? trial
                : trial.withPlots(trial.plots().stream()
                        .map(plot -> PlotDraft.changed(plot, draft -> draft.check = all.contains(plot.entry())))
                        .toList());
    }

    private static Set<String> find(MatchedPlots trial, List<String> named) {
        if (trial.structure().factors().size() > 1) {
            throw new InputException(
                    "A " + (trial.structure().isSplit() ? trial.kind().label() : "factorial")
                            + " has no checks. Leave out --checks.");
        }
        List<String> entries =
                trial.plots().stream().map(HarvestPlot::entry).distinct().toList();
        Set<String> checks = new TreeSet<>(CellText::compare);
        for (String name : named) {
            List<String> alike = entries.contains(CellText.tidy(name))
                    ? List.of(CellText.tidy(name))
                    : entries.stream()
                            .filter(entry -> CellText.folded(entry).equals(CellText.folded(name)))
                            .toList();
            if (alike.size() != 1) {
                throw new InputException("The check " + CellText.quoted(name)
                        + " is not an entry of this trial. The nearest is "
                        + CellText.quoted(Words.nearest(name, entries.stream()).orElseThrow()) + ".");
            }
            checks.add(alike.get(0));
        }
        return checks;
    }

    /** The entries with several plots at one site; outside augmented trials, with several in one replicate. */
    private static Set<String> replicated(MatchedPlots trial, boolean augmented, Remarks remarks) {
        List<Map<String, Integer>> sites = new ArrayList<>();
        for (List<HarvestPlot> site : trial.sites()) {
            Map<String, Integer> counts = new HashMap<>();
            site.forEach(plot -> counts.merge(plot.entry(), 1, Integer::sum));
            sites.add(counts);
        }
        // A site that replicates most entries says nothing of which are checks, if another replicates only some.
        if (augmented && sites.stream().anyMatch(site -> share(site) > 0 && share(site) <= 0.5)) {
            sites.removeIf(site -> share(site) > 0.5);
        }
        Map<String, Integer> most = new TreeMap<>(CellText::compare);
        sites.forEach(site -> site.forEach((entry, plots) -> most.merge(entry, plots, Math::max)));
        int usual = augmented
                ? 1
                : most.values().stream().mapToInt(Integer::intValue).max().orElseThrow() - 1;
        most.values().removeIf(plots -> plots <= usual);
        if (most.isEmpty()) {
            throw new InputException("An augmented trial needs checks, but no entry has more than one plot at a site."
                    + " Name the checks with --checks, or see that --column entry=HEADER names the right column.");
        }
        remarks.warnOfModel("No checks were named, so the replicated entries were taken as checks: "
                + Words.list(most.entrySet().stream()
                        .map(check -> check.getKey() + " (" + check.getValue() + " plots)")
                        .toList())
                + ". --checks names others.");
        return most.keySet();
    }

    /** The share of a site's entries that have several plots. */
    private static double share(Map<String, Integer> site) {
        return (double) site.values().stream().filter(plots -> plots > 1).count() / site.size();
    }
}
