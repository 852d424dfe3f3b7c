package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.COLUMNS;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.ROWS;

import java.util.Set;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Family;

/** Augmented row-column designs. */
final class AugmentedRowColumnFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "augmented-row-column",
                "One plot of each new entry, with checks spread over rows and columns.",
                Set.of(ENTRIES, CHECKS, ROWS, COLUMNS),
                Set.of());
    }

    @Override
    public Allotment allotment() {
        return new AugmentedAllotment(TrialKind.AUGMENTED_ROW_COLUMN);
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        return ChosenDesign.of(Designs.of(
                "rowcol",
                EntryNames.ofAugmented(request).size(),
                request.count(CHECKS),
                request.count(ROWS),
                request.count(COLUMNS)));
    }
}
