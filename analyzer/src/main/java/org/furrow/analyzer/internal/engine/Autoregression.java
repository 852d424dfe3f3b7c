package org.furrow.analyzer.internal.engine;

import java.util.stream.IntStream;

/**
 * Points on a line whose correlation is &rho;<sup>d</sup> at a distance d. Given its two neighbours a point is
 * independent of all others, however they are spaced, so the precision is tridiagonal.
 */
final class Autoregression {
    /** For each point, its correlation with the one before; 0 for the first. */
    private final double[] steps;

    /** The derivatives of those by &rho;. */
    private final double[] slopes;

    /** At these rising positions. */
    Autoregression(int[] positions, double rho) {
        steps = new double[positions.length + 1];
        slopes = new double[steps.length];
        for (int i = 1; i < positions.length; i++) {
            int distance = positions[i] - positions[i - 1];
            steps[i] = Math.pow(rho, distance);
            slopes[i] = distance * Math.pow(rho, distance - 1);
        }
    }

    /** The element of the precision, or of its derivative, between a point and itself or a neighbour. */
    double precision(int a, int b, boolean derivative) {
        int i = Math.max(a, b);
        double left = left(i);
        if (a != b) {
            return derivative ? -slopes[i] * (2 - left) / (left * left) : -steps[i] / left;
        }
        return derivative ? growth(i) / left + growth(i + 1) / left(i + 1) : 1 / left + 1 / left(i + 1) - 1;
    }

    /** The share of a point's variance that the one before leaves. */
    private double left(int i) {
        return 1 - steps[i] * steps[i];
    }

    /** The derivative of -log {@link #left}. */
    private double growth(int i) {
        return 2 * steps[i] * slopes[i] / left(i);
    }

    /** The log determinant of the precision, or its derivative. */
    double logDeterminant(boolean derivative) {
        return IntStream.range(0, steps.length)
                .mapToDouble(i -> derivative ? growth(i) : -Math.log(left(i)))
                .sum();
    }

    /** Multiplies the values at first, first + stride and so on by the correlation matrix, in place. */
    void multiply(double[] x, int first, int stride) {
        int size = steps.length - 1;
        double[] before = new double[size];
        for (int i = 1; i < size; i++) {
            before[i] = steps[i] * (before[i - 1] + x[first + (i - 1) * stride]);
        }
        double fromHere = 0;
        for (int i = size - 1; i >= 0; i--) {
            fromHere = x[first + i * stride] + steps[i + 1] * fromHere;
            x[first + i * stride] = before[i] + fromHere;
        }
    }
}
