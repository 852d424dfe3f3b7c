package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.MAIN;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;
import static org.furrow.generator.PlanOption.SUB;
import static org.furrow.generator.PlanOption.SUBSUB;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Family;
import org.furrow.generator.PlanOption;

/**
 * Split-plots and strip-plots, in complete replicates.
 *
 * @param word the start of its designs' IDs
 */
record SplitPlotFamily(TrialKind kind, String word, String description) implements PlanFamily {
    /** The options that give the factors, from that of the largest unit. */
    static final List<PlanOption> FACTORS = List.of(MAIN, SUB, SUBSUB);

    static SplitPlotFamily nested() {
        return new SplitPlotFamily(
                TrialKind.SPLIT_PLOT, "split", "One factor on main plots, and another on their subplots.");
    }

    static SplitPlotFamily inStrips() {
        return new SplitPlotFamily(
                TrialKind.STRIP_PLOT, "strip", "Two factors that both need long plots, in crossing strips.");
    }

    /** Strips fix the width of a replicate. */
    @Override
    public Family family() {
        return new Family(
                kind.label(),
                description,
                Set.of(MAIN, SUB, REPLICATES),
                kind.structure().isCrossed() ? Set.of(SUBSUB, SIDE_BY_SIDE) : Set.of(SUBSUB, WIDTH, SIDE_BY_SIDE));
    }

    @Override
    public Allotment allotment() {
        return new SplitPlotAllotment(kind);
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        List<PlanOption> given = FACTORS.stream().filter(request::has).toList();
        for (PlanOption factor : given) {
            if (request.count(factor) == 1) {
                throw new InputException(factor.flag() + " takes the names of at least 2 levels, such as low,high, but"
                        + " has only '" + request.names(factor).get(0) + "'. "
                        + (factor == SUBSUB
                                ? "For two factors leave it out."
                                : "For one factor use 'furrow plan rcb'."));
            }
        }
        int[] sizes = Stream.concat(given.stream(), Stream.of(REPLICATES))
                .mapToInt(request::count)
                .toArray();
        return ChosenDesign.of(Designs.of(word, sizes));
    }
}
