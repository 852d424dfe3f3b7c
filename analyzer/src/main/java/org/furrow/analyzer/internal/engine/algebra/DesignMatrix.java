package org.furrow.analyzer.internal.engine.algebra;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;

/** The design matrix W, held as terms that each have at most one non-zero element in a plot's row. */
public final class DesignMatrix {
    private final List<Band> bands;
    private final int[] first;
    private final int plots;
    private final Links links;

    /**
     * The columns of one term.
     *
     * @param size how many columns it has
     * @param levels each plot's column among them, or -1 for none
     * @param values each plot's element in that column
     * @param regression whether the values are other than 1; such a band is eliminated last
     * @param random whether its columns are penalized
     * @param links the pairs of its columns that the penalty joins
     */
    @SuppressWarnings("ArrayRecordComponent") // Shared, not copied: a band is as long as the trial.
    public record Band(int size, int[] levels, double[] values, boolean regression, boolean random, Links links) {
        public boolean isCorrelated() {
            return links.count() > 0;
        }

        /** Whether it has the same columns as another, their links apart. */
        public boolean isLike(Band other) {
            return size == other.size
                    && regression == other.regression
                    && random == other.random
                    && Arrays.equals(levels, other.levels)
                    && (!regression || Arrays.equals(values, other.values));
        }

        /** Whether its effects are independent, and no level of it has plots at two levels of another band. */
        boolean liesWithin(Band other) {
            int[] holders = new int[size];
            Arrays.fill(holders, -1);
            for (int i = 0; i < levels.length; i++) {
                if (levels[i] >= 0 && other.levels[i] >= 0) {
                    if (holders[levels[i]] >= 0 && holders[levels[i]] != other.levels[i]) {
                        return false;
                    }
                    holders[levels[i]] = other.levels[i];
                }
            }
            return !isCorrelated();
        }

        private void addTimes(double[] coefficients, int first, double[] product) {
            for (int i = 0; i < levels.length; i++) {
                if (levels[i] >= 0) {
                    product[i] += values[i] * coefficients[first + levels[i]];
                }
            }
        }

        /** Successive plots often share a level, and are summed before they go to memory. */
        private void addTotals(double[] y, int first, double[] totals) {
            double sum = 0;
            for (int i = 0; i < levels.length; i++) {
                sum += values[i] * y[i];
                if (i + 1 == levels.length || levels[i + 1] != levels[i]) {
                    if (levels[i] >= 0) {
                        totals[first + levels[i]] += sum;
                    }
                    sum = 0;
                }
            }
        }

        /** How far apart two linked columns lie at most. */
        int bandwidth() {
            return IntStream.range(0, links.count())
                    .map(k -> links.higher()[k] - links.lower()[k])
                    .max()
                    .orElse(0);
        }
    }

    public DesignMatrix(List<Band> bands) {
        this.bands = List.copyOf(bands);
        plots = bands.get(0).levels().length;
        first = new int[bands.size() + 1];
        for (int b = 0; b < bands.size(); b++) {
            first[b + 1] = first[b] + bands.get(b).size();
        }
        links = Links.join(bands.stream().map(Band::links).toList(), first);
    }

    /** The pairs of columns that the penalty joins. */
    Links links() {
        return links;
    }

    /** The penalty that has a block for each band, and 1 on the diagonal of some further columns. */
    public SparseMatrix penalty(List<SparseMatrix> blocks, BitSet further) {
        double[] diagonal =
                Doubles.concat(blocks.stream().map(block -> block.diagonal).toArray(double[][]::new));
        further.stream().forEach(column -> diagonal[column] = 1);
        return new SparseMatrix(
                diagonal,
                links,
                Doubles.concat(blocks.stream().map(block -> block.linked).toArray(double[][]::new)));
    }

    public List<Band> bands() {
        return bands;
    }

    public int plots() {
        return plots;
    }

    public int count() {
        return first[bands.size()];
    }

    /** The first column of a band. */
    public int first(int band) {
        return first[band];
    }

    /** W b: a value for each plot. */
    public double[] times(double[] coefficients) {
        double[] product = new double[plots];
        for (int b = 0; b < bands.size(); b++) {
            bands.get(b).addTimes(coefficients, first[b], product);
        }
        return product;
    }

    /** W'y: a total for each column. */
    public double[] totals(double[] y) {
        double[] totals = new double[count()];
        for (int b = 0; b < bands.size(); b++) {
            bands.get(b).addTotals(y, first[b], totals);
        }
        return totals;
    }

    /** The sum of some plots' rows of W. */
    public double[] totals(List<Integer> chosen) {
        double[] totals = new double[count()];
        for (int b = 0; b < bands.size(); b++) {
            Band band = bands.get(b);
            for (int i : chosen) {
                if (band.levels()[i] >= 0) {
                    totals[first[b] + band.levels()[i]] += band.values()[i];
                }
            }
        }
        return totals;
    }
}
