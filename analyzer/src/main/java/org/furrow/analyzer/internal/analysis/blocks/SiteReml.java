package org.furrow.analyzer.internal.analysis.blocks;

import java.util.ArrayList;
import java.util.List;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Finding;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Precision;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Wald;
import org.furrow.support.text.Words;

/**
 * REML at one site. In a block design replicates and entries are fixed and blocks random. In an augmented design only
 * the checks and the mean of the new entries are fixed.
 */
public final class SiteReml extends BuiltInAnalysis {
    public SiteReml() {
        super(
                "reml",
                "A mixed model with random blocks, or rows and columns, fitted by residual maximum likelihood.",
                (structure, scope) -> scope == Scope.SITE && !structure.isSplit());
    }

    @Override
    public Result analyze(Observations observations) {
        Terms terms = new Terms(observations);
        boolean augmented = terms.structure().isAugmented();
        Entries entries = augmented || observations.options().randomEntries()
                ? Entries.random(observations.plots())
                : Entries.fixed(observations.plots());
        if (entries.all().size() == observations.plots().size()) {
            throw new NotAnalysableException(
                    "No degrees of freedom are left for error: no entry has two plots with a value.");
        }
        List<Term> blocking = new ArrayList<>(terms.randomBlocking());
        Contrast base = Contrast.MEAN;
        if (!augmented) {
            blocking.add(0, terms.replicates());
            base = terms.overReplicates();
        } else if (terms.replicates().size() > 1) {
            String name = blocking.isEmpty() ? "block" : "replicate";
            blocking.add(0, Term.random(name, name + "s", terms.replicates().factor()));
        }
        List<Term> covariates = terms.covariatesAmongBlocks();
        List<Term> trend = Trend.terms(observations, terms.sites());
        Fit fit = Model.of(observations.values(), Terms.join(blocking, entries.terms(), trend, covariates))
                .reml(observations.progress());
        Result.Builder result = Result.builder(method(), "REML", sentence(terms, blocking, entries));
        Parameters.addSlopes(result, fit, Terms.join(covariates, trend));
        Diagnostics.add(result, observations, fit);
        Precision precision = Ranking.ofAll(observations, fit, entries, base).addTo(result);
        Statistic.addAll(result, precision.atSite());
        if (!entries.areRandom()) {
            Efficiency.add(result, observations, terms, entries, precision.meanVariance());
            Wald test = entries.test(fit);
            result.finding(Finding.verdict(test));
            TableBuilder.ofTests("tests", "Wald test")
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
                            ? "It uses the information between " + terms.blockingName()
                                    + ", and draws each entry's value towards the mean as far as its few plots warrant, which is what selection needs."
                            : "It uses the information between blocks as well as within them, weighted by the most efficient estimates of the variances.");
        }
        return result.build();
    }

    private static String sentence(Terms terms, List<Term> blocking, Entries entries) {
        List<String> fixed = new ArrayList<>();
        List<String> random = new ArrayList<>();
        blocking.stream()
                .filter(term -> term.size() > 1)
                .forEach(term -> (term.isRandom() ? random : fixed).add(term.noun()));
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
