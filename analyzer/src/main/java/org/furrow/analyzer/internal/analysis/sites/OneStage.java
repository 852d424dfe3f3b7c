package org.furrow.analyzer.internal.analysis.sites;

import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.SiteErrors;
import org.furrow.analyzer.internal.engine.Fit;

/** REML across sites, with their {@link SeriesModel}. */
public final class OneStage extends BuiltInAnalysis {
    public OneStage() {
        super(
                "reml",
                "One mixed model for the plots of all sites, with random entries.",
                (structure, scope) -> scope == Scope.ACROSS_SITES && !structure.isFactorial());
    }

    @Override
    public Result analyze(Observations observations) {
        SeriesModel design = new SeriesModel(observations);
        SiteErrors errors = SiteErrors.fit(observations, design.terms(), design.units.sites());
        Fit fit = errors.fit();
        Result.Builder result = Result.builder(method(), "REML across sites", design.sentence(fit));
        errors.warnings().forEach(result::warning);
        design.addTo(result, fit);
        Parameters.addReml(result, observations, fit);
        if (Parameters.isSound(fit)) {
            result.recommend(
                    "It weighs every plot by its precision in one model, and needs no entry to be at every site.");
        }
        return result.build();
    }
}
