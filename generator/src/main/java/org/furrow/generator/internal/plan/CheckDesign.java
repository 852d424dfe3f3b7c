package org.furrow.generator.internal.plan;

import com.google.common.math.IntMath;
import java.util.Optional;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.generator.PlanOption;
import org.furrow.generator.internal.search.DesignSearch;
import org.furrow.generator.internal.search.EfficiencyBounds;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/**
 * Chooses the incomplete block design that the checks of an augmented design form: the most efficient, and of equals
 * the one that is grouped in replicates. No design is more efficient than a balanced one.
 */
final class CheckDesign {
    private CheckDesign() {}

    static ChosenDesign choose(int checks, int blockSize, int replicates, FamilyRequest request) {
        requirePossible(checks, blockSize, replicates);
        int effort = request.count(PlanOption.EFFORT, 1);
        Optional<ChosenDesign> grouped = checks % blockSize == 0
                ? Optional.of(new Resolvable(checks, blockSize, replicates, effort).best(request.progress()))
                : Optional.empty();
        ChosenDesign best = grouped.filter(found -> found.reaches(EfficiencyBounds.of(found.design())))
                .orElseGet(() -> {
                    ChosenDesign free = blockSize == 2
                            ? TwoPlotFamily.best(checks, replicates, request)
                            : ChosenDesign.measured(
                                    DesignSearch.blocks(checks, blockSize, replicates, effort, request.progress()));
                    return grouped.filter(found -> found.reaches(free.efficiency()))
                            .orElse(free);
                });
        return ChosenDesign.of(best.design()).note(describe(best, checks, blockSize));
    }

    private static void requirePossible(int checks, int blockSize, int replicates) {
        if (blockSize > checks) {
            throw new InputException("--checks-per-block is " + blockSize + ", but --checks names only "
                    + Words.count(checks, "check") + ".");
        }
        if (blockSize == 1 || replicates == 1) {
            throw new InputException("With " + (blockSize == 1 ? "one check in a block" : "one replicate of the checks")
                    + ", entries in different blocks could not be compared. --checks-per-block and --replicates must"
                    + " each be at least 2.");
        }
        int plots = checks * Limit.REPLICATES.require(replicates, 2);
        if (plots % blockSize != 0) {
            int step = blockSize / IntMath.gcd(checks, blockSize);
            int fewer = replicates / step * step;
            throw new InputException(checks + " checks in " + replicates + " replicates make " + plots
                    + " plots, which do not fill blocks of " + blockSize + ". Use --replicates "
                    + (fewer > 0 ? fewer + " or " : "") + (fewer + step) + ", or another --checks-per-block.");
        }
        Limit.AUGMENTED_BLOCKS.require(plots / blockSize, 1);
    }

    /** A design is balanced exactly when its efficiency factor is v (k - 1) / (k (v - 1)). */
    private static String describe(ChosenDesign best, int checks, int blockSize) {
        boolean balanced = best.reaches(checks * (blockSize - 1.0) / (blockSize * (checks - 1)));
        boolean grouped = best.design().blocks().get(0).replicate() > 0;
        return "The checks form " + best.design().id() + ", "
                + (balanced ? "a balanced design" : "the best design found for them")
                + (grouped ? ", grouped in replicates" : ", not grouped in replicates") + ", with efficiency factor "
                + Numbers.fixed(best.efficiency(), 4) + ".";
    }
}
