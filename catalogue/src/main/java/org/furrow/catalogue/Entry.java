package org.furrow.catalogue;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing under test.
 *
 * @param number its number, from 1, the same at every site
 * @param name its name; with several factors, their levels with colons between
 * @param check whether it is a check
 * @param main with several factors, its level of the first, as on a split-plot's main plots; else empty
 * @param sub with several factors, its level of the second; else empty
 */
public record Entry(int number, String name, boolean check, String main, String sub) {
    /** The entry that combines these levels, one of each factor. With several factors no level may hold a colon. */
    public static Entry of(int number, List<String> levels) {
        return levels.size() == 1
                ? new Entry(number, levels.get(0), false, "", "")
                : new Entry(number, String.join(":", levels), false, levels.get(0), levels.get(1));
    }

    /** Its level of each of the trial's {@linkplain Structure#factors factors}. With one factor, that is its name. */
    public List<String> levels() {
        if (main.isEmpty()) {
            return List.of(name);
        }
        String first = main + ":" + sub + ":";
        List<String> further =
                name.startsWith(first) ? Splitter.on(':').splitToList(name.substring(first.length())) : List.of();
        return Stream.concat(Stream.of(main, sub), further.stream()).toList();
    }
}
