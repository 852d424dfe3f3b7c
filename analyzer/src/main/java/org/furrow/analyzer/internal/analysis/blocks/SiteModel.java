package org.furrow.analyzer.internal.analysis.blocks;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.BoxCox;
import org.furrow.analyzer.internal.analysis.DesignModel;
import org.furrow.analyzer.internal.analysis.Diagnostics;
import org.furrow.analyzer.internal.analysis.Entries;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Precision;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.Trend;
import org.furrow.analyzer.internal.analysis.strata.Factorial;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.text.Words;

/**
 * The mixed model of one site. In a block design replicates and entries are fixed and blocks random. In an augmented
 * design only the checks and the mean of the new entries are fixed.
 */
public final class SiteModel implements DesignModel {
    final Terms units;
    private final Entries entries;
    private final Observations observations;
    private final boolean augmented;
    private final List<Term> blocking;
    private final List<Term> covariates;
    private final List<Term> trend;

    public SiteModel(Observations observations) {
        this.observations = observations;
        units = new Terms(observations);
        augmented = units.structure().isAugmented();
        entries = augmented || observations.options().randomEntries()
                ? Entries.random(observations)
                : Entries.fixed(observations.plots());
        if (entries.all().size() == observations.plots().size()) {
            throw new NotAnalysableException(
                    "No degrees of freedom are left for error: no entry has two plots with a value.");
        }
        blocking = new ArrayList<>(units.randomBlocking());
        if (!augmented) {
            blocking.add(0, units.replicates());
        } else if (units.replicates().size() > 1) {
            String name = blocking.isEmpty() ? "block" : "replicate";
            blocking.add(0, Term.random(name, name + "s", units.replicates().factor()));
        }
        covariates = units.covariatesAmongBlocks();
        trend = Trend.terms(observations, units.sites());
    }

    @Override
    public List<Term> terms() {
        return Terms.join(blocking, entries.terms(), trend, covariates);
    }

    @Override
    public List<Term> soil() {
        return Terms.join(blocking, trend);
    }

    @Override
    public Entries entries() {
        return entries;
    }

    @Override
    public void addTo(Result.Builder result, Fit fit) {
        Parameters.addSlopes(result, fit, Terms.join(covariates, trend));
        Diagnostics.add(result, observations, fit);
        Supplier<WithinBlocks> blocked = Suppliers.memoize(() -> WithinBlocks.of(observations));
        Factorial.of(units, entries)
                .ifPresent(factorial -> factorial.addMixed(
                        result, fit, units.overReplicates(), blocked.get().confounding(factorial)));
        Precision precision = Ranking.ofAll(observations, fit, entries, base()).addTo(result);
        Statistic.addAll(result, precision.atSite());
        if (!entries.areRandom()) {
            Efficiency.add(result, observations, units, entries, precision.meanVariance());
        }
        if (!entries.areRandom() && !units.structure().isFactorial()) {
            entries.addTest(result, fit);
        }
        if (!augmented) {
            WithinBlocks within = blocked.get();
            BoxCox.add(result, observations, () -> within.fit);
            within.checkConnection(result, !entries.areRandom());
            if (within.error.df() < 1) {
                result.warning(
                        "No degrees of freedom are left for error within blocks, so the variances are uncertain.");
            }
        }
    }

    /** Fits the model for its variances and precision alone, which is a fraction of the work of a whole result. */
    public Result inBrief() {
        Fit fit = Model.of(observations.values(), terms()).reml(observations.progress());
        entries.requireComparable(fit);
        Precision precision = new Precision(observations, fit, entries, entries.estimates(fit, base()));
        Result.Builder result = Result.builder("reml", "REML", sentence(fit)).predicted(entries.areRandom());
        Statistic.MEAN.addTo(result, precision.average());
        Statistic.addAll(result, precision.atSite());
        Parameters.addVariances(result, observations, fit);
        return result.build();
    }

    private Contrast base() {
        return augmented ? Contrast.MEAN : units.overReplicates();
    }

    @Override
    public String sentence(Fit fit) {
        List<String> fixed = new ArrayList<>();
        List<String> random = new ArrayList<>();
        blocking.stream()
                .filter(term -> term.size() > 1)
                .forEach(term -> (term.isRandom() ? random : fixed).add(term.noun()));
        boolean checks = entries.hasFixedChecks();
        if (entries.areRandom()) {
            random.add(checks ? "the other entries" : "entries");
        }
        if (checks || !entries.areRandom()) {
            fixed.add(entries.areRandom() ? "checks" : "entries");
        }
        return "REML with " + (fixed.isEmpty() ? "" : Words.list(fixed) + " fixed" + (random.isEmpty() ? "" : ", and "))
                + (random.isEmpty() ? "" : Words.list(random) + " random") + units.adjustedFor();
    }
}
