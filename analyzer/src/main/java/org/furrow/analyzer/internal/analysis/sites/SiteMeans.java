package org.furrow.analyzer.internal.analysis.sites;

import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.Squares;
import org.furrow.analyzer.internal.analysis.Statistic;

/** One site's classical result. */
record SiteMeans(Observations observations, Result result) {
    Squares error() {
        double df = Statistic.ERROR_DF.in(result);
        return new Squares(Component.RESIDUAL.in(result) * df, df);
    }

    /** The error variance of one mean: half the mean variance of a difference. */
    double varianceOfMean(boolean withChecks) {
        double sed = withChecks || Double.isNaN(Statistic.SED_OF_OTHERS.in(result))
                ? Statistic.SED.in(result)
                : Statistic.SED_OF_OTHERS.in(result);
        return sed * sed / 2;
    }
}
