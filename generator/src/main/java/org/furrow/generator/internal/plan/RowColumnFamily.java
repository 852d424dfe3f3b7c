package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.COLUMNS;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.ROWS;

import java.util.Optional;
import java.util.Set;
import org.furrow.catalogue.internal.blocks.RowColumnDesigns;
import org.furrow.generator.Family;

/** Augmented row-column designs. */
final class RowColumnFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "augmented-row-column",
                "One plot of each new entry, with checks spread over rows and columns.",
                Set.of(ENTRIES, CHECKS, ROWS, COLUMNS),
                Set.of());
    }

    @Override
    public Protocol protocol() {
        return new AugmentedProtocol(true);
    }

    @Override
    public Optional<Brief> fit(Brief brief) {
        return AugmentedFamily.unreplicated(brief);
    }

    @Override
    public Choice choose(Brief brief) {
        return Choice.of(RowColumnDesigns.of(
                Roster.ofAugmented(brief).size(), brief.count(CHECKS), brief.count(ROWS), brief.count(COLUMNS)));
    }
}
