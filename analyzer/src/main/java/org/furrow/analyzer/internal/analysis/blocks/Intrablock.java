package org.furrow.analyzer.internal.analysis.blocks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BoxCox;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Finding;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Precision;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.strata.FactorLines;
import org.furrow.analyzer.internal.analysis.strata.Factorial;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.Structure;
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
        WithinBlocks within = WithinBlocks.of(observations);
        within.requireError();
        Result.Builder result = Result.builder(
                method(),
                within.blocking.isEmpty() ? "Analysis of variance" : "Intrablock analysis",
                "Least squares with "
                        + (within.blocking.isEmpty()
                                ? ""
                                : within.terms.blockingName().replace(" and ", ", ") + " and ")
                        + "entries fixed" + within.terms.adjustedFor());
        Optional<Factorial> factorial = Factorial.of(within.terms, within.entries);
        Optional<FactorLines> lines =
                factorial.map(each -> each.lines(within.blocking, within.regressions, within.error));
        IntrablockAnova anova = new IntrablockAnova(within);
        anova.addTo(result, lines);
        CovarianceAnalysis.add(result, within);
        Parameters.addVariances(result, observations, within.fit);
        Parameters.addSlopes(result, within.fit, within.terms.covariates());
        Diagnostics.add(result, observations, within.fit);
        Contrast base = base(within);
        factorial.ifPresent(each -> each.addLeastSquares(result, within.fit, base, lines.orElseThrow()));
        boolean hasMeans = within.isConfounded()
                ? lines.orElseThrow().confoundsOnlyInteractions(within.groups.size() - 1)
                        && addConfoundedMeans(result, within, base)
                : addMeans(result, within, base);
        if (!hasMeans) {
            explainNoMeans(result, within);
        }
        if (!within.terms.structure().isFactorial() || !factorial.orElseThrow().hasEveryCell()) {
            result.finding(Finding.verdict(anova.entries().against(within.error)));
        }
        Statistic.ERROR_DF.addTo(result, within.error.df());
        if (within.groups.size() > 1 && !within.isConfounded()) {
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
        BoxCox.add(result, observations, () -> within.fit);
        return result.build();
    }

    private static List<Integer> largestGroup(WithinBlocks within) {
        return within.groups.stream().max(Comparator.comparingInt(List::size)).orElseThrow();
    }

    /** What the effects of entries are added to: the average blocking of the largest group, or of all confounded ones. */
    private static Contrast base(WithinBlocks within) {
        List<List<Integer>> groups = within.isConfounded() ? within.groups : List.of(largestGroup(within));
        return groups.stream()
                .map(group -> overBlocking(within, Set.copyOf(group)))
                .reduce(Contrast.MEAN, (sum, one) -> sum.plus(1.0 / groups.size(), one));
    }

    /** Adds the means of the largest group, if it holds most entries. Tells whether it did. */
    private static boolean addMeans(Result.Builder result, WithinBlocks within, Contrast base) {
        List<Integer> largest = largestGroup(within);
        boolean estimable = 2 * largest.size() > within.entries.all().size()
                && within.fit.isEstimable(base.plus(within.entries.effect(largest.get(0))));
        if (estimable) {
            rank(result, within, within.entries, base);
        }
        return estimable;
    }

    /** The same for all cells, with what is confounded taken as zero. */
    private static boolean addConfoundedMeans(Result.Builder result, WithinBlocks within, Contrast base) {
        Contrast general = base.plus(within.entries.average(within.entries.all()));
        boolean estimable = within.fit.isEstimable(general);
        if (estimable) {
            rank(result, within, within.entries.within(within.groups), general);
            result.note("The means of the cells take the confounded part of their interactions as zero.");
        }
        return estimable;
    }

    private static void rank(Result.Builder result, WithinBlocks within, Entries entries, Contrast base) {
        Precision precision = new Ranking(within.observations, within.fit, entries, base).addTo(result);
        Statistic.addAll(result, precision.atSite());
        Statistic.MEAN_VARIANCE.addTo(result, precision.meanVariance());
        within.addEfficiency(result, precision.meanVariance());
    }

    private static void explainNoMeans(Result.Builder result, WithinBlocks within) {
        Structure structure = within.terms.structure();
        if (structure.isCrossed() && !structure.isFactorial()) {
            throw new NotAnalysableException("The " + (structure.isAugmented() ? "checks" : "entries")
                    + " do not connect all rows and columns, so with both fixed the"
                    + " entries have no means. The analysis rests on random rows and columns, or on a trend.");
        }
        result.finding("The entries cannot all be compared within " + within.terms.blockingName()
                + ", so this analysis gives " + (structure.isFactorial() ? "them " : "") + "no means.");
    }

    /**
     * The average effect of the blocks in which these entries lie. Rows and columns are averaged within each replicate
     * first: both hold the replicate's effect, so both must weigh it alike.
     */
    private static Contrast overBlocking(WithinBlocks within, Set<Integer> group) {
        Contrast base = Contrast.ZERO;
        Factor entries = within.entries.factor();
        Structure structure = within.terms.structure();
        boolean nested = structure.isCrossed() && structure.blocking().size() > within.blocking.size();
        Factor parts = nested ? within.terms.replicates().factor() : within.terms.sites();
        for (Term term : within.blocking) {
            double[] weights = new double[term.size()];
            double[] units = new double[parts.size()];
            for (int plot = 0; plot < within.values.length; plot++) {
                int level = term.factor().level(plot);
                if (group.contains(entries.level(plot)) && weights[level] == 0) {
                    weights[level] = 1;
                    units[parts.level(plot)]++;
                }
            }
            Arrays.setAll(
                    weights,
                    level -> weights[level] == 0
                            ? 0
                            : 1 / units[parts.level(term.factor().firstPlot(level))]);
            base = base.plus(1 / Arrays.stream(weights).sum(), Contrast.of(term, weights));
        }
        return base;
    }

    private static void recommend(Result.Builder result, WithinBlocks within) {
        int df = within.blocking.stream()
                .mapToInt(term -> term.size() - within.terms.replicates().size())
                .sum();
        String blocking = within.terms.blockingName();
        if (within.observations.options().randomEntries()) {
            return;
        }
        if (within.blocking.isEmpty()) {
            result.recommend("The trial has no blocks: this is the ordinary analysis of variance.");
        } else if (within.blocksAreComplete()) {
            result.recommend(
                    "The " + blocking + " are complete, so they hold no further information on entries: this is the"
                            + " ordinary analysis of variance.");
        } else if (df < Recovery.FEW_BLOCK_DF) {
            result.recommend(
                    Words.capital(blocking) + " have only " + Words.count(df, "degree")
                            + " of freedom, too few to judge how much their totals should count. This analysis does not use those totals.");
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
