package org.furrow.analyzer.internal.engine;

import com.google.common.collect.Range;
import java.util.List;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;

/** Effects that are not correlated at all. */
record Independence(int size) implements Correlation {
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
        return SparseMatrix.scalar(size, 1);
    }

    @Override
    public SparseMatrix derivative(double[] values, int parameter) {
        return SparseMatrix.scalar(size, 0);
    }

    @Override
    public double logDeterminant(double[] values) {
        return 0;
    }

    @Override
    public double logDeterminantDerivative(double[] values, int parameter) {
        return 0;
    }

    @Override
    public double[] times(double[] values, double[] x) {
        return x.clone();
    }
}
