package org.furrow.support.algebra;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/**
 * Inverts a symmetric matrix in place by the sweep operator (Goodnight, 1979). Sweeping passes over a dependent column,
 * which gives the rank and a generalized inverse in the same pass.
 *
 * <p>Columns are swept in panels: first the panel's own square, then the rest of its rows, then all other rows. The last
 * two are done in tiles that fit the cache, on all cores. Every element sees the same operations in the same order
 * whatever the tiles and the cores, so results are reproducible to the bit. The design search depends on those bits,
 * and its IDs on the search, so neither that order nor {@link #PANEL} may change.
 */
final class Sweep {
    private static final int PANEL = 48;
    private static final int TILE_ROWS = 32;
    private static final int TILE_COLUMNS = 512;
    private static final int PARALLEL_FROM = 300;

    private final double[][] lower;
    private final double[] smallestPivots;
    private final List<Integer> dependent = new ArrayList<>();
    private final List<Tile> tiles = new ArrayList<>();

    /** Each row of the panel as it was when its turn came, but zero within the panel's square. */
    private final double[][] pivotRows;

    private final double[] reciprocals;

    /** Element (k, m) is the multiple of pivot row m that row k of the panel gains. */
    private final double[][] gains;

    /** The panel is the columns from one to before the other. */
    private int from;

    private int to;

    /** Row i of the matrix holds its columns 0 to i. */
    Sweep(double[][] lower, double[] smallestPivots) {
        this.lower = lower;
        this.smallestPivots = smallestPivots;
        int n = lower.length;
        int width = Math.min(n, PANEL);
        reciprocals = new double[width];
        gains = Vectors.zeros(width, width);
        pivotRows = Vectors.zeros(n > PANEL ? PANEL : 0, n);
        int cores = n < PARALLEL_FROM ? 1 : Math.min(Runtime.getRuntime().availableProcessors(), n / (4 * TILE_ROWS));
        while (n > PANEL && tiles.size() < cores) {
            tiles.add(new Tile());
        }
    }

    SymmetricMatrix.Inversion run() {
        int n = lower.length;
        double logDeterminant = 0;
        for (from = 0; from < n; from = to) {
            to = Math.min(n, from + PANEL);
            logDeterminant += sweepSquare();
            if (n > PANEL) {
                int pieces = tiles.size() * count(n, tiles.size() * TILE_COLUMNS);
                share(pieces, (tile, piece) -> tile.sweepPanel(piece * n / pieces, (piece + 1) * n / pieces));
                // The longest rows go first, so that the cores finish together.
                int bands = count(n, TILE_ROWS);
                share(
                        bands * count(n, TILE_COLUMNS),
                        (tile, task) ->
                                tile.update((bands - 1 - task % bands) * TILE_ROWS, task / bands * TILE_COLUMNS));
            }
        }
        for (double[] row : lower) {
            Vectors.scale(row, -1);
        }
        return new SymmetricMatrix.Inversion(logDeterminant, List.copyOf(dependent));
    }

    private static int count(int total, int each) {
        return IntMath.divide(total, each, RoundingMode.CEILING);
    }

    /** Each core takes the next task when it is free. */
    private void share(int tasks, ObjIntConsumer<Tile> work) {
        AtomicInteger next = new AtomicInteger();
        IntStream cores = IntStream.range(0, tiles.size());
        (tiles.size() > 1 ? cores.parallel() : cores).forEach(core -> {
            for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
                work.accept(tiles.get(core), task);
            }
        });
    }

    /** Sweeps the panel's own square, and returns its part of the log determinant. */
    private double sweepSquare() {
        double[][] square = Vectors.zeros(to - from, to - from);
        for (int k = 0; k < square.length; k++) {
            System.arraycopy(lower[from + k], from, square[k], 0, k + 1);
            Vectors.copyColumn(lower, from + k, from + k + 1, to, square[k], -from);
        }
        Arrays.fill(reciprocals, 0);
        double logDeterminant = 0;
        for (int k = 0; k < square.length; k++) {
            if (square[k][k] > smallestPivots[from + k]) {
                logDeterminant += StrictMath.log(square[k][k]);
                reciprocals[k] = 1 / square[k][k];
            } else {
                dependent.add(from + k);
            }
            sweepColumn(square, k);
        }
        for (int k = 0; k < square.length; k++) {
            System.arraycopy(square[k], 0, lower[from + k], from, k + 1);
        }
        return logDeterminant;
    }

    private void sweepColumn(double[][] square, int k) {
        double[] pivotRow = square[k];
        for (int other = 0; other < square.length; other++) {
            if (other != k) {
                // The square holds this element twice, rounded differently. Mixing the two would square the condition.
                double factor = pivotRow[other] * reciprocals[k];
                Vectors.addMultiple(square[other], -factor, pivotRow);
                square[other][k] = factor;
                gains[other][k] = -factor;
            }
        }
        Vectors.scale(pivotRow, reciprocals[k]);
        pivotRow[k] = -reciprocals[k];
    }

    /** The copies on which one core works: of some columns of the pivot rows, and after those of some other rows. */
    private final class Tile {
        private final double[][] rows = Vectors.alignedRows(2 * PANEL, Math.min(lower.length, TILE_COLUMNS));
        private final double[][] factors = new double[TILE_ROWS][PANEL];

        /** The column from which it holds the pivot rows, or -1. */
        private int held = -1;

        private int heldPanel = -1;

        /** Sweeps the panel's rows in some columns. */
        void sweepPanel(int start, int end) {
            int width = to - from;
            int length = end - start;
            int before = Math.max(0, Math.min(end, from) - start);
            int after = Math.min(end, Math.max(start, to));
            held = -1;
            for (int k = 0; k < PANEL; k++) {
                Arrays.fill(rows[k], 0, length, 0);
                if (k < width && before > 0) {
                    System.arraycopy(lower[from + k], start, rows[k], 0, before);
                }
            }
            for (int j = after; j < end; j++) {
                Vectors.copyToColumn(lower[j], from, rows, 0, width, j - start);
            }
            for (int k = 0; k < width; k++) {
                addInTurn(rows[k], length, gains[k], 0, k);
            }
            for (int k = 0; k < width; k++) {
                double[] swept = rows[PANEL + k];
                System.arraycopy(rows[k], 0, swept, 0, length);
                Vectors.scale(swept, reciprocals[k]);
                addInTurn(swept, length, gains[k], k + 1, width);
                if (before > 0) {
                    System.arraycopy(swept, 0, lower[from + k], start, before);
                }
            }
            for (int j = after; j < end; j++) {
                Vectors.copyColumn(rows, j - start, PANEL, PANEL + width, lower[j], from - PANEL);
            }
            for (int k = 0; k < PANEL; k++) {
                System.arraycopy(rows[k], 0, pivotRows[k], start, length);
            }
        }

        /** Adds multiples of the pivot rows from one to before another, rounding after each. */
        private void addInTurn(double[] row, int length, double[] multiples, int first, int last) {
            int k = first;
            for (; k + 3 < last; k += 4) {
                Vectors.addFourInTurn(row, length, multiples, rows, k);
            }
            for (; k < last; k++) {
                Vectors.addMultiple(row, multiples[k], rows[k]);
            }
        }

        /** Takes the panel out of the tile that begins at this row and column. */
        void update(int firstRow, int start) {
            int first = Math.max(firstRow, start);
            int count = Math.min(lower.length, firstRow + TILE_ROWS) - first;
            if (count > 0 && (held != start || heldPanel != from)) {
                for (int k = 0; k < PANEL; k++) {
                    System.arraycopy(pivotRows[k], start, rows[k], 0, Math.min(TILE_COLUMNS, lower.length - start));
                }
                held = start;
                heldPanel = from;
            }
            for (int r = 0; r < count; r++) {
                Vectors.copyColumn(pivotRows, first + r, 0, PANEL, factors[r], 0);
                Vectors.multiply(factors[r], reciprocals);
                System.arraycopy(lower[first + r], start, rows[PANEL + r], 0, length(first + r, start));
            }
            for (int k = 0; k < to - from; k += 4) {
                subtract(first, count, start, k);
            }
            for (int r = 0; r < count; r++) {
                System.arraycopy(rows[PANEL + r], 0, lower[first + r], start, length(first + r, start));
            }
        }

        private void subtract(int first, int count, int start, int k) {
            for (int r = 0; r < count; r++) {
                int length = length(first + r, start);
                // The compiler does not vectorize a loop that it has mostly seen empty.
                if (length > 0) {
                    Vectors.subtractFour(rows[PANEL + r], length, factors[r], rows, k);
                }
            }
        }

        /** How much of a row is to be updated from a column on. The panel's own are done already. */
        private int length(int row, int start) {
            return row >= from && row < to ? 0 : Math.min(row + 1 - start, TILE_COLUMNS);
        }
    }
}
