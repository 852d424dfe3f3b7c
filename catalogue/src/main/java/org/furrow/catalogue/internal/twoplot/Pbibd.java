package org.furrow.catalogue.internal.twoplot;

import com.google.common.base.Verify;
import java.util.stream.IntStream;
import org.furrow.catalogue.AssociationScheme;
import org.furrow.catalogue.Design;

/**
 * A partially balanced design in blocks of two, with two associate classes: first associates meet once and second
 * associates never. Its ID is its type, treatments and replicates; a final c marks a complement, which swaps the classes.
 */
public record Pbibd(String id, String title, int treatments, int replicates, Pairs pairs) {
    static Pbibd of(String type, String title, int treatments, Pairs pairs) {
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
    public Design design() {
        Pairs.requireWithinLimits(treatments, replicates);
        Design design = pairs.design(id, title, treatments);
        Verify.verify(AssociationScheme.of(design).isPresent(), "%s is not partially balanced", id);
        return design;
    }
}
