package org.furrow.analyzer.internal.engine;

import java.util.List;
import org.furrow.support.algebra.SymmetricMatrix;

/** The inverse of an information matrix among the free variances. It is zero for the others. */
final class Information {
    /** The free variances that the data cannot tell from earlier ones. */
    final List<Integer> inseparable;

    private final SymmetricMatrix inverse;

    Information(double[][] information, boolean[] free) {
        inverse = new SymmetricMatrix(free.length);
        double[] smallest = new double[free.length];
        for (int j = 0; j < free.length; j++) {
            for (int k = 0; k <= j; k++) {
                inverse.add(j, k, free[j] && free[k] ? information[j][k] : 0);
            }
            smallest[j] = Tolerances.SINGULAR_BELOW * Math.abs(inverse.get(j, j));
        }
        inseparable = inverse.invert(smallest).dependent().stream()
                .filter(j -> free[j])
                .toList();
    }

    double[] solve(double[] score) {
        return inverse.times(score);
    }

    double[][] covariance() {
        return inverse.rows();
    }
}
