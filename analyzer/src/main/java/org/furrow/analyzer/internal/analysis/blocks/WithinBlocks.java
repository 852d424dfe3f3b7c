package org.furrow.analyzer.internal.analysis.blocks;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.analysis.strata.FactorLines;
import org.furrow.analyzer.internal.analysis.strata.Factorial;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.NaturalOrder;
import org.furrow.support.text.Words;

/** The least-squares fit of one site with its blocks, or its rows and columns, fixed. */
final class WithinBlocks {
    private static final int MOST_GROUPS_NAMED = 8;

    /** A site's methods run in turn on one thread, and each needs this fit. */
    private static final ThreadLocal<WeakReference<WithinBlocks>> LATEST =
            ThreadLocal.withInitial(() -> new WeakReference<>(null));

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

    private WithinBlocks(Observations observations) {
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

    static WithinBlocks of(Observations observations) {
        WithinBlocks within = LATEST.get().get();
        if (within == null || !within.observations.equals(observations)) {
            within = new WithinBlocks(observations);
            LATEST.set(new WeakReference<>(within));
        }
        return within;
    }

    /** The lines of a factorial whose blocking divides its cells into groups; else none. */
    Optional<FactorLines> confounding(Factorial factorial) {
        return groups.size() > 1 && terms.structure().isFactorial()
                ? Optional.of(factorial.lines(blocking, regressions, error))
                : Optional.empty();
    }

    /** Whether the cells of a factorial fall into equal groups, as they do where lines are confounded by design. */
    boolean isConfounded() {
        return terms.structure().isFactorial()
                && groups.size() > 1
                && groups.stream()
                        .allMatch(group -> group.size() == groups.get(0).size());
    }

    void requireError() {
        if (error.df() < 1) {
            throw new NotAnalysableException("No degrees of freedom are left for error: "
                    + Words.count(values.length, "plot") + " are too few for "
                    + Words.count(entries.all().size(), "entry", "entries")
                    + (blocking.isEmpty() ? "" : " and their " + terms.blockingName()) + ".");
        }
    }

    /** Whether the design has every entry in each block, or in each row and column, whatever was lost of them. */
    boolean blocksAreComplete() {
        List<HarvestPlot> sown = Terms.sown(observations);
        Factor planted = Factor.of(sown, HarvestPlot::entry);
        List<Factor> units = terms.structure().isCrossed()
                ? List.of(
                        Factor.of(sown, plot -> List.of(plot.replicate(), plot.row())),
                        Factor.of(sown, plot -> List.of(plot.replicate(), plot.column())))
                : terms.hasBlocks() ? List.of(sownBlocks()) : List.of();
        return units.stream().allMatch(unit -> unit.by(planted).size() == (long) unit.size() * planted.size());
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
        if (isConfounded()) {
            result.note(
                    "With blocks random, the confounded part of each cell's mean rests on the totals of blocks alone.");
        } else {
            result.warning(disconnection())
                    .warning(
                            "With blocks random, differences between those groups rest on the totals of blocks alone.");
        }
    }

    /** Names those groups, where there are several. */
    String disconnection() {
        if (isConfounded()) {
            return "Confounding divides the cells into " + groups.size() + " groups that share no block.";
        }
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
        if (!(terms.structure().isCrossed() && terms.structure().isAugmented()) && groups.size() == 1) {
            Efficiency.add(result, observations, terms, entries, meanVarianceOfDifference);
        }
    }
}
