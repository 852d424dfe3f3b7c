package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.CHECK_IN_EVERY_BLOCK;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.REPEATS;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.Set;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.generator.Family;
import org.furrow.support.combinatorics.LatticeShape;

/** Square and rectangular lattices. */
final class LatticeFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "lattice",
                "k x k or k x (k + 1) entries in replicates of blocks of k.",
                Set.of(ENTRIES, REPLICATES),
                Set.of(CHECKS, CHECK_IN_EVERY_BLOCK, REPEATS, WIDTH, SIDE_BY_SIDE));
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        // Asking for the simple lattice refuses entries that fit none, and names the nearest sizes.
        int entries =
                Designs.of("lattice", EntryNames.ofBlocks(request).size(), 2).treatments();
        LatticeShape shape = LatticeShape.of(entries).orElseThrow();
        int replicates = request.count(REPLICATES);
        int repeats = request.count(REPEATS, 1);
        if (replicates == 1) {
            throw new InputException("A lattice needs at least 2 replicates. For one, use 'furrow plan rcb' at several"
                    + " sites, or 'furrow plan augmented'.");
        }
        if (replicates % repeats != 0 || replicates / repeats < 2) {
            throw new InputException(replicates + " replicates are not " + repeats + " repeats of a lattice."
                    + " --replicates counts them all, so it must be --repeats times 2 or more.");
        }
        Limit.REPLICATES.require(replicates, 2);
        ChosenDesign choice =
                ChosenDesign.of(Designs.find("lattice-" + entries + "-" + replicates / repeats + "x" + repeats)
                        .orElseThrow());
        int distinct = shape.distinctReplicates();

        return replicates / repeats <= distinct
                ? choice
                : choice.note("Furrow has " + distinct + " different replicates of a " + shape + " lattice, so the"
                        + " further ones repeat their blocks."
                        + (shape.isBalanced() ? "" : " 'furrow plan alpha' may find a more efficient design."));
    }
}
