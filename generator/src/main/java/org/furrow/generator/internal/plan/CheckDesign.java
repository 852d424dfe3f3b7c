package org.furrow.generator.internal.plan;

import org.furrow.catalogue.internal.blocks.Lattices;

/** Chooses the incomplete block design that the checks of an augmented design form. */
final class CheckDesign {
    private CheckDesign() {}

    static Choice choose(int checks, int blockSize, int replicates, Brief brief) {
        if (Lattices.shape(checks).blockSize() != blockSize) {
            throw new org.furrow.catalogue.InputException("The checks must form a lattice.");
        }
        return Choice.of(Lattices.of(checks, replicates));
    }
}
