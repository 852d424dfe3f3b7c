package org.furrow.analyzer.internal.harvest;

import java.util.Collection;
import java.util.Locale;
import java.util.Set;
import org.furrow.support.text.NaturalOrder;
import org.furrow.support.text.Words;

/** The text of cells that name things: plots, blocks, sites and entries. */
final class CellText {
    static final int NOT_A_NUMBER = Integer.MIN_VALUE;

    private static final int MOST_DIGITS = 9;
    private static final int LONGEST_SHOWN = 80;
    private static final Set<String> BLANKS = Set.of("", "NA", "N/A", "#N/A", "n/a", ".", "-", "*");

    private CellText() {}

    /** As {@link Words#tidy}, but quick for the plain names that fill most sheets. */
    static String tidy(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return Words.tidy(text);
            }
        }
        return text;
    }

    /** A name without case and spaces. */
    static String folded(String text) {
        return tidy(text).replace(" ", "").toLowerCase(Locale.ROOT);
    }

    static boolean isBlank(String text) {
        return BLANKS.contains(text);
    }

    /** The value of 101, 0101, 101.0 or 101,00; else {@link #NOT_A_NUMBER}. */
    static int whole(String text) {
        int start = text.startsWith("-") ? 1 : 0;
        int end = NaturalOrder.endOfDigits(text, start);
        if (end == start || end - start > MOST_DIGITS) {
            return NOT_A_NUMBER;
        }
        for (int i = end; i < text.length(); i++) {
            if (i == end ? text.charAt(i) != '.' && text.charAt(i) != ',' : text.charAt(i) != '0') {
                return NOT_A_NUMBER;
            }
        }
        // Three zeros may be a group of thousands.
        return text.length() - end == 4 ? NOT_A_NUMBER : Integer.parseInt(text, 0, end, 10);
    }

    /** The name of a plot, block or replicate, in which 1, 01 and 1.0 are the same. Empty if the cell is blank. */
    static String level(String text) {
        boolean plain = !text.isEmpty() && text.charAt(0) != '0' && NaturalOrder.endOfDigits(text, 0) == text.length();
        if (plain) {
            return text;
        }
        int number = whole(text);
        if (number != NOT_A_NUMBER) {
            return Integer.toString(number);
        }
        return isBlank(text) ? "" : tidy(text);
    }

    /** A number of a plan as text, in which 0 stands for none. */
    static String text(int number) {
        return number == 0 ? "" : Integer.toString(number);
    }

    /** The order in which B2 comes before B10. */
    static int compare(String a, String b) {
        if (a.equals(b)) {
            return 0;
        }
        int i = 0;
        int j = 0;
        while (i < a.length() && j < b.length()) {
            int digitsA = NaturalOrder.endOfDigits(a, i) - i;
            int digitsB = NaturalOrder.endOfDigits(b, j) - j;
            if (digitsA > 0 && digitsB > 0 && digitsA != digitsB) {
                return digitsA - digitsB;
            }
            for (int left = Math.max(1, Math.min(digitsA, digitsB)); left > 0; left--, i++, j++) {
                if (a.charAt(i) != b.charAt(j)) {
                    return a.charAt(i) - b.charAt(j);
                }
            }
        }
        return a.length() - b.length();
    }

    /** A cell as a message shows it: in quotes, on one line and not too long. */
    static String quoted(String text) {
        String line = tidy(text);
        return "'" + (line.length() > LONGEST_SHOWN ? line.substring(0, LONGEST_SHOWN) + "..." : line) + "'";
    }

    static String quoted(Collection<String> texts) {
        return Words.list(texts.stream().map(CellText::quoted).toList());
    }
}
