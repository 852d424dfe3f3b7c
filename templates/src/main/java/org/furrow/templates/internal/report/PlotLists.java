package org.furrow.templates.internal.report;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Residual;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.report.TextTable.CellContent;

/** Names the plots that a reader should know about. */
final class PlotLists {
    /** An entry's two plots have residuals of one size. Rounding keeps the last bits from deciding their order. */
    static final Comparator<Residual> WORST_FIRST =
            Comparator.comparingDouble(residual -> -Math.rint(1e6 * Math.abs(residual.studentized())));

    private final Harvest harvest;
    private final boolean severalSites;

    PlotLists(Harvest harvest) {
        this.harvest = harvest;
        severalSites = harvest.plots().stream()
                .anyMatch(plot -> !plot.site().equals(harvest.plots().get(0).site()));
    }

    boolean severalSites() {
        return severalSites;
    }

    /** Whether they are the cells of a table of means. */
    boolean areMeans() {
        return harvest.structure().isTableOfMeans();
    }

    /** "plot", or "mean". */
    String unit() {
        return areMeans() ? "mean" : "plot";
    }

    /** " at site Ames", or " in Ames 2024". */
    String where(String environment) {
        return (Environment.shareSites(harvest.environments()) ? " in " : " at site ") + environment;
    }

    /** The table of a result's suspect plots. */
    TextTable suspects(RankedMeans ranking, int most) {
        List<Residual> suspects = suspects(ranking.result());
        Notation unit = ranking.notation();
        return plots(suspects.stream().limit(most).toList(), Residual::plot)
                .number("Measured", residual -> unit.format(residual.value()))
                .number("Fitted", residual -> unit.format(residual.fitted()))
                .number("Studentized residual", residual -> Numbers.fixed(residual.studentized(), 2))
                .build(
                        "Suspect " + unit() + "s",
                        (suspects.size() > most ? "The worst " + most + " of " + suspects.size() + ". " : "")
                                + (areMeans()
                                        ? "They remain in the analysis. Each is a slip of the pen, or a strong interaction."
                                        : "They remain in the analysis. Check them against the field book; --exclude leaves a plot out."));
    }

    /** The plots that were left out on request, and those sown against the plan, where there are any. */
    List<TextTable> departures() {
        return TextTable.withRows(
                plots(harvest.excluded(), plot -> plot)
                        .build("Excluded plots", "Left out of every analysis on request."),
                plots(harvest.sownDifferently(), Harvest.Resown::plot)
                        .column("Planned", CellContent.TEXT, Harvest.Resown::planned)
                        .build("Plots sown differently from the plan", "Analysed as the entry that was sown."));
    }

    /** "2 plots lost: 104 (G7), 211 (G2).", naming at most so many; empty if there are none. */
    String sentence(String what, List<HarvestPlot> plots, int most, Scope scope) {
        if (plots.isEmpty()) {
            return "";
        }
        boolean sited = severalSites && scope == Scope.ACROSS_SITES;
        String names = plots.stream()
                .limit(most)
                .map(plot -> areMeans()
                        ? plot.entry() + where(plot.site())
                        : plot.label() + (sited ? where(plot.site()) : "") + " (" + plot.entry() + ")")
                .collect(joining(", "));
        return Words.count(plots.size(), unit()) + " " + what + ": " + names
                + (plots.size() > most ? " and " + (plots.size() - most) + " more." : ".");
    }

    /** The suspect residuals, the worst first. */
    static List<Residual> suspects(Result result) {
        return result.residuals().stream()
                .filter(Residual::suspect)
                .sorted(WORST_FIRST)
                .toList();
    }

    /** "Plot 104, G7", for the text under the pointer. */
    static String describe(HarvestPlot plot) {
        return (plot.label().startsWith("row ") ? "Sheet " : "Plot ") + plot.label() + ", " + plot.entry();
    }

    private <T> TextTable.Builder<T> plots(List<T> items, Function<T, HarvestPlot> plot) {
        return TextTable.of(items)
                .column(
                        Words.capital(Environment.noun(harvest.environments())),
                        CellContent.TEXT,
                        plot.andThen(each -> severalSites ? each.site() : ""))
                .column(areMeans() ? "Cell" : "Plot", CellContent.TEXT, plot.andThen(HarvestPlot::label))
                .column("Replicate", CellContent.TEXT, plot.andThen(HarvestPlot::replicate))
                .column("Block", CellContent.TEXT, plot.andThen(HarvestPlot::block))
                .column("Entry", CellContent.TEXT, plot.andThen(HarvestPlot::entry));
    }
}
