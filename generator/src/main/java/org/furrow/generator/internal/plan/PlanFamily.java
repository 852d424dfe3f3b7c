package org.furrow.generator.internal.plan;

import java.util.Optional;
import org.furrow.generator.Family;

/** One way to choose a design from a request. {@link PlanFamilies} lists them all. */
public interface PlanFamily {
    /** Its name and the options that it takes. */
    Family family();

    Protocol protocol();

    /** The design for a brief that has the family's required options and no foreign one. */
    Choice choose(Brief brief);

    /** A brief that was written for no family in particular, in this one's terms; empty if it is not worth trying. */
    default Optional<Brief> fit(Brief brief) {
        return Optional.of(brief);
    }

    /** Checks the options, chooses the design and gives it its entries. */
    default Scheme scheme(Brief brief) {
        Family family = family();
        brief.require(family.name(), family.required(), family.optional());
        return protocol().scheme(choose(brief), brief);
    }
}
