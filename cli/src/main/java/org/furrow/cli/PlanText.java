package org.furrow.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.Plan;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Paragraph;
import org.furrow.support.text.ShellCommand;

/** A new plan on a terminal, and what to do with it next. */
final class PlanText {
    private PlanText() {}

    /** The command that writes the rest of the kit. */
    static String printCommand(Plan plan, PlansOption plans) {
        return plans.addedTo(ShellCommand.furrow("print").word(plan.id()));
    }

    static void describe(MadePlan made, PrintWriter out) {
        int sites = made.sites().size();
        out.println("Plan " + made.id());
        out.println("  " + made.title());
        if (made.fields().stream().map(MadePlan.SiteField::size).distinct().count() == 1) {
            out.println("  " + made.fields().get(0).size() + (sites > 1 ? ", at each of " + sites + " sites" : ""));
        } else {
            made.fields().forEach(field -> out.println("  Site " + field.site() + ": " + field.size()));
        }
        out.println("  Seed: " + made.seed());
        out.println("  Efficiency factor: " + Numbers.fixed(made.efficiency(), 4));
        out.println("  Error degrees of freedom" + (sites > 1 ? " at a site: " : ": ") + made.errorDf());
        for (Figure figure : made.figures()) {
            double value = figure.value();
            out.println("  " + figure.label() + ": "
                    + (value == Math.rint(value) ? Numbers.fixed(value, 0) : Numbers.significant(value, 3)));
        }
        if (made.figures().stream().anyMatch(figure -> figure.label().endsWith("(sigma)"))) {
            out.println("  Sigma is the standard deviation of a plot's error: multiply by the one that you expect.");
        }
        if (!made.notes().isEmpty()) {
            out.println();
            made.notes().forEach(note -> Paragraph.print(out, "", note));
        }
    }

    static void nextSteps(Plan plan, Path folder, boolean known, PlansOption plans, PrintWriter out) {
        out.println();
        out.println(
                known
                        ? "This plan was already saved in " + folder
                                + ". Its record, and any data in its field book, are kept."
                        : "Saved in " + folder);
        out.println("  plan.html      the map and lists, to open in a browser and print");
        out.println("  fieldbook.csv  a row for each plot; add a column for each trait");
        if (plan.sites().size() > 1) {
            out.println("  sites          a folder with each site's own map and field book");
        }
        out.println("  plan.json      the record that the analysis reads; keep it as it is");
        out.println();
        out.println("For PDFs, labels and an xlsx field book:");
        out.println("  " + printCommand(plan, plans));
        out.println("After the harvest:");
        out.println("  "
                + plans.addedTo(ShellCommand.furrow("analyze").word(plan.id()).file(folder.resolve("fieldbook.csv"))));
    }
}
