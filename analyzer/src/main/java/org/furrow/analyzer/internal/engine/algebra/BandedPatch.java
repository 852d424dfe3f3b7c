package org.furrow.analyzer.internal.engine.algebra;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * A patch of correlated effects whose own matrix is a band, as that of a field is. S<sup>-1</sup>B is dense and large,
 * so it is formed for a strip of neighbours at a time, and kept for the inverse only where it is small.
 */
final class BandedPatch extends PatchMatrix {
    /** Long enough for the kernel's vector instructions, and short enough for a band's rows to stay in cache. */
    private static final int WIDEST_STRIP = 384;

    private static final int NARROWEST_STRIP = 96;

    /** Up to so many elements, 32 MB, S<sup>-1</sup>B is kept. */
    private static final int MOST_KEPT = 4_000_000;

    private final Map<Integer, double[][]> kept = new ConcurrentHashMap<>();
    private BandMatrix own;

    BandedPatch(Patch patch) {
        super(patch);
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

    /** One strip, or an even number. It does not depend on the cores, so neither does any rounding. */
    private int strips() {
        int count = patch.neighbours.length;
        return count < 2 * NARROWEST_STRIP ? 1 : 2 * IntMath.divide(count, 2 * WIDEST_STRIP, RoundingMode.CEILING);
    }

    /** The first neighbour of a strip. */
    private int start(int strip) {
        return (int) ((long) strip * patch.neighbours.length / strips());
    }

    /** The columns of S<sup>-1</sup>B for some neighbours. */
    private double[][] solved(int from, int to) {
        double[][] rows = new double[patch.members.length][to - from];
        int first = rows.length;
        for (int i = from; i < to; i++) {
            first = Math.min(first, patch.linkMembers[patch.linkStart[i]]);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                rows[patch.linkMembers[k]][i - from] = links[k];
            }
        }
        own.solve(rows, first);
        return rows;
    }

    @Override
    void eliminateFrom(SymmetricMatrix core) {
        IntStream.range(0, strips()).parallel().forEach(strip -> eliminate(start(strip), start(strip + 1), core));
    }

    private void eliminate(int from, int to, SymmetricMatrix core) {
        double[][] solved = solved(from, to);
        if ((long) patch.members.length * patch.neighbours.length <= MOST_KEPT) {
            kept.put(from, solved);
        }
        double[] sum = new double[to - from];
        for (int i = from; i < patch.neighbours.length; i++) {
            Arrays.fill(sum, 0);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                SymmetricMatrix.addMultiple(sum, links[k], solved[patch.linkMembers[k]]);
            }
            Vectors.subtractAt(core.lowerRow(patch.neighbours[i]), patch.neighbours, from, Math.min(to, i + 1), sum);
        }
    }

    /** Of its own matrix, only the diagonal and the correlated pairs are right. */
    @Override
    PatchMatrix inverse(double[][] coreInverse) {
        BandedPatch result = new BandedPatch(patch);
        result.own = own.inverse();
        int size = patch.members.length;
        List<double[]> parts = IntStream.range(0, strips())
                .parallel()
                .mapToObj(strip -> restore(start(strip), start(strip + 1), coreInverse, result.links))
                .toList();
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

    /** Sets a strip's links, and returns its share of S<sup>-1</sup>BGB'S<sup>-1</sup> on the diagonal and the pairs. */
    private double[] restore(int from, int to, double[][] coreInverse, double[] inverseLinks) {
        int size = patch.members.length;
        double[][] spread = new double[size][to - from];
        double[] strip = new double[to - from];
        for (int i = 0; i < patch.neighbours.length; i++) {
            Vectors.gather(coreInverse[patch.neighbours[i]], patch.neighbours, from, strip);
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                SymmetricMatrix.addMultiple(spread[patch.linkMembers[k]], links[k], strip);
            }
        }
        own.solve(spread, 0);
        for (int i = from; i < to; i++) {
            for (int k = patch.linkStart[i]; k < patch.linkStart[i + 1]; k++) {
                inverseLinks[k] = -spread[patch.linkMembers[k]][i - from];
            }
        }
        double[][] solved = Objects.requireNonNullElseGet(kept.remove(from), () -> solved(from, to));
        double[] part = new double[size + patch.pairs.count()];
        for (int m = 0; m < size; m++) {
            part[m] = Vectors.dot(spread[m], solved[m]);
        }
        for (int k = 0; k < patch.pairs.count(); k++) {
            part[size + k] = Vectors.dot(
                    spread[patch.pairs.higher()[k]], solved[patch.pairs.lower()[k]]);
        }
        return part;
    }
}
