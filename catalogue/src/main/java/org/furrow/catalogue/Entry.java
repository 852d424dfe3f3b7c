package org.furrow.catalogue;

import com.google.common.base.Splitter;
import java.util.List;
import java.util.stream.Stream;

/**
 * One thing under test.
 *
 * @param number its number, from 1, the same at every site
 * @param name its name; {@code main:sub} in a split-plot
 * @param check whether it is a check
 * @param main its main-plot level in a split-plot, else empty
 * @param sub its subplot level in a split-plot, else empty
 */
public record Entry(int number, String name, boolean check, String main, String sub) {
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
