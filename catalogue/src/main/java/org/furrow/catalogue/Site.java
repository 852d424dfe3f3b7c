package org.furrow.catalogue;

import java.util.List;

/**
 * One site of a plan, with its own randomization.
 *
 * @param number its number, from 1
 * @param name its name; the number, unless the user named it
 * @param plots its plots, by rising number
 */
public record Site(int number, String name, List<Plot> plots) {
    public Site {
        plots = List.copyOf(plots);
    }
}
