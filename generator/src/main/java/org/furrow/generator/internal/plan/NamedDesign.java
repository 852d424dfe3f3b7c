package org.furrow.generator.internal.plan;

import com.google.common.collect.Sets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.furrow.catalogue.Limit;
import org.furrow.catalogue.RowColumnId;
import org.furrow.catalogue.SearchedId;
import org.furrow.generator.Catalogue;
import org.furrow.generator.Family;
import org.furrow.generator.PlanOption;

/** A design that the user names by its ID: a family of one, which takes after the families of its kind of trial. */
record NamedDesign(String id, List<PlanFamily> ofItsKind) implements PlanFamily {
    /** It takes their options that name or place the entries. Any other chooses a design, as the ID has done. */
    @Override
    public Family family() {
        Set<PlanOption> open = new HashSet<>();
        for (PlanFamily each : ofItsKind) {
            open.addAll(Sets.union(each.family().required(), each.family().optional()));
        }
        open.removeIf(option -> switch (option) {
            case ENTRIES, CHECKS, CHECK_IN_EVERY_BLOCK, MAIN, SUB, SUBSUB, WIDTH, SIDE_BY_SIDE -> false;
            default -> true;
        });
        return new Family(id, "The design with this ID.", Set.of(), open);
    }

    @Override
    public Allotment allotment() {
        return ofItsKind.get(0).allotment();
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        // Finding a searched design again takes time, and its ID already shows whether there would be too many plots.
        SearchedId.parse(id)
                .map(size -> (long) size.treatments() * size.replicates())
                .or(() -> RowColumnId.parse(id).map(size -> (long) size.entries() * size.replicates()))
                .ifPresent(plots -> Limit.PLOTS.require(plots * request.sites().size(), 1));
        return ChosenDesign.of(Catalogue.design(id, request.plans(), request.progress()));
    }
}
