package org.furrow.generator.internal.plan;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.generator.internal.SplitMix64;

/**
 * Draws from all Latin squares of a side by the Markov chain of Jacobson and Matthews (1996). Shuffling the rows, columns
 * and symbols of one square would not do: of side 4, the cyclic square gives only 432 of the 576.
 *
 * <p>A square is a cube of 0 and 1 whose every line sums to 1. A move adds 1 and -1 in turn to the corners of a box, and
 * may leave one cell at -1, from which the next move starts. The proper squares along the way form a chain whose limit is
 * uniform, so it is these that are counted: the first proper square after a fixed number of moves is not uniform. Saved
 * seeds depend on that count and on the order of the draws.
 */
final class LatinChain {
    private final int side;
    private final byte[] cube;
    private final SplitMix64 random;

    private LatinChain(int side, SplitMix64 random) {
        this.side = side;
        this.random = random;
        cube = new byte[side * side * side];
        for (int cell = 0; cell < side * side; cell++) {
            cube[cell * side + (cell / side + cell) % side] = 1;
        }
    }

    /** The blocks of a design whose replicates are Latin squares, with each square drawn afresh. */
    static List<Design.Block> redrawn(Design design, SplitMix64 random) {
        int side = design.treatments();
        List<Design.Block> rows = new ArrayList<>();
        for (List<Design.Block> square : Lists.partition(design.blocks(), side)) {
            draw(side, random)
                    .forEach(row -> rows.add(new Design.Block(square.get(0).replicate(), row)));
        }
        return rows;
    }

    /** The rows of a square, with symbols from 1. Side 2 has two squares, between which only a later shuffle chooses. */
    static List<List<Integer>> draw(int side, SplitMix64 random) {
        LatinChain chain = new LatinChain(side, random);
        for (int square = 0; square < 50 + 2 * side * side; square++) {
            chain.nextSquare();
        }
        List<Integer> symbols = IntStream.range(0, chain.cube.length)
                .filter(cell -> chain.cube[cell] == 1)
                .mapToObj(cell -> cell % side + 1)
                .toList();
        return Lists.partition(symbols, side);
    }

    private void nextSquare() {
        int cell = random.nextInt(cube.length);
        while (cube[cell] != 0) {
            cell = random.nextInt(cube.length);
        }
        do {
            int down = stepToOne(cell, side * side);
            int across = stepToOne(cell, side);
            int up = stepToOne(cell, 1);
            for (int corner : new int[] {0, down + across, down + up, across + up}) {
                cube[cell + corner]++;
            }
            for (int corner : new int[] {down, across, up, down + across + up}) {
                cube[cell + corner]--;
            }
            cell += down + across + up;
        } while (cube[cell] < 0);
    }

    /** The way from a cell to a 1 on its line of this stride. A cell at -1 has two, of which one is drawn. */
    private int stepToOne(int cell, int stride) {
        int passed = cube[cell] < 0 ? random.nextInt(2) : 0;
        int other = cell - cell / stride % side * stride;
        while (cube[other] != 1 || passed > 0) {
            passed -= cube[other] == 1 ? 1 : 0;
            other += stride;
        }
        return other - cell;
    }
}
