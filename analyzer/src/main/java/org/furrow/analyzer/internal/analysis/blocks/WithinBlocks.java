package org.furrow.analyzer.internal.analysis.blocks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.NaturalOrder;
import org.furrow.support.text.Words;

/** The least-squares fit of one site with its blocks, or its rows and columns, fixed. */
final class WithinBlocks {
    private static final int MOST_GROUPS_NAMED = 8;

    final Observations observations;
    final double[] values;
    final Terms terms;
    final Entries entries;

    /** The blocks, or the rows and the columns. */
    final List<Term> blocking;

    /** The terms of a trend, but for those that fixed rows and columns hold. */
    final List<Term> trend;

    /** The covariates and terms of a trend that have a slope within blocks. */
    final List<Term> regressions;

    final Fit fit;
    final Squares error;

    /** The groups of entries that can be compared within blocks. */
    final List<List<Integer>> groups;

    WithinBlocks(Observations observations) {
        this.observations = observations;
        values = observations.values();
        terms = new Terms(observations);
        entries = Entries.fixed(observations.plots());
        blocking = terms.fixedBlocking();
        trend = Trend.terms(observations, terms.sites()).stream()
                .filter(term -> !terms.structure().isCrossed() || Trend.isProduct(term))
                .toList();
        List<Term> asked = Terms.join(trend, terms.covariates());
        fit = Model.of(values, Terms.join(blocking, entries.terms(), asked)).leastSquares();
        regressions = asked.stream().filter(term -> !fit.isDependent(term, 0)).toList();
        error = Squares.leftBy(fit);
        groups = fit.comparable(entries.fixedTerm());
    }

    void requireError() {
        if (error.df() < 1) {
            throw new NotAnalysableException("No degrees of freedom are left for error: "
                    + Words.count(values.length, "plot") + " are too few for "
                    + Words.count(entries.all().size(), "entry", "entries") + " and their " + terms.blockingName()
                    + ".");
        }
    }

    /** Whether the design has whole replicates for blocks, whatever was lost of them. */
    boolean blocksAreComplete() {
        Factor blocks = sownBlocks();
        Factor planted = Factor.of(Terms.sown(observations), HarvestPlot::entry);
        return !terms.hasBlocks() || blocks.by(planted).size() == (long) blocks.size() * planted.size();
    }

    /** The blocks of all plots, lost ones too. */
    Factor sownBlocks() {
        return Factor.of(Terms.sown(observations), plot -> List.of(plot.replicate(), plot.block()));
    }

    /** Warns if a model with random blocks compares entries that share none, and refuses if it cannot. */
    void checkConnection(Result.Builder result, boolean entriesFixed) {
        if (terms.structure().isCrossed() || groups.size() == 1) {
            return;
        }
        if (entriesFixed
                && groups.size() >= terms.blocks().size() - terms.replicates().size() + 1) {
            throw new NotAnalysableException(
                    disconnection() + " Their differences cannot be told from those of blocks.");
        }
        result.warning(disconnection())
                .warning("With blocks random, differences between those groups rest on the totals of blocks alone.");
    }

    /** Names those groups, where there are several. */
    String disconnection() {
        List<List<String>> names = new ArrayList<>();
        groups.forEach(group -> names.add(
                group.stream().map(entries::name).sorted(NaturalOrder.OF_TEXT).toList()));
        names.sort(Comparator.<List<String>>comparingInt(List::size)
                .thenComparing(group -> group.get(0), NaturalOrder.OF_TEXT));
        return "The design is disconnected: its entries fall into " + names.size()
                + " groups that cannot be compared within "
                + terms.blockingName() + ". They are: "
                + names.stream().limit(MOST_GROUPS_NAMED).map(Words::list).collect(Collectors.joining("; "))
                + (names.size() > MOST_GROUPS_NAMED ? "; and larger ones." : ".");
    }

    /** Adds the efficiency of an analysis relative to one that takes out whole replicates only. */
    void addEfficiency(Result.Builder result, double meanVarianceOfDifference) {
        if (!terms.structure().isCrossed() && groups.size() == 1) {
            Efficiency.add(result, observations, terms, entries, meanVarianceOfDifference);
        }
    }
}
