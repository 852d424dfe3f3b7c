package org.furrow.analyzer.internal.analysis.strata;

import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.BuiltInAnalysis;
import org.furrow.analyzer.internal.analysis.Parameters;
import org.furrow.analyzer.internal.analysis.SiteErrors;
import org.furrow.analyzer.internal.analysis.Terms;
import org.furrow.analyzer.internal.engine.Fit;

/** REML for a trial whose factors have different errors, with its {@link StrataModel}. */
public final class StrataReml extends BuiltInAnalysis {

    public StrataReml() {
        super(
                "reml",
                "A mixed model with random main plots or strips, which allows for lost plots and covariates.",
                StrataModel::serves);
    }

    /** A factorial's table of means is a trial with one replicate at each site. */
    @Override
    protected boolean takesMeans() {
        return true;
    }

    @Override
    public Result analyze(Observations observations) {
        Cells cells = new Cells(new Terms(observations));
        StrataModel design = new StrataModel(cells);
        SiteErrors errors = SiteErrors.fit(observations, design.terms(), cells.terms.sites());
        Fit fit = errors.fit();
        Result.Builder result =
                Result.builder(method(), cells.acrossSites ? "REML across sites" : "REML", design.sentence(fit));
        errors.warnings().forEach(result::warning);
        if (observations.standardErrors().isPresent()) {
            result.warning("With several factors, the standard errors of the means are not used.");
        }
        design.addTo(result, fit);
        Parameters.addReml(result, observations, fit);
        if (Parameters.isSound(fit)) {
            result.recommend(StrataAnova.whyNot(cells)
                    .map(reason -> "REML takes over from the analysis of variance. " + reason)
                    .orElse(fit.errorGroups().size() > 1 ? "It weighs each site by its precision." : ""));
        }
        return result.build();
    }
}
