package org.furrow.analyzer.internal.engine;

import java.util.List;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;

/** Effects whose precision is diagonal, and has no parameter. */
interface Uncorrelated extends Correlation {
    @Override
    default List<Range> parameters() {
        return List.of();
    }

    @Override
    default Links links() {
        return Links.NONE;
    }

    @Override
    default SparseMatrix derivative(double[] values, int parameter) {
        return SparseMatrix.scalar(size(), 0);
    }

    @Override
    default double logDeterminantDerivative(double[] values, int parameter) {
        return 0;
    }
}
