package org.furrow.support.text;

import com.google.common.base.CharMatcher;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The wording that messages share. */
public final class Words {
    private static final int MOST_LISTED = 12;
    private static final CharMatcher UNSEEN = CharMatcher.javaIsoControl()
            .or(CharMatcher.anyOf("\u200b\ufeff"))
            .and(CharMatcher.whitespace().negate());

    private Words() {}

    /** "1 plot", "2,400 plots". */
    public static String count(long n, String singular, String plural) {
        // The first use of a formatter costs several milliseconds.
        StringBuilder text = new StringBuilder(Long.toString(n));
        for (int at = text.length() - 3; at > (n < 0 ? 1 : 0); at -= 3) {
            text.insert(at, ',');
        }
        return text.append(' ').append(n == 1 ? singular : plural).toString();
    }

    /** As {@link #count(long, String, String)}, for a noun whose plural adds an s. */
    public static String count(long n, String singular) {
        return count(n, singular, singular + "s");
    }

    /** "A", "A and B", "A, B and C"; a long list ends in "and 40 more". */
    public static String list(Collection<?> items) {
        List<String> shown =
                items.stream().limit(MOST_LISTED).map(String::valueOf).toList();
        if (items.size() > shown.size()) {
            return String.join(", ", shown) + " and " + (items.size() - shown.size()) + " more";
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    /** "A or B", "A, B or C". */
    public static String either(List<String> choices) {
        int last = choices.size() - 1;
        return String.join(", ", choices.subList(0, last)) + " or " + choices.get(last);
    }

    /** The words with a capital first letter. */
    public static String capital(String words) {
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** An ID, a keyword or a code as it is compared: in lower case, without the space around it. */
    public static String lower(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT);
    }

    /** The candidate that the fewest keystrokes separate from what was typed, ignoring case. */
    public static Optional<String> nearest(String typed, Stream<String> candidates) {
        return candidates.min(Comparator.comparingInt(
                candidate -> editDistance(typed.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT))));
    }

    private static int editDistance(String a, String b) {
        int[] above = IntStream.rangeClosed(0, b.length()).toArray();
        for (int i = 1; i <= a.length(); i++) {
            int[] row = new int[above.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int change = above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(change, Math.min(above[j], row[j - 1]) + 1);
            }
            above = row;
        }
        return above[b.length()];
    }

    /** A name as a plan keeps it: nothing unseen, single inner spaces and composed accents. */
    public static String tidy(String name) {
        String seen = UNSEEN.removeFrom(name);
        return Unicode.normalized(CharMatcher.whitespace().trimAndCollapseFrom(seen, ' '), Normalizer.Form.NFC);
    }
}
