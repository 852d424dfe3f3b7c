package org.furrow.analyzer.internal.analysis.blocks;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Anova;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.strata.FactorLines;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.Words;

/** The intrablock analysis of variance in both orders. Each line is the fall in residual squares between two fits. */
final class IntrablockAnova {
    private final WithinBlocks within;
    private final List<HarvestPlot> plots;
    private final List<Term> replicates;
    private final List<Term> entries;
    private final String blocking;
    private final String regressions;
    private final Squares total;
    private final Squares afterReplicates;
    private final Squares beforeEntries;
    private final boolean hasChecks;

    IntrablockAnova(WithinBlocks within) {
        this.within = within;
        plots = within.observations.plots();
        replicates = List.of(within.terms.replicates());
        entries = within.entries.terms();
        blocking = within.terms.blockingName();
        regressions = within.terms.covariates().containsAll(within.regressions) ? "Covariates" : "Trend and covariates";
        total = leftBy();
        afterReplicates = leftBy(replicates);
        beforeEntries = leftBy(within.blocking, within.regressions);
        hasChecks =
                !within.entries.checks().isEmpty() && !within.entries.others().isEmpty();
    }

    @SafeVarargs
    private Squares leftBy(List<Term>... terms) {
        return Squares.leftBy(within.values, Terms.join(terms));
    }

    /** Entries, eliminating all else. */
    Squares entries() {
        return beforeEntries.minus(within.error);
    }

    void addTo(Result.Builder result, Optional<FactorLines> lines) {
        boolean blocked = within.terms.hasBlocks() || within.terms.structure().isCrossed();
        Squares afterEntries = leftBy(replicates, entries);
        Squares beforeBlocks = leftBy(replicates, entries, within.regressions);
        Squares replicatesLast = leftBy(entries, within.regressions).minus(beforeBlocks);
        boolean orthogonal =
                Math.abs(replicatesLast.ss() - total.minus(afterReplicates).ss()) <= 1e-9 * total.ss();
        Squares afterBlocks = leftBy(within.blocking);
        String nested = Words.capital(blocking) + (within.terms.replicates().size() > 1 ? " within replicates" : "");
        Anova first = new Anova(
                        result,
                        blocked ? "Analysis of variance: entries eliminating " + blocking : "Analysis of variance")
                .tested(
                        "Replicates",
                        total.minus(afterReplicates),
                        blocked || !orthogonal ? Squares.NONE : within.error)
                .line(nested + ", ignoring entries", afterReplicates.minus(afterBlocks))
                .line(regressions + ", ignoring entries", afterBlocks.minus(beforeEntries))
                .tested(blocked ? "Entries, eliminating " + blocking : "Entries", entries(), within.error);
        lines.ifPresent(parts -> parts.addTo(first));
        if (hasChecks) {
            addAdjustedParts(first, result);
        }
        first.line("Error", within.error).line("Total", total);
        if (blocked) {
            Anova second = new Anova(result, "Analysis of variance: " + blocking + " eliminating entries")
                    .line("Replicates", total.minus(afterReplicates))
                    .line("Entries, ignoring " + blocking, afterReplicates.minus(afterEntries));
            if (hasChecks) {
                addUnadjustedParts(second, afterEntries);
            }
            second.line(regressions + ", ignoring " + blocking, afterEntries.minus(beforeBlocks))
                    .tested(nested + ", eliminating entries", beforeBlocks.minus(within.error), within.error);
            if (within.terms.structure().isCrossed()
                    && !within.terms.structure().isAugmented()) {
                addRowsAndColumns(second);
            }
            second.line("Error", within.error).line("Total", total);
        }
        if (!orthogonal) {
            new Anova(result, "Replicates eliminating entries")
                    .tested("Replicates, eliminating entries", replicatesLast, blocked ? Squares.NONE : within.error);
        }
        if (hasChecks
                && within.terms.structure().isAugmented()
                && !within.terms.structure().isCrossed()) {
            addChecksAlone(result);
        }
    }

    /** Each eliminates the other, and all else. */
    private void addRowsAndColumns(Anova anova) {
        for (Term term : within.blocking) {
            List<Term> other =
                    within.blocking.stream().filter(each -> !each.equals(term)).toList();
            anova.part(
                    Words.capital(term.noun()),
                    leftBy(other, entries, within.regressions).minus(within.error),
                    within.error);
        }
    }

    private String others() {
        return within.terms.structure().isAugmented() ? "new entries" : "other entries";
    }

    private void addAdjustedParts(Anova anova, Result.Builder result) {
        List<Term> eachOther =
                List.of(Term.fixed("entry", Factor.of(plots, plot -> plot.check() ? true : plot.entry())));
        List<Term> eachCheck = List.of(Term.fixed("check", Entries.eachCheck(plots)));
        Squares error = within.error;
        anova.part(
                        "Among checks",
                        leftBy(within.blocking, eachOther, within.regressions).minus(error),
                        error)
                .part(
                        "Among " + others(),
                        leftBy(within.blocking, eachCheck, within.regressions).minus(error),
                        error);
        Estimate between = within.fit.estimate(
                within.entries.average(within.entries.others()).minus(within.entries.average(within.entries.checks())));
        if (between.variance() > 0) {
            double ss = between.value() * between.value() / between.variance() * error.ms();
            anova.part("Checks against " + others(), new Squares(ss, 1), error);
        }
        result.note("Each part of the line for entries eliminating " + blocking
                + " eliminates the other parts too, so that its"
                + " test is valid; the parts need not add up to the line.");
    }

    private void addUnadjustedParts(Anova anova, Squares afterEntries) {
        Squares afterKinds = leftBy(replicates, List.of(Term.fixed("kind", Factor.of(plots, HarvestPlot::check))));
        Squares afterChecks = leftBy(replicates, List.of(Term.fixed("check", Entries.eachCheck(plots))));
        anova.part("Checks against " + others(), afterReplicates.minus(afterKinds), Squares.NONE)
                .part("Among checks", afterKinds.minus(afterChecks), Squares.NONE)
                .part("Among " + others(), afterChecks.minus(afterEntries), Squares.NONE);
    }

    private void addChecksAlone(Result.Builder result) {
        int[] chosen = IntStream.range(0, plots.size())
                .filter(i -> plots.get(i).check())
                .toArray();
        List<Integer> indexes = IntStream.of(chosen).boxed().toList();
        double[] values =
                IntStream.of(chosen).mapToDouble(i -> within.values[i]).toArray();
        List<Term> replicate = List.of(Term.fixed(
                "replicate", Factor.of(indexes, within.terms.replicates().factor()::level)));
        List<Term> block = List.of(Term.fixed("block", Factor.of(indexes, within.terms.blocks()::level)));
        List<Term> check = List.of(Term.fixed("check", Factor.of(indexes, within.entries.factor()::level)));
        List<Term> covariates = within.observations.covariates().stream()
                .map(covariate -> Term.covariate(
                        covariate.name(),
                        IntStream.of(chosen)
                                .mapToDouble(covariate.values()::get)
                                .toArray()))
                .toList();
        Squares all = Squares.leftBy(values, List.of());
        Squares lessReplicates = Squares.leftBy(values, replicate);
        Squares lessBlocks = Squares.leftBy(values, block);
        Squares lessCovariates = Squares.leftBy(values, Terms.join(block, covariates));
        Squares error = Squares.leftBy(values, Terms.join(block, check, covariates));
        new Anova(result, "Analysis of variance: the checks alone")
                .line("Replicates", all.minus(lessReplicates))
                .line("Blocks, ignoring checks", lessReplicates.minus(lessBlocks))
                .line("Covariates, ignoring checks", lessBlocks.minus(lessCovariates))
                .tested("Checks, eliminating blocks", lessCovariates.minus(error), error)
                .line("Error", error)
                .line("Total", all);
    }
}
