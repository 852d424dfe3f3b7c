package org.furrow.cli;

import java.io.PrintWriter;
import java.util.Objects;
import org.furrow.generator.DesignList;
import org.furrow.generator.Verification;
import org.furrow.generator.Verification.Comparison;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Paragraph;
import org.furrow.support.text.TextColumns;
import org.furrow.support.text.Words;

/** The catalogue's lists on a terminal. */
final class CatalogueText {
    private CatalogueText() {}

    static void print(DesignList list, PrintWriter out) {
        out.println(
                Words.count(list.designs().size(), "design") + " for " + Words.count(list.treatments(), "treatment"));
        out.println();
        TextColumns table =
                new TextColumns("rrrrrl").row("Replicates", "Block size", "Blocks", "Error df", "Efficiency", "ID");
        for (DesignList.Line line : list.designs()) {
            table.row(
                    line.replicates(),
                    line.blockSize(),
                    line.blocks(),
                    line.errorDf(),
                    Numbers.fixed(line.efficiency(), 6),
                    line.id());
        }
        table.print(out);
        out.println();
        if (list.unlisted() > 0) {
            out.println(
                    "Not listed: " + Words.count(list.unlisted(), "design") + " further down. Raise --limit for more.");
        }
        list.notes().forEach(out::println);
        out.println("To see one: furrow catalogue show " + list.designs().get(0).id());
    }

    static void print(Verification verification, PrintWriter out) {
        out.println("Zoellner and Kempthorne (1954), tables 4, 4a, 5 and 6 as transcribed, against recomputed values");
        out.println();
        TextColumns table = new TextColumns("lrrlrrrrl")
                .row("No.", "n", "r", "ID", "Efficiency", "computed", "c11", "computed", "Outcome");
        for (Verification.Checked design : verification.designs()) {
            table.row(
                    design.reference(),
                    design.treatments(),
                    design.replicates(),
                    design.id(),
                    design.comparison(Verification.EFFICIENCY)
                            .map(Comparison::printed)
                            .orElse(""),
                    Numbers.fixed(design.efficiency(), 6),
                    design.comparison(Verification.C11).map(Comparison::printed).orElse(""),
                    design.comparison(Verification.C11)
                            .map(Comparison::computed)
                            .orElse(""),
                    design.outcome().label());
        }
        table.print(out);
        Paragraph.print(
                out,
                "",
                "n is the treatments, r the replicates and c11 the first intrablock coefficient. A blank was not printed or is"
                        + " not legible. The plans, error degrees of freedom, choices of the best design and latent roots are compared too; --json gives every pair of values.");
        for (Verification.Checked design : verification.designs()) {
            for (Comparison comparison : design.comparisons()) {
                if (comparison.differs()) {
                    out.printf(
                            "%nDesign %s, table %s, %s%n",
                            design.reference(), comparison.table(), comparison.quantity());
                    new TextColumns("ll")
                            .row("printed", comparison.printed())
                            .row("computed", comparison.computed())
                            .row("why", Objects.requireNonNullElse(comparison.explanation(), "UNEXPLAINED"))
                            .print(out);
                }
            }
        }
        out.println();
        out.println(
                verification.passed()
                        ? "Passed: every difference is a known one."
                        : "FAILED: a difference is unexplained.");
    }
}
