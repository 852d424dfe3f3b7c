package org.furrow.catalogue.internal.measures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.furrow.support.algebra.Eigenvalues;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.combinatorics.Incidence;
import org.furrow.support.text.Numbers;

/**
 * The information on treatments that is left when both the rows and the columns of full rectangles are eliminated.
 * With B the indicators of rows and columns, N their incidence with treatments and R the replications, the information
 * matrix C has the generalized inverse G = R^-1 + R^-1 N D^- N' R^-1, where D = B'B - N' R^-1 N.
 */
public final class RowsAndColumns {
    /** Those of all replicates. */
    private final int rows;

    private final int replicates;
    private final int plots;

    /** Rows, and then columns, as blocks. Each plot is in two. */
    private final Incidence lines;

    private final SymmetricMatrix inverse;
    private final int deficiency;

    /** From each row's treatments, numbered from 0, by column. Each replicate has an equal share of the rows, and its own columns. */
    public RowsAndColumns(int[][] grid, int replicates, int treatments) {
        this.replicates = replicates;
        rows = grid.length;
        int width = grid[0].length;
        int height = rows / replicates;
        int columns = replicates * width;
        plots = rows * width;
        int[][] both = Arrays.copyOf(grid, rows + columns);
        inverse = new SymmetricMatrix(both.length);
        for (int c = 0; c < columns; c++) {
            both[rows + c] = new int[height];
            int top = c / width * height;
            for (int r = top; r < top + height; r++) {
                both[rows + c][r - top] = grid[r][c % width];
                inverse.add(r, r, 1);
                inverse.add(rows + c, r, 1);
                inverse.add(rows + c, rows + c, 1);
            }
        }
        lines = Incidence.of(both, treatments);
        for (int t = 0; t < treatments; t++) {
            for (int a : lines.blocksOf(t)) {
                for (int b : lines.blocksOf(t)) {
                    inverse.add(a, b, b <= a ? -1 / replication(t) : 0);
                }
            }
        }
        double[] smallestPivots = new double[both.length];
        Arrays.fill(smallestPivots, 1e-7);
        deficiency = inverse.invert(smallestPivots).dependent().size();
    }

    private double replication(int treatment) {
        return lines.blocksOf(treatment).length / 2.0;
    }

    /** The rows, and then the columns, as the blocks of one design. */
    public Incidence lines() {
        return lines;
    }

    /** Whether every difference between treatments can be estimated. */
    public boolean connected() {
        return deficiency == replicates + 1;
    }

    public int errorDf() {
        return plots - lines.treatments() - (inverse.size() - deficiency);
    }

    /** (v - 1) / (tr RG - r'Gr / n) for v treatments in n plots, or 0 if they are not connected. */
    public double efficiency() {
        double trace = lines.treatments() - 1;
        for (int t = 0; t < lines.treatments(); t++) {
            for (int a : lines.blocksOf(t)) {
                for (int b : lines.blocksOf(t)) {
                    trace += inverse.get(a, b) / replication(t);
                }
            }
        }
        double[] sizes = new double[inverse.size()];
        Arrays.setAll(sizes, line -> lines.treatmentsIn(line).length);
        double[] solved = inverse.times(sizes);
        for (int line = 0; line < sizes.length; line++) {
            trace -= sizes[line] * solved[line] / plots;
        }
        return connected() ? (lines.treatments() - 1) / trace : 0;
    }

    /** One row of G. */
    public double[] row(int treatment) {
        return lines.rowFromDual(treatment, inverse::row, 2);
    }

    /** As {@link LatentRoots#of}, of C = R - N K^-1 N' + r r' / n, where K holds the lengths of rows and columns. Replicates must be alike in r. */
    public Optional<List<Double>> roots() {
        if (lines.treatments() > LatentRoots.MOST_ROWS) {
            return Optional.empty();
        }
        SymmetricMatrix information = new SymmetricMatrix(lines.treatments());
        for (int t = 0; t < information.size(); t++) {
            for (int other = 0; other <= t; other++) {
                information.add(t, other, replication(t) * replication(other) / plots);
            }
            information.add(t, t, replication(t));
            for (int line : lines.blocksOf(t)) {
                for (int other : lines.treatmentsIn(line)) {
                    information.add(t, other, other <= t ? -1.0 / lines.treatmentsIn(line).length : 0);
                }
            }
        }
        return Optional.of(Arrays.stream(Eigenvalues.of(information))
                .sorted()
                .skip(1)
                .mapToObj(Numbers::tidy)
                .toList());
    }
}
