package org.furrow.catalogue.internal.families;

import com.google.common.base.Verify;
import java.util.stream.IntStream;
import org.furrow.catalogue.AssociationScheme;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Limit;
import org.furrow.support.combinatorics.Adjacency;

/**
 * A partially balanced design in blocks of two, with two associate classes: first associates meet once and second
 * associates never. Its ID is its type, treatments and replicates; a final c marks a complement, which swaps the classes.
 */
record Pbibd(String id, String title, int treatments, int replicates, Adjacency pairs) {
    static Pbibd of(String type, String title, int treatments, Adjacency pairs) {
        int replicates = (int)
                IntStream.range(1, treatments).filter(j -> pairs.meet(0, j)).count();
        return new Pbibd(type + "-" + treatments + "-" + replicates, title, treatments, replicates, pairs);
    }

    Pbibd complement() {
        int others = treatments - 1 - replicates;
        return new Pbibd(
                id.substring(0, id.lastIndexOf('-') + 1) + others + "c",
                title + ", complement",
                treatments,
                others,
                (i, j) -> !pairs.meet(i, j));
    }

    /** Builds the blocks and checks them against the definition. */
    Design design() {
        Limit.requireTwoPlot(treatments, replicates);
        Design design = new Design(id, title, treatments, Balanced.blocks(pairs, treatments));
        Verify.verify(AssociationScheme.of(design).isPresent(), "%s is not partially balanced", id);
        return design;
    }
}
