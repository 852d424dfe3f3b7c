package org.furrow.analyzer.internal.analysis.split;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Table;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.sites.SiteComparison;
import org.furrow.analyzer.internal.analysis.sites.SiteErrors;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.catalogue.TrialKind;

/** REML for a split-plot: cells are fixed, and main plots random. */
public final class SplitPlotReml implements Analysis {
    private static final Wald UNTESTED = new Wald(Double.NaN, 0, Double.NaN);
    private static final int MOST_INTERACTIONS = 500;

    @Override
    public String method() {
        return "reml";
    }

    @Override
    public String description() {
        return "A mixed model with random main plots, which allows for lost plots and covariates.";
    }

    @Override
    public boolean applies(TrialKind kind, Scope scope) {
        return kind == TrialKind.SPLIT_PLOT;
    }

    @Override
    public Result analyze(Observations observations) {
        Cells cells = new Cells(observations);
        if (cells.entries.all().size() == observations.plots().size()) {
            throw new NotAnalysableException("No degrees of freedom are left for error: no cell has two plots.");
        }
        SiteErrors errors =
                SiteErrors.fit(observations, Terms.join(cells.fixedTerms(), cells.randomTerms()), cells.terms.sites());
        Fit fit = errors.fit();
        String model = cells.acrossSites
                ? "REML with sites, replicates and cells fixed, main plots and the factors' interactions with sites random, and "
                        + errors.inWords()
                : "REML with cells fixed, and replicates and main plots random";
        Result.Builder result = Result.builder(
                method(), cells.acrossSites ? "REML across sites" : "REML", model + cells.terms.adjustedFor());
        errors.warnings().forEach(result::warning);
        Parameters.addSlopes(result, fit, cells.terms.covariates());
        SplitPlotTables tables = new SplitPlotTables(
                result,
                cells,
                fit,
                rows -> fit.jointly(rows.stream().map(cells::contrast).toList()));
        Wald main = marginal(cells, fit, true);
        Wald sub = marginal(cells, fit, false);
        Wald interaction = interaction(cells, fit);
        tables.addVerdicts(main, sub, interaction);
        Table tests = Table.ofTests("tests", "Wald tests");
        if (cells.allHarvested()) {
            tests.test("Main-plot levels do not differ", main).test("Subplot levels do not differ", sub);
        } else {
            result.warning("A whole cell is lost, so the factors' main effects have no test.");
        }
        tests.test("The factors do not interact", interaction).addTo(result);
        tables.add();
        Parameters.addReml(result, observations, fit);
        if (cells.acrossSites && observations.options().scope().isEmpty()) {
            SiteComparison.add(result, observations.sites(), method());
        }
        if (Parameters.isSound(fit)) {
            result.recommend(SplitPlotAnova.whyNot(cells)
                    .map(reason -> "REML takes over from the analysis of variance. " + reason)
                    .orElse(fit.errorGroups().size() > 1 ? "It weighs each site by its precision." : ""));
        }
        return result.build();
    }

    private static Wald marginal(Cells cells, Fit fit, boolean ofMain) {
        if (!cells.allHarvested()) {
            return UNTESTED;
        }
        return fit.test(IntStream.range(1, (ofMain ? cells.mains : cells.subs).size())
                .mapToObj(level -> ofMain ? cells.difference(level, -1, 0, -1) : cells.difference(-1, level, -1, 0))
                .map(cells::contrast)
                .toList());
    }

    private static Wald interaction(Cells cells, Fit fit) {
        List<Contrast> contrasts = new ArrayList<>();
        int firstMain = whole(cells.mains.size(), m -> cells.weights(m, -1), cells);
        int firstSub = whole(cells.subs.size(), s -> cells.weights(-1, s), cells);
        for (int m = 0; m < cells.mains.size(); m++) {
            for (int s = 0; s < cells.subs.size() && contrasts.size() < MOST_INTERACTIONS; s++) {
                double[] here = cells.difference(m, s, m, firstSub);
                double[] first = cells.difference(firstMain, s, firstMain, firstSub);
                if (m != firstMain && s != firstSub && cells.covers(here) && cells.covers(first)) {
                    contrasts.add(cells.contrast(here).minus(cells.contrast(first)));
                }
            }
        }
        return fit.test(
                cells.entries.fixedTerm(),
                List.of(Term.fixed("main", cells.main), Term.fixed("sub", cells.sub)),
                contrasts);
    }

    /** The first level that has lost no cell, to measure the others from; or else the first. */
    private static int whole(int levels, IntFunction<double[]> weightsOf, Cells cells) {
        return IntStream.range(0, levels)
                .filter(level -> cells.covers(weightsOf.apply(level)))
                .findFirst()
                .orElse(0);
    }
}
