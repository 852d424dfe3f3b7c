package org.furrow.templates.internal.kit;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/**
 * How the Field Book app asks for a trait's value, in the app's own terms. What does not apply is empty.
 *
 * @param name the app's name for the format
 * @param minimum the least number that it accepts
 * @param maximum the greatest
 * @param categories the choices, with slashes between
 */
record TraitFormat(String name, String minimum, String maximum, String categories) {
    static final TraitFormat NUMERIC = new TraitFormat("numeric", "", "", "");

    private static final List<String> PLAIN = List.of("numeric", "counter", "boolean", "date", "text", "photo");
    private static final String NUMBER = "(-?\\d{1,12}(?:\\.\\d{1,12})?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + " ?\\.\\. ?" + NUMBER);

    /** From the name of a format, a range such as {@code 1..9}, or categories such as {@code red/white}. */
    static TraitFormat of(String typed) {
        String text = Words.tidy(typed);
        String name = text.toLowerCase(Locale.ROOT);
        if (PLAIN.contains(name)) {
            return new TraitFormat(name, "", "", "");
        }
        if (name.equals("percent")) {
            return new TraitFormat(name, "0", "100", "");
        }
        Matcher range = RANGE.matcher(text);
        if (range.matches() && Double.parseDouble(range.group(1)) < Double.parseDouble(range.group(2))) {
            return new TraitFormat(NUMERIC.name, range.group(1), range.group(2), "");
        }
        List<String> categories = Splitter.on('/').trimResults().splitToList(text);
        if (categories.size() > 1
                && !categories.contains("")
                && Set.copyOf(categories).size() == categories.size()) {
            return new TraitFormat("categorical", "", "", String.join("/", categories));
        }
        throw new InputException("'" + text + "' is not a trait's format. Give " + String.join(", ", PLAIN)
                + ", percent, a range from low to high such as 1..9, or different categories such as red/white.");
    }

    /** Whether the app stores a value as JSON, which it decodes for an export. */
    boolean isStoredAsJson() {
        return name.equals("date") || !categories.isEmpty();
    }
}
