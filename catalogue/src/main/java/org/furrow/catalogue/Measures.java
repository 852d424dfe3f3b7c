package org.furrow.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.catalogue.internal.Incidence;
import org.furrow.catalogue.internal.Words;
import org.furrow.catalogue.internal.measures.BlockLosses;
import org.furrow.catalogue.internal.measures.Differences;
import org.furrow.catalogue.internal.measures.LatentRoots;
import org.jspecify.annotations.Nullable;

/**
 * How well a design compares its treatments within blocks. A measure that is left out is null or empty.
 *
 * @param efficiency the {@linkplain Design#efficiency efficiency factor}
 * @param errorDf the intrablock error degrees of freedom
 * @param roots the n - 1 latent roots of the information matrix C, rising; none is zero in a connected design
 * @param coefficients rows of the Moore-Penrose inverse of C, which turns adjusted treatment totals into effects
 * @param pairClasses the variance of a difference for each class of pairs
 * @param meanVariance the variance of a difference over all pairs, in units of the error variance
 * @param blocksThatCanBeLost how many blocks, whichever they are, can be lost with all treatments still comparable
 * @param scheme the association scheme, if the design is partially balanced with two classes
 * @param omissions what is left out, and why
 */
public record Measures(
        double efficiency,
        int errorDf,
        List<Double> roots,
        List<List<Double>> coefficients,
        List<PairClass> pairClasses,
        @Nullable Double meanVariance,
        int blocksThatCanBeLost,
        @Nullable AssociationScheme scheme,
        List<String> omissions) {
    private static final int MOST_ROWS_OF_COEFFICIENTS = 100;
    /** The most treatments times plots for which every pair is gone through. */
    private static final long MOST_PAIR_WORK = 500_000_000;

    /** Computes the measures of any block design. */
    public static Measures of(Design design) {
        int v = design.treatments();
        Incidence incidence = Incidence.of(design);
        List<String> omissions = new ArrayList<>();
        Optional<List<Double>> roots = LatentRoots.of(incidence);
        if (roots.isEmpty()) {
            omissions.add("The latent roots are left out: they need a matrix of more than "
                    + Words.count(LatentRoots.MOST_ROWS, "row") + ".");
        }
        Incidence.Inverse inverse = incidence.inverse();
        Optional<Differences> all = (long) v * design.plots() <= MOST_PAIR_WORK
                ? Optional.of(new Differences(incidence, inverse))
                : Optional.empty();
        Optional<Differences> connected = all.filter(any -> inverse.groups() == 1);
        int rows = v <= MOST_ROWS_OF_COEFFICIENTS ? v : 1;
        if (inverse.groups() > 1) {
            omissions.add(
                    "The treatments fall into " + inverse.groups() + " groups that share no block, as the main-plot "
                            + "levels of a split-plot do. So the efficiency factor is 0, there are no coefficients, and variances "
                            + "are given only within groups.");
        }
        if (all.isEmpty()) {
            omissions.add("The coefficients and variances are left out: the design has too many pairs to go through.");
        } else if (connected.isPresent() && rows < v) {
            omissions.add("Only the first row of coefficients is given, as there are more than "
                    + MOST_ROWS_OF_COEFFICIENTS + " treatments.");
        }
        return new Measures(
                inverse.efficiency(),
                design.errorDf() + inverse.groups() - 1,
                roots.orElse(List.of()),
                connected
                        .map(found -> IntStream.range(0, rows)
                                .mapToObj(found::coefficients)
                                .toList())
                        .orElse(List.of()),
                all.map(Differences::classes).orElse(List.of()),
                connected.map(Differences::meanVariance).orElse(null),
                Math.max(0, BlockLosses.toDisconnect(incidence) - 1),
                AssociationScheme.of(design).orElse(null),
                List.copyOf(omissions));
    }

    /** Whether each row of coefficients is the row above moved one place to the right, as in a circulant design. */
    public boolean rowsShift() {
        int n = coefficients.size();
        return n > 1
                && IntStream.range(0, n * n)
                        .allMatch(cell -> Math.abs(coefficients.get(cell / n).get(cell % n)
                                        - coefficients.get(0).get(Math.floorMod(cell % n - cell / n, n)))
                                < 1e-9);
    }
}
