package org.furrow.generator;

import java.util.Optional;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.internal.Numbers;
import org.furrow.generator.Standing.Status;
import org.furrow.generator.internal.twoplot.Candidate;
import org.jspecify.annotations.Nullable;

/** Words the standing of one design. A design that reaches its bound is proved best, whatever else is known. */
final class Standings {
    private static final String EVERY_DESIGN = "all equally replicated designs of this size";

    private final double efficiency;
    private final double bound;

    Standings(Design design, double efficiency) {
        this.efficiency = efficiency;
        this.bound = Math.max(efficiency, design.treatments() / (2.0 * design.treatments() - 2));
    }

    /** The best of the catalogue, with the class in which that is proved, if any. */
    Standing best(Optional<String> provedAmong) {
        return provedAmong
                .map(among -> of(Status.PROVED_BEST, among, "Proved best among " + among + ". "))
                .orElseGet(() -> of(Status.BEST_FOUND, null, "Best found; a better design may exist. "));
    }

    Standing beatenBy(Candidate better) {
        return of(
                Status.BEATEN,
                null,
                "Not the best of its size: " + better.design().id() + " reaches "
                        + Numbers.fixed(better.efficiency(), 4) + ". ");
    }

    Standing unranked() {
        return of(Status.UNRANKED, null, "");
    }

    private Standing of(Status status, @Nullable String among, String opening) {
        if (bound - efficiency < Candidate.TIE) {
            String statement = "Proved best among " + EVERY_DESIGN + ": it reaches the upper bound.";
            return new Standing(Status.PROVED_BEST, EVERY_DESIGN, bound, 0, statement);
        }
        double gap = 1 - efficiency / bound;
        String percent = gap < 0.00005 ? "less than 0.01" : Numbers.fixed(100 * gap, 2);
        return new Standing(
                status,
                among,
                bound,
                gap,
                opening + "It is " + percent + "% below the upper bound of " + Numbers.fixed(bound, 4) + ".");
    }
}
