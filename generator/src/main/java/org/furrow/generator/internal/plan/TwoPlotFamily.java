package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.EFFORT;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.Optional;
import java.util.Set;
import org.furrow.generator.BestDesign;
import org.furrow.generator.Catalogue;
import org.furrow.generator.Family;
import org.furrow.generator.Pool;
import org.furrow.generator.internal.search.EfficiencyBounds;
import org.furrow.generator.internal.twoplot.TwoPlotSize;

/** The catalogue's best design in blocks of two. */
final class TwoPlotFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "two-plot",
                "Blocks of two plots, in the catalogue's best design.",
                Set.of(ENTRIES, REPLICATES),
                Set.of(CHECKS, EFFORT, WIDTH));
    }

    @Override
    public Optional<ChosenDesign> sketch(FamilyRequest request) {
        int entries = EntryNames.ofBlocks(request).size();
        int replicates = request.count(REPLICATES);
        boolean stored = TwoPlotSize.possible(entries, replicates).isStored();
        // Two replicates allow only the ring.
        return replicates == 2 || (stored && request.count(EFFORT, 1) == 1)
                ? Optional.empty()
                : Optional.of(ChosenDesign.of(
                        DraftDesigns.twoPlot(entries, replicates), EfficiencyBounds.twoPlot(entries, replicates)));
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        return best(EntryNames.ofBlocks(request).size(), request.count(REPLICATES), request);
    }

    static ChosenDesign best(int treatments, int replicates, FamilyRequest request) {
        BestDesign best =
                Catalogue.best(treatments, replicates, Pool.ALL, request.count(EFFORT, 1), request.progress());
        return ChosenDesign.of(best.design(), best.efficiency())
                .note(best.standing().statement())
                .note(best.notes());
    }
}
