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

    /**
     * If {@link #choose} would have to search, a stand-in with the same block sizes. It lets a request be refused, or
     * compared with others, without the wait.
     */
    default Optional<Choice> sketch(Brief brief) {
        return Optional.empty();
    }

    /** Checks the options, and gives the {@link #sketch} its entries. */
    default Optional<Scheme> draft(Brief brief) {
        Family family = family();
        brief.require(family.name(), family.required(), family.optional());
        return sketch(brief).map(sketch -> protocol().scheme(sketch, brief));
    }

    /** Chooses the design for a brief that has passed {@link #draft}, and gives it its entries. */
    default Scheme scheme(Brief brief) {
        return protocol().scheme(choose(brief), brief);
    }
}
