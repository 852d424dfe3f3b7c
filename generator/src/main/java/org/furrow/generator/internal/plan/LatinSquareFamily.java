package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;

import java.util.Optional;
import java.util.Set;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Family;

/** Latin squares. A replicate is a whole square. */
final class LatinSquareFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "latin-square",
                "Every entry once in each row and each column of a square.",
                Set.of(ENTRIES),
                Set.of(REPLICATES, CHECKS, SIDE_BY_SIDE));
    }

    @Override
    public Allotment allotment() {
        return new BlockAllotment(TrialKind.ROW_COLUMN);
    }

    /** It is offered where whole squares give each entry the plots that were asked for. */
    @Override
    public Optional<FamilyRequest> offered(FamilyRequest request) {
        int side = request.count(ENTRIES);
        return request.has(REPLICATES) && request.count(REPLICATES) % side == 0
                ? Optional.of(request.with(REPLICATES, request.count(REPLICATES) / side))
                : Optional.empty();
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        int side = EntryNames.ofBlocks(request).size();
        int squares = request.count(REPLICATES, 1);
        return ChosenDesign.of(Designs.of("square", side, squares))
                .note("A replicate is a whole square, so each entry has " + side * squares + " plots at a site.");
    }
}
