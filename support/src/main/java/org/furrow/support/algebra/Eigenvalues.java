package org.furrow.support.algebra;

import java.util.Arrays;

/**
 * The eigenvalues of a symmetric matrix, by Householder reduction and the implicit QL method. Commons Math always
 * computes the eigenvectors too, which is most of the work.
 */
public final class Eigenvalues {
    private Eigenvalues() {}

    /** The eigenvalues, rising. The matrix is overwritten. */
    public static double[] of(SymmetricMatrix matrix) {
        int n = matrix.size();
        double[] diagonal = new double[n];
        double[] beside = new double[n];
        for (int i = n - 1; i > 0; i--) {
            diagonal[i] = matrix.get(i, i);
            beside[i - 1] = reflect(matrix, i);
        }
        diagonal[0] = matrix.get(0, 0);
        double negligible =
                Math.ulp(Arrays.stream(diagonal).map(Math::abs).max().orElseThrow()
                        + Arrays.stream(beside).map(Math::abs).max().orElseThrow());
        int first = 0;
        while (first < n) {
            int last = first;
            while (Math.abs(beside[last]) > negligible) {
                last++;
            }
            if (last == first) {
                first++;
            } else {
                rotate(diagonal, beside, first, last);
            }
        }
        Arrays.sort(diagonal);
        return diagonal;
    }

    /** Reflects the rows before row i so that row i has one element left of its diagonal, and returns that. */
    private static double reflect(SymmetricMatrix matrix, int i) {
        double[] u = Arrays.copyOf(matrix.lowerRow(i), matrix.size());
        u[i] = 0;
        double length = Math.copySign(Math.sqrt(dot(u, u)), u[i - 1]);
        if (Math.abs(length) < 1e-100) {
            return 0;
        }
        u[i - 1] += length;
        double half = length * u[i - 1];
        double[] q = new double[i];
        for (int row = 0; row < i; row++) {
            double[] lower = matrix.lowerRow(row);
            double factor = u[row] / half;
            for (int column = 0; column < row; column++) {
                q[column] += factor * lower[column];
            }
            q[row] += dot(lower, u) / half;
        }
        Vectors.addMultiple(q, -dot(q, u) / (2 * half), u);
        for (int row = 0; row < i; row++) {
            Vectors.addMultiple(matrix.lowerRow(row), -u[row], q);
            Vectors.addMultiple(matrix.lowerRow(row), -q[row], u);
        }
        return -length;
    }

    /** One shifted QL step on the unreduced part of a tridiagonal matrix from {@code first} to {@code last}. */
    private static void rotate(double[] diagonal, double[] beside, int first, int last) {
        double gap = (diagonal[first + 1] - diagonal[first]) / (2 * beside[first]);
        double shift = diagonal[first] - beside[first] / (gap + Math.copySign(Math.sqrt(gap * gap + 1), gap));
        double lead = diagonal[last] - shift;
        double sine = 1;
        double cosine = 1;
        double moved = 0;
        for (int i = last - 1; i >= first; i--) {
            double bulge = sine * beside[i];
            double kept = cosine * beside[i];
            double radius = Math.sqrt(bulge * bulge + lead * lead);
            beside[i + 1] = radius;
            sine = radius == 0 ? 0 : bulge / radius;
            cosine = radius == 0 ? 1 : lead / radius;
            double next = diagonal[i + 1] - moved;
            double turn = (diagonal[i] - next) * sine + 2 * cosine * kept;
            moved = sine * turn;
            diagonal[i + 1] = next + moved;
            lead = cosine * turn - kept;
        }
        diagonal[first] -= moved;
        beside[first] = lead;
        beside[last] = 0;
    }

    /** The inner product over the length of the first vector. */
    private static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += x[j] * y[j];
        }
        return sum;
    }
}
