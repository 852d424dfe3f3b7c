package org.furrow.catalogue.internal.measures;

/** Clears the noise of arithmetic from a measure, so that a root of 2 is not written 1.9999999999999996. */
public final class Rounding {
    private Rounding() {}

    public static double tidy(double value) {
        return Math.rint(value * 1e12) / 1e12 + 0.0;
    }
}
