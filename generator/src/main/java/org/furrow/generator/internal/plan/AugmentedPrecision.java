package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Figure;
import org.furrow.support.algebra.SymmetricMatrix;

/**
 * The precision of an augmented design when blocks (or rows and columns) are fixed, in units of the error variance.
 *
 * <p>Only check plots inform the effects b of blocks, columns and checks; G is a generalized inverse of their
 * information matrix. Every entry's estimate is u'b, plus its own plot if it is new, where u picks the check's effect
 * or takes away the new plot's block and column. So a difference has variance (u1 - u2)'G(u1 - u2), plus 1 for each
 * new entry in it. Sums of these over all pairs follow from sums over entries, and no pair is ever formed.
 */
final class AugmentedPrecision {
    private final Design design;
    private final int newEntries;
    private final boolean crossed;
    private final int firstCheck;
    private final SymmetricMatrix inverse;
    private final int[] replications;
    private final int deficiency;

    AugmentedPrecision(Design design, int newEntries, boolean crossed) {
        this.design = design;
        this.newEntries = newEntries;
        this.crossed = crossed;
        List<Design.Block> blocks = design.blocks();
        firstCheck = blocks.size() + (crossed ? blocks.get(0).treatments().size() : 0);
        replications = new int[design.treatments() - newEntries];
        inverse = new SymmetricMatrix(firstCheck + replications.length);
        for (int block = 0; block < blocks.size(); block++) {
            List<Integer> treatments = blocks.get(block).treatments();
            for (int place = 0; place < treatments.size(); place++) {
                if (treatments.get(place) > newEntries) {
                    observe(blocking(block, place), treatments.get(place) - newEntries - 1);
                }
            }
        }
        double[] smallestPivots = new double[inverse.size()];
        Arrays.fill(smallestPivots, 1e-7);
        deficiency = inverse.invert(smallestPivots).dependent().size();
    }

    private int[] blocking(int block, int place) {
        return crossed ? new int[] {block, design.blocks().size() + place} : new int[] {block};
    }

    private void observe(int[] blocking, int check) {
        replications[check]++;
        int[] effects = Arrays.copyOf(blocking, blocking.length + 1);
        effects[blocking.length] = firstCheck + check;
        for (int i = 0; i < effects.length; i++) {
            for (int j = 0; j <= i; j++) {
                inverse.add(effects[i], effects[j], 1);
            }
        }
    }

    /** Whether every difference between entries can be estimated. */
    boolean connected() {
        return deficiency == (crossed ? 2 : 1);
    }

    int errorDf() {
        return design.plots() - newEntries - (inverse.size() - deficiency);
    }

    /**
     * The measures. Each standard error is the root of the mean variance over the pairs of its kind. The efficiency
     * factor of v entries in n plots is (v - 1) n over the sum, for all pairs, of r1 r2 times their variance.
     */
    AllottedDesign.SitePrecision measures() {
        List<Figure> figures = new ArrayList<>();
        int plots = design.plots();
        figures.add(new Figure("checkPlotPercent", "Plots given to checks (%)", 100.0 * (plots - newEntries) / plots));
        if (!connected()) {
            return new AllottedDesign.SitePrecision(0, errorDf(), figures);
        }
        Estimates fresh = new Estimates();
        PairVariances together = new PairVariances(0, 0);
        for (int block = 0; block < design.blocks().size(); block++) {
            Estimates neighbours = new Estimates();
            List<Integer> treatments = design.blocks().get(block).treatments();
            for (int place = 0; place < treatments.size(); place++) {
                if (treatments.get(place) <= newEntries) {
                    neighbours.addNew(blocking(block, place));
                    fresh.addNew(blocking(block, place));
                }
            }
            together = together.plus(1, neighbours.within());
        }
        Estimates checks = new Estimates();
        Estimates checkPlots = new Estimates();
        for (int check = 0; check < replications.length; check++) {
            checks.addCheck(check, 1);
            checkPlots.addCheck(check, replications[check]);
        }
        String block = crossed ? "row" : "block";
        checks.within().report("seTwoChecks", "two checks", figures);
        together.report("seNewSameBlock", "two new entries in one " + block, figures);
        fresh.within()
                .plus(-1, together)
                .report("seNewOtherBlocks", "two new entries in different " + block + "s", figures);
        fresh.against(checks).report("seNewAndCheck", "a new entry and a check", figures);
        double all = fresh.within().variance()
                + checkPlots.within().variance()
                + fresh.against(checkPlots).variance();
        return new AllottedDesign.SitePrecision((design.treatments() - 1.0) * plots / all, errorDf(), figures);
    }

    /** A number of pairs, and the sum of the variances of their differences. */
    private record PairVariances(double count, double variance) {
        PairVariances plus(int sign, PairVariances other) {
            return new PairVariances(count + sign * other.count, variance + sign * other.variance);
        }

        void report(String key, String kind, List<Figure> figures) {
            if (count > 0) {
                figures.add(
                        new Figure(key, "Standard error between " + kind + " (sigma)", Math.sqrt(variance / count)));
            }
        }
    }

    /** Weighted sums over a set of entries: of 1, of u, and of the variance of their estimates. */
    private final class Estimates {
        private final double[] sum = new double[inverse.size()];
        private double weight;
        private double variance;
        private int ownPlots;

        void addNew(int[] blocking) {
            weight++;
            ownPlots++;
            variance++;
            for (int i : blocking) {
                sum[i]--;
                for (int j : blocking) {
                    variance += inverse.get(i, j);
                }
            }
        }

        void addCheck(int check, int times) {
            int effect = firstCheck + check;
            weight += times;
            sum[effect] += times;
            variance += times * inverse.get(effect, effect);
        }

        PairVariances within() {
            return new PairVariances(weight * (weight - 1) / 2, weight * variance - covariance(this) - ownPlots);
        }

        PairVariances against(Estimates other) {
            return new PairVariances(
                    weight * other.weight, other.weight * variance + weight * other.variance - 2 * covariance(other));
        }

        private double covariance(Estimates other) {
            double total = 0;
            for (int i = 0; i < sum.length; i++) {
                for (int j = 0; sum[i] != 0 && j < sum.length; j++) {
                    total += sum[i] * inverse.get(i, j) * other.sum[j];
                }
            }
            return total;
        }
    }
}
