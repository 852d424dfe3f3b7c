package org.furrow.analyzer.internal.analysis.strata;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.sites.SiteComparison;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Variances;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.support.text.Words;

/** The analysis of variance of a complete trial whose factors lie on different units, each with its own error. */
public final class StrataAnova extends BuiltInAnalysis {
    public StrataAnova() {
        super(
                "classical",
                "The analysis of variance of a complete split-plot, with its two errors.",
                (structure, scope) -> structure.isSplit());
    }

    @Override
    public Result analyze(Observations observations) {
        return analyze(new Cells(new Terms(observations)));
    }

    Result analyze(Cells cells) {
        whyNot(cells).ifPresent(reason -> {
            throw new NotAnalysableException(reason + " That is a case for the method reml.");
        });
        Observations observations = cells.observations;
        Strata strata = new Strata(cells);
        Result.Builder result = Result.builder(
                method(), Words.capital(observations.kind().label()) + " analysis of variance", sentence(cells));
        strata.addAnova(result);
        List<Term> random = cells.randomTerms();
        Variances variances = strata.variances(random);
        Fit fit = Model.of(observations.values(), Terms.join(cells.fixedTerms(), random))
                .given(variances);
        cells.effects.forEach(effect -> result.finding(effect.verdict(strata.test(effect))));
        new FactorTables(result, cells, fit, strata.contrasts()).add();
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

    private static String sentence(Cells cells) {
        Unit plot = cells.terms.structure().plot();
        return cells.acrossSites
                ? "The combined analysis of variance, in which each factor is tested against its interaction with sites."
                : cells.terms.structure().factors().stream()
                        .filter(factor -> !factor.unit().equals(plot))
                        .map(factor -> factor.adjective() + " levels are tested against "
                                + factor.unit().noun() + "s, ")
                        .collect(Collectors.joining(
                                "",
                                "The analysis of variance in which ",
                                "and all else against " + plot.noun() + "s."));
    }

    /** Why the analysis of variance does not hold, if it does not. */
    static Optional<String> whyNot(Cells cells) {
        Factor replicates = cells.terms.replicates().factor();
        Factor sites = cells.terms.sites();
        int plots = cells.observations.plots().size();
        if (!cells.terms.covariates().isEmpty()) {
            return Optional.of("The analysis of variance has no place for covariates.");
        }
        if (!cells.observations.options().trend().isEmpty()) {
            return Optional.of("The analysis of variance has no place for a trend.");
        }
        if (replicates.by(cells.entries.factor()).size() < plots) {
            return Optional.of("Some cell has two plots in one replicate, and the analysis of variance needs one.");
        }
        if (plots < (long) replicates.size() * cells.size()) {
            return Optional.of("Plots are lost, and the analysis of variance needs them all.");
        }
        if (IntStream.range(0, sites.size()).anyMatch(site -> sites.count(site) != sites.count(0))) {
            return Optional.of(
                    "The sites have different numbers of replicates, and the analysis of variance needs the same.");
        }
        return cells.terms.structure().units().stream()
                .filter(cells.terms::isRepeated)
                .findFirst()
                .map(unit -> "Some level has two " + unit.noun()
                        + "s in one replicate, and the analysis of variance needs one.");
    }
}
