package org.furrow.catalogue;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One site of a plan, with its own randomization.
 *
 * @param number its number, from 1
 * @param name its name; the number, unless the user named it
 * @param plots its plots, by rising number
 * @param ownField its field, if that is not the plan's; {@link Plan#fieldOf} gives whichever holds
 */
public record Site(
        int number, String name, List<Plot> plots, @Nullable Field ownField) {
    public Site {
        plots = List.copyOf(plots);
    }

    /** A site in the plan's field. */
    public Site(int number, String name, List<Plot> plots) {
        this(number, name, plots, null);
    }
}
