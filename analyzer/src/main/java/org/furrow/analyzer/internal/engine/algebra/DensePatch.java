package org.furrow.analyzer.internal.engine.algebra;

import java.util.Arrays;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/** A patch whose own matrix is held whole, and becomes its inverse. */
final class DensePatch extends PatchMatrix {

    /** Whole rows are about so many times as quick to work on as chosen elements. */
    private static final int GAIN_OF_WHOLE_ROWS = 8;

    private final SymmetricMatrix own;

    DensePatch(Patch patch) {
        super(patch);
        own = new SymmetricMatrix(patch.members.length);
    }

    @Override
    void add(int a, int b, double value) {
        own.add(a, b, value);
    }

    @Override
    double get(int a, int b) {
        return own.get(a, b);
    }

    @Override
    SymmetricMatrix.Inversion factorize(double[] smallestPivots) {
        return own.invert(smallestPivots);
    }

    @Override
    double[] solve(double[] x) {
        return own.times(x);
    }

    /** Whether it is best left to {@link WidePatches}. */
    boolean isWide(int coreSize) {
        return patch.neighbours.length >= Math.max(own.size(), coreSize / GAIN_OF_WHOLE_ROWS);
    }

    double[][] ownRows() {
        return own.rows();
    }

    @Override
    void eliminateFrom(SymmetricMatrix core) {
        double[][] inverse = own.rows();
        strips().forEach(strip -> eliminate(strip, solved(strip, inverse), core));
    }

    /** A strip's columns of S<sup>-1</sup>B. */
    private double[][] solved(Strip strip, double[][] inverse) {
        double[][] columns = new double[strip.to() - strip.from()][];
        Arrays.setAll(columns, i -> solved(strip.from() + i, inverse));
        double[][] rows = new double[inverse.length][columns.length];
        for (int m = 0; m < rows.length; m++) {
            Vectors.copyColumn(columns, m, 0, columns.length, rows[m], 0);
        }
        return rows;
    }

    /** The column of S<sup>-1</sup>B for one neighbour. */
    private double[] solved(int neighbour, double[][] inverse) {
        double[] solved = new double[inverse.length];
        addSolved(neighbour, inverse, solved);
        return solved;
    }

    /** Adds that column to a target. */
    void addSolved(int neighbour, double[][] inverse, double[] target) {
        for (int k = patch.linkStart[neighbour]; k < patch.linkStart[neighbour + 1]; k++) {
            Vectors.addMultiple(target, links[k], inverse[patch.linkMembers[k]]);
        }
    }

    /** Multiplies in the order (S<sup>-1</sup>B)(GB'S<sup>-1</sup>). */
    @Override
    PatchMatrix inverse(SymmetricMatrix coreInverse) {
        double[][] inverse = own.rows();
        int count = patch.neighbours.length;
        DensePatch result = new DensePatch(patch);
        double[][] solved = new double[count][];
        Arrays.setAll(solved, i -> solved(i, inverse));
        double[][] spread = new double[count][inverse.length];
        double[] factors = new double[count];
        for (int i = 0; i < count; i++) {
            coreInverse.gatherRow(patch.neighbours[i], patch.neighbours, 0, count, factors);
            Vectors.addCombination(spread[i], factors, 0, solved, 0, count);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                result.links[k] = -spread[i][patch.linkMembers[k]];
            }
        }
        for (int a = 0; a < inverse.length; a++) {
            Vectors.copyColumn(solved, a, 0, count, factors, 0);
            result.addOwnRow(a, inverse[a], factors, spread);
        }
        return result;
    }

    /** Adds a row, and a combination of other rows, to one row of its own matrix. */
    void addOwnRow(int a, double[] row, double[] factors, double[][] others) {
        Vectors.addMultiple(own.lowerRow(a), 1, row);
        Vectors.addCombination(own.lowerRow(a), factors, 0, others, 0, others.length);
    }
}
