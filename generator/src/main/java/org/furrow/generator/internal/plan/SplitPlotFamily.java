package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.MAIN;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;
import static org.furrow.generator.PlanOption.SUB;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.Set;
import org.furrow.catalogue.internal.blocks.SplitPlots;
import org.furrow.generator.Family;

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
    public Protocol protocol() {
        return new SplitPlotProtocol();
    }

    @Override
    public Choice choose(Brief brief) {
        return Choice.of(SplitPlots.of(brief.count(MAIN), brief.count(SUB), brief.count(REPLICATES)));
    }
}
