package org.furrow.catalogue;

import java.util.Locale;

/** The largest sizes that are built or planned. They lie well above real trials, and a later release may raise them. */
public enum Limit {
    ENTRIES("entries", 20_000),
    CHECKS("checks", 200),
    REPLICATES("replicates", 100),
    AUGMENTED_BLOCKS("blocks", 1_000),
    ROWS("rows", 300),
    COLUMNS("columns", 300),
    CHECK_PLOTS("check plots", 5_000),
    ALPHA_ENTRIES("entries in an alpha design", 5_000),
    ALPHA_REPLICATES("replicates in an alpha design", 10),
    SITES("sites", 200),
    PLOTS_AT_A_SITE("plots at one site", 100_000),
    PLOTS("plots over all sites", 500_000);

    private final String things;
    private final int most;

    Limit(String things, int most) {
        this.things = things;
        this.most = most;
    }

    /** The largest count that is taken. */
    public int most() {
        return most;
    }

    /** Returns a count that lies between {@code least} and this limit, and refuses any other. */
    public int require(long count, int least) {
        if (count < least || count > most) {
            throw new InputException(String.format(
                    Locale.ROOT, "The number of %s must be from %d to %,d, not %,d.", things, least, most, count));
        }
        return (int) count;
    }
}
