package org.furrow.generator.internal.twoplot;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.furrow.catalogue.Design;
import org.furrow.support.combinatorics.Adjacency;

/**
 * Every regular graph of a size, each once, by orderly generation (Read, 1978; Faradzev, 1978).
 *
 * <p>Rows of the adjacency matrix are filled in turn. Of all numberings of a graph only the one with the greatest matrix
 * is kept, reading row by row, and a partial matrix is abandoned as soon as its finished rows can be renumbered to a
 * greater one. Sets of vertices are bit masks. A cell is a run of vertices that the rows so far do not tell apart.
 */
public final class RegularGraphs {
    /** The most treatments for which the enumeration is run. With 13 there are 367,860 graphs of degree 6. */
    public static final int MOST_TREATMENTS = 12;

    private final int n;
    private final int degree;
    private final int[] rows;
    private final Consumer<int[]> visitor;

    private RegularGraphs(int n, int degree, Consumer<int[]> visitor) {
        this.n = n;
        this.degree = degree;
        this.rows = new int[n];
        this.visitor = visitor;
    }

    /** The most efficient design of a size; the first, if several tie. */
    public static Candidate best(TwoPlotSize size) {
        List<Candidate> all = new ArrayList<>();
        forEach(size, design -> all.add(Candidate.of(design)));
        return all.stream().reduce(Candidate::unlessBeatenBy).orElseThrow();
    }

    /**
     * Visits each connected design of a size whose pairs meet as evenly as they can: a graph, after as many copies of the
     * balanced design as fit. The designs have no IDs of their own.
     */
    static void forEach(TwoPlotSize size, Consumer<Design> visitor) {
        int n = size.treatments();
        int degree = size.remainder().replicates();
        // Of a graph with more than half of all edges, the complement is the quicker to generate.
        boolean dense = 2 * degree > n - 1;
        new RegularGraphs(n, dense ? n - 1 - degree : degree, rows -> {
                    Design design = size.afterCopies(design("graph", n, (i, j) -> has(rows[i], j) != dense));
                    if (design.efficiency() > 0) {
                        visitor.accept(design);
                    }
                })
                .fill(0, 1);
    }

    /** The design whose blocks are the edges of a graph. */
    public static Design design(String id, int treatments, Adjacency graph) {
        return new Design(
                id, "", treatments, Lists.transform(graph.edges(treatments), pair -> new Design.Block(0, pair)));
    }

    /** Tries every way to give a row its missing neighbours among the vertices from {@code from} on. */
    private void fill(int row, int from) {
        if (row == n) {
            visitor.accept(rows);
            return;
        }
        int missing = degree - Integer.bitCount(rows[row]);
        if (missing == 0) {
            if (!canBeGreater(0, row, new int[] {(1 << n) - 1})) {
                fill(row + 1, row + 2);
            }
            return;
        }
        for (int next = from; next <= n - missing; next++) {
            // Within a cell the first vertices are taken: one equal to its predecessor would skip it.
            boolean skipsItsEqual = next - 1 > row && rows[next - 1] == rows[next];
            if (!skipsItsEqual && Integer.bitCount(rows[next]) < degree) {
                toggle(row, next);
                fill(row, next + 1);
                toggle(row, next);
            }
        }
    }

    private void toggle(int i, int j) {
        rows[i] ^= 1 << j;
        rows[j] ^= 1 << i;
    }

    /** Whether some finished vertex of the first cell, put at this place, leads to a greater matrix. */
    private boolean canBeGreater(int place, int lastRow, int[] cells) {
        if (place > lastRow) {
            return false;
        }
        for (int left = cells[0]; left != 0; left &= left - 1) {
            int vertex = Integer.numberOfTrailingZeros(left);
            if (Integer.bitCount(rows[vertex]) < degree || hasTwinIn(cells[0] & ~left, vertex)) {
                continue;
            }
            int own = rows[place] >> (place + 1);
            int other = rowAfterPlacing(vertex, cells);
            if (own == other
                    ? canBeGreater(place + 1, lastRow, split(vertex, cells))
                    : (Integer.lowestOneBit(own ^ other) & other) != 0) {
                return true;
            }
        }
        return false;
    }

    /** Twins have the same neighbours, so trying one of them is enough. */
    private boolean hasTwinIn(int tried, int vertex) {
        for (int left = tried; left != 0; left &= left - 1) {
            int other = Integer.numberOfTrailingZeros(left);
            if (((rows[other] ^ rows[vertex]) & ~(1 << other) & ~(1 << vertex)) == 0) {
                return true;
            }
        }
        return false;
    }

    /** The row of a vertex, right of the diagonal, when its neighbours come first in each cell. */
    private int rowAfterPlacing(int vertex, int[] cells) {
        int row = 0;
        int position = 0;
        for (int cell : cells) {
            row |= ((1 << Integer.bitCount(cell & rows[vertex])) - 1) << position;
            position += Integer.bitCount(cell & ~(1 << vertex));
        }
        return row;
    }

    /** The cells without this vertex, each split into its neighbours and the rest. Empty cells go to the end. */
    private int[] split(int vertex, int[] cells) {
        int[] finer = new int[n];
        int count = 0;
        for (int cell : cells) {
            int neighbours = cell & rows[vertex];
            int others = cell & ~rows[vertex] & ~(1 << vertex);
            if (neighbours != 0) {
                finer[count++] = neighbours;
            }
            if (others != 0) {
                finer[count++] = others;
            }
        }
        return finer;
    }

    private static boolean has(int set, int vertex) {
        return ((set >> vertex) & 1) == 1;
    }
}
