package org.furrow.sheets;

import com.google.common.math.LongMath;

/** The grammar of a number as people write it: a sign, grouped thousands, decimals, an exponent, a per cent sign. */
final class NumberText {
    private static final String GROUPING = " '\u00a0\u202f\u2009\u2019";
    private static final String MINUS = "-\u2212\u2013";
    static final int LONGEST = 400;
    /** A double holds this many digits exactly, so that one division by a power of ten is correctly rounded. */
    private static final int EXACT_DIGITS = 15;

    private final String text;
    private int at;
    private long mantissa;
    private int digitsRead;

    private NumberText(String text) {
        this.text = text;
    }

    /** The value, or NaN if the text is no finite number with this decimal mark. */
    static double parse(String text, DecimalMark mark) {
        double value = text.length() > LONGEST ? Double.NaN : new NumberText(text).scan(mark);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    static boolean isNumber(String text, DecimalMark mark) {
        return !Double.isNaN(parse(text, mark));
    }

    /** Whether the text is a number as a program writes it. */
    static boolean isPlain(String text) {
        return isNumber(text, DecimalMark.POINT) && text.equalsIgnoreCase(plain(text, '.'));
    }

    private double scan(DecimalMark mark) {
        char point = mark == DecimalMark.POINT ? '.' : ',';
        boolean negative = sign();
        boolean leadingZero = text.startsWith("0", at);
        int digits = digits();
        if (digits >= 1 && digits <= 3 && !leadingZero && !groups(point == '.' ? ',' : '.')) {
            return Double.NaN;
        }
        int decimals = take(point == '.' ? "." : ",") ? digits() : 0;
        boolean exponent = take("eE");
        if (exponent) {
            sign();
            if (digits() == 0) {
                return Double.NaN;
            }
        }
        if (at < text.length() && text.endsWith("%")) {
            take(" \u00a0\u202f");
            take("%");
        }
        if (digits + decimals == 0 || at < text.length()) {
            return Double.NaN;
        }
        return exponent || digitsRead > EXACT_DIGITS
                ? Double.parseDouble(plain(text, point))
                : (negative ? -1.0 : 1.0) * mantissa / LongMath.pow(10, decimals);
    }

    /** A well-formed number as Java reads it. */
    private static String plain(String number, char point) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < number.length(); i++) {
            char c = number.charAt(i);
            if (c == point || MINUS.indexOf(c) >= 0) {
                plain.append(c == point ? '.' : '-');
            } else if (Character.isLetterOrDigit(c)) {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** Takes any groups of thousands, and tells whether they are well formed. */
    private boolean groups(char otherMark) {
        if (at + 1 >= text.length() || !isDigit(at + 1)) {
            return true;
        }
        char separator = text.charAt(at);
        if (separator != otherMark && GROUPING.indexOf(separator) < 0) {
            return true;
        }
        while (at + 1 < text.length() && text.charAt(at) == separator && isDigit(at + 1)) {
            at++;
            if (digits() != 3) {
                return false;
            }
        }
        return true;
    }

    /** Takes any sign, and tells whether it is a minus. */
    private boolean sign() {
        return at < text.length() && !isDigit(at) && !take("+") && take(MINUS);
    }

    private int digits() {
        int start = at;
        while (at < text.length() && isDigit(at)) {
            mantissa = mantissa * 10 + text.charAt(at++) - '0';
            digitsRead++;
        }
        return at - start;
    }

    private boolean isDigit(int place) {
        return text.charAt(place) >= '0' && text.charAt(place) <= '9';
    }

    private boolean take(String anyOf) {
        boolean found = at < text.length() && anyOf.indexOf(text.charAt(at)) >= 0;
        at += found ? 1 : 0;
        return found;
    }
}
