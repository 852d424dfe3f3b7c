package org.furrow.analyzer.internal.engine;

import com.google.common.collect.Range;
import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;
import org.furrow.support.algebra.Vectors;

/** Independent effects, each with a known multiple of their term's variance. */
final class KnownVariances implements Correlation {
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
    public List<Range> parameters() {
        return List.of();
    }

    @Override
    public Links links() {
        return Links.NONE;
    }

    @Override
    public SparseMatrix precision(double[] values) {
        return precision;
    }

    @Override
    public SparseMatrix derivative(double[] values, int parameter) {
        return SparseMatrix.scalar(size(), 0);
    }

    @Override
    public double logDeterminant(double[] values) {
        return logDeterminant;
    }

    @Override
    public double logDeterminantDerivative(double[] values, int parameter) {
        return 0;
    }

    @Override
    public double[] times(double[] values, double[] x) {
        return Vectors.times(multiples, x);
    }
}
