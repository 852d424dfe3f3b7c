package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.BLOCKS;
import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.CHECKS_PER_BLOCK;
import static org.furrow.generator.PlanOption.EFFORT;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;
import static org.furrow.generator.PlanOption.WIDTH;
import static org.furrow.generator.internal.Counts.divideUp;

import java.util.Set;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Family;

/** Augmented designs with the checks in complete or incomplete blocks. */
final class AugmentedFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "augmented",
                "One plot of each new entry, in blocks with replicated checks.",
                Set.of(ENTRIES, CHECKS),
                Set.of(BLOCKS, CHECKS_PER_BLOCK, REPLICATES, EFFORT, WIDTH, SIDE_BY_SIDE));
    }

    @Override
    public Allotment allotment() {
        return new AugmentedAllotment(TrialKind.AUGMENTED);
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        int newEntries = EntryNames.ofAugmented(request).size();
        int checks = request.count(CHECKS);
        boolean incomplete = request.has(CHECKS_PER_BLOCK);
        if (incomplete != request.has(REPLICATES) || (incomplete && request.has(BLOCKS))) {
            throw new InputException("Give either --blocks, for every check in every block, or both --checks-per-block"
                    + " and --replicates, for checks in incomplete blocks.");
        }
        if (incomplete && request.count(CHECKS_PER_BLOCK) != checks) {
            ChosenDesign choice =
                    CheckDesign.choose(checks, request.count(CHECKS_PER_BLOCK), request.count(REPLICATES), request);
            return choice.enlarged("augmented-" + newEntries);
        }
        if (incomplete || request.has(BLOCKS)) {
            return ChosenDesign.of(
                    Designs.of("augmented", newEntries, checks, request.count(incomplete ? REPLICATES : BLOCKS)));
        }
        if (checks == 1) {
            throw new InputException("The one check, '" + request.names(CHECKS).get(0)
                    + "', gives no error degrees of freedom in any number of"
                    + " blocks. Name two or more, as in --checks A,B, or give --blocks to plan without them.");
        }
        int blocks = 1 + divideUp(AugmentedAllotment.ENOUGH_ERROR_DF, checks - 1);
        return ChosenDesign.of(Designs.of("augmented", newEntries, checks, blocks))
                .note(blocks + " blocks were chosen, the fewest in which " + checks + " checks give at least "
                        + AugmentedAllotment.ENOUGH_ERROR_DF
                        + " error degrees of freedom; --blocks sets another number.");
    }
}
