package org.furrow.sheets;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The ways to write that there is no value. This class serves Furrow's own readers, and no promise covers it. */
public final class MissingCodes {
    private static final Set<String> USUAL =
            Set.of("", "na", ".", "-", "*", "n/a", "#n/a", "n.a.", "nan", "null", "\u2013", "\u2014");

    private final Set<String> texts = new HashSet<>(USUAL);
    private final Set<Double> numbers = new HashSet<>();

    MissingCodes(List<String> added) {
        for (String code : added) {
            texts.add(code.strip().toLowerCase(Locale.ROOT));
            double number = NumberText.parse(code.strip(), DecimalMark.POINT);
            if (!Double.isNaN(number)) {
                numbers.add(number);
            }
        }
    }

    /** Whether a text stands for no value without being named so. */
    public static boolean isUsual(String text) {
        return USUAL.contains(text.toLowerCase(Locale.ROOT));
    }

    boolean includes(String text) {
        return texts.contains(text.toLowerCase(Locale.ROOT));
    }

    /** The code -9 also stands for -9.0 and -9,00. */
    boolean includes(double value) {
        return !numbers.isEmpty() && numbers.contains(value);
    }
}
