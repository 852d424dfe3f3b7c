package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.MAIN;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;
import static org.furrow.generator.PlanOption.SUB;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.List;
import java.util.Set;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.generator.Family;
import org.furrow.generator.PlanOption;

/** Split-plots with main plots in complete replicates. */
final class SplitPlotFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "split-plot",
                "One factor on main plots, and another on their subplots.",
                Set.of(MAIN, SUB, REPLICATES),
                Set.of(WIDTH, SIDE_BY_SIDE));
    }

    @Override
    public Allotment allotment() {
        return new SplitPlotAllotment();
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        for (PlanOption factor : List.of(MAIN, SUB)) {
            if (request.count(factor) == 1) {
                throw new InputException(
                        factor.flag() + " takes the names of at least 2 levels, such as low,high, but has only '"
                                + request.names(factor).get(0) + "'. For one factor use 'furrow plan rcb'.");
            }
        }
        return ChosenDesign.of(Designs.of("split", request.count(MAIN), request.count(SUB), request.count(REPLICATES)));
    }
}
