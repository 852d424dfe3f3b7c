package org.furrow.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.furrow.catalogue.internal.measures.BlockLosses;
import org.furrow.catalogue.internal.measures.LatentRoots;
import org.furrow.catalogue.internal.measures.RowsAndColumns;
import org.furrow.support.combinatorics.Incidence;
import org.furrow.support.text.Words;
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

    /** The units of a plain split-plot, which is measured as a block design whose blocks are its main plots. */
    private static final int NESTED_ONCE = 3;
    /** The most treatments times plots for which every pair is gone through. */
    private static final long MOST_PAIR_WORK = 500_000_000;

    /** Computes the measures of any design. Those of a row-column design eliminate both its rows and its columns. */
    public static Measures of(Design design) {
        Structure structure = Structure.ofId(design.id());
        if (structure.isSplit() && structure.units().size() > NESTED_ONCE) {
            return ofStrata(design, structure);
        }
        return design.crossed()
                .map(crossed -> ofRowsAndColumns(design, crossed))
                .orElseGet(() -> ofBlocks(design));
    }

    /** The plots' error is that of the strips' crossings, or else what is left within the units that plots divide. */
    private static Measures ofStrata(Design design, Structure structure) {
        List<Integer> levels = Designs.factorLevels(design.id());
        int parts = structure.factorsOn(structure.plot()).stream()
                .mapToInt(levels::get)
                .reduce(1, Math::multiplyExact);
        int errorDf =
                structure.isCrossed() ? design.errorDf() : (design.plots() - design.treatments()) / parts * (parts - 1);
        String apart =
                "The factors are compared in different strata, and not all within blocks. So the efficiency factor"
                        + " is 0, and there are no roots, coefficients or variances. 'furrow plan' states each stratum's error.";
        return new Measures(0, errorDf, List.of(), List.of(), List.of(), null, 0, null, List.of(apart));
    }

    private static Measures ofBlocks(Design design) {
        Incidence incidence = design.incidence();
        Incidence.Inverse inverse = incidence.inverse();
        String apart = inverse.groups() == 1
                ? ""
                : "The treatments fall into " + inverse.groups() + " groups that share no block, as the main-plot "
                        + "levels of a split-plot do. So the efficiency factor is 0, there are no coefficients, and variances "
                        + "are given only within groups.";
        return of(
                design,
                inverse.efficiency(),
                design.errorDf() + inverse.groups() - 1,
                LatentRoots.of(incidence),
                () -> Optional.of(new Differences(incidence, inverse::row)),
                apart);
    }

    private static Measures ofRowsAndColumns(Design design, RowsAndColumns crossed) {
        String apart = crossed.connected()
                ? ""
                : "The checks do not connect all rows and columns. So the efficiency factor is 0, and there are no"
                        + " coefficients or variances.";
        return of(
                design,
                crossed.efficiency(),
                crossed.errorDf(),
                crossed.roots(),
                () -> crossed.connected()
                        ? Optional.of(new Differences(crossed.lines(), crossed::row))
                        : Optional.empty(),
                apart);
    }

    /** {@code apart} says why not all treatments can be compared, and is empty if they can. */
    private static Measures of(
            Design design,
            double efficiency,
            int errorDf,
            Optional<List<Double>> roots,
            Supplier<Optional<Differences>> pairs,
            String apart) {
        int v = design.treatments();
        List<String> omissions = new ArrayList<>();
        if (roots.isEmpty()) {
            omissions.add("The latent roots are left out: they need a matrix of more than "
                    + Words.count(LatentRoots.MOST_ROWS, "row") + ".");
        }
        boolean affordable = (long) v * design.plots() <= MOST_PAIR_WORK;
        Optional<Differences> all = affordable ? pairs.get() : Optional.empty();
        Optional<Differences> connected = all.filter(any -> apart.isEmpty());
        int rows = v <= MOST_ROWS_OF_COEFFICIENTS ? v : 1;
        if (!apart.isEmpty()) {
            omissions.add(apart);
        }
        if (!affordable) {
            omissions.add("The coefficients and variances are left out: the design has too many pairs to go through.");
        } else if (connected.isPresent() && rows < v) {
            omissions.add("Only the first row of coefficients is given, as there are more than "
                    + MOST_ROWS_OF_COEFFICIENTS + " treatments.");
        }
        return new Measures(
                efficiency,
                errorDf,
                roots.orElse(List.of()),
                connected
                        .map(found -> IntStream.range(0, rows)
                                .mapToObj(found::coefficients)
                                .toList())
                        .orElse(List.of()),
                all.map(Differences::classes).orElse(List.of()),
                connected.map(Differences::meanVariance).orElse(null),
                Math.max(0, BlockLosses.toDisconnect(design.incidence()) - 1),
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
