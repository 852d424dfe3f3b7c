package org.furrow.catalogue.internal.twoplot;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Words;

/** A two-plot design as a graph: treatments are its vertices, counted from 0, and blocks are its edges. */
@FunctionalInterface
public interface Pairs {
    int MOST_TREATMENTS = 1_000;
    int MOST_REPLICATES = 1_000;
    int MOST_BLOCKS = 100_000;

    /** Whether two different treatments share a block. */
    boolean meet(int i, int j);

    /** The design with a block for each pair that meets, in rising order. */
    default Design design(String id, String title, int treatments) {
        List<Design.Block> blocks = new ArrayList<>();
        for (int i = 0; i < treatments; i++) {
            for (int j = i + 1; j < treatments; j++) {
                if (meet(i, j)) {
                    blocks.add(new Design.Block(0, List.of(i + 1, j + 1)));
                }
            }
        }
        return new Design(id, title, treatments, blocks);
    }

    /** Whether a two-plot design of this size is within the limits. */
    static boolean withinLimits(long treatments, long replicates) {
        return treatments <= MOST_TREATMENTS
                && replicates <= MOST_REPLICATES
                && treatments * replicates / 2 <= MOST_BLOCKS;
    }

    /** Refuses a two-plot design that is past the limits. */
    static void requireWithinLimits(long treatments, long replicates) {
        if (!withinLimits(treatments, replicates)) {
            throw new InputException(Words.count(treatments, "treatment") + " in "
                    + Words.count(replicates, "replicate") + " is too large: a two-plot design has at most "
                    + Words.count(MOST_TREATMENTS, "treatment") + ", " + Words.count(MOST_REPLICATES, "replicate")
                    + " and " + Words.count(MOST_BLOCKS, "block") + ". For more treatments see 'furrow plan alpha'.");
        }
    }
}
