package org.furrow.generator;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * How a design stands among those of its size.
 *
 * @param status what is known of it
 * @param among the class of designs in which it is proved best, if it is
 * @param bound an efficiency factor that no design of its size can pass
 * @param gap how far it falls short of the bound, as a fraction of the bound
 * @param statement all this in words
 */
public record Standing(Status status, @Nullable String among, double bound, double gap, String statement) {
    /** What is known of a design. */
    public enum Status {
        /** No design in a stated class is better. */
        PROVED_BEST,
        /** The catalogue has no better one, but there may be one. */
        BEST_FOUND,
        /** The catalogue has a better one. */
        BEATEN,
        /** It was compared only with the bound. */
        UNRANKED;

        /** The status in words and in JSON, such as "proved best". */
        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }
}
