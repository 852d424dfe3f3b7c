package org.furrow.sheets;

import com.google.common.base.CharMatcher;

/** Keeps a spreadsheet from running a CSV cell as a formula, in a way that can be undone. */
final class InertText {
    private static final String FORMULA_STARTS = "=+-@\t\r";
    private static final CharMatcher NO_APOSTROPHE = CharMatcher.isNot('\'');

    private InertText() {}

    /** Text that already looks protected gets a further apostrophe, so that {@link #restore} is an exact inverse. */
    static String protect(String text) {
        return startsFormula(text) && !isNegativeNumber(text) ? "'" + text : text;
    }

    /** Takes off the apostrophe, and unwraps {@code ="007"}, by which other programs keep text as text. */
    static String restore(String text) {
        if (text.startsWith("'") && startsFormula(text)) {
            return text.substring(1);
        }
        if (text.startsWith("=\"") && text.indexOf('"', 2) == text.length() - 1) {
            return text.substring(2, text.length() - 1);
        }
        return text;
    }

    private static boolean startsFormula(String text) {
        int i = NO_APOSTROPHE.indexIn(text);
        return i >= 0 && FORMULA_STARTS.indexOf(text.charAt(i)) >= 0;
    }

    private static boolean isNegativeNumber(String text) {
        return text.startsWith("-") && NumberText.isPlain(text);
    }
}
