package org.furrow.generator.internal.search;

import java.util.Arrays;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.support.algebra.Vectors;

/**
 * Interchange of any two plots of a class, in the symbols of {@link PlotIncidence} and {@link InformationInverse}.
 *
 * <p>Swapping point i of group g with point j of group h takes w d' + d w' + c d d' from M, where d = e(j) - e(i), w =
 * n(g) / s(g) - n(h) / s(h) and c = 1 / s(g) + 1 / s(h). With a = c + w'Gw, b = 1 - w'Gd and e = d'Gd, the Woodbury
 * identity gives the change in the criterion as (e w'Hw + 2 b w'Hd + a d'Hd) / (b b - a e). The denominator is the
 * ratio of the determinants, and is 0 if the swap disconnects the design.
 */
final class FreeWalk extends Walk {
    static final double DISCONNECTED = 1e-6;

    private final PlotIncidence plots;
    private final InformationInverse inverse;
    private final int[] kept;
    /** For each plot, the elements of G n / s and H n / s at its point, for its own group. */
    private final double[] own;
    /** For each group, n'Gn and n'Hn over s squared. */
    private final double[] self;

    private final double[] diagonal;
    private final double[] x1;
    private final double[] x2;
    private final long scanSteps;
    private final long moveSteps;
    private final int scans;

    /** Starts at a connected design. */
    FreeWalk(DesignSize sizes, int[][] blocks) {
        plots = new PlotIncidence(sizes, blocks);
        inverse = new InformationInverse(plots);
        kept = plots.point.clone();
        own = new double[2 * sizes.plots()];
        self = new double[2 * plots.groups()];
        diagonal = new double[2 * sizes.order()];
        x1 = new double[diagonal.length];
        x2 = new double[diagonal.length];
        long order = sizes.order();
        int size = plots.groupSize();
        scanSteps = 60 + plots.partners[0].length * (3L + size) + order * size / 2;
        // A large matrix does not fit in the cache.
        long perRow = InformationInverse.usesAllCores(sizes.order()) ? order : order / 2;
        moveSteps = 200 + order * (25 + perRow) + sizes.plots() * (2L + size);
        // Where a move costs as much as many scans, it pays to look longer for a good one.
        scans = (int) (1 + moveSteps / (16 * scanSteps));
        refresh();
    }

    /** The steps that it takes to start. */
    static long startSteps(DesignSize sizes) {
        long order = sizes.order();
        return 5000 + 40 * order * order + order * order * order / 10;
    }

    private void refresh() {
        criterion = inverse.compute() - 1 + plots.sizes.treatments() - plots.sizes.order();
        steps += startSteps(plots.sizes);
        movesUntilFresh = 1000 + 20 * plots.sizes.order();
        summarize();
    }

    private void summarize() {
        int[] point = plots.point;
        Arrays.fill(self, 0);
        for (int p = 0; p < point.length; p++) {
            double[] row = inverse.rows[point[p]];
            double sumG = row[2 * point[p]];
            double sumH = row[2 * point[p] + 1];
            for (int other = plots.next[p]; other != p; other = plots.next[other]) {
                sumG += row[2 * point[other]];
                sumH += row[2 * point[other] + 1];
            }
            int g = plots.group[p];
            double share = plots.share[g];
            own[2 * p] = sumG * share;
            own[2 * p + 1] = sumH * share;
            self[2 * g] += sumG * share * share;
            self[2 * g + 1] += sumH * share * share;
        }
        for (int i = 0; i < inverse.rows.length; i++) {
            diagonal[2 * i] = inverse.rows[i][2 * i];
            diagonal[2 * i + 1] = inverse.rows[i][2 * i + 1];
        }
    }

    @Override
    double propose(SplitMix64 random) {
        change = Double.POSITIVE_INFINITY;
        for (int i = 0; i < scans; i++) {
            scan(random.nextInt(kept.length));
        }
        steps += scans * scanSteps;
        return change;
    }

    private void scan(int p) {
        int[] point = plots.point;
        int[] next = plots.next;
        int g = plots.group[p];
        int i = point[p];
        double[] x = x1;
        Arrays.fill(x, 0);
        addGroup(x, g, 1);
        double[] row = inverse.rows[i];
        double baseA = plots.share[g] + self[2 * g];
        double baseB = 1 + x[2 * i];
        double neutral = NEUTRAL * criterion;
        for (int q : plots.partners[p]) {
            int h = plots.group[q];
            int j = point[q];
            if (h == g || j == i) {
                continue;
            }
            double xG = x[2 * j];
            double xH = x[2 * j + 1];
            double rowG = row[2 * j];
            double rowH = row[2 * j + 1];
            for (int other = next[q]; other != q; other = next[other]) {
                int at = 2 * point[other];
                xG += x[at];
                xH += x[at + 1];
                rowG += row[at];
                rowH += row[at + 1];
            }
            double share = plots.share[h];
            double a = baseA + self[2 * h] + share * (1 - 2 * xG);
            double b = baseB - x[2 * j] + own[2 * q] - share * rowG;
            double e = row[2 * i] + diagonal[2 * j] - 2 * row[2 * j];
            double ww = self[2 * g + 1] + self[2 * h + 1] - 2 * share * xH;
            double wd = x[2 * j + 1] - x[2 * i + 1] - own[2 * q + 1] + share * rowH;
            double dd = row[2 * i + 1] + diagonal[2 * j + 1] - 2 * row[2 * j + 1];
            double ratio = b * b - a * e;
            double gain = e * ww + 2 * b * wd + a * dd;
            if (gain < change * ratio && ratio > DISCONNECTED && Math.abs(gain) > neutral && isBinary(p, q)) {
                change = gain / ratio;
                plot = p;
                partner = q;
            }
        }
    }

    private boolean isBinary(int p, int q) {
        return plots.sizes.resolvable()
                || !(plots.holds(plots.group[p], plots.point[q]) || plots.holds(plots.group[q], plots.point[p]));
    }

    private void addGroup(double[] sum, int g, int sign) {
        for (int p = plots.first[g]; p < plots.first[g + 1]; p++) {
            Vectors.addMultiple(sum, sign * plots.share[g], inverse.rows[plots.point[p]]);
        }
    }

    private double mean(double[] x, int g, int part) {
        double sum = 0;
        for (int p = plots.first[g]; p < plots.first[g + 1]; p++) {
            sum += x[2 * plots.point[p] + part];
        }
        return sum * plots.share[g];
    }

    @Override
    void accept() {
        int g = plots.group[plot];
        int h = plots.group[partner];
        int i = plots.point[plot];
        int j = plots.point[partner];
        Arrays.fill(x1, 0);
        addGroup(x1, g, 1);
        addGroup(x1, h, -1);
        System.arraycopy(inverse.rows[j], 0, x2, 0, x2.length);
        Vectors.addMultiple(x2, -1, inverse.rows[i]);
        double a = plots.share[g] + plots.share[h] + mean(x1, g, 0) - mean(x1, h, 0);
        double b = 1 - x1[2 * j] + x1[2 * i];
        double e = x2[2 * j] - x2[2 * i];
        double ratio = b * b - a * e;
        double[] forms = {mean(x1, g, 1) - mean(x1, h, 1), x1[2 * j + 1] - x1[2 * i + 1], x2[2 * j + 1] - x2[2 * i + 1]
        };
        inverse.update(x1, x2, new double[] {e / ratio, b / ratio, a / ratio}, forms);
        plots.swap(plot, partner);
        criterion += change;
        steps += moveSteps;
        if (--movesUntilFresh == 0) {
            refresh();
        } else {
            summarize();
        }
    }

    @Override
    int choices() {
        return 1 + kept.length / scans;
    }

    @Override
    void keep() {
        System.arraycopy(plots.point, 0, kept, 0, kept.length);
    }

    @Override
    int[][] kept() {
        return PlotIncidence.blocks(plots.sizes, kept, plots.group);
    }
}
