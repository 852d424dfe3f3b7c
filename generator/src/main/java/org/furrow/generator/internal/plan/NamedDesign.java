package org.furrow.generator.internal.plan;

import java.util.Set;
import org.furrow.generator.Catalogue;
import org.furrow.generator.Family;

/** A design that the user names by its ID: a family of one. */
record NamedDesign(String id, Allotment allotment) implements PlanFamily {
    @Override
    public Family family() {
        return new Family(id, "The design with this ID.", Set.of(), allotment.options());
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        return ChosenDesign.of(Catalogue.design(id, request.plans(), request.progress()));
    }
}
