package org.furrow.generator;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.Fraction;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Measures;
import org.furrow.generator.Verification.Checked;
import org.furrow.generator.Verification.Comparison;
import org.furrow.generator.Verification.Outcome;
import org.furrow.generator.internal.twoplot.Candidate;
import org.furrow.generator.internal.twoplot.ClassicPool;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.furrow.support.text.Numbers;

/** Recomputes the bulletin's tables, and enumerates its pool afresh for each of its sizes. */
final class BulletinCheck {
    static final String BEST = "best of the pool";

    static final String ROOTS = "latent roots";
    static final String BLOCKS = "blocks";
    static final String MEAN_VARIANCE = "mean variance";

    /** Tables 5 and 6 were worked by hand, so they may be out by one in the last of their 7 and 6 decimals. */
    private static final double COEFFICIENT_TOLERANCE = 1.5e-7;

    private static final double ROOT_TOLERANCE = 1.5e-6;

    private final String reference;
    private final TwoPlotSize size;
    private final Design design;
    private final Measures measures;
    private final List<Comparison> comparisons = new ArrayList<>();

    private BulletinCheck(String reference, TwoPlotSize size, Design design) {
        this.reference = reference;
        this.size = size;
        this.design = design;
        this.measures = Measures.of(design);
    }

    static Verification of(Bulletin bulletin) {
        List<Checked> designs = Stream.concat(
                        bulletin.circulants().stream().map(BulletinCheck::check), Stream.of(check(bulletin.table4a())))
                .sorted(Comparator.comparingInt(Checked::treatments).thenComparingInt(line -> -line.replicates()))
                .toList();
        return new Verification(
                designs.stream().noneMatch(line -> line.outcome() == Outcome.UNEXPLAINED_DIFFERENCE), designs);
    }

    private static Checked check(Bulletin.Table4Line line) {
        Design design = line.design();
        BulletinCheck check =
                new BulletinCheck(line.reference(), new TwoPlotSize(line.treatments(), line.replicates()), design);
        String plan = IntStream.rangeClosed(2, design.treatments())
                .mapToObj(other -> design.blocks().contains(new Design.Block(0, List.of(1, other))) ? "1" : "0")
                .collect(joining());
        check.compareText("4", "plan", line.plan(), plan);
        check.compareWithPool("4");
        check.compareText("4", "error df", line.errorDf(), String.valueOf(design.errorDf()));
        check.compareNumber("4", Verification.EFFICIENCY, line.efficiency(), check.measures.efficiency(), 6, 0.0005);
        double c11 = check.measures.coefficients().stream()
                .mapToDouble(row -> row.get(0))
                .findFirst()
                .orElse(Double.NaN);
        check.compareNumber("5", Verification.C11, line.c11(), c11, 7, COEFFICIENT_TOLERANCE);
        check.compareRoots(line.roots());
        return check.result();
    }

    private static Checked check(Bulletin.Table4a table) {
        BulletinCheck check =
                new BulletinCheck("4a", new TwoPlotSize(table.treatments(), table.replicates()), table.design());
        String blocks = check.design.blocks().stream()
                .map(block ->
                        block.treatments().get(0) + "," + block.treatments().get(1))
                .collect(joining(" "));
        Measures measures = check.measures;
        check.compareText("4a", BLOCKS, String.join(" ", table.blocks()), blocks);
        check.compareWithPool("4a");
        check.compareFraction(
                "variance, together",
                table.varianceTogether(),
                measures.pairClasses().get(0).variance());
        check.compareFraction(
                "variance, apart",
                table.varianceApart(),
                measures.pairClasses().get(1).variance());
        check.compareFraction(MEAN_VARIANCE, table.meanVariance(), Objects.requireNonNull(measures.meanVariance()));
        return check.result();
    }

    private void compareWithPool(String table) {
        Candidate best = ClassicPool.of(size).best();
        add(
                table,
                BEST,
                design.id() + " (" + Numbers.fixed(measures.efficiency(), 6) + ")",
                best.design().id() + " (" + Numbers.fixed(best.efficiency(), 6) + ")",
                design.replicates().orElse(0) == size.replicates()
                        && Math.abs(best.efficiency() - measures.efficiency()) < Candidate.TIE);
    }

    private void compareText(String table, String quantity, String printed, String computed) {
        add(table, quantity, printed, computed, printed.equals(computed));
    }

    private void compareFraction(String quantity, String printed, double computed) {
        compareText(
                "4a",
                quantity,
                printed,
                new Fraction(computed, 1e-9, 30).toString().replace(" ", ""));
    }

    private void compareNumber(
            String table, String quantity, String printed, double computed, int decimals, double tolerance) {
        boolean agree = !printed.isEmpty() && Math.abs(Double.parseDouble(printed) - computed) <= tolerance;
        add(table, quantity, printed, Numbers.fixed(computed, decimals), agree);
    }

    private void compareRoots(List<String> column) {
        List<Double> printed = column.stream().map(Double::valueOf).sorted().toList();
        List<Double> roots = measures.roots();
        String computed = roots.stream().map(BulletinCheck::asInTable6).collect(joining(" "));
        if (printed.size() > roots.size() && covers(printed, roots) && covers(roots, printed)) {
            String how = "Lines are doubled in the scan, so the distinct values were compared.";
            comparisons.add(new Comparison("6", ROOTS, String.join(" ", column), computed, Outcome.AGREES, how));
            return;
        }
        boolean agree = printed.size() == roots.size()
                && IntStream.range(0, roots.size())
                        .allMatch(i -> Math.abs(printed.get(i) - roots.get(i)) <= ROOT_TOLERANCE);
        add("6", ROOTS, String.join(" ", column), computed, agree);
    }

    private static String asInTable6(double root) {
        BigDecimal shortest = new BigDecimal(Numbers.fixed(root, 6)).stripTrailingZeros();
        return Numbers.fixed(root, shortest.scale() > 1 ? 6 : 1);
    }

    private static boolean covers(List<Double> values, List<Double> wanted) {
        return wanted.stream()
                .allMatch(one -> values.stream().anyMatch(value -> Math.abs(value - one) <= ROOT_TOLERANCE));
    }

    private void add(String table, String quantity, String printed, String computed, boolean agree) {
        Optional<String> known =
                agree ? Optional.empty() : KnownDifference.explain(reference, quantity, printed, computed);
        Outcome outcome;
        if (printed.isEmpty()) {
            outcome = Outcome.ILLEGIBLE;
        } else if (agree) {
            outcome = Outcome.AGREES;
        } else {
            outcome = known.isPresent() ? Outcome.KNOWN_DIFFERENCE : Outcome.UNEXPLAINED_DIFFERENCE;
        }
        comparisons.add(new Comparison(table, quantity, printed, computed, outcome, known.orElse(null)));
    }

    private Checked result() {
        Outcome worst = comparisons.stream()
                .map(Comparison::outcome)
                .max(Comparator.naturalOrder())
                .orElseThrow();
        return new Checked(
                reference,
                size.treatments(),
                size.replicates(),
                design.id(),
                measures.efficiency(),
                worst,
                List.copyOf(comparisons));
    }
}
