package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;
import org.furrow.support.algebra.Vectors;

/** Independent effects, each with a known multiple of their term's variance. */
final class KnownVariances implements Uncorrelated {
    private final double[] multiples;
    private final SparseMatrix precision;
    private final double logDeterminant;

    KnownVariances(double[] multiples) {
        this.multiples = multiples.clone();
        double[] reciprocals = Arrays.stream(multiples).map(each -> 1 / each).toArray();
        precision = new SparseMatrix(reciprocals, Links.NONE, new double[0]);
        logDeterminant = Arrays.stream(reciprocals).map(Math::log).sum();
    }

    @Override
    public int size() {
        return multiples.length;
    }

    @Override
    public SparseMatrix precision(double[] values) {
        return precision;
    }

    @Override
    public double logDeterminant(double[] values) {
        return logDeterminant;
    }

    @Override
    public double[] times(double[] values, double[] x) {
        return Vectors.times(multiples, x);
    }
}
