package org.furrow.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.generator.internal.plan.Brief;
import org.furrow.generator.internal.plan.PlanFamilies;
import org.furrow.generator.internal.plan.PlanFamily;

/** Turns requests into plans. It writes no file: a {@code PlanStore} saves a plan. */
public final class Planner {
    private Planner() {}

    /**
     * Chooses the design, randomizes it at every site and lays it out in the field.
     *
     * @throws InputException if the request cannot be met
     */
    public static Plan plan(PlanRequest request) {
        return propose(request).randomize();
    }

    /** As {@link #plan}, but stops before the randomization. */
    public static Proposal propose(PlanRequest request) {
        PlanFamily family = PlanFamilies.find(request.design);
        return new Proposal(family.family(), request, family.scheme(request.brief));
    }

    /** The families that can be planned. */
    public static List<Family> families() {
        return PlanFamilies.all().stream().map(PlanFamily::family).toList();
    }

    /**
     * What each family that can meet a request would propose, whatever design it names; a design is listed once. Here a
     * count of entries always includes the checks, and one replicate means unreplicated new entries.
     */
    public static List<Proposal> suggest(PlanRequest request) {
        List<Proposal> proposals = new ArrayList<>();
        for (PlanFamily family : PlanFamilies.all()) {
            family.fit(request.brief)
                    .flatMap(brief -> attempt(family, brief, request))
                    .filter(found -> proposals.stream()
                            .noneMatch(earlier ->
                                    earlier.design().id().equals(found.design().id())))
                    .ifPresent(proposals::add);
        }
        return List.copyOf(proposals);
    }

    private static Optional<Proposal> attempt(PlanFamily family, Brief brief, PlanRequest request) {
        try {
            return Optional.of(new Proposal(family.family(), request, family.scheme(brief)));
        } catch (InputException doesNotFit) {
            return Optional.empty();
        }
    }
}
