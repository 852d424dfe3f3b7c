package org.furrow.analyzer.internal.engine.algebra;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/** The numbers of a {@link Patch}: its own matrix S, and its sparse coupling B to the core. */
abstract class PatchMatrix {
    /** Long enough for the kernel's vector instructions, and short enough for a patch's rows to stay in cache. */
    private static final int WIDEST_STRIP = 384;

    private static final int NARROWEST_STRIP = 96;

    final Patch patch;
    final double[] links;

    /** The neighbours from one to before another, and the most that any strip of the patch has. */
    record Strip(int from, int to, int widest) {}

    PatchMatrix(Patch patch) {
        this.patch = patch;
        links = new double[patch.linkMembers.length];
    }

    static PatchMatrix of(Patch patch, Scratch scratch) {
        return patch.bandwidth > 0 ? new BandedPatch(patch, scratch) : new DensePatch(patch);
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
    abstract PatchMatrix inverse(SymmetricMatrix coreInverse);

    /** Takes this patch's right-hand side out of the core's. */
    void forward(double[] all, double[] core) {
        Vectors.addSparse(core, -1, patch.linkCore, patch.linkMembers, links, links.length, solve(gather(all)));
    }

    /** Replaces this patch's right-hand side by its solution, given the core's. */
    void backward(double[] all, double[] core) {
        double[] side = gather(all);
        Vectors.addMultiple(side, -1, coupled(core));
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

    /** One strip, or an even number side by side. They do not depend on the cores, so neither does any rounding. */
    Stream<Strip> strips() {
        long count = patch.neighbours.length;
        if (count < 2 * NARROWEST_STRIP) {
            return Stream.of(new Strip(0, (int) count, (int) count));
        }
        int strips = 2 * IntMath.divide((int) count, 2 * WIDEST_STRIP, RoundingMode.CEILING);
        int widest = IntMath.divide((int) count, strips, RoundingMode.CEILING);
        // The early strips reach more rows of the core, so pairing them with late ones evens out the cores' shares.
        return IntStream.range(0, strips)
                .parallel()
                .map(task -> task % 2 == 0 ? task / 2 : strips - 1 - task / 2)
                .mapToObj(s -> new Strip((int) (s * count / strips), (int) ((s + 1) * count / strips), widest));
    }

    /** Subtracts a strip's columns of B'S<sup>-1</sup>B from the core, given those of S<sup>-1</sup>B. */
    void eliminate(Strip strip, double[][] solved, SymmetricMatrix core) {
        double[] sum = new double[solved[0].length];
        for (int i = strip.from; i < patch.neighbours.length; i++) {
            Arrays.fill(sum, 0);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                Vectors.addMultiple(sum, links[k], solved[patch.linkMembers[k]]);
            }
            Vectors.subtractAt(
                    core.lowerRow(patch.neighbours[i]), patch.neighbours, strip.from, Math.min(strip.to, i + 1), sum);
        }
    }

    /** B x. */
    private double[] coupled(double[] core) {
        double[] product = new double[patch.members.length];
        Vectors.addSparse(product, 1, patch.linkMembers, patch.linkCore, links, links.length, core);
        return product;
    }
}
