package org.furrow.analyzer.internal.analysis.blocks;

import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Variance;
import org.furrow.analyzer.internal.analysis.Anova;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Finding;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Precision;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.strata.Factorial;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Variances;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.analyzer.internal.statistics.Tails;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/**
 * The classical recovery of interblock information. Replicates, entries and covariates (X) are fixed and blocks (Z)
 * random. The error variance s&sup2; is the intrablock one, and the block variance is (SS - df s&sup2;) / tr Z'(I -
 * P<sub>X</sub>)Z, from the line for blocks eliminating entries.
 */
public final class Recovery extends BuiltInAnalysis {
    /** With fewer degrees of freedom, the weight for blocks is too uncertain (Zoellner and Kempthorne, 1954). */
    static final int FEW_BLOCK_DF = 15;

    public Recovery() {
        super(
                "classical",
                "Recovery of interblock information, with weights from the analysis of variance.",
                (structure, scope) -> scope == Scope.SITE && !structure.isSplit() && !structure.isCrossed());
    }

    @Override
    public Result analyze(Observations observations) {
        WithinBlocks within = WithinBlocks.of(observations);
        within.requireError();
        if (within.error.ss() == 0) {
            throw new NotAnalysableException(Model.EXACT_FIT);
        }
        Terms terms = within.terms;
        List<Term> covariates = Terms.join(within.trend, terms.covariatesAmongBlocks());
        List<Term> fixed = Terms.join(List.of(terms.replicates()), within.entries.terms(), covariates);
        Result.Builder result = Result.builder(
                method(),
                "Recovery of interblock information",
                (terms.replicates().size() > 1 ? "Replicates and entries are fixed" : "Entries are fixed")
                        + (terms.hasBlocks() ? " and blocks random, with variances from the analysis of variance" : "")
                        + terms.adjustedFor());
        Fit fit = weigh(result, within, fixed);
        within.checkConnection(result, true);
        Parameters.addSlopes(result, fit, covariates);
        Factorial.of(terms, within.entries)
                .ifPresent(factorial ->
                        factorial.addMixed(result, fit, terms.overReplicates(), within.confounding(factorial)));
        Diagnostics.add(result, observations, fit);
        Precision precision = Ranking.ofAll(observations, fit, within.entries, terms.overReplicates())
                .addTo(result);
        Statistic.addAll(result, precision.atSite());
        if (!terms.structure().isFactorial() && !Double.isNaN(precision.entryVariance())) {
            result.variance(Component.ENTRY.of(precision.entryVariance(), Double.NaN));
        }
        Parameters.addVariances(result, observations, fit);
        Statistic.ERROR_DF.addTo(result, fit.randomTerms().isEmpty() ? fit.residualDf() : within.error.df());
        Statistic.MEAN_VARIANCE.addTo(result, precision.meanVariance());
        result.figure(
                "intrablockMeanVariance",
                "The same without recovery",
                terms.hasBlocks()
                        ? within.entries.meanVarianceOfDifference(within.fit, within.entries.all())
                        : Double.NaN);
        Efficiency.add(result, observations, terms, within.entries, precision.meanVariance());
        Wald test = within.entries.test(fit);
        result.finding(terms.structure().isFactorial() ? "" : Finding.verdict(test))
                .figure("chiSquare", "Chi-square for entries, on " + test.df() + " df", test.chiSquare())
                .figure(
                        "chiSquareP",
                        "p value of that chi-square, with the weights taken as known",
                        Tails.chiSquare(test.chiSquare(), test.df()));
        if (terms.hasBlocks()) {
            addWeights(
                    result,
                    within.sownBlocks(),
                    fit.randomTerms().isEmpty() ? 0 : fit.variances().value(0),
                    fit.errorVariance());
        }
        return result.build();
    }

    /** Estimates the block variance, and fits with it if it is positive. */
    private static Fit weigh(Result.Builder result, WithinBlocks within, List<Term> fixed) {
        Fit pooled = Model.of(within.values, fixed).leastSquares();
        Squares error = within.error;
        Squares blocks = Squares.leftBy(pooled).minus(error);
        if (blocks.df() < 1) {
            result.note("Nothing can be recovered: blocks have no degrees of freedom beside replicates and entries.");
            return pooled;
        }
        double multiple = pooled.residualTrace(within.terms.blocks()) / blocks.df();
        new Anova(result, "Analysis of variance: the lines that give the weights")
                .tested(
                        "Blocks, eliminating entries",
                        blocks,
                        error,
                        "error + " + Numbers.significant(multiple, 4) + " block")
                .line("Error", error, "error");
        if (blocks.df() < FEW_BLOCK_DF && !within.blocksAreComplete()) {
            result.warning("Beside the entries, blocks have only " + Words.count((long) blocks.df(), "degree")
                    + " of freedom, fewer than " + FEW_BLOCK_DF
                    + ", so it is uncertain how much the totals of blocks should count.");
        }
        Variances variances = Variances.fromMeanSquares(
                new double[][] {{1 / multiple, -1 / multiple}, {0, 1}},
                new double[] {blocks.ms(), error.ms()},
                new double[] {blocks.df(), error.df()});
        if (variances.value(0) == 0) {
            result.variance(new Variance("block", "Blocks", 0, Double.NaN))
                    .note("The estimate of the block variance is not positive, so blocks are dropped and their sum of"
                            + " squares is pooled with the error.");
            return pooled;
        }
        return Model.of(within.values, Terms.join(fixed, within.terms.randomBlocking()))
                .given(variances);
    }

    /** Adds W = 1/s&sup2; and W' = 1/(s&sup2; + k block), for the largest block size k, and for k = 2 the gain R. */
    private static void addWeights(Result.Builder result, Factor blocks, double block, double error) {
        int size = IntStream.range(0, blocks.size()).map(blocks::count).max().orElseThrow();
        double between = error + size * block;
        result.figure("intrablockWeight", "Weight within blocks, W", 1 / error)
                .figure("interblockWeight", "Weight between blocks of " + size + ", W′", 1 / between)
                .figure(
                        "gainFromPairing",
                        "Gain from pairing, R",
                        size == 2 ? (between + error) / (4 * error) : Double.NaN);
    }
}
