package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.DesignModel;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.analysis.sites.SiteComparison;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.support.text.Words;

/** The mixed model of a trial whose factors lie on different units: cells are fixed, and every unit above the plot is random. */
public final class StrataModel implements DesignModel {
    private static final int MOST_INTERACTIONS = 500;

    private final Cells cells;
    private final List<Term> trend;
    private final List<Term> terms;

    public StrataModel(Observations observations) {
        this(new Cells(new Terms(observations)));
    }

    StrataModel(Cells cells) {
        if (cells.entries.all().size() == cells.observations.plots().size()) {
            throw new NotAnalysableException("No degrees of freedom are left for error: no cell has two plots.");
        }
        this.cells = cells;
        trend = Trend.terms(cells.observations, cells.terms.sites());
        terms = Terms.join(cells.fixedTerms(), trend, cells.randomTerms());
    }

    @Override
    public List<Term> terms() {
        return terms;
    }

    @Override
    public List<Term> soil() {
        List<String> units = Lists.transform(cells.terms.structure().units(), Unit::key);
        return terms.stream()
                .filter(term -> trend.contains(term)
                        || (units.contains(term.name())
                                && !cells.terms.covariates().contains(term)))
                .toList();
    }

    @Override
    public Entries entries() {
        return cells.entries;
    }

    @Override
    public void addTo(Result.Builder result, Fit fit) {
        Parameters.addSlopes(result, fit, Terms.join(cells.terms.covariates(), cells.acrossSites ? List.of() : trend));
        TableBuilder tests = TableBuilder.ofTests("tests", "Wald tests");
        for (Effect effect : cells.effects) {
            if (effect.isHighest() || cells.allHarvested()) {
                Wald test = test(fit, effect);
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
        if (cells.acrossSites && cells.observations.options().scope().isEmpty()) {
            SiteComparison.add(result, cells.observations.sites(), "reml");
        }
    }

    @Override
    public String sentence(Fit fit) {
        List<Unit> units = cells.terms.structure().units();
        List<String> random = units.stream()
                .limit(units.size() - 1L)
                .skip(cells.acrossSites ? 1 : 0)
                .map(unit -> unit.noun() + "s")
                .toList();
        return (cells.acrossSites
                        ? "REML with sites, replicates and cells fixed, " + String.join(", ", random)
                                + " and the factors' interactions with sites random, and " + DesignModel.errorsOf(fit)
                        : "REML with cells fixed, and " + Words.list(random) + " random")
                + cells.terms.adjustedFor();
    }

    /** An effect's contrasts are products of each of its factors' differences from one level. */
    private Wald test(Fit fit, Effect effect) {
        int[] from = IntStream.range(0, cells.levels.size())
                .map(f -> firstWholeLevel(f))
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
    private int firstWholeLevel(int factor) {
        return cells.places(List.of(factor)).stream()
                .filter(place -> cells.covers(cells.mean(place)))
                .map(place -> place.get(factor))
                .findFirst()
                .orElse(0);
    }
}
