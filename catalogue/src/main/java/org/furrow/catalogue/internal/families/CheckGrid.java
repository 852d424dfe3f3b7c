package org.furrow.catalogue.internal.families;

import java.util.Arrays;
import org.furrow.support.algebra.Vectors;

/**
 * Spreads check plots over rows and columns, one plot at a time and the checks in turn.
 *
 * <p>Under the model row + column + check, with V the covariance of its effects so far, a further plot x has the
 * prediction variance x'Vx. The next plot goes, in this order of priority, where it links effects that were not yet
 * linked, where its row and column have the fewest checks, and where x'Vx is largest (Wynn, 1970). Design IDs depend
 * on every step of this rule, so it must not change.
 */
final class CheckGrid {
    /** The variance of an effect before any plot is placed. */
    private static final double UNKNOWN = 1e8;
    /** A prediction variance above this still holds a part of {@link #UNKNOWN}. */
    private static final double UNLINKED = 1e3;

    private static final double TIE = 1e-6;

    private final int rows;
    private final int columns;
    private final int[][] grid;
    /** The check plots of each row, then of each column. */
    private final int[] counts;
    /** V, for rows, then columns, then checks. */
    private final double[][] covariance;

    private CheckGrid(int rows, int columns, int checks) {
        this.rows = rows;
        this.columns = columns;
        grid = new int[rows][columns];
        counts = new int[rows + columns];
        covariance = new double[rows + columns + checks][rows + columns + checks];
        for (int i = 0; i < covariance.length; i++) {
            covariance[i][i] = UNKNOWN;
        }
    }

    /** The check, from 1, in each row and column; 0 where there is none. */
    static int[][] place(int rows, int columns, int checks, int plots) {
        CheckGrid field = new CheckGrid(rows, columns, checks);
        for (int plot = 0; plot < plots; plot++) {
            field.add(plot % checks);
        }
        return field.grid;
    }

    private void add(int check) {
        int k = rows + columns + check;
        int bestRow = 0;
        int bestColumn = 0;
        int bestRank = Integer.MIN_VALUE;
        double largest = 0;
        for (int i = 0; i < rows; i++) {
            for (int j = rows; j < rows + columns; j++) {
                double variance = variance(i, j, k);
                int rank = (variance > UNLINKED ? rows + columns : 0) - counts[i] - counts[j];
                if (grid[i][j - rows] == 0
                        && (rank > bestRank || (rank == bestRank && variance > largest * (1 + TIE)))) {
                    bestRow = i;
                    bestColumn = j;
                    bestRank = rank;
                    largest = variance;
                }
            }
        }
        grid[bestRow][bestColumn - rows] = check + 1;
        counts[bestRow]++;
        counts[bestColumn]++;
        observe(bestRow, bestColumn, k);
    }

    private double variance(int i, int j, int k) {
        double[] row = covariance[i];
        double[] check = covariance[k];
        return row[i] + covariance[j][j] + check[k] + 2 * (row[j] + row[k] + check[j]);
    }

    /** Replaces V by V - V x x' V / (1 + x'Vx). */
    private void observe(int i, int j, int k) {
        double scale = Math.sqrt(1 + variance(i, j, k));
        double[] gain = new double[covariance.length];
        Arrays.setAll(gain, e -> (covariance[i][e] + covariance[j][e] + covariance[k][e]) / scale);
        for (int e = 0; e < gain.length; e++) {
            Vectors.addMultiple(covariance[e], -gain[e], gain);
        }
    }
}
