package org.furrow.sheets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * A column's header.
 *
 * @param text the header as written; empty if the column has none
 */
public record Header(String text) {
    private static final Set<String> UNITS = Set.of(
            "kg", "g", "mg", "t", "dt", "q", "lb", "lbs", "bu", "ha", "ac", "acre", "m", "m2", "cm", "mm", "pct",
            "per");

    /** The header without case, spaces, punctuation and units: "Plot ID" gives "plotid", "Yield (t/ha)" "yield". */
    public String key() {
        return String.join("", words());
    }

    /** The words of the {@link #key}. */
    public List<String> words() {
        List<String> words = split(false);
        while (words.size() > 1 && UNITS.contains(words.get(words.size() - 1))) {
            words.remove(words.size() - 1);
        }
        return words.isEmpty() ? split(true) : words;
    }

    /** As {@link #key}, but with the units: "Yield (t/ha)" and "yield_t_ha" both give "yieldtha". */
    public String keyWithUnits() {
        return String.join("", split(true));
    }

    private List<String> split(boolean withBrackets) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        int depth = 0;
        for (int i = 0; i <= lower.length(); i++) {
            char c = i < lower.length() ? lower.charAt(i) : ' ';
            if (c == '(' || c == '[') {
                depth++;
            } else if (c == ')' || c == ']') {
                depth--;
            }
            if (Character.isLetterOrDigit(c) && (withBrackets || depth <= 0)) {
                word.append(c);
            } else if (!word.isEmpty()) {
                words.add(word.toString());
                word.setLength(0);
            }
        }
        return words;
    }

    @Override
    public String toString() {
        return text;
    }
}
