package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.Set;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Family;

/** Completely randomized designs. */
final class UnblockedFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "crd",
                "Completely randomized: no blocks, for even ground or pots.",
                Set.of(ENTRIES, REPLICATES),
                Set.of(CHECKS, WIDTH));
    }

    @Override
    public Allotment allotment() {
        return new BlockAllotment(TrialKind.UNBLOCKED);
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        return ChosenDesign.of(Designs.of("crd", EntryNames.ofBlocks(request).size(), request.count(REPLICATES)));
    }
}
