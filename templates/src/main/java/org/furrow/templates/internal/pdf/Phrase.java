package org.furrow.templates.internal.pdf;

import java.util.ArrayList;
import java.util.List;

/**
 * Text in one style.
 *
 * @param withNext whether it starts a line unless it and the next phrase fit on the present one
 */
public record Phrase(String text, Style style, boolean withNext) {
    /** Ends a line. It is known by its style, so no text is mistaken for it. */
    public static final Phrase LINE_BREAK = new Phrase("", Style.BREAK, false);

    /** How letters are drawn. */
    public enum Style {
        PLAIN,
        BOLD,
        SLANTED,
        BREAK
    }

    public static Phrase plain(Object text) {
        return new Phrase(text.toString(), Style.PLAIN, false);
    }

    public static Phrase bold(Object text) {
        return new Phrase(text.toString(), Style.BOLD, false);
    }

    public static Phrase slanted(Object text) {
        return new Phrase(text.toString(), Style.SLANTED, false);
    }

    /** A word ends after a space or a hyphen, and before the slash or two of a pedigree unless a digit follows. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < text.length(); i++) {
            char before = text.charAt(i - 1);
            int afterCross = text.startsWith("//", i) ? i + 2 : i + 1;
            boolean cross = text.charAt(i) == '/'
                    && before != '/'
                    && afterCross < text.length()
                    && Character.isLetter(text.charAt(afterCross));
            if (before == ' ' || before == '-' || cross) {
                words.add(text.substring(start, i));
                start = i;
            }
        }
        words.add(text.substring(start));
        return words;
    }

    Phrase with(String other) {
        return new Phrase(other, style, withNext);
    }
}
