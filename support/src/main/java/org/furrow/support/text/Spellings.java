package org.furrow.support.text;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds names that may be one name, spelt in several ways. Digits always count: G1 and G11 are two names. */
public final class Spellings {
    private static final CharMatcher JOINTS = CharMatcher.anyOf(" -_.,'`\u00b4\u02bc\u2018\u2019\u2032\"\u201c\u201d")
            .or(CharMatcher.inRange('\u2010', '\u2015'))
            .or(CharMatcher.is('\u2212'));
    private static final int SHORTEST_WORD = 4;

    private Spellings() {}

    /** The groups of several names that differ only by case, accents, spacing, punctuation or leading zeros. */
    public static List<List<String>> alike(Collection<String> names) {
        Map<String, List<String>> groups = new LinkedHashMap<>();
        for (String name : names) {
            groups.computeIfAbsent(key(name), key -> new ArrayList<>(1)).add(name);
        }
        return groups.values().stream().filter(group -> group.size() > 1).toList();
    }

    /** Whether two names differ only by case, spacing or a final full stop. */
    public static boolean differOnlyInForm(String one, String other) {
        return form(one).equals(form(other));
    }

    private static String form(String name) {
        return CharMatcher.is('.')
                .trimTrailingFrom(Unicode.normalized(name, Normalizer.Form.NFKC))
                .replace(" ", "")
                .toLowerCase(Locale.ROOT);
    }

    /** A joint between digits counts, as in 1-11 and 11-1. So does a minus at either end, as in N- and -1. */
    private static String key(String name) {
        String text = (CharMatcher.ascii().matchesAllOf(name)
                        ? name
                        : Accents.removed(Unicode.normalized(name.replace('\u00b4', '\''), Normalizer.Form.NFKC)))
                .toLowerCase(Locale.ROOT);
        StringBuilder key = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean afterDigit = !key.isEmpty() && isDigit(key, key.length() - 1);
            if (c == '-' && (i == 0 || i == text.length() - 1 || text.charAt(i + 1) == ':')) {
                key.append(c);
            } else if (JOINTS.matches(c)) {
                key.append(isDigit(text, i + 1) && (afterDigit || (c == '.' && i == 0)) ? joint(c) : "");
            } else if (!isPadding(key, text, i)) {
                key.append(c);
            }
        }
        return key.toString();
    }

    private static String joint(char c) {
        return c == '.' || c == ',' ? "." : "-";
    }

    /** The zero of G01 is padding, but not those of 1.01, 100 or the bare 00. */
    private static boolean isPadding(StringBuilder key, String text, int i) {
        return text.charAt(i) == '0'
                && isDigit(text, i + 1)
                && !key.isEmpty()
                && Character.isLetter(key.charAt(key.length() - 1));
    }

    private static boolean isDigit(CharSequence text, int i) {
        return i < text.length() && text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }

    /** Whether one letter within a word was dropped, added, changed or swapped with the next, or O typed for 0. */
    public static boolean areOneSlipApart(String one, String other) {
        String a = one.toLowerCase(Locale.ROOT);
        String b = other.toLowerCase(Locale.ROOT);
        if (key(a.replace('o', '0').replace('l', '1'))
                .equals(key(b.replace('o', '0').replace('l', '1')))) {
            return true;
        }
        int start = 0;
        while (start < Math.min(a.length(), b.length()) && a.charAt(start) == b.charAt(start)) {
            start++;
        }
        int end = 0;
        while (start + end < Math.min(a.length(), b.length())
                && a.charAt(a.length() - 1 - end) == b.charAt(b.length() - 1 - end)) {
            end++;
        }
        String x = a.substring(start, a.length() - end);
        String y = b.substring(start, b.length() - end);
        boolean swapped =
                x.length() == 2 && y.equals(new StringBuilder(x).reverse().toString());
        return (swapped || (x.length() <= 1 && y.length() <= 1))
                && (x + y).chars().allMatch(Character::isLetter)
                && Math.min(wordAround(a, start), wordAround(b, start)) >= SHORTEST_WORD;
    }

    private static int wordAround(String text, int at) {
        int from = at;
        int to = at;
        while (from > 0 && Character.isLetter(text.charAt(from - 1))) {
            from--;
        }
        while (to < text.length() && Character.isLetter(text.charAt(to))) {
            to++;
        }
        return to - from;
    }
}
