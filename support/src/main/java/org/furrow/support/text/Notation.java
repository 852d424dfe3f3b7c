package org.furrow.support.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Locale;

/**
 * Writes numbers that are read together in one way, so that their digits line up. What is not a finite number is
 * written as empty text.
 *
 * @param exponent the power of ten that follows each number; 0 for none
 * @param decimals the digits after the point
 * @param grouped whether commas separate thousands
 */
public record Notation(int exponent, int decimals, boolean grouped) {
    /** A detail this much smaller than the numbers themselves is rounding error. */
    private static final double NOISE = 1e-13;

    /** For numbers up to {@code size}, with the decimals that show {@code digits} digits of {@code detail}. */
    public static Notation of(double size, double detail, int digits) {
        if (!(size > 0) || Double.isInfinite(size)) {
            return new Notation(0, 0, false);
        }
        double shown = detail > size * NOISE ? detail : size / 10;
        int exponent = size < 1e-3 || shown >= 1e7 ? 3 * Math.floorDiv((int) Math.floor(Math.log10(size)), 3) : 0;
        double unit = Math.pow(10, exponent);
        return new Notation(exponent, Numbers.decimalsFor(shown / unit * (1 + 1e-9), digits), size / unit >= 1e5);
    }

    /** For a column of a table: three digits of its smallest number, unless the largest dwarfs it. */
    public static Notation ofColumn(double... values) {
        double[] sizes = Arrays.stream(values)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .sorted()
                .toArray();
        if (sizes.length == 0) {
            return new Notation(0, 0, false);
        }
        double largest = sizes[sizes.length - 1];
        return of(largest, Math.min(largest / 10, Math.max(sizes[0], largest / 10_000)), 3);
    }

    /** A number that stands alone: whole if it is, and else to four digits. */
    public static String single(double value) {
        double size = Math.abs(value);
        return (value == Math.rint(value) && size < 1e9 ? of(size, 1, 1) : of(size, size, 4)).format(value);
    }

    public String format(double value) {
        if (!Double.isFinite(value)) {
            return "";
        }
        BigDecimal rounded = BigDecimal.valueOf(value).movePointLeft(exponent).setScale(decimals, RoundingMode.HALF_UP);
        String digits = grouped ? String.format(Locale.ROOT, "%,." + decimals + "f", rounded) : rounded.toPlainString();
        return exponent == 0 || value == 0 ? digits : digits + "e" + exponent;
    }

    /** As {@link #format}, with a plus before a positive number. */
    public String signed(double value) {
        return (value > 0 ? "+" : "") + format(value);
    }
}
