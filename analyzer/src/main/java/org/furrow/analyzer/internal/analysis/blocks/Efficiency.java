package org.furrow.analyzer.internal.analysis.blocks;

import java.util.List;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;

/** What the blocks gained: the mean variance of a difference without them, over that with them. */
final class Efficiency {
    private Efficiency() {}

    static void add(
            Result.Builder result, Observations observations, Terms terms, Entries entries, double meanVariance) {
        if (terms.hasBlocks() || terms.structure().isCrossed()) {
            Fit unblocked = Model.of(
                            observations.values(),
                            Terms.join(List.of(terms.replicates()), entries.terms(), terms.covariates()))
                    .leastSquares();
            result.figure(
                    "relativeEfficiency",
                    terms.replicates().size() > 1
                            ? "Efficiency relative to complete blocks (%)"
                            : "Efficiency relative to no blocks (%)",
                    100 * entries.meanVarianceOfDifference(unblocked, entries.all()) / meanVariance);
        }
    }
}
