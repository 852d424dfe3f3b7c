package org.furrow.generator.internal;

import com.google.common.math.IntMath;
import java.math.RoundingMode;

/** Arithmetic on whole numbers that are shared out. */
public final class Counts {
    private Counts() {}

    public static int divideUp(int dividend, int divisor) {
        return IntMath.divide(dividend, divisor, RoundingMode.CEILING);
    }

    /** The least sum of squares of {@code count} whole numbers with this total. */
    public static double evenSquares(long total, long count) {
        long low = total / count;
        return (double) count * low * low + (double) (total % count) * (2 * low + 1);
    }
}
