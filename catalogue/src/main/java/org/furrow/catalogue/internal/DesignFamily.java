package org.furrow.catalogue.internal;

import java.util.Optional;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;

/** A family of designs that can be rebuilt from their IDs. */
public interface DesignFamily {
    /**
     * The design with this lower-case ID, or empty if the family has none.
     *
     * @throws org.furrow.catalogue.InputException if the ID has the family's form but asks for the impossible
     */
    Optional<Design> build(String id);

    /** Valid IDs that someone who typed this one may have meant. */
    Stream<String> idsNear(String id);
}
