package org.furrow.analyzer.internal.analysis.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furrow.support.algebra.Vectors;

/**
 * A table without gaps. Each is filled with its entry's and its environment's effects and two axes of their
 * interaction, again and again until it stays. The axes are shrunk by the noise that the others show, so that a few
 * cells cannot run away with them (Josse and Husson, 2012).
 */
final class FilledTable {
    /** The largest share of the cells that is filled in. */
    static final double MOST_GAPS = 0.1;

    private static final int AXES = 2;
    private static final int MOST_ROUNDS = 100;

    /** A filled cell stays if it moves by less than this share of the interaction's root mean square. */
    private static final double STILL = 1e-4;

    /** By entry and environment. */
    final double[][] means;

    final List<Gap> gaps = new ArrayList<>();

    record Gap(int entry, int environment) {}

    FilledTable(double[][] withGaps) {
        means = withGaps;
        double[] averages = Arrays.stream(PrincipalAxes.transposed(means))
                .mapToDouble(column -> Vectors.mean(
                        Arrays.stream(column).filter(Double::isFinite).toArray()))
                .toArray();
        for (int i = 0; i < means.length; i++) {
            for (int j = 0; j < averages.length; j++) {
                if (Double.isNaN(means[i][j])) {
                    gaps.add(new Gap(i, j));
                    means[i][j] = averages[j];
                }
            }
        }
        int axes = Math.min(AXES, Math.min(means.length, averages.length) - 2);
        // The axes come in one by one, or they would begin by fitting the errors of the first fill.
        for (int used = 0; used <= axes && !gaps.isEmpty(); used++) {
            int round = 0;
            while (round < MOST_ROUNDS && refill(used) > STILL) {
                round++;
            }
        }
    }

    /** Returns the largest change, over the root mean square of the interaction. */
    private double refill(int axes) {
        double[][] interaction = centred(true);
        PrincipalAxes found = new PrincipalAxes(interaction, axes);
        int rank = Math.min(means.length, means[0].length) - 1;
        double noise = Arrays.stream(found.values, axes, rank).map(d -> d * d).sum() / (rank - axes);
        double largest = 0;
        for (Gap gap : gaps) {
            double change = -interaction[gap.entry()][gap.environment()];
            for (int r = 0; r < axes && found.values[r] > 0; r++) {
                change += (found.values[r] - noise / found.values[r])
                        * found.ofRows[r][gap.entry()]
                        * found.ofColumns[r][gap.environment()];
            }
            means[gap.entry()][gap.environment()] += change;
            largest = Math.max(largest, Math.abs(change));
        }
        return largest / Math.sqrt(Vectors.dot(found.values, found.values) / means.length / means[0].length);
    }

    double[] entryMeans() {
        return Arrays.stream(means).mapToDouble(Vectors::mean).toArray();
    }

    double[] environmentMeans() {
        return Arrays.stream(PrincipalAxes.transposed(means))
                .mapToDouble(Vectors::mean)
                .toArray();
    }

    /** The means less their environments', and on request less their entries' effects too. */
    double[][] centred(boolean bothWays) {
        double[] environments = environmentMeans();
        double[][] centred = new double[means.length][];
        for (int i = 0; i < centred.length; i++) {
            double[] row = means[i].clone();
            Vectors.addMultiple(row, -1, environments);
            centred[i] = bothWays ? Vectors.centred(row) : row;
        }
        return centred;
    }
}
