package org.furrow.analyzer.internal.analysis.sites;

import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Squares;

/** One site's classical result. */
record SiteMeans(Observations observations, Result result) {
    Squares error() {
        double df = result.figure("errorDf");
        return new Squares(result.variance("residual") * df, df);
    }

    /** The error variance of one mean: half the mean variance of a difference. */
    double varianceOfMean(boolean withChecks) {
        double sed = withChecks || Double.isNaN(result.figure("sedOthers"))
                ? result.figure("sed")
                : result.figure("sedOthers");
        return sed * sed / 2;
    }
}
