package org.furrow.analyzer.internal.analysis.strata;

import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.sites.SiteComparison;
import org.furrow.analyzer.internal.analysis.sites.SiteErrors;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.support.text.Words;

/** REML for a trial whose factors lie on different units: cells are fixed, and every unit above the plot is random. */
public final class StrataReml extends BuiltInAnalysis {
    private static final int MOST_INTERACTIONS = 500;

    public StrataReml() {
        super(
                "reml",
                "A mixed model with random main plots, which allows for lost plots and covariates.",
                (structure, scope) -> structure.isSplit());
    }

    @Override
    public Result analyze(Observations observations) {
        return analyze(new Cells(new Terms(observations)));
    }

    Result analyze(Cells cells) {
        Observations observations = cells.observations;
        if (cells.entries.all().size() == observations.plots().size()) {
            throw new NotAnalysableException("No degrees of freedom are left for error: no cell has two plots.");
        }
        SiteErrors errors =
                SiteErrors.fit(observations, Terms.join(cells.fixedTerms(), cells.randomTerms()), cells.terms.sites());
        Fit fit = errors.fit();
        Result.Builder result =
                Result.builder(method(), cells.acrossSites ? "REML across sites" : "REML", sentence(cells, errors));
        errors.warnings().forEach(result::warning);
        Parameters.addSlopes(result, fit, cells.terms.covariates());
        TableBuilder tests = TableBuilder.ofTests("tests", "Wald tests");
        for (Effect effect : cells.effects) {
            if (effect.isHighest() || cells.allHarvested()) {
                Wald test = test(cells, fit, effect);
                result.finding(effect.verdict(test));
                tests.test(effect.hypothesis(), test);
            }
        }
        if (!cells.allHarvested()) {
            result.warning("A whole cell is lost, so the factors' main effects have no test.");
        }
        tests.addTo(result);
        new FactorTables(
                        result,
                        cells,
                        fit,
                        rows -> fit.jointly(rows.stream().map(cells::contrast).toList()))
                .add();
        Parameters.addReml(result, observations, fit);
        if (cells.acrossSites && observations.options().scope().isEmpty()) {
            SiteComparison.add(result, observations.sites(), method());
        }
        if (Parameters.isSound(fit)) {
            result.recommend(StrataAnova.whyNot(cells)
                    .map(reason -> "REML takes over from the analysis of variance. " + reason)
                    .orElse(fit.errorGroups().size() > 1 ? "It weighs each site by its precision." : ""));
        }
        return result.build();
    }

    private static String sentence(Cells cells, SiteErrors errors) {
        List<Unit> units = cells.terms.structure().units();
        List<String> random = units.stream()
                .limit(units.size() - 1L)
                .skip(cells.acrossSites ? 1 : 0)
                .map(unit -> unit.noun() + "s")
                .toList();
        return (cells.acrossSites
                        ? "REML with sites, replicates and cells fixed, " + String.join(", ", random)
                                + " and the factors' interactions with sites random, and " + errors.inWords()
                        : "REML with cells fixed, and " + Words.list(random) + " random")
                + cells.terms.adjustedFor();
    }

    /** An effect's contrasts are products of each of its factors' differences from one level. */
    private static Wald test(Cells cells, Fit fit, Effect effect) {
        int[] from = IntStream.range(0, cells.levels.size())
                .map(f -> firstWholeLevel(cells, f))
                .toArray();
        List<Integer> members = effect.members();
        List<Contrast> contrasts = cells.places(members).stream()
                .filter(place -> members.stream().noneMatch(f -> place.get(f) == from[f]))
                .map(place -> cells.product(f -> members.contains(f)
                        ? cells.difference(f, place.get(f), from[f])
                        : cells.unit(f, Cells.AVERAGE)))
                .filter(cells::covers)
                .limit(effect.isHighest() ? MOST_INTERACTIONS : Long.MAX_VALUE)
                .map(cells::contrast)
                .toList();
        if (!effect.isHighest()) {
            return fit.test(contrasts);
        }
        List<Term> simpler = cells.effects.stream()
                .filter(lower -> lower.order() == effect.order() - 1)
                .map(lower -> Term.fixed(lower.key(), cells.terms.combinations(lower.members())))
                .toList();
        return fit.test(cells.entries.fixedTerm(), simpler, contrasts);
    }

    /** The first level that has lost no cell, to measure the others from; or else the first. */
    private static int firstWholeLevel(Cells cells, int factor) {
        return cells.places(List.of(factor)).stream()
                .filter(place -> cells.covers(cells.mean(place)))
                .map(place -> place.get(factor))
                .findFirst()
                .orElse(0);
    }
}
