package org.furrow.generator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Structure;
import org.furrow.generator.internal.plan.AllottedDesign;
import org.furrow.generator.internal.plan.CrossedFactors;
import org.furrow.generator.internal.plan.FamilyRequest;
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
        CrossedFactors family = CrossedFactors.of(request.design, request.factors, request.options);
        // Laying out a draft refuses a bad width or too many plots before a search, and not after it.
        family.draft().ifPresent(draft -> new Proposal(request, draft));
        return new Proposal(request, family.allot());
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
        return suggest(request, new ArrayList<>());
    }

    /**
     * As {@link #suggest}, with the designs that carry a warning last. For crossed factors, those whose blocks take
     * nothing from any effect come first.
     *
     * @throws InputException with the families' reasons, if no design fits
     */
    public static List<Suggestion> compare(PlanRequest request) {
        Set<String> reasons = new LinkedHashSet<>();
        List<Suggestion> found = new ArrayList<>(suggest(request, reasons));
        if (!found.isEmpty()) {
            if (!request.factors.isEmpty()) {
                found.sort(Comparator.comparing(offer -> offer.efficiency() < 1));
            }
            found.sort(Comparator.comparing(offer -> !offer.warnings().isEmpty()));
            return List.copyOf(found);
        }
        if (!reasons.isEmpty()) {
            throw new InputException("No design fits.\n" + String.join("\n", reasons));
        }
        Set<PlanOption> given = request.options.options().keySet();
        if (!request.factors.isEmpty() && !given.contains(PlanOption.REPLICATES)) {
            throw new InputException("Give --replicates with the factors.");
        }
        throw new InputException(
                !request.factors.isEmpty()
                                || families().stream()
                                        .anyMatch(family ->
                                                family.required().size() > 1 && given.containsAll(family.required()))
                        ? "No design takes all of " + FamilyRequest.flags(given)
                                + ". Leave out what is meant for another design."
                        : "Give --entries and --replicates; or for a split-plot, --main, --sub and --replicates.");
    }

    /** The structure of the trials of a family, or of the design with an ID. */
    public static Structure structure(String familyOrId) {
        PlanFamily family = PlanFamilies.find(familyOrId);
        return PlanFamilies.all().contains(family) ? family.allotment().kind().structure() : Structure.ofId(familyOrId);
    }

    /** Collects the reasons of the families that take just these options, and yet have no design for them. */
    private static List<Suggestion> suggest(PlanRequest request, Collection<String> reasons) {
        Map<String, Suggestion> byDesign = new LinkedHashMap<>();
        for (PlanFamily family : PlanFamilies.all()) {
            Family named = family.family();
            try {
                offered(family, request)
                        .map(fitted -> suggestion(family, request.forFamily(named, fitted)))
                        .ifPresent(found -> byDesign.putIfAbsent(found.title(), found));
            } catch (InputException doesNotFit) {
                reasons.add(String.valueOf(doesNotFit.getMessage()));
            }
        }
        return List.copyOf(byDesign.values());
    }

    /** The options in a family's terms, if it takes just these. Factors stand for entries while that is decided. */
    private static Optional<FamilyRequest> offered(PlanFamily family, PlanRequest request) {
        Family named = family.family();
        boolean combined = !request.factors.isEmpty()
                && named.takes(PlanOption.ENTRIES)
                && !structure(named.name()).isAugmented()
                && !request.options.options().containsKey(PlanOption.MAIN);
        FamilyRequest options = combined
                ? CrossedFactors.of(family, request.factors, request.options).request()
                : request.options;
        return Optional.of(options)
                .filter(given -> given.options().keySet().containsAll(named.required()))
                .flatMap(family::offered)
                .filter(fitted -> fitted.options().keySet().stream().allMatch(named::takes))
                .map(fitted -> combined ? fitted.with(PlanOption.ENTRIES, 0) : fitted);
    }

    private static Suggestion suggestion(PlanFamily family, PlanRequest request) {
        CrossedFactors crossed = CrossedFactors.of(family, request.factors, request.options);
        Optional<AllottedDesign> draft = crossed.draft();
        Proposal proposal = new Proposal(request, draft.orElseGet(crossed::allot));
        DesignSummary design = proposal.summary();
        return new Suggestion(
                family.family(),
                design.title(),
                proposal.design().plots(),
                design.efficiency(),
                draft.isPresent(),
                design.errorDf(),
                design.warnings(),
                request,
                design.figures(),
                request.options.count(PlanOption.REPLICATES, 0));
    }
}
