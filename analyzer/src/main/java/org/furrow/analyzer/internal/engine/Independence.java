package org.furrow.analyzer.internal.engine;

import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;

/** Effects that are not correlated at all. */
record Independence(int size) implements Uncorrelated {
    @Override
    public SparseMatrix precision(double[] values) {
        return SparseMatrix.scalar(size, 1);
    }

    @Override
    public double logDeterminant(double[] values) {
        return 0;
    }

    @Override
    public double[] times(double[] values, double[] x) {
        return x.clone();
    }
}
