package org.furrow.catalogue.internal.measures;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.furrow.support.algebra.Eigenvalues;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.combinatorics.Incidence;
import org.furrow.support.text.Numbers;

/**
 * The information on treatments that is left when both the rows and the columns of rectangles are eliminated.
 * With B the indicators of rows and columns, N their incidence with treatments and R the replications, the information
 * matrix C has the generalized inverse G = R^-1 + R^-1 N D^- N' R^-1, where D = B'B - N' R^-1 N.
 */
public final class RowsAndColumns {
    private final int[][] grid;
    private final int replicates;
    private final int plots;

    /** Rows, and then columns, as blocks. Each plot is in two. */
    private final Incidence lines;

    private final SymmetricMatrix inverse;
    private final int deficiency;

    /**
     * From each row's treatments by column, numbered from 0, with -1 for a filler. Each replicate has an equal share of the rows, and its own columns.
     */
    public RowsAndColumns(int[][] grid, int replicates, int treatments) {
        this.grid = grid.clone();
        this.replicates = replicates;
        int width = grid[0].length;
        int height = grid.length / replicates;
        int[][] both = Arrays.copyOf(grid, grid.length + replicates * width);
        for (int c = 0; c < replicates * width; c++) {
            int top = c / width * height;
            int column = c % width;
            both[grid.length + c] = Arrays.stream(grid, top, top + height)
                    .mapToInt(row -> row[column])
                    .toArray();
        }
        Arrays.setAll(
                both,
                line -> Arrays.stream(both[line])
                        .filter(treatment -> treatment >= 0)
                        .toArray());
        plots = Arrays.stream(both, 0, grid.length).mapToInt(row -> row.length).sum();
        inverse = crossings();
        lines = Incidence.of(both, treatments);
        for (int t = 0; t < treatments; t++) {
            for (int a : lines.blocksOf(t)) {
                for (int b : lines.blocksOf(t)) {
                    inverse.add(a, b, b <= a ? -1 / replication(t) : 0);
                }
            }
        }
        deficiency = invert(inverse);
    }

    /** B'B. */
    private SymmetricMatrix crossings() {
        int width = grid[0].length;
        SymmetricMatrix counts = new SymmetricMatrix(grid.length + replicates * width);
        for (int r = 0; r < grid.length; r++) {
            for (int c = 0; c < width; c++) {
                int column = grid.length + r / (grid.length / replicates) * width + c;
                int sown = grid[r][c] < 0 ? 0 : 1;
                counts.add(r, r, sown);
                counts.add(column, r, sown);
                counts.add(column, column, sown);
            }
        }
        return counts;
    }

    /** Turns a matrix into a generalized inverse, and returns what it lacks of full rank. */
    private static int invert(SymmetricMatrix matrix) {
        double[] smallestPivots = new double[matrix.size()];
        Arrays.fill(smallestPivots, 1e-7);
        return matrix.invert(smallestPivots).dependent().size();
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

    /** As {@link LatentRoots#of}, of C = R - N (B'B)^- N'. */
    public Optional<List<Double>> roots() {
        if (lines.treatments() > LatentRoots.MOST_ROWS) {
            return Optional.empty();
        }
        SymmetricMatrix information = new SymmetricMatrix(lines.treatments());
        SymmetricMatrix ofLines = crossings();
        invert(ofLines);
        for (int t = 0; t < information.size(); t++) {
            double[] solved = new double[ofLines.size()];
            for (int line : lines.blocksOf(t)) {
                Arrays.setAll(solved, other -> solved[other] + ofLines.get(line, other));
            }
            information.add(t, t, replication(t));
            for (int other = 0; other <= t; other++) {
                for (int line : lines.blocksOf(other)) {
                    information.add(t, other, -solved[line]);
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
