package org.furrow.cli;

import static java.util.stream.Collectors.joining;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Lists;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.furrow.catalogue.AssociationScheme;
import org.furrow.catalogue.Measures;
import org.furrow.catalogue.PairClass;
import org.furrow.generator.DesignProfile;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Paragraph;
import org.furrow.support.text.TextColumns;
import org.furrow.support.text.Words;

/** One design on a terminal. Long lists are cut short, and point to the JSON. */
final class DesignText {
    private static final int WIDTH = 100;
    private static final int MOST_LINES = 20;
    private static final int MOST_BLOCK_LINES = 40;
    /** The most treatments whose coefficients fit across the screen. */
    private static final int MOST_ACROSS = 12;

    private final DesignProfile design;
    private final Measures measures;
    private final PrintWriter out;

    private DesignText(DesignProfile design, PrintWriter out) {
        this.design = design;
        this.measures = design.measures();
        this.out = out;
    }

    static void print(DesignProfile design, PrintWriter out) {
        DesignText text = new DesignText(design, out);
        text.summary();
        text.blocks();
        text.variances();
        text.roots();
        text.coefficients();
        text.scheme();
        out.println();
        design.measures().omissions().forEach(out::println);
        out.println("To plan it: furrow plan " + design.id());
    }

    private void summary() {
        out.println(design.id() + ": " + design.title());
        out.println(design.size());
        out.println();
        TextColumns figures = new TextColumns("lr")
                .row("Efficiency factor", Numbers.fixed(measures.efficiency(), 6))
                .row("Error degrees of freedom", measures.errorDf())
                .row("Blocks that can be lost, whichever they are", measures.blocksThatCanBeLost());
        if (measures.meanVariance() != null) {
            figures.row(
                    "Mean variance of a difference (times the error variance)",
                    Numbers.fixed(measures.meanVariance(), 6));
        }
        figures.print(out);
        if (!design.remarks().isEmpty()) {
            out.println();
            design.remarks().forEach(out::println);
        }
    }

    private void blocks() {
        heading("Blocks");
        List<List<Integer>> blocks = design.blocks();
        if (design.blockReplicates().isEmpty() && design.plots() == 2 * blocks.size()) {
            grid(blocks.stream().map(pair -> pair.get(0) + "," + pair.get(1)).toList(), MOST_BLOCK_LINES);
            return;
        }
        boolean grouped = !design.blockReplicates().isEmpty();
        TextColumns table = new TextColumns("rrl").row(grouped ? "Replicate" : "", "Block", "Treatments");
        int shown = blocks.size() <= MOST_BLOCK_LINES ? blocks.size() : MOST_LINES / 2;
        for (int b = 0; b < shown; b++) {
            table.row(grouped ? design.blockReplicates().get(b) : "", b + 1, treatments(blocks.get(b)));
        }
        table.print(out);
        more(blocks.size() - shown);
    }

    private void variances() {
        if (measures.pairClasses().isEmpty()) {
            return;
        }
        heading("Variance of a difference (times the error variance)");
        boolean ranges = measures.pairClasses().stream().anyMatch(pairs -> pairs.least() < pairs.most());
        TextColumns table = new TextColumns("rrlrl")
                .row("Blocks shared", "Pairs", "Such as", ranges ? "Mean" : "Variance", ranges ? "Range" : "");
        for (PairClass pairs : measures.pairClasses()) {
            table.row(
                    pairs.meetings(),
                    String.format(Locale.ROOT, "%,d", pairs.pairs()),
                    Words.list(pairs.example()),
                    Numbers.fixed(pairs.variance(), 6),
                    ranges ? Numbers.fixed(pairs.least(), 6) + " to " + Numbers.fixed(pairs.most(), 6) : "");
        }
        table.print(out);
    }

    private void roots() {
        if (measures.roots().isEmpty()) {
            return;
        }
        List<String> roots = Lists.transform(measures.roots(), root -> Numbers.fixed(root, 6));
        heading("Latent roots, from " + roots.get(0) + " to " + roots.get(roots.size() - 1) + " (times repeated)");
        grid(
                ImmutableMultiset.copyOf(roots).entrySet().stream()
                        .map(root -> root.getElement() + " (" + root.getCount() + ")")
                        .toList(),
                MOST_LINES / 2);
    }

    private void coefficients() {
        List<List<Double>> rows = measures.coefficients();
        if (rows.isEmpty()) {
            return;
        }
        if (design.treatments() > MOST_ACROSS || measures.rowsShift()) {
            heading("Intrablock coefficients, row 1"
                    + (measures.rowsShift() ? " (each later row moves one place to the right)" : ""));
            grid(Lists.transform(rows.get(0), value -> Numbers.fixed(value, 7)), MOST_LINES / 4);
            return;
        }
        heading("Intrablock coefficients");
        TextColumns table = new TextColumns("r".repeat(rows.size()));
        rows.forEach(row ->
                table.row(row.stream().map(value -> Numbers.fixed(value, 4)).toArray()));
        table.print(out);
    }

    private void scheme() {
        AssociationScheme scheme = measures.scheme();
        if (scheme == null) {
            return;
        }
        heading("Partially balanced with two associate classes");
        TextColumns table = new TextColumns("lrrrrr").row("Class", "n", "lambda", "p11", "p12", "p22");
        List<AssociationScheme.Associates> classes = List.of(scheme.first(), scheme.second());
        for (int i = 0; i < classes.size(); i++) {
            AssociationScheme.Associates kind = classes.get(i);
            table.row(i + 1, kind.count(), kind.meetings(), kind.p11(), kind.p12(), kind.p22());
        }
        table.print(out);
        Paragraph.print(
                out,
                "  ",
                "A treatment has n associates of a class, and shares lambda blocks with each. For such a pair, p12 counts the"
                        + " first associates of the one that are second associates of the other; p11 and p22 likewise.");
        out.println();
        TextColumns associates = new TextColumns("rl").row("Treatment", "First associates");
        int shown = design.treatments() <= MOST_LINES ? design.treatments() : MOST_LINES / 4;
        IntStream.range(0, shown)
                .forEach(t -> associates.row(
                        t + 1, treatments(scheme.firstAssociates().get(t))));
        associates.print(out);
        more(design.treatments() - shown);
    }

    private static String treatments(List<Integer> treatments) {
        int most = 20;
        return treatments.stream().limit(most).map(String::valueOf).collect(joining(" "))
                + (treatments.size() > most ? " and " + (treatments.size() - most) + " more" : "");
    }

    private void grid(List<String> cells, int mostLines) {
        int across = WIDTH / (2 + cells.stream().mapToInt(String::length).max().orElseThrow());
        int shown = Math.min(cells.size(), across * mostLines);
        TextColumns table = new TextColumns("r".repeat(across));
        Lists.partition(cells.subList(0, shown), across).forEach(row -> table.row(row.toArray()));
        table.print(out);
        more(cells.size() - shown);
    }

    private void heading(String text) {
        out.println();
        out.println(text);
    }

    private void more(int count) {
        if (count > 0) {
            out.printf(Locale.ROOT, "  and %,d more; --json gives them all%n", count);
        }
    }
}
