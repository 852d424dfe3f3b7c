package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.Set;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.generator.Family;
import org.furrow.generator.PlanOption;

/** Randomized complete blocks. */
final class CompleteBlockFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "rcb",
                "Randomized complete blocks, each with every entry: for few entries.",
                Set.of(ENTRIES, REPLICATES),
                Set.of(CHECKS, PlanOption.PLOTS_PER_BLOCK, WIDTH, SIDE_BY_SIDE));
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        Design complete = Designs.of("rcb", EntryNames.ofBlocks(request).size(), request.count(REPLICATES));
        return ChosenDesign.of(new RepeatedEntries(request).addedTo(complete));
    }
}
