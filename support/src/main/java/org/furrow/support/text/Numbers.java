package org.furrow.support.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Writes numbers for people, the same in every locale. What is not a finite number is written as empty text. */
public final class Numbers {
    private static final int MOST_DECIMALS = 14;

    /** A value this near to half of its last digit is a tie, so that no digit shown depends on the engine's rounding. */
    private static final double TIE = 1e-7;

    private Numbers() {}

    /** With exactly this many decimals. */
    public static String fixed(double value, int decimals) {
        double scaled = value * Math.pow(10, decimals);
        if (decimals >= 0 && Math.abs(scaled) < 1e8) {
            long digits = (long) (Math.abs(scaled) + 0.5 + TIE);
            return BigDecimal.valueOf(value < 0 ? -digits : digits, decimals).toPlainString();
        }
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                : "";
    }

    /** With at least this many significant digits; whole digits are never rounded away. */
    public static String significant(double value, int digits) {
        if (value != 0 && Math.abs(value) < 1e-7) {
            return BigDecimal.valueOf(value).round(new MathContext(digits)).toString();
        }
        return fixed(value, decimalsFor(value, digits));
    }

    /** The decimals that show {@code digits} significant digits of a number of this size. */
    public static int decimalsFor(double size, int digits) {
        if (size == 0 || !Double.isFinite(size)) {
            return 0;
        }
        return Math.max(0, Math.min(MOST_DECIMALS, digits - 1 - (int) Math.floor(Math.log10(Math.abs(size)))));
    }

    /** A p value: "0.032", or "&lt;0.001". */
    public static String probability(double p) {
        return p < 0.001 ? "<0.001" : fixed(p, 3);
    }

    /** Without the noise of arithmetic, so that a root of 2 is not written 1.9999999999999996. */
    public static double tidy(double value) {
        return Math.rint(value * 1e12) / 1e12 + 0.0;
    }
}
