package org.furrow.sheets;

import org.jspecify.annotations.Nullable;

/** The grammar of a number as people write it: a sign, grouped thousands, decimals, an exponent, a per cent sign. */
final class NumberText {
    private static final String GROUPING = " '\u00a0\u202f\u2009\u2019";
    private static final int LONGEST = 400;

    private final String text;
    private final StringBuilder plain = new StringBuilder();
    private int at;

    private NumberText(String text) {
        this.text = text;
    }

    /** The value, or NaN if the text is no finite number with this decimal mark. */
    static double parse(String text, DecimalMark mark) {
        String plain = plain(text, mark);
        double value = plain == null ? Double.NaN : Double.parseDouble(plain);
        return Double.isFinite(value) ? value : Double.NaN;
    }

    static boolean isNumber(String text, DecimalMark mark) {
        return plain(text, mark) != null;
    }

    /** Whether the text is a number as a program writes it. */
    static boolean isPlain(String text) {
        return text.equalsIgnoreCase(plain(text, DecimalMark.POINT));
    }

    private static @Nullable String plain(String text, DecimalMark mark) {
        return text.length() > LONGEST ? null : new NumberText(text).scan(mark);
    }

    private @Nullable String scan(DecimalMark mark) {
        sign();
        boolean leadingZero = text.startsWith("0", at);
        int digits = digits();
        if (digits >= 1 && digits <= 3 && !leadingZero && !groups(mark == DecimalMark.POINT ? ',' : '.')) {
            return null;
        }
        if (take(mark == DecimalMark.POINT ? "." : ",")) {
            plain.append('.');
            digits += digits();
        }
        if (take("eE")) {
            plain.append('e');
            sign();
            if (digits() == 0) {
                return null;
            }
        }
        if (text.endsWith("%")) {
            take(" \u00a0\u202f");
            take("%");
        }
        return digits > 0 && at == text.length() ? plain.toString() : null;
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

    private void sign() {
        if (take("-\u2212\u2013")) {
            plain.append('-');
        } else {
            take("+");
        }
    }

    private int digits() {
        int start = at;
        while (at < text.length() && isDigit(at)) {
            plain.append(text.charAt(at++));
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
