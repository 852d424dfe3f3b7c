package org.furrow.generator;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.generator.internal.plan.AllottedDesign;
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
        // Laying out a draft refuses a bad width or too many plots before a search, and not after it.
        family.draft(request.options).ifPresent(draft -> new Proposal(request, draft));
        return new Proposal(request, family.allot(request.options));
    }

    /** The families that can be planned. */
    public static List<Family> families() {
        return PlanFamilies.all().stream().map(PlanFamily::family).toList();
    }

    /**
     * What each family that can meet a request offers, whatever design it names; a design is listed once. Here a count
     * of entries always includes the checks, and one replicate means unreplicated new entries. No long search is run.
     */
    public static List<Suggestion> suggest(PlanRequest request) {
        Map<String, Suggestion> byDesign = new LinkedHashMap<>();
        for (PlanFamily family : PlanFamilies.all()) {
            family.fit(request.options)
                    .flatMap(options -> attempt(family, request.forFamily(family.family(), options)))
                    .ifPresent(found -> byDesign.putIfAbsent(found.title(), found));
        }
        return List.copyOf(byDesign.values());
    }

    private static Optional<Suggestion> attempt(PlanFamily family, PlanRequest request) {
        try {
            Optional<AllottedDesign> draft = family.draft(request.options);
            Proposal proposal = new Proposal(request, draft.orElseGet(() -> family.allot(request.options)));
            DesignSummary design = proposal.summary();
            return Optional.of(new Suggestion(
                    family.family(),
                    design.title(),
                    proposal.design().plots(),
                    design.efficiency(),
                    draft.isPresent(),
                    design.errorDf(),
                    design.warnings(),
                    request));
        } catch (InputException doesNotFit) {
            return Optional.empty();
        }
    }
}
