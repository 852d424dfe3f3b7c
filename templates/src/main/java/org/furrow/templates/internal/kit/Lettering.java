package org.furrow.templates.internal.kit;

import org.furrow.catalogue.Entry;
import org.furrow.templates.internal.pdf.PageDrawing;
import org.furrow.templates.internal.pdf.Phrase;
import org.furrow.templates.internal.pdf.SetText;

/**
 * Estimates, in millimetres, the room that text takes at one size. It errs on the wide side of DejaVu Sans Condensed and
 * Arial, and needs neither font.
 *
 * @param points the size of the type
 */
record Lettering(double points) {
    /** Bold type is as wide as regular type that is this much larger. */
    static final double BOLD = 1.12;

    private static final String NARROW = " .,:;'!|()/-fijlrtI";
    private static final String WIDE = "mwMW@%&ÆæŒœЖжМмФфШшЩщЫыЮюЉљЊњΜω";
    private static final int END_OF_ALPHABETS = 0x2000;

    /** An entry's name as it is printed: a check has a star. */
    static String marked(Entry entry) {
        return entry.check() ? "★ " + entry.name() : entry.name();
    }

    double width(String text) {
        double width = 0;
        for (int i = 0; i < text.length(); i++) {
            width += width(text.charAt(i));
        }
        return width;
    }

    /** The least width in which no word of the text need be broken. */
    double longestWord(String text) {
        return Phrase.words(text).stream()
                .map(String::stripTrailing)
                .mapToDouble(this::width)
                .max()
                .orElse(0);
    }

    /** The height of the text in a column, broken between words, and inside one only if need be. */
    double height(String text, double column) {
        if (width(text) <= column) {
            return text.isEmpty() ? 0 : lineHeight();
        }
        int lines = 1;
        double used = 0;
        for (String word : Phrase.words(text)) {
            if (used > 0 && used + width(word.stripTrailing()) > column) {
                lines++;
                used = 0;
            }
            for (int i = 0; i < word.length(); i++) {
                char letter = word.charAt(i);
                if (letter != ' ' && used + width(letter) > column) {
                    lines++;
                    used = 0;
                }
                used += width(letter);
            }
        }
        return lines * lineHeight();
    }

    double lineHeight() {
        return points * SetText.LEADING * PageDrawing.MM_PER_POINT;
    }

    private double width(char letter) {
        return ems(letter) * points * PageDrawing.MM_PER_POINT;
    }

    private static double ems(char letter) {
        if (NARROW.indexOf(letter) >= 0) {
            return 0.38;
        }
        if (letter >= END_OF_ALPHABETS || WIDE.indexOf(letter) >= 0) {
            return 1;
        }
        if (Character.isDigit(letter)) {
            return 0.58;
        }
        return Character.isLowerCase(letter) ? 0.6 : 0.76;
    }
}
