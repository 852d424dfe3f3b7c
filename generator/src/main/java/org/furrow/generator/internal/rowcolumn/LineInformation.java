package org.furrow.generator.internal.rowcolumn;

import java.util.Arrays;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * The information on a design's lines (its rows and columns) after entries, a far smaller matrix than that on entries.
 *
 * <p>Let N be the incidence of v entries and the lines of r replicates, with centred columns, and L the part of N'N
 * within replicates. The information matrix is L - N'N / r, and G is its inverse once the null vectors are filled in:
 * the rows of a replicate, and its columns. The reciprocals of the canonical efficiency factors then sum to v - 1 +
 * trace(L G) - r (rows + columns - 2). That holds with fillers too, where rows and columns are not orthogonal.
 */
final class LineInformation {
    private static final double SMALLEST_PIVOT = 1e-7;

    final double[][] g;

    /** G L G. */
    final double[][] h;

    private final RowColumnSize size;
    private final int rows;

    /** The rows and columns of one replicate, together. */
    private final int width;

    private final int order;

    LineInformation(RowColumnSize size, Stage stage) {
        this.size = size;
        rows = stage.rows(size);
        width = rows + stage.columns(size);
        order = size.replicates() * width;
        g = new double[order][];
        h = new double[order][order];
    }

    /** Computes G and H from each entry's lines, and returns the sum of reciprocals, or infinity if there is none. */
    double compute(int[][] lines) {
        double[][] products = centredProducts(lines);
        SymmetricMatrix information = new SymmetricMatrix(order);
        for (int i = 0; i < order; i++) {
            int first = i - i % width;
            int firstOfKind = i - first < rows ? first : first + rows;
            for (int j = 0; j <= i; j++) {
                double share = (j >= first ? 1 : 0) - 1.0 / size.replicates();
                information.add(i, j, share * products[i][j] + (j >= firstOfKind ? 1 : 0));
            }
        }
        double[] smallest = new double[order];
        Arrays.fill(smallest, SMALLEST_PIVOT);
        if (!information.invert(smallest).dependent().isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        Arrays.setAll(g, information::row);
        return size.entries() - 1 + fillH(products) - size.replicates() * (width - 2);
    }

    /** N'N. */
    private double[][] centredProducts(int[][] lines) {
        double[][] products = new double[order][order];
        for (int[] own : lines) {
            for (int line : own) {
                for (int other : own) {
                    products[line][other]++;
                }
            }
        }
        double[] plots = new double[order];
        Arrays.setAll(plots, line -> products[line][line]);
        for (int line = 0; line < order; line++) {
            Vectors.addMultiple(products[line], -plots[line] / size.entries(), plots);
        }
        return products;
    }

    /** Computes H, and returns the trace of L G. */
    private double fillH(double[][] products) {
        double trace = 0;
        double[][] lg = new double[order][order];
        for (int i = 0; i < order; i++) {
            int first = i - i % width;
            for (int j = first; j < first + width; j++) {
                Vectors.addMultiple(lg[i], products[i][j], g[j]);
            }
            trace += lg[i][i];
        }
        for (int i = 0; i < order; i++) {
            Arrays.fill(h[i], 0);
            for (int j = 0; j < order; j++) {
                Vectors.addMultiple(h[i], g[i][j], lg[j]);
            }
        }
        return trace;
    }
}
