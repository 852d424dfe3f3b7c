package org.furrow.analyzer.internal.engine;

import java.util.List;
import org.furrow.support.text.Words;

/**
 * How the search for a model's parameters ended.
 *
 * @param reached whether it reached a top of the likelihood
 * @param inseparable the names of the variances that the data cannot tell from the others
 */
public record Convergence(boolean reached, List<String> inseparable) {
    /** Of a fit that needs no search. */
    static final Convergence EXACT = new Convergence(true, List.of());

    /** Why the variances cannot be trusted, if they cannot. */
    List<String> warnings() {
        if (!reached) {
            return List.of(
                    "REML did not converge. Its variances and all that follows from them are those of its last step; do not rely on them.");
        }
        return inseparable.isEmpty()
                ? List.of()
                : List.of("The data cannot tell the variance of '" + Words.list(inseparable)
                        + "' from the others, so the split between them is arbitrary.");
    }
}
