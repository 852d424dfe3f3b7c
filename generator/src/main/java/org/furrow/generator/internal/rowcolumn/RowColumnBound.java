package org.furrow.generator.internal.rowcolumn;

import static org.furrow.generator.internal.Counts.evenSquares;

/**
 * An upper bound on the efficiency factor of a resolvable row-column design.
 *
 * <p>With v entries, the rows and columns of replicate i take t = rows + columns - 2 dimensions of the entry contrasts.
 * Let P(i) project on them. One minus a canonical efficiency factor is an eigenvalue x of the mean of the r
 * projections. The x sum to t. Their squares sum to S = (t + (r - 1) m) / r, where m is the mean trace of P(i) P(j),
 * and S is at least t^2 / (v - 1). By Jensen's inequality the sum of 1 / (1 - x) is at least v - 1 + t / (1 - S / t),
 * which lattice squares reach. In two replicates the x come in pairs (1 + c) / 2 and (1 - c) / 2, with the c^2 summing
 * to m, and the sum is at least v - 1 - 2 t + 4 t / (1 - m / t).
 */
final class RowColumnBound {
    private RowColumnBound() {}

    static double of(RowColumnSize size) {
        int contrasts = size.entries() - 1;
        int r = size.replicates();
        double t = size.rows() + size.columns() - 2;
        double m = size.fillers() == 0 ? leastOverlap(size) : 0;
        double squares = Math.max(t * t / contrasts, (t + (r - 1) * m) / r);
        double excess = t / (1 - squares / t);
        if (r == 2) {
            excess = Math.max(excess, 4 * t / (1 - m / t) - 2 * t);
        }
        return contrasts / (contrasts + excess);
    }

    /** The least m, when the lines of two replicates share entries as evenly as whole numbers allow. */
    private static double leastOverlap(RowColumnSize size) {
        int v = size.entries();
        int rows = size.rows();
        int columns = size.columns();
        // Rows and columns can meet exactly once each, which adds nothing.
        return evenSquares(v, (long) rows * rows) / (columns * columns)
                + evenSquares(v, (long) columns * (size.latinized() ? columns - 1 : columns)) / (rows * rows)
                - 2;
    }
}
