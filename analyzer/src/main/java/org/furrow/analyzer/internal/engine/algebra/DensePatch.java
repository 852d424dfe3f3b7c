package org.furrow.analyzer.internal.engine.algebra;

import java.util.Arrays;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/** A patch whose own matrix is held whole, and becomes its inverse. */
final class DensePatch extends PatchMatrix {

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
        for (int k = patch.linkStart[neighbour]; k < patch.linkStart[neighbour + 1]; k++) {
            Vectors.addMultiple(solved, links[k], inverse[patch.linkMembers[k]]);
        }
        return solved;
    }

    @Override
    PatchMatrix inverse(double[][] coreInverse) {
        return patch.neighbours.length < own.size()
                ? throughNeighbours(coreInverse, own.rows())
                : throughMembers(coreInverse, own.rows());
    }

    /** Multiplies in the order (S<sup>-1</sup>B)(GB'S<sup>-1</sup>). */
    private PatchMatrix throughNeighbours(double[][] coreInverse, double[][] inverse) {
        int count = patch.neighbours.length;
        DensePatch result = new DensePatch(patch);
        double[][] solved = new double[count][];
        Arrays.setAll(solved, i -> solved(i, inverse));
        double[][] spread = new double[count][inverse.length];
        double[] factors = new double[count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                factors[j] = coreInverse[patch.neighbours[i]][patch.neighbours[j]];
            }
            Vectors.addCombination(spread[i], factors, 0, solved, 0, count);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                result.links[k] = -spread[i][patch.linkMembers[k]];
            }
        }
        for (int a = 0; a < inverse.length; a++) {
            for (int i = 0; i < count; i++) {
                factors[i] = solved[i][a];
            }
            Vectors.addMultiple(result.own.lowerRow(a), 1, inverse[a]);
            Vectors.addCombination(result.own.lowerRow(a), factors, 0, spread, 0, count);
        }
        return result;
    }

    /** Multiplies in the order S<sup>-1</sup>(BGB')S<sup>-1</sup>. */
    private PatchMatrix throughMembers(double[][] coreInverse, double[][] inverse) {
        int size = inverse.length;
        DensePatch result = new DensePatch(patch);
        double[][] middle = new double[size][size];
        for (int i = 0; i < patch.neighbours.length; i++) {
            double[] coupled = coupled(coreInverse[patch.neighbours[i]]);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                result.links[k] = -Vectors.dot(inverse[patch.linkMembers[k]], coupled);
                Vectors.addMultiple(middle[patch.linkMembers[k]], links[k], coupled);
            }
        }
        for (int a = 0; a < size; a++) {
            double[] left = new double[size];
            Vectors.addCombination(left, inverse[a], 0, middle, 0, size);
            double[] row = result.own.lowerRow(a);
            Vectors.addMultiple(row, 1, inverse[a]);
            Vectors.addCombination(row, left, 0, inverse, 0, size);
        }
        return result;
    }
}
