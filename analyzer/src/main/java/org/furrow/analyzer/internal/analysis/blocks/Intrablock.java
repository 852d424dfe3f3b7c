package org.furrow.analyzer.internal.analysis.blocks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Finding;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Precision;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.Words;

/** Least squares with blocks, entries and covariates fixed. A mean averages equally over blocks. */
public final class Intrablock extends BuiltInAnalysis {
    private static final int FEW_ERROR_DF = 5;

    public Intrablock() {
        super(
                "intrablock",
                "Least squares, comparing entries only within blocks, or within rows and columns.",
                (structure, scope) -> scope == Scope.SITE && !structure.isSplit());
    }

    @Override
    public Result analyze(Observations observations) {
        WithinBlocks within = new WithinBlocks(observations);
        within.requireError();
        Result.Builder result = Result.builder(
                method(),
                "Intrablock analysis",
                "Least squares with " + within.terms.blockingName().replace(" and ", ", ") + " and entries fixed"
                        + within.terms.adjustedFor());
        IntrablockAnova anova = new IntrablockAnova(within);
        anova.addTo(result);
        CovarianceAnalysis.add(result, within);
        Parameters.addVariances(result, observations, within.fit);
        Parameters.addSlopes(result, within.fit, within.terms.covariates());
        Diagnostics.add(result, observations, within.fit);
        List<List<Integer>> groups = within.groups;
        List<Integer> largest =
                groups.stream().max(Comparator.comparingInt(List::size)).orElseThrow();
        Contrast base = overBlocking(within, Set.copyOf(largest));
        boolean hasMeans = 2 * largest.size() > within.entries.all().size()
                && within.fit.isEstimable(base.plus(within.entries.effect(largest.get(0))));
        if (hasMeans) {
            Precision precision = new Ranking(observations, within.fit, within.entries, base).addTo(result);
            Statistic.addAll(result, precision.atSite());
            Statistic.MEAN_VARIANCE.addTo(result, precision.meanVariance());
            within.addEfficiency(result, precision.meanVariance());
        } else if (within.terms.structure().isCrossed()) {
            throw new NotAnalysableException("The checks do not connect all rows and columns, so with both fixed the"
                    + " entries have no means. The analysis rests on random rows and columns, or on a trend.");
        } else {
            result.finding("The entries cannot all be compared within blocks, so this analysis gives no means.");
        }
        result.finding(Finding.verdict(anova.entries().against(within.error)));
        Statistic.ERROR_DF.addTo(result, within.error.df());
        if (groups.size() > 1) {
            result.warning(within.disconnection());
            result.note(
                    hasMeans
                            ? "Means are given for the largest group alone, averaged over its "
                                    + within.terms.blockingName() + "."
                            : "The test of entries covers only differences within each group.");
        } else if (!within.terms.structure().isAugmented()) {
            recommend(result, within);
        }
        warnOfError(result, within);
        return result.build();
    }

    /** The general mean, averaged equally over the blocks (or rows and columns) in which these entries lie. */
    private static Contrast overBlocking(WithinBlocks within, Set<Integer> group) {
        Contrast base = Contrast.MEAN;
        Factor entries = within.entries.factor();
        for (Term term : within.blocking) {
            double[] weights = new double[term.size()];
            for (int plot = 0; plot < within.values.length; plot++) {
                if (group.contains(entries.level(plot))) {
                    weights[term.factor().level(plot)] = 1;
                }
            }
            base = base.plus(1 / Arrays.stream(weights).sum(), Contrast.of(term, weights));
        }
        return base;
    }

    private static void recommend(Result.Builder result, WithinBlocks within) {
        int df = within.terms.blocks().size() - within.terms.replicates().size();
        if (within.observations.options().randomEntries()) {
            return;
        }
        if (within.blocksAreComplete()) {
            result.recommend("The blocks are complete, so they hold no further information on entries: this is the"
                    + " ordinary analysis of variance.");
        } else if (df < Recovery.FEW_BLOCK_DF) {
            result.recommend("Blocks have only " + Words.count(df, "degree") + " of freedom, too few to weigh the"
                    + " information between them well. These standard errors and tests do not depend on that weight.");
        }
    }

    private static void warnOfError(Result.Builder result, WithinBlocks within) {
        if (within.error.ss() == 0) {
            result.warning("The model fits the values exactly, so there are no tests and every standard error is zero."
                    + " Check that no replicate was copied from another.");
        } else if (within.error.df() < FEW_ERROR_DF) {
            result.warning("Error has only " + Words.count((long) within.error.df(), "degree")
                    + " of freedom, so standard errors and tests are uncertain.");
        }
    }
}
