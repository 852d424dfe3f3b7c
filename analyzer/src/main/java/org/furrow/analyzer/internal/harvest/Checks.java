package org.furrow.analyzer.internal.harvest;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.catalogue.internal.Words;

/** Settles the checks: those that the user names, else those that the plan or sheets mark, else the replicated ones. */
final class Checks {
    private Checks() {}

    /** {@code designHasChecks} says that there must be some, although the trial is not augmented. */
    static Trial mark(Trial trial, List<String> named, boolean designHasChecks, Remarks remarks) {
        Set<String> marked = new TreeSet<>(Labels::compare);
        for (HarvestPlot plot : trial.plots()) {
            if (plot.check()) {
                marked.add(plot.entry());
            }
        }
        Set<String> checks = marked;
        boolean augmented = trial.kind() == TrialKind.AUGMENTED || trial.kind() == TrialKind.AUGMENTED_ROW_COLUMN;
        if (!named.isEmpty()) {
            checks = find(trial, named);
            if (!marked.isEmpty() && !marked.equals(checks)) {
                remarks.warn(
                        "--checks replaces the checks of the plan or sheet, which are " + Words.list(marked) + ".");
            }
        } else if (marked.isEmpty() && (augmented || designHasChecks)) {
            checks = replicated(trial, augmented, remarks);
        }
        Set<String> all = new HashSet<>(checks);
        return all.isEmpty()
                ? trial
                : trial.withPlots(trial.plots().stream()
                        .map(plot -> withCheck(plot, all.contains(plot.entry())))
                        .toList());
    }

    private static Set<String> find(Trial trial, List<String> named) {
        if (trial.kind() == TrialKind.SPLIT_PLOT) {
            throw new InputException("A split-plot has no checks. Leave out --checks.");
        }
        List<String> entries =
                trial.plots().stream().map(HarvestPlot::entry).distinct().toList();
        Set<String> checks = new TreeSet<>(Labels::compare);
        for (String name : named) {
            List<String> alike = entries.contains(Labels.tidy(name))
                    ? List.of(Labels.tidy(name))
                    : entries.stream()
                            .filter(entry -> Labels.folded(entry).equals(Labels.folded(name)))
                            .toList();
            if (alike.size() != 1) {
                throw new InputException("The check " + Labels.quoted(name)
                        + " is not an entry of this trial. The nearest is "
                        + Labels.quoted(Words.nearest(name, entries.stream()).orElseThrow()) + ".");
            }
            checks.add(alike.get(0));
        }
        return checks;
    }

    /** The entries with several plots at one site; outside augmented trials, with several in one replicate. */
    private static Set<String> replicated(Trial trial, boolean augmented, Remarks remarks) {
        Map<String, Integer> counts = new HashMap<>();
        Map<String, Integer> most = new TreeMap<>(Labels::compare);
        String site = "";
        for (HarvestPlot plot : trial.plots()) {
            if (!plot.site().equals(site)) {
                site = plot.site();
                counts.clear();
            }
            most.merge(plot.entry(), counts.merge(plot.entry(), 1, Integer::sum), Math::max);
        }
        int usual = augmented
                ? 1
                : most.values().stream().mapToInt(Integer::intValue).max().orElseThrow() - 1;
        most.values().removeIf(plots -> plots <= usual);
        if (most.isEmpty()) {
            throw new InputException("An augmented trial needs checks, but no entry has more than one plot at a site."
                    + " Name the checks with --checks, or see that --column entry=HEADER names the right column.");
        }
        remarks.warn("No checks were named, so the replicated entries were taken as checks: "
                + Words.list(most.entrySet().stream()
                        .map(check -> check.getKey() + " (" + check.getValue() + " plots)")
                        .toList())
                + ". --checks names others.");
        return most.keySet();
    }

    private static HarvestPlot withCheck(HarvestPlot plot, boolean check) {
        return plot.check() == check
                ? plot
                : new HarvestPlot(
                        plot.label(),
                        plot.site(),
                        plot.replicate(),
                        plot.block(),
                        plot.row(),
                        plot.column(),
                        plot.entry(),
                        check,
                        plot.main(),
                        plot.sub());
    }
}
