package org.furrow.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.furrow.analyzer.Allocation;
import org.furrow.analyzer.Allocation.Option;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Paragraph;
import org.furrow.support.text.TextColumns;
import org.furrow.support.text.Words;

/** The options for next season, for a terminal. */
final class AllocationText {
    private static final int BEST_OPTIONS = 15;
    private static final String NEAR_TIE = "A near tie is within 1% of the best.";

    private AllocationText() {}

    static void print(Allocation allocation, boolean everyOption, Path chart, PrintWriter out) {
        Option best = allocation.best();
        Allocation.Variances variances = allocation.variances();
        String selected = allocation.selected() == 1 ? "one" : String.valueOf(allocation.selected());
        String advice = "Best: " + best.describe() + ". Selecting the best " + selected + " is expected to gain "
                + Notation.single(best.gain()) + " over the mean of all.";
        Paragraph.print(out, "", advice);
        out.println("Variances: entry " + Notation.single(variances.entry()) + ", entry x site "
                + Notation.single(variances.entryBySite())
                + (variances.entryByYear() + variances.entryBySiteByYear() > 0
                        ? ", entry x year " + Notation.single(variances.entryByYear()) + ", entry x site x year "
                                + Notation.single(variances.entryBySiteByYear())
                        : "")
                + ", error " + Notation.single(variances.residual()));
        out.println();
        List<Option> all = allocation.options();
        List<Option> shown = everyOption ? all : all.subList(0, Math.min(BEST_OPTIONS, all.size()));
        table(shown, allocation.weighsYears()).print(out);
        out.println();
        if (shown.size() < all.size()) {
            out.println("These are the best " + shown.size() + " of " + Words.count(all.size(), "option")
                    + "; --json lists the rest. " + NEAR_TIE);
        } else if (all.size() > 1 && all.get(1).nearTie()) {
            out.println(NEAR_TIE);
        }
        allocation.notes().forEach(note -> Paragraph.print(out, "", note));
        out.println("The chart is in " + chart);
        if (allocation.command() != null) {
            out.println();
            out.println("To plan it:");
            out.println("  " + allocation.command());
        }
    }

    private static TextColumns table(List<Option> options, boolean years) {
        Option best = options.get(0);
        Notation gains = Notation.of(best.gain(), best.gain(), 4);
        Double bestCost = best.cost();
        Notation costs = bestCost == null ? null : Notation.of(bestCost, Math.min(bestCost, 1e6), 4);
        String costHeading = costs == null ? "" : "Cost";
        TextColumns table = new TextColumns("rrrrrrrrrl")
                .row(
                        "Entries",
                        "Replicates",
                        "Sites",
                        years ? "Years" : "",
                        "Plots",
                        "Gain",
                        "Of best",
                        "Heritability",
                        costHeading);
        for (Option option : options) {
            Double cost = option.cost();
            table.row(
                    option.entries(),
                    option.replicates(),
                    option.sites(),
                    years ? option.years() : "",
                    option.plots(),
                    gains.format(option.gain()),
                    Numbers.fixed(100 * option.gain() / best.gain(), 1) + "%",
                    Numbers.fixed(option.heritability(), 2),
                    costs == null || cost == null ? "" : costs.format(cost),
                    option.equals(best) ? "best" : option.nearTie() ? "near tie" : "");
        }
        return table;
    }
}
