package org.furrow.generator.internal.plan;

import java.util.Optional;
import org.furrow.catalogue.TrialKind;
import org.furrow.generator.Family;

/** One way to choose a design from a request. {@link PlanFamilies} lists them all. */
public interface PlanFamily {
    /** Its name and the options that it takes. */
    Family family();

    /** How its designs get their entries. A family that is not one of plain block designs says so here. */
    default Allotment allotment() {
        return new BlockAllotment(TrialKind.BLOCKS);
    }

    /** Whether some of its designs are of this kind. */
    default boolean plans(TrialKind kind) {
        return allotment().kind() == kind;
    }

    /**
     * A request for suggestions in this family's terms, unless the family has nothing to offer it. There a count of entries
     * includes the checks, and replicates are the plots of an entry.
     */
    default Optional<FamilyRequest> offered(FamilyRequest request) {
        return Optional.of(allotment().kind().structure().isAugmented() ? request.ofNewEntries() : request);
    }

    /** The design for a request that has the family's required options and no foreign one. */
    ChosenDesign choose(FamilyRequest request);

    /**
     * If {@link #choose} would have to search, a stand-in with the same block sizes. It lets a request be refused, or
     * compared with others, without the wait.
     */
    default Optional<ChosenDesign> sketch(FamilyRequest request) {
        return Optional.empty();
    }

    /** Checks the options, and gives the {@link #sketch} its entries. */
    default Optional<AllottedDesign> draft(FamilyRequest request) {
        Family family = family();
        request.require(family.name(), family.required(), family.optional());
        return sketch(request).map(sketch -> allotment().allot(sketch, request));
    }

    /** Chooses the design for a request that has passed {@link #draft}, and gives it its entries. */
    default AllottedDesign allot(FamilyRequest request) {
        return allotment().allot(choose(request), request);
    }
}
