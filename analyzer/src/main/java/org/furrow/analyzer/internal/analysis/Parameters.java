package org.furrow.analyzer.internal.analysis;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Slope;
import org.furrow.analyzer.Variance;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.Variances;
import org.furrow.support.text.Words;

/** Adds a fit's variances and slopes to a result. */
public final class Parameters {
    private static final Pattern NEIGHBOURS = Pattern.compile("(?i)(square: *)?neighbou?rs *:.*(?<! between blocks)");

    private Parameters() {}

    public static void addVariances(Result.Builder result, Observations observations, Fit fit) {
        Variances variances = fit.variances();
        List<Term> terms = fit.randomTerms();
        for (int j = 0; j < terms.size(); j++) {
            Variance variance = new Variance(
                    terms.get(j).name(), Words.capital(terms.get(j).noun()), variances.value(j), variances.se(j));
            result.variance(variance);
            if (variance.value() == 0) {
                result.note("The variance of " + terms.get(j).noun()
                        + " is estimated at zero. That is a normal result: the term then has no part in the means.");
            }
        }
        Factor groups = fit.errorGroups();
        if (groups.size() == 1) {
            result.variance(Component.RESIDUAL.of(fit.errorVariance(), variances.se(terms.size())));
        } else {
            result.variance(Component.RESIDUAL.of(fit.errorVariance(), Double.NaN, "Error, mean of the sites"));
        }
        for (int g = 0; g < groups.size(); g++) {
            String site = observations.plots().get(groups.firstPlot(g)).site();
            int j = terms.size() + g;
            if (groups.size() > 1) {
                result.residualAtSite(new Variance(site, site, variances.value(j), variances.se(j)));
            }
            if (hasNoError(fit, j) && fit.warnings().isEmpty()) {
                result.warning(
                        groups.size() > 1
                                ? "The error variance of site " + site
                                        + " is estimated at zero, which gives that site too much weight."
                                        + " Use --residual common."
                                : "The error variance is estimated at zero, so the standard errors are too small.");
            }
        }
        fit.warnings().forEach(result::warning);
    }

    private static boolean hasNoError(Fit fit, int index) {
        return Double.isNaN(fit.variances().se(index)) && fit.variances().value(index) > 0;
    }

    /** Whether a fit gives no cause for a warning, so that it may be recommended. */
    public static boolean isSound(Fit fit) {
        return fit.warnings().isEmpty()
                && IntStream.range(fit.randomTerms().size(), fit.variances().size())
                        .noneMatch(j -> hasNoError(fit, j));
    }

    /** Adds what REML alone has, and its variances. */
    public static void addReml(Result.Builder result, Observations observations, Fit fit) {
        addVariances(result, observations, fit);
        result.figure("deviance", "−2 residual log likelihood", fit.deviance());
    }

    public static void addSlopes(Result.Builder result, Fit fit, List<Term> covariates) {
        for (Term covariate : covariates) {
            if (fit.isDependent(covariate, 0)) {
                result.warning(
                        "No adjustment is made for " + covariate.name() + ": it is constant, or the model's other"
                                + " terms determine it, so it has no slope of its own.");
            } else {
                Estimate slope = fit.estimate(Contrast.of(covariate, 0));
                result.slope(new Slope(covariate.name(), slope.value(), slope.se(), slope.df(), slope.p()));
                if (NEIGHBOURS.matcher(covariate.name()).matches()) {
                    result.note(covariate.name() + " rests on the sum over the two adjacent plots in the same row, or"
                            + " column if the field has but one. At an edge, and beside a plot with no value, the"
                            + " site's mean stands in.");
                }
            }
        }
    }
}
