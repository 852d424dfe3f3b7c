package org.furrow.generator;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The printed tables of Zoellner and Kempthorne (1954) beside recomputed values.
 *
 * @param passed whether every difference is a known one
 * @param designs the designs of the tables, in their order
 */
public record Verification(boolean passed, List<Checked> designs) {
    /** The quantity of table 4's last column of figures. */
    public static final String EFFICIENCY = "efficiency factor";

    /** The quantity of table 5: the first intrablock coefficient. */
    public static final String C11 = "c11";

    /** The outcome of a comparison. A design takes the latest of these that it has. */
    public enum Outcome {
        /** The printed value could not be read. */
        ILLEGIBLE,
        AGREES,
        /** They differ, and the reason is known. */
        KNOWN_DIFFERENCE,
        UNEXPLAINED_DIFFERENCE;

        /** The outcome in words and in JSON, such as "known difference". */
        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /**
     * One design of the tables.
     *
     * @param reference its number there
     * @param id its design ID
     * @param efficiency its efficiency factor, recomputed
     * @param outcome the worst outcome of its comparisons
     */
    public record Checked(
            String reference,
            int treatments,
            int replicates,
            String id,
            double efficiency,
            Outcome outcome,
            List<Comparison> comparisons) {
        /** The comparison of one quantity, if the tables give it. */
        public Optional<Comparison> comparison(String quantity) {
            return comparisons.stream()
                    .filter(one -> one.quantity().equals(quantity))
                    .findFirst();
        }
    }

    /**
     * One printed value and its recomputation.
     *
     * @param table the table that prints it
     * @param explanation why they differ, or how they were compared if not as they stand
     */
    public record Comparison(
            String table,
            String quantity,
            String printed,
            String computed,
            Outcome outcome,
            @Nullable String explanation) {
        /** Whether the two values differ, for a known reason or not. */
        public boolean differs() {
            return outcome == Outcome.KNOWN_DIFFERENCE || outcome == Outcome.UNEXPLAINED_DIFFERENCE;
        }
    }
}
