package org.furrow.generator.internal.search;

import java.util.Arrays;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * A lower bound on the A-criterion for blocks of one size k, by the linear programming method of Delsarte.
 *
 * <p>Let x stand for an eigenvalue of A = N N' - r I; the largest is D = r (k - 1), the least possible is -r, and the
 * criterion sums r k / (D - x) over all but the largest. The polynomials F0 = 1, F1 = x, F2 = (x - k + 2) x - D and
 * F(i + 1) = (x - k + 2) F(i) - (r - 1) (k - 1) F(i - 1) of A count walks that never turn straight back, so their traces
 * are not negative. For any polynomial g, both p = 2 g - (D - x) g g and (1 + (x + r) p) / (r k) lie below 1 / (D - x).
 * If such a polynomial has no negative coefficient from F2 on, the least traces bound its sum. For each degree the g
 * that would give the best bound is tried.
 */
final class WalkBound {
    private static final int MOST_TERMS = 9;
    private static final int LENGTH = 2 * MOST_TERMS + 2;

    private final int r;
    private final int k;
    private final double largest;
    private final int zeros;
    /** For each F(i), its least sum over the eigenvalues that are not known. */
    private final double[] sums = new double[LENGTH];

    /**
     * Prepares the bound for a design size.
     *
     * @param zeros how many eigenvalues are known to be -r, which are efficiency factors of 1
     * @param squares the least S2 of {@link EfficiencyBounds}
     */
    WalkBound(DesignSize sizes, int zeros, double squares) {
        this.r = sizes.replicates();
        this.k = sizes.largestBlock();
        this.largest = r * (k - 1.0);
        this.zeros = zeros;
        int v = sizes.treatments();
        sums[0] = v;
        sums[2] = (squares + 1) * r * r * k * k - (double) v * r * r - v * largest;
        subtract(largest, 1);
        subtract(-r, zeros);
    }

    private void subtract(double x, int times) {
        double before = 0;
        double value = 1;
        for (int i = 0; i < LENGTH; i++) {
            sums[i] -= times * value;
            double next = (x - stay(i)) * value - back(i) * before;
            before = value;
            value = next;
        }
    }

    private double stay(int i) {
        return i == 0 ? 0 : k - 2;
    }

    private double back(int i) {
        return i == 1 ? largest : (r - 1.0) * (k - 1);
    }

    double criterion() {
        double best = 0;
        for (int terms = 1; terms <= MOST_TERMS; terms++) {
            best = Math.max(best, Math.max(bound(terms, false), bound(terms, true)));
        }
        return best;
    }

    /** The bound from the best g with so many terms, or 0 if that g proves nothing. */
    private double bound(int terms, boolean fromLeast) {
        double[] one = new double[LENGTH];
        one[0] = 1;
        double[][] powers = new double[2 * terms - 1][];
        double[][] damped = new double[powers.length][];
        for (int i = 0; i < powers.length; i++) {
            powers[i] = i > 0 ? times(powers[i - 1], 0, 1) : fromLeast ? times(one, r, 1) : one;
            damped[i] = times(powers[i], largest, -1);
        }
        SymmetricMatrix matrix = new SymmetricMatrix(terms);
        double[] right = new double[terms];
        double[] smallestPivots = new double[terms];
        for (int i = 0; i < terms; i++) {
            right[i] = sum(powers[i]);
            smallestPivots[i] = 1e-9 * Math.abs(sum(damped[2 * i]));
            for (int j = 0; j <= i; j++) {
                matrix.add(i, j, sum(damped[i + j]));
            }
        }
        if (!matrix.invert(smallestPivots).dependent().isEmpty()) {
            return 0;
        }
        double[] g = matrix.times(right);
        double[] p = fromLeast ? one.clone() : new double[LENGTH];
        for (int i = 0; i < terms; i++) {
            Vectors.addMultiple(p, 2 * g[i], powers[i]);
            for (int j = 0; j < terms; j++) {
                Vectors.addMultiple(p, -g[i] * g[j], damped[i + j]);
            }
        }
        return Arrays.stream(p, 2, LENGTH).anyMatch(c -> c < 0) ? 0 : zeros + sum(p) * (fromLeast ? 1 : r * k);
    }

    /** A polynomial, given by its coefficients of the F(i), times (constant + slope x). */
    private double[] times(double[] polynomial, double constant, double slope) {
        double[] product = new double[LENGTH];
        for (int i = 0; i < LENGTH - 1; i++) {
            product[i] += (constant + slope * stay(i)) * polynomial[i];
            product[i + 1] += slope * polynomial[i];
            if (i > 0) {
                product[i - 1] += slope * back(i) * polynomial[i];
            }
        }
        return product;
    }

    private double sum(double[] polynomial) {
        double sum = 0;
        for (int i = 0; i < LENGTH; i++) {
            sum += polynomial[i] * sums[i];
        }
        return sum;
    }
}
