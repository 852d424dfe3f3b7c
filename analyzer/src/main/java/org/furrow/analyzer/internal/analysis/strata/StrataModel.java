package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BoxCox;
import org.furrow.analyzer.internal.analysis.DesignModel;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.SiteComparison;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.support.text.Words;

/** The mixed model of a trial whose factors have different errors: cells are fixed, and every unit above the plot is random. */
public final class StrataModel implements DesignModel {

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

    /** Whether it is the model of such a trial. At one site, factors that share one error need only that of entries. */
    public static boolean serves(Structure structure, Scope scope) {
        return structure.isSplit() || (structure.isFactorial() && scope == Scope.ACROSS_SITES);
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
        new Factorial(cells).addMixed(result, fit, cells.base(), Optional.empty());
        addCells(result, cells, fit);
        if (cells.acrossSites) {
            SiteComparison.add(result, cells.observations.sites(), "reml");
        }
    }

    /** Adds what a fit says of the cells and the plots. */
    static void addCells(Result.Builder result, Cells cells, Fit fit) {
        Diagnostics.add(result, cells.observations, fit);
        Ranking ranking = Ranking.ofAll(cells.observations, fit, cells.entries, cells.base());
        Statistic.CV.addTo(result, ranking.addTo(result).cv());
        List<Unit> units = cells.terms.structure().units();
        units.stream()
                .filter(unit -> cells.terms.structure().isSplit() && cells.terms.isDividedByBlocks(unit))
                .forEach(unit -> result.warning(
                        "The blocks divide the " + unit.noun() + "s, and the model has no term for them. Each "
                                + unit.noun().replace(' ', '-') + " level in a replicate was taken for one "
                                + unit.noun() + "."));
        if (!cells.acrossSites) {
            List<Term> fixed = units.subList(0, units.size() - 1).stream()
                    .map(unit -> Term.fixed(unit.key(), cells.terms.of(unit)))
                    .toList();
            BoxCox.add(
                    result,
                    cells.observations,
                    () -> Model.of(cells.observations.values(), Terms.join(fixed, cells.fixedTerms()))
                            .leastSquares());
        }
    }

    @Override
    public String sentence(Fit fit) {
        List<String> random =
                soil().stream().filter(Term::isRandom).map(Term::noun).toList();
        return (cells.acrossSites
                        ? "REML with sites"
                                + (cells.terms.replicates().size()
                                                > cells.terms.sites().size()
                                        ? ", replicates"
                                        : "") + " and cells fixed, "
                                + (random.isEmpty() ? "" : String.join(", ", random) + " and ")
                                + "the factors' interactions with sites random, and "
                                + DesignModel.errorsOf(fit, "site")
                        : "REML with cells fixed, and " + Words.list(random) + " random")
                + cells.terms.adjustedFor();
    }
}
