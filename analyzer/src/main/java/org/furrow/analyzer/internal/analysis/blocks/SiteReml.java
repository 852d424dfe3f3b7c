package org.furrow.analyzer.internal.analysis.blocks;

import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;

/** REML at one site, with its {@link SiteModel}. */
public final class SiteReml extends BuiltInAnalysis {
    public SiteReml() {
        super(
                "reml",
                "A mixed model with random blocks, or rows and columns, fitted by residual maximum likelihood.",
                (structure, scope) -> scope == Scope.SITE && !structure.isSplit());
    }

    @Override
    public Result analyze(Observations observations) {
        SiteModel design = new SiteModel(observations);
        Fit fit = Model.of(observations.values(), design.terms()).reml(observations.progress());
        Result.Builder result = Result.builder(method(), "REML", design.sentence(fit));
        design.addTo(result, fit);
        Parameters.addReml(result, observations, fit);
        String blocking = design.units.blockingName();
        if (Parameters.isSound(fit) && design.units.structure().blocking().isEmpty()) {
            result.recommend(
                    design.entries().areRandom()
                            ? "It draws each entry's value towards the mean, because a result from few plots is partly luck."
                            : "");
        } else if (Parameters.isSound(fit)) {
            result.recommend(
                    design.entries().areRandom()
                            ? "It uses the information between " + blocking
                                    + ", and draws each entry's value towards the mean, because a result from few plots is partly luck. That is what selection needs."
                            : "It uses the information between " + blocking
                                    + " as well as within them, and weighs each by its precision.");
        }
        return result.build();
    }
}
