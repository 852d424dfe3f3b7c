package org.furrow.analyzer.internal.analysis.blocks;

import java.util.ArrayList;
import java.util.List;
import org.furrow.analyzer.Analysis;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Summary;
import org.furrow.analyzer.internal.analysis.Table;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.catalogue.TrialKind;
import org.furrow.catalogue.internal.Words;

/**
 * REML at one site. In a block design replicates and entries are fixed and blocks random. In an augmented design only
 * the checks and the mean of the new entries are fixed.
 */
public final class SiteReml implements Analysis {
    @Override
    public String method() {
        return "reml";
    }

    @Override
    public String description() {
        return "A mixed model with random blocks, or rows and columns, fitted by residual maximum likelihood.";
    }

    @Override
    public boolean applies(TrialKind kind, Scope scope) {
        return scope == Scope.SITE
                && (kind == TrialKind.BLOCKS || kind == TrialKind.AUGMENTED || kind == TrialKind.AUGMENTED_ROW_COLUMN);
    }

    @Override
    public Result analyze(Observations observations) {
        boolean augmented = observations.kind() != TrialKind.BLOCKS;
        Terms terms = new Terms(observations);
        Entries entries = augmented || observations.options().randomEntries()
                ? Entries.random(observations.plots())
                : Entries.fixed(observations.plots());
        if (entries.all().size() == observations.plots().size()) {
            throw new NotAnalysableException(
                    "No degrees of freedom are left for error: no entry has two plots with a value.");
        }
        List<Term> ground = new ArrayList<>(terms.randomGround());
        Contrast base = Contrast.MEAN;
        if (!augmented) {
            ground.add(0, terms.replicates());
            base = terms.overReplicates();
        } else if (terms.replicates().size() > 1) {
            ground.add(
                    0,
                    Term.random(
                            ground.isEmpty() ? "block" : "replicate",
                            terms.replicates().factor()));
        }
        List<Term> covariates = terms.covariatesAmongBlocks();
        List<Term> trend = Trend.terms(observations, terms.sites());
        Fit fit = Model.of(observations.values(), Terms.join(ground, entries.terms(), trend, covariates))
                .reml(observations.progress());
        Result.Builder result = Result.builder(method(), "REML", sentence(terms, ground, entries));
        Parameters.addSlopes(result, fit, Terms.join(covariates, trend));
        Diagnostics.add(result, observations, fit);
        Summary summary = new Summary(result, Ranking.ofAll(observations, fit, entries, base));
        summary.differences().variation().atSite().finding();
        if (!entries.areRandom()) {
            Efficiency.add(result, observations, terms, entries, summary.meanVariance());
            Wald test = entries.test(fit);
            result.finding(Summary.verdict(test));
            Table.ofTests("tests", "Wald test")
                    .test("Entries do not differ", test)
                    .addTo(result);
        }
        if (!augmented) {
            WithinBlocks within = new WithinBlocks(observations);
            within.checkConnection(result, !entries.areRandom());
            if (within.error.df() < 1) {
                result.warning(
                        "No degrees of freedom are left for error within blocks, so the variances are uncertain.");
            }
        }
        Parameters.addReml(result, observations, fit);
        if (Parameters.isSound(fit)) {
            result.recommend(
                    entries.areRandom()
                            ? "It uses the information between " + (terms.isRowColumn() ? "rows and columns" : "blocks")
                                    + ", and draws each entry's value towards the mean as far as its few plots warrant, which is what selection needs."
                            : "It uses the information between blocks as well as within them, weighted by the most efficient estimates of the variances.");
        }
        return result.build();
    }

    private static String sentence(Terms terms, List<Term> ground, Entries entries) {
        List<String> fixed = new ArrayList<>();
        List<String> random = new ArrayList<>();
        ground.stream()
                .filter(term -> term.size() > 1)
                .forEach(term -> (term.isRandom() ? random : fixed).add(term.name() + "s"));
        boolean checks = !entries.checks().isEmpty();
        if (entries.areRandom()) {
            random.add(checks ? "the other entries" : "entries");
        }
        if (checks || !entries.areRandom()) {
            fixed.add(entries.areRandom() ? "checks" : "entries");
        }
        return "REML with " + (fixed.isEmpty() ? "" : Words.list(fixed) + " fixed" + (random.isEmpty() ? "" : ", and "))
                + (random.isEmpty() ? "" : Words.list(random) + " random") + terms.adjustedFor();
    }
}
