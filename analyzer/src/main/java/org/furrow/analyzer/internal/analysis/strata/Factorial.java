package org.furrow.analyzer.internal.analysis.strata;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;

/** What any fit with fixed entries says of the trial's factors: tests, a finding, means, trends and contrasts. */
public final class Factorial {
    private static final int MOST_INTERACTIONS = 500;

    private final Cells cells;

    Factorial(Cells cells) {
        this.cells = cells;
    }

    /** That of a trial with factors. Plain entries have one only if contrasts among them are asked for. */
    public static Optional<Factorial> of(Terms terms, Entries entries) {
        boolean wanted = terms.structure().isFactorial()
                || !terms.observations().options().contrasts().isEmpty();
        return wanted && !entries.areRandom()
                ? Optional.of(new Factorial(new Cells(terms, entries)))
                : Optional.empty();
    }

    /** Whether every combination of levels has a value. If not, the factors' tests do not cover all differences. */
    public boolean hasEveryCell() {
        return cells.allHarvested();
    }

    /** Its lines in a least-squares analysis of variance with this error. */
    public FactorLines lines(List<Term> blocking, List<Term> regressions, Squares error) {
        return new FactorLines(cells, blocking, regressions, error);
    }

    /** Adds what a least-squares fit finds, with the tests of its lines. */
    public void addLeastSquares(Result.Builder result, Fit fit, Contrast base, FactorLines lines) {
        add(result, CellEstimates.of(cells, fit, base), lines.tests());
        lines.addGaps(result);
    }

    /**
     * Adds what a mixed model finds, with Wald tests.
     *
     * @param withinBlocks the least-squares lines, if the blocking may confound some
     */
    public void addMixed(Result.Builder result, Fit fit, Contrast base, Optional<FactorLines> withinBlocks) {
        Map<Effect, Wald> tests = new HashMap<>();
        if (cells.terms.structure().isFactorial()) {
            List<Effect> confounded =
                    withinBlocks.map(FactorLines::whollyConfounded).orElse(List.of());
            TableBuilder table = TableBuilder.ofTests("tests", "Wald tests");
            for (Effect effect : cells.effects) {
                if ((effect.isHighest() || cells.allHarvested()) && !confounded.contains(effect)) {
                    table.test(effect.hypothesis(), tests.computeIfAbsent(effect, each -> test(fit, each)));
                }
            }
            if (!cells.allHarvested()) {
                result.warning("A whole cell is lost, so the factors' main effects have no test"
                        + (cells.terms.structure().isSplit() || cells.acrossSites
                                ? "."
                                : " but in the intrablock analysis."));
            }
            table.addTo(result);
        }
        add(result, CellEstimates.of(cells, fit, base), tests);
        withinBlocks.ifPresent(lines -> lines.addGaps(result));
    }

    void add(Result.Builder result, CellEstimates estimates, Map<Effect, Wald> tests) {
        FactorDifferences differences = new FactorDifferences(estimates);
        if (cells.terms.structure().isFactorial()) {
            FactorFinding finding = new FactorFinding(estimates, tests);
            List<FactorTrends> trends = FactorTrends.allOf(estimates);
            finding.addTo(result, trends);
            new FactorMeans(estimates, finding).addTo(result);
            differences.addStandardErrors(result);
            trends.forEach(trend -> trend.addTo(result));
        }
        differences.addContrasts(result);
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
