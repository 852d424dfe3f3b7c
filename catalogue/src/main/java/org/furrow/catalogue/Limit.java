package org.furrow.catalogue;

import java.util.Locale;
import org.furrow.support.text.Words;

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
    PLOTS("plots over all sites", 500_000),
    ROW_COLUMN_ENTRIES("entries in a row-column design", 5_000),
    ROW_COLUMN_LINES("rows and columns of all replicates together", 1_500),
    P_REP_PLOTS("plots in a partially replicated field", 10_000),
    P_REP_REPEATS("plots beyond each entry's first in a partially replicated field", 2_500);

    private static final int TWO_PLOT_TREATMENTS = 1_000;
    private static final int TWO_PLOT_REPLICATES = 1_000;
    private static final int TWO_PLOT_BLOCKS = 100_000;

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

    /** Whether a two-plot design of this size is within the limits. */
    public static boolean allowsTwoPlot(long treatments, long replicates) {
        return treatments <= TWO_PLOT_TREATMENTS
                && replicates <= TWO_PLOT_REPLICATES
                && treatments * replicates / 2 <= TWO_PLOT_BLOCKS;
    }

    /** Refuses a two-plot design that is past the limits. */
    public static void requireTwoPlot(long treatments, long replicates) {
        if (!allowsTwoPlot(treatments, replicates)) {
            throw new InputException(Words.count(treatments, "treatment") + " in "
                    + Words.count(replicates, "replicate") + " is too large: a two-plot design has at most "
                    + Words.count(TWO_PLOT_TREATMENTS, "treatment") + ", "
                    + Words.count(TWO_PLOT_REPLICATES, "replicate")
                    + " and " + Words.count(TWO_PLOT_BLOCKS, "block")
                    + (treatments > TWO_PLOT_TREATMENTS
                            ? ". For more treatments see 'furrow plan alpha'."
                            : ". Use fewer replicates."));
        }
    }
}
