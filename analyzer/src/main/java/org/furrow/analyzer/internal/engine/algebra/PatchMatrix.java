package org.furrow.analyzer.internal.engine.algebra;

import static org.furrow.support.algebra.SymmetricMatrix.addMultiple;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/** The numbers of a {@link Patch}: its own matrix S, which becomes its inverse, and its coupling B to the core. */
final class PatchMatrix {
    private static final int PARALLEL_FROM = 500;

    final Patch patch;
    final SymmetricMatrix own;
    final double[] links;

    PatchMatrix(Patch patch) {
        this.patch = patch;
        own = new SymmetricMatrix(patch.members.length);
        links = new double[patch.linkMembers.length];
    }

    /** Subtracts B'S<sup>-1</sup>B from the core. B stays sparse, which is what makes many sites affordable. */
    void eliminateFrom(SymmetricMatrix core) {
        double[][] inverse = square(own);
        int count = patch.neighbours.length;
        if (count < PARALLEL_FROM) {
            for (int i = 0; i < count; i++) {
                eliminateRow(i, inverse, core);
            }
        } else {
            IntStream.range(0, count)
                    .parallel()
                    .forEach(i -> eliminateRow(i % 2 == 0 ? i / 2 : count - 1 - i / 2, inverse, core));
        }
    }

    private void eliminateRow(int i, double[][] inverse, SymmetricMatrix core) {
        int[] members = patch.linkMembers;
        int[] coreIndexes = patch.linkCore;
        double[] solved = new double[inverse.length];
        for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
            addMultiple(solved, links[k], inverse[members[k]]);
        }
        double[] row = core.lowerRow(patch.neighbours[i]);
        for (int k = 0, end = patch.linkStart[i + 1]; k < end; k++) {
            row[coreIndexes[k]] -= links[k] * solved[members[k]];
        }
    }

    /** Takes this patch's right-hand side out of the core's. */
    void forward(double[] all, double[] core) {
        double[] solved = own.times(gather(all));
        for (int k = 0; k < links.length; k++) {
            core[patch.linkCore[k]] -= links[k] * solved[patch.linkMembers[k]];
        }
    }

    /** Replaces this patch's right-hand side by its solution, given the core's. */
    void backward(double[] all, double[] core) {
        double[] side = gather(all);
        addMultiple(side, -1, coupled(core));
        double[] solved = own.times(side);
        for (int m = 0; m < solved.length; m++) {
            all[patch.members[m]] = solved[m];
        }
    }

    private double[] gather(double[] all) {
        double[] part = new double[patch.members.length];
        for (int m = 0; m < part.length; m++) {
            part[m] = all[patch.members[m]];
        }
        return part;
    }

    /** B x. */
    private double[] coupled(double[] core) {
        int[] members = patch.linkMembers;
        int[] coreIndexes = patch.linkCore;
        double[] product = new double[patch.members.length];
        for (int k = 0; k < links.length; k++) {
            product[members[k]] += links[k] * core[coreIndexes[k]];
        }
        return product;
    }

    /**
     * The same elements of the inverse of the whole. With G the core's inverse, the links are those of
     * -S<sup>-1</sup>BG, and the patch's own matrix is S<sup>-1</sup> + S<sup>-1</sup>BGB'S<sup>-1</sup>.
     */
    PatchMatrix inverse(double[][] coreInverse) {
        double[][] inverse = square(own);
        int size = inverse.length;
        PatchMatrix result = new PatchMatrix(patch);
        double[][] middle = new double[size][size];
        for (int i = 0; i < patch.neighbours.length; i++) {
            double[] coupled = coupled(coreInverse[patch.neighbours[i]]);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                result.links[k] = -Vectors.dot(inverse[patch.linkMembers[k]], coupled);
                addMultiple(middle[patch.linkMembers[k]], links[k], coupled);
            }
        }
        for (int a = 0; a < size; a++) {
            double[] left = new double[size];
            for (int b = 0; b < size; b++) {
                addMultiple(left, inverse[a][b], middle[b]);
            }
            double[] row = result.own.lowerRow(a);
            addMultiple(row, 1, inverse[a]);
            for (int b = 0; b < size; b++) {
                addMultiple(row, left[b], inverse[b]);
            }
        }
        return result;
    }

    /** Both triangles, so that every row lies in one piece. */
    static double[][] square(SymmetricMatrix matrix) {
        double[][] rows = new double[matrix.size()][];
        Arrays.setAll(rows, matrix::row);
        return rows;
    }
}
