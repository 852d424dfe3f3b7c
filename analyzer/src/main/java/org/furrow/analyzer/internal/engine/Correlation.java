package org.furrow.analyzer.internal.engine;

import java.util.List;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;

/**
 * How the effects of a random term are correlated. Their covariance is the term's variance times a matrix &Sigma; with
 * a sparse inverse, the precision Q. Each method takes the values of the {@link #parameters}.
 */
public interface Correlation {
    /** A parameter's name, and the values that it may take. */
    record Range(String name, double lower, double upper) {}

    /** The number of effects. Some may have no plot. */
    int size();

    List<Range> parameters();

    /** The pairs of effects for which Q may be other than zero. */
    Links links();

    /** Q. */
    SparseMatrix precision(double[] values);

    /** The derivative of Q by one parameter. */
    SparseMatrix derivative(double[] values, int parameter);

    /** log |Q|. */
    double logDeterminant(double[] values);

    /** The derivative of log |Q| by one parameter. */
    double logDeterminantDerivative(double[] values, int parameter);

    /** &Sigma;x. */
    double[] times(double[] values, double[] x);
}
