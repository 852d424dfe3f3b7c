package org.furrow.generator;

import java.util.Locale;

/** The parts of a {@link PlanRequest} that only some families take. */
public enum PlanOption {
    ENTRIES,
    REPLICATES,
    CHECKS,
    CHECK_IN_EVERY_BLOCK,
    BLOCK_SIZE,
    REPEATS,
    EFFORT,
    BLOCKS,
    CHECKS_PER_BLOCK,
    ROWS,
    COLUMNS,
    MAIN,
    SUB,
    WIDTH,
    SIDE_BY_SIDE,
    SUBSUB,
    PLOTS_PER_BLOCK,
    LATINIZE,
    REPLICATED,
    ENTRY_PLOTS,
    CHECK_PLOTS,
    SITES_PER_ENTRY,
    CAPACITY;

    /** Its name on the command line and in messages, such as {@code --block-size}. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
