package org.furrow.catalogue.internal.families;

import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;

/** A family of designs that can be rebuilt from their IDs. */
public interface DesignFamily {
    /**
     * The design with this lower-case ID, or empty if the family has none.
     *
     * @param bases finds the design with the ID that {@link #base} gives
     * @throws org.furrow.catalogue.InputException if the ID has the family's form but asks for the impossible
     */
    Optional<Design> build(String id, Function<String, Optional<Design>> bases);

    /** If this ID names a design that the family makes by enlarging another, the ID of that other. */
    default Optional<String> base(String id) {
        return Optional.empty();
    }

    /** How many treatments of a design are checks, numbered last; 0 if the design is of another family. */
    default int addedChecks(Design design) {
        return 0;
    }

    /** Valid IDs that someone who typed this one may have meant. */
    default Stream<String> idsNear(String id) {
        return Stream.empty();
    }
}
