package org.furrow.analyzer.internal.engine.algebra;

import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/** The numbers of a {@link Patch}: its own matrix S, and its sparse coupling B to the core. */
abstract class PatchMatrix {
    final Patch patch;
    final double[] links;

    PatchMatrix(Patch patch) {
        this.patch = patch;
        links = new double[patch.linkMembers.length];
    }

    static PatchMatrix of(Patch patch) {
        return patch.bandwidth > 0 ? new BandedPatch(patch) : new DensePatch(patch);
    }

    /** Adds to an element of S. */
    abstract void add(int a, int b, double value);

    abstract double get(int a, int b);

    /** Factorizes S in place, as {@link SymmetricMatrix#invert} does. */
    abstract SymmetricMatrix.Inversion factorize(double[] smallestPivots);

    /** S<sup>-1</sup>x. */
    abstract double[] solve(double[] x);

    /** Subtracts B'S<sup>-1</sup>B from the core. B stays sparse, which is what makes many sites affordable. */
    abstract void eliminateFrom(SymmetricMatrix core);

    /**
     * The same elements of the inverse of the whole. With G the core's inverse, the links are those of
     * -S<sup>-1</sup>BG, and the patch's own matrix is S<sup>-1</sup> + S<sup>-1</sup>BGB'S<sup>-1</sup>.
     */
    abstract PatchMatrix inverse(double[][] coreInverse);

    /** Takes this patch's right-hand side out of the core's. */
    void forward(double[] all, double[] core) {
        Vectors.addSparse(core, -1, patch.linkCore, patch.linkMembers, links, links.length, solve(gather(all)));
    }

    /** Replaces this patch's right-hand side by its solution, given the core's. */
    void backward(double[] all, double[] core) {
        double[] side = gather(all);
        SymmetricMatrix.addMultiple(side, -1, coupled(core));
        double[] solved = solve(side);
        for (int m = 0; m < solved.length; m++) {
            all[patch.members[m]] = solved[m];
        }
    }

    private double[] gather(double[] all) {
        double[] part = new double[patch.members.length];
        Vectors.gather(all, patch.members, 0, part);
        return part;
    }

    /** B x. */
    double[] coupled(double[] core) {
        double[] product = new double[patch.members.length];
        Vectors.addSparse(product, 1, patch.linkMembers, patch.linkCore, links, links.length, core);
        return product;
    }
}
