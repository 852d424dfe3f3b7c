package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.SiteComparison;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Variances;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.support.text.Words;

/** The analysis of variance of a complete trial whose factors have different errors: on different units, or across sites. */
public final class StrataAnova extends BuiltInAnalysis {
    public StrataAnova() {
        super(
                "classical",
                "The analysis of variance of a complete trial of factors, each against its own error.",
                StrataModel::serves);
    }

    @Override
    public Result analyze(Observations observations) {
        Cells cells = new Cells(new Terms(observations));
        whyNot(cells).ifPresent(reason -> {
            throw new NotAnalysableException(reason + " Use --method reml.");
        });

        boolean split = observations.structure().isSplit();
        Strata strata = new Strata(cells);
        Result.Builder result = Result.builder(
                method(),
                split
                        ? Words.capital(observations.kind().label()) + " analysis of variance"
                        : "Combined analysis of variance",
                sentence(cells));
        strata.addAnova(result);
        List<Term> random = cells.randomTerms();
        Variances variances = strata.variances(random);
        Fit fit = Model.of(observations.values(), Terms.join(cells.fixedTerms(), random))
                .given(variances);
        new Factorial(cells)
                .add(
                        result,
                        new CellEstimates(cells, fit, cells.base(), strata.contrasts()),
                        Maps.toMap(cells.effects, strata::test));
        StrataModel.addCells(result, cells, fit);
        Parameters.addVariances(result, observations, fit);
        if (IntStream.range(0, variances.size()).anyMatch(j -> variances.value(j) == 0)) {
            result.note(
                    "The F tests, standard errors of a difference, contrasts, trends and letters of the factors' means use the"
                            + " mean squares as they are. All else takes a negative estimate of a variance as zero.");
        }
        if (cells.acrossSites) {
            SiteComparison.add(result, observations.sites(), split ? method() : "intrablock");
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
                        .map(factor ->
                                cells.levelsOf(cells.terms.structure().factors().indexOf(factor))
                                        + " are tested against " + factor.unit().noun() + "s, ")
                        .collect(Collectors.joining(
                                "",
                                "The analysis of variance in which ",
                                cells.terms.structure().units().size() > 3
                                        ? "and each interaction against the units that carry its combinations."
                                        : "and all else against " + plot.noun() + "s."));
    }

    /** Whether all units of a kind have the same plots of each cell, and rows and columns cross in full. */
    private static boolean isOrthogonal(Cells cells) {
        Terms terms = cells.terms;
        List<Factor> units = new ArrayList<>(List.of(terms.sites()));
        terms.structure().blocking().forEach(unit -> units.add(terms.of(unit)));
        for (Factor unit : units) {
            Factor both = unit.by(cells.entries.factor());
            if (both.size() != (long) unit.size() * cells.size()
                    || IntStream.range(0, both.size()).anyMatch(level -> both.count(level) != both.count(0))) {
                return false;
            }
        }
        double crossings =
                terms.fixedBlocking().stream().mapToDouble(Term::size).reduce(1, (a, b) -> a * b);
        return !terms.structure().isCrossed()
                || crossings
                        == (double) terms.replicates().size() * terms.sites().covered();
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
        if (!cells.terms.structure().isSplit()) {
            return isOrthogonal(cells)
                    ? Optional.empty()
                    : Optional.of(
                            "The analysis of variance needs each cell equally often at every site, and in every block, row or column.");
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
