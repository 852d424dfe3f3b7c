package org.furrow.sheets;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.furrow.support.text.Unicode;

/**
 * A column's header.
 *
 * @param text the header as written; empty if the column has none
 */
public record Header(String text) {
    private static final Splitter WORDS = Splitter.on(' ').omitEmptyStrings();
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
        StringBuilder kept = new StringBuilder();
        String lower = Unicode.normalized(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        int depth = 0;
        for (int i = 0; i < lower.length(); i++) {
            char c = lower.charAt(i);
            if (c == '(' || c == '[') {
                depth++;
            } else if (c == ')' || c == ']') {
                depth--;
            }
            kept.append(Character.isLetterOrDigit(c) && (withBrackets || depth <= 0) ? c : ' ');
        }
        return Lists.newArrayList(WORDS.split(kept));
    }

    @Override
    public String toString() {
        return text;
    }
}
