package org.furrow.generator.internal.plan;

import java.util.Set;
import org.furrow.generator.Catalogue;
import org.furrow.generator.Family;

/** A design that the user names by its ID: a family of one. */
record NamedDesign(String id, Protocol protocol) implements PlanFamily {
    @Override
    public Family family() {
        return new Family(id, "The design with this ID.", Set.of(), protocol.options());
    }

    @Override
    public Choice choose(Brief brief) {
        return Choice.of(Catalogue.design(id, brief.plans(), brief.progress()));
    }
}
