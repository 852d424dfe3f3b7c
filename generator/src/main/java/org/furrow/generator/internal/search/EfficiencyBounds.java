package org.furrow.generator.internal.search;

import static org.furrow.generator.internal.Counts.evenSquares;

import java.util.IntSummaryStatistics;
import org.furrow.catalogue.Design;
import org.furrow.support.text.Numbers;

/**
 * Upper bounds on the efficiency factor of an equally replicated design in which no block holds a treatment twice.
 *
 * <p>With v treatments, r replicates and b blocks, let t stand for one minus a canonical efficiency factor. The sum S1
 * of the t is b / r - 1. The sum S2 of their squares is least when treatments, and blocks, meet as evenly as whole
 * numbers allow. By Jensen's inequality the criterion, the sum of 1 / (1 - t), is at least v - 1 + S1 / (1 - S2 / S1).
 * Lattices and balanced designs reach that. {@link TreeBound} goes on to higher powers, and for blocks of one size so
 * does {@link WalkBound}.
 */
public final class EfficiencyBounds {
    private EfficiencyBounds() {}

    /** The bound for all two-plot designs of a size, repeated pairs or not. */
    public static double twoPlot(int treatments, int replicates) {
        return of(new DesignSize(treatments, replicates, treatments * replicates / 2, false));
    }

    /** The bound for designs in complete replicates, each cut into {@link BlockSize#blocksPerReplicate} blocks. */
    public static double resolvable(int entries, int blockSize, int replicates) {
        return of(new DesignSize(
                entries, replicates, replicates * BlockSize.blocksPerReplicate(entries, blockSize), true));
    }

    /**
     * The bound for all equally replicated designs with this one's block sizes, resolvable or not. It is 1 if the
     * design is not equally replicated, or its block sizes differ by more than one.
     */
    public static double of(Design design) {
        IntSummaryStatistics sizes = design.blocks().stream()
                .mapToInt(block -> block.treatments().size())
                .summaryStatistics();
        if (design.replicates().isEmpty() || sizes.getMax() > sizes.getMin() + 1) {
            return 1;
        }
        return of(new DesignSize(
                design.treatments(),
                design.replicates().getAsInt(),
                design.blocks().size(),
                false));
    }

    /** The criterion at or below which a design has reached the bound. */
    static double floor(DesignSize sizes) {
        return (sizes.treatments() - 1) / of(sizes) * (1 + ScoredDesign.TIE);
    }

    static double of(DesignSize sizes) {
        int v = sizes.treatments();
        int r = sizes.replicates();
        double sum = (double) sizes.blocks() / r - 1;
        if (sum <= 0 || r < 2) {
            return 1;
        }
        if (sizes.plots() == v + sizes.blocks()) {
            // The only connected design is a ring.
            return 3.0 / (v + 1);
        }
        int rank = Math.min(v - 1, sizes.blocks() - sizes.classes());
        double squares = Math.max(sum * sum / rank, leastSquares(sizes));
        double criterion = TreeBound.criterion(sizes, sum, squares);
        if (sizes.plots() % sizes.blocks() == 0) {
            criterion = Math.max(criterion, new WalkBound(sizes, v - 1 - rank, squares).criterion());
        }
        return (v - 1) / criterion;
    }

    /** The least S2, from how often two blocks share a treatment and how often two treatments share a block. */
    private static double leastSquares(DesignSize sizes) {
        long v = sizes.treatments();
        long r = sizes.replicates();
        long b = sizes.blocks();
        long k = sizes.largestBlock();
        long pairsOfBlocks = b * (b - (sizes.resolvable() ? sizes.blocksPerClass() : 1));
        double byBlocks = (b + evenSquares(v * r * (r - 1), pairsOfBlocks) / (k * k)) / (r * r);
        double byTreatments =
                sizes.plots() % b != 0 ? 0 : (v * r * r + evenSquares(v * r * (k - 1), v * (v - 1))) / (r * r * k * k);
        return Math.max(byBlocks, byTreatments) - 1;
    }

    /** The end of a sentence that says how far an efficiency lies below its bound. */
    public static String shortfall(double efficiency, double bound) {
        double gap = 1 - efficiency / bound;
        return (gap < 0.00005 ? "less than 0.01" : Numbers.fixed(100 * gap, 2)) + "% below the upper bound of "
                + Numbers.fixed(bound, 4) + ".";
    }
}
