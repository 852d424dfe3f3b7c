package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.CAPACITY;
import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.CHECK_PLOTS;
import static org.furrow.generator.PlanOption.COLUMNS;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.ENTRY_PLOTS;
import static org.furrow.generator.PlanOption.REPLICATED;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.ROWS;
import static org.furrow.generator.PlanOption.SITES_PER_ENTRY;
import static org.furrow.generator.PlanOption.WIDTH;

import com.google.common.collect.Sets;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Family;
import org.furrow.generator.PlanOption;

/** Partially replicated fields, with every entry at every site or each at only some. The search is their randomization. */
record PrepFamily(Family family) implements PlanFamily {
    private static final Set<PlanOption> OF_A_FIELD =
            Set.of(CHECKS, CHECK_PLOTS, REPLICATED, ENTRY_PLOTS, ROWS, COLUMNS, WIDTH);

    static final PrepFamily EVERYWHERE = new PrepFamily(new Family(
            "p-rep", "Two plots or more of some entries, and one of the rest.", Set.of(ENTRIES), OF_A_FIELD));
    static final PrepFamily SPARSE = new PrepFamily(new Family(
            "sparse",
            "Each entry at only some of the sites.",
            Set.of(ENTRIES, SITES_PER_ENTRY),
            Sets.union(OF_A_FIELD, Set.of(CAPACITY))));

    /** It only names the kind: these designs come with their entries. */
    @Override
    public Allotment allotment() {
        return new AugmentedAllotment(TrialKind.P_REP);
    }

    /** It is offered for one replicate, or where an option asks for it. */
    @Override
    public Optional<FamilyRequest> offered(FamilyRequest request) {
        boolean asked = request.count(REPLICATES, 0) == 1
                || Stream.of(REPLICATED, ENTRY_PLOTS, CHECK_PLOTS, SITES_PER_ENTRY)
                        .anyMatch(request::has);
        return asked ? Optional.of(request.ofNewEntries()) : Optional.empty();
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        return allot(request).choice();
    }

    @Override
    public Optional<AllottedDesign> draft(FamilyRequest request) {
        request.require(family.name(), family.required(), family.optional());
        return Optional.of(new PrepTrial(request).sketched());
    }

    @Override
    public AllottedDesign allot(FamilyRequest request) {
        return new PrepTrial(request).searched();
    }
}
