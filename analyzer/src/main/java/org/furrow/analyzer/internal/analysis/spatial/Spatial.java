package org.furrow.analyzer.internal.analysis.spatial;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.NotAnalysableException;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.DesignModel;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.analysis.blocks.SiteModel;
import org.furrow.analyzer.internal.analysis.sites.SeriesModel;
import org.furrow.analyzer.internal.analysis.strata.StrataModel;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Numbers;

/**
 * The design's mixed model with the field's own terms beside it (Gilmour, Cullis and Verbyla, 1997). It leads if
 * Akaike's criterion prefers it to the design's model alone.
 */
public final class Spatial extends BuiltInAnalysis {
    static final String METHOD = "spatial";

    /** The work of one step from which a fit takes longer than about half a minute. */
    private static final double MOST_WORK_UNASKED = 1e11;

    /** This over the number of plots is how many differences are sampled. A large trial needs hardly any widening. */
    private static final int PLOTS_FOR_WIDENING = 3000;

    public Spatial() {
        super(
                METHOD,
                "The design's mixed model with the field's rows, columns and correlated soil.",
                (structure, scope) -> true);
    }

    @Override
    public boolean runsUnasked(Observations observations) {
        if (!observations.sites().isEmpty()) {
            return observations.sites().stream().anyMatch(SiteMap::needsOtherSites)
                    || (observations.sites().stream().anyMatch(this::runsUnasked)
                            && !SeriesFields.areAllEven(observations));
        }
        return SiteMap.isLarge(observations)
                && !SiteMap.isUnreplicated(observations)
                && observations.result("reml").isPresent();
    }

    @Override
    public Result analyze(Observations observations) {
        boolean across = !observations.sites().isEmpty();
        DesignModel design = StrataModel.serves(observations.structure(), across ? Scope.ACROSS_SITES : Scope.SITE)
                ? new StrataModel(observations)
                : across ? new SeriesModel(observations) : new SiteModel(observations);
        Result plain = observations
                .result("reml")
                .orElseThrow(() -> new NotAnalysableException("It adds to the model of reml, which cannot be fitted."));
        Fields fields =
                across ? new SeriesFields(observations, design, plain) : new SiteField(observations, design, plain);
        if (fields.work() > MOST_WORK_UNASKED && !observations.asksFor(METHOD)) {
            throw new NotAnalysableException(
                    "A spatial model of this size may take minutes, so it is fitted only on request. Add --method reml,spatial.");
        }
        Fit plainly = fields.fit((stage, fraction) -> observations.progress().report("spatial model", fraction));
        if (!plainly.converged()) {
            throw new NotAnalysableException("The spatial model did not converge, so the design's own model leads.");
        }
        Fit fit = plainly.widenedLike(design.entries()
                .differences(
                        Math.max(1, PLOTS_FOR_WIDENING / observations.plots().size())));
        Result.Builder result = Result.builder(
                METHOD,
                across ? "Spatial model across sites" : "Spatial model",
                design.sentence(fit) + " " + fields.sentence());
        design.addTo(result, fit);
        fields.addTo(result, fit);
        Statistic.DEVIANCE.addTo(result, fit.deviance());
        result.note(
                "A mean's standard error includes the uncertain level of the whole field. All entries share that, so compare them by the least significant difference instead.");
        double percent = 100 * (Math.sqrt(fit.widening()) - 1);
        if (percent >= 0.5) {
            result.note("The field's parameters are only estimates, so standard errors of differences are raised by "
                    + Numbers.fixed(percent, 0) + "%, and the tests allow for that.");
        }
        result.soil(soil(observations, fit, Terms.join(design.soil(), fields.terms())));
        Gain gain = new Gain(observations, plain, result.build(), fields.parameters());
        boolean leads = gain.isPreferred() && Parameters.hasError(fit);
        fit.warnings().forEach(leads ? result::warning : result::note);
        GainInWords.addTo(result, gain, leads);
        return result.build();
    }

    /** What these terms add to each plot, less its average at the plot's site. */
    private static ImmutableDoubleArray soil(Observations observations, Fit fit, List<Term> terms) {
        double[] soil = new double[observations.plots().size()];
        terms.forEach(term -> Vectors.addMultiple(soil, 1, fit.contributions(term)));
        Factor sites = Factor.of(observations.plots(), HarvestPlot::site);
        double[] means = sites.means(soil);
        return ImmutableDoubleArray.copyOf(
                IntStream.range(0, soil.length).mapToDouble(i -> soil[i] - means[sites.level(i)]));
    }
}
