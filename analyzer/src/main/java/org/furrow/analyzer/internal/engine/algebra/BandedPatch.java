package org.furrow.analyzer.internal.engine.algebra;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * A patch of correlated effects whose own matrix is a band, as that of a field is. S<sup>-1</sup>B is dense and large,
 * so it is formed for a strip of neighbours at a time, and kept for the inverse only where it is small.
 */
final class BandedPatch extends PatchMatrix {

    /** Up to so many elements, 32 MB, S<sup>-1</sup>B is kept. */
    private static final int MOST_KEPT = 4_000_000;

    private final Map<Integer, double[][]> kept = new ConcurrentHashMap<>();
    private final Scratch scratch;
    private BandMatrix own;

    BandedPatch(Patch patch, Scratch scratch) {
        super(patch);
        this.scratch = scratch;
        own = new BandMatrix(patch.members.length, patch.bandwidth);
    }

    @Override
    void add(int a, int b, double value) {
        own.add(a, b, value);
    }

    @Override
    double get(int a, int b) {
        return own.get(a, b);
    }

    /** Correlated effects are random, so none is dependent. */
    @Override
    SymmetricMatrix.Inversion factorize(double[] smallestPivots) {
        return new SymmetricMatrix.Inversion(own.factorize(), List.of());
    }

    @Override
    double[] solve(double[] x) {
        return own.solve(x);
    }

    /** The columns of S<sup>-1</sup>B for some neighbours. */
    private double[][] solved(Strip strip) {
        double[][] rows = scratch.take(patch.members.length, strip.widest());
        int first = rows.length;
        for (int i = strip.from(); i < strip.to(); i++) {
            first = Math.min(first, patch.linkMembers[patch.linkStart[i]]);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                rows[patch.linkMembers[k]][i - strip.from()] = links[k];
            }
        }
        own.solve(rows, first);
        return rows;
    }

    @Override
    void eliminateFrom(SymmetricMatrix core) {
        boolean keep = (long) patch.members.length * patch.neighbours.length <= MOST_KEPT;
        strips().forEach(strip -> {
            double[][] solved = solved(strip);
            eliminate(strip, solved, core);
            if (keep) {
                kept.put(strip.from(), solved);
            } else {
                scratch.giveBack(solved);
            }
        });
    }

    /** Of its own matrix, only the diagonal and the correlated pairs are right. */
    @Override
    PatchMatrix inverse(SymmetricMatrix coreInverse) {
        BandedPatch result = new BandedPatch(patch, scratch);
        result.own = own.inverse();
        int size = patch.members.length;
        List<double[]> parts =
                strips().map(strip -> restore(strip, coreInverse, result.links)).toList();
        for (double[] part : parts) {
            for (int m = 0; m < size; m++) {
                result.own.add(m, m, part[m]);
            }
            for (int k = 0; k < patch.pairs.count(); k++) {
                result.own.add(patch.pairs.higher()[k], patch.pairs.lower()[k], part[size + k]);
            }
        }
        return result;
    }

    /** A strip's columns of BG. */
    private double[][] coupled(Strip strip, SymmetricMatrix coreInverse) {
        double[][] product = scratch.take(patch.members.length, strip.widest());
        double[] row = new double[product[0].length];
        for (int i = 0; i < patch.neighbours.length; i++) {
            coreInverse.gatherRow(patch.neighbours[i], patch.neighbours, strip.from(), strip.to(), row);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                Vectors.addMultiple(product[patch.linkMembers[k]], links[k], row);
            }
        }
        return product;
    }

    /** Sets a strip's links, and returns its share of S<sup>-1</sup>BGB'S<sup>-1</sup> on the diagonal and the pairs. */
    private double[] restore(Strip strip, SymmetricMatrix coreInverse, double[] inverseLinks) {
        int size = patch.members.length;
        int from = strip.from();
        int to = strip.to();
        double[][] spread = coupled(strip, coreInverse);
        own.solve(spread, 0);
        for (int i = from; i < to; i++) {
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                inverseLinks[k] = -spread[patch.linkMembers[k]][i - from];
            }
        }
        double[][] solved = Objects.requireNonNullElseGet(kept.remove(from), () -> solved(strip));
        double[] part = new double[size + patch.pairs.count()];
        for (int m = 0; m < size; m++) {
            part[m] = Vectors.dot(spread[m], solved[m]);
        }
        for (int k = 0; k < patch.pairs.count(); k++) {
            part[size + k] = Vectors.dot(
                    spread[patch.pairs.higher()[k]], solved[patch.pairs.lower()[k]]);
        }
        scratch.giveBack(spread);
        scratch.giveBack(solved);
        return part;
    }
}
