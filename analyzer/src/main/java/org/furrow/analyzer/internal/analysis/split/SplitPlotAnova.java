package org.furrow.analyzer.internal.analysis.split;

import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.sites.SiteComparison;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Variances;
import org.furrow.catalogue.TrialKind;

/** The analysis of variance of a complete split-plot, with one error for main plots and another for subplots. */
public final class SplitPlotAnova implements Analysis {
    @Override
    public String method() {
        return "classical";
    }

    @Override
    public String description() {
        return "The analysis of variance of a complete split-plot, with its two errors.";
    }

    @Override
    public boolean applies(TrialKind kind, Scope scope) {
        return kind == TrialKind.SPLIT_PLOT;
    }

    @Override
    public Result analyze(Observations observations) {
        Cells cells = new Cells(observations);
        whyNot(cells).ifPresent(reason -> {
            throw new NotAnalysableException(reason + " That is a case for the method reml.");
        });
        Strata strata = new Strata(cells);
        Result.Builder result = Result.builder(
                method(),
                "Split-plot analysis of variance",
                cells.acrossSites
                        ? "The combined analysis of variance, in which each factor is tested against its interaction with sites."
                        : "The analysis of variance in which main-plot levels are tested against main plots, and all else against subplots.");
        strata.addAnova(result);
        Variances variances = strata.variances();
        Fit fit = Model.of(observations.values(), Terms.join(cells.fixedTerms(), cells.randomTerms()))
                .given(variances);
        SplitPlotTables tables = new SplitPlotTables(result, cells, fit, strata::jointly);
        tables.addVerdicts(strata.mainTest(), strata.subTest(), strata.interactionTest());
        tables.add();
        Parameters.addVariances(result, observations, fit);
        if (IntStream.range(0, variances.size()).anyMatch(j -> variances.value(j) == 0)) {
            result.note(
                    "The F tests, the standard errors of a difference and the contrasts use the mean squares as they"
                            + " are. All else takes a negative estimate of a variance as zero.");
        }
        if (cells.acrossSites) {
            SiteComparison.add(result, observations.sites(), method());
        } else {
            result.recommend("The data are complete, so its tests are exact.");
        }
        return result.build();
    }

    /** Why the analysis of variance does not hold, if it does not. */
    static Optional<String> whyNot(Cells cells) {
        Factor replicates = cells.terms.replicates().factor();
        Factor sites = cells.terms.sites();
        int plots = cells.observations.plots().size();
        if (!cells.terms.covariates().isEmpty()) {
            return Optional.of("The analysis of variance has no place for covariates.");
        }
        if (replicates.by(cells.entries.factor()).size() < plots) {
            return Optional.of("Some cell has two plots in one replicate, and the analysis of variance needs one.");
        }
        if (plots < (long) replicates.size() * cells.mains.size() * cells.subs.size()) {
            return Optional.of("Plots are lost, and the analysis of variance needs them all.");
        }
        if (cells.wholePlots.size() > replicates.by(cells.main).size()) {
            return Optional.of(
                    "Some level has two main plots in one replicate, and the analysis of variance needs one.");
        }
        return IntStream.range(0, sites.size()).anyMatch(site -> sites.count(site) != sites.count(0))
                ? Optional.of(
                        "The sites have different numbers of replicates, and the analysis of variance needs the same.")
                : Optional.empty();
    }
}
