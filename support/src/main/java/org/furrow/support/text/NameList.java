package org.furrow.support.text;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * How several names are typed as one text, in an option or in a form.
 *
 * <p>A name that holds a comma stands in quotation marks, with any mark of its own doubled, as in a CSV file: {@code
 * "Ames, IA",Boone}. In a list that needs no such marks, every mark is part of a name: {@code 6",12"}. No other sign is
 * special.
 */
public enum NameList {
    /** With commas between. Quoted words within a name stay together, as in {@code Farm "North, upper"}. */
    COMMAS(",", "(?:(?<![\\p{L}\\p{N}])\"[^\\s,\"][^\"]*+\"(?![\\p{L}\\p{N}])|[^,])*+"),

    /** A name on each line. A spreadsheet puts the same marks round a copied cell that has a line break. */
    LINES("\n", "[^\n]*+");

    private static final CharMatcher NEEDS_MARKS = CharMatcher.anyOf(",\n\"");

    private final String separator;

    /** One name. If it stands in quotation marks, group 1 is what they enclose. */
    private final Pattern item;

    NameList(String separator, String plain) {
        this.separator = separator;
        item = Pattern.compile("\\h*+\"((?:[^\"]|\"\")*+)\"[\\h\r]*+(?=" + separator + "|\\z)|" + plain);
    }

    /** The names, without the space around them. A blank is kept for the caller to judge, unless it trails the list. */
    public List<String> split(String text) {
        List<MatchResult> items = new ArrayList<>();
        Matcher next = item.matcher(text);
        for (int start = 0; start <= text.length() && next.find(start); start = next.end() + 1) {
            items.add(next.toMatchResult());
        }
        while (items.size() > 1 && items.get(items.size() - 1).group().isBlank()) {
            items.remove(items.size() - 1);
        }
        boolean marked = items.stream().anyMatch(one -> one.group(1) != null && NEEDS_MARKS.matchesAnyOf(one.group(1)));
        return items.stream()
                .map(one -> marked && one.group(1) != null ? one.group(1).replace("\"\"", "\"") : one.group())
                .map(String::strip)
                .toList();
    }

    /** The text that {@link #split} reads as these names. It adds quotation marks only if it must. */
    public String join(List<String> names) {
        String plain = String.join(separator, names);
        return split(plain).equals(names)
                ? plain
                : names.stream()
                        .map(name -> NEEDS_MARKS.matchesAnyOf(name) ? '"' + name.replace("\"", "\"\"") + '"' : name)
                        .collect(Collectors.joining(separator));
    }
}
