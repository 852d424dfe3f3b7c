package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.Set;
import org.furrow.catalogue.Designs;
import org.furrow.generator.Family;

/** Randomized complete blocks. */
final class CompleteBlockFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "rcb",
                "Randomized complete blocks: every entry once in each block.",
                Set.of(ENTRIES, REPLICATES),
                Set.of(CHECKS, WIDTH, SIDE_BY_SIDE));
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        return ChosenDesign.of(Designs.of("rcb", EntryNames.ofBlocks(request).size(), request.count(REPLICATES)));
    }
}
