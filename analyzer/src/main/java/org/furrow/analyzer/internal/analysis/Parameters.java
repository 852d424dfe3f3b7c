package org.furrow.analyzer.internal.analysis;

import java.util.List;
import java.util.regex.Pattern;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Slope;
import org.furrow.analyzer.Variance;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Parameter;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/** Adds a fit's variances and slopes to a result. */
public final class Parameters {
    private static final Pattern NEIGHBOURS = Pattern.compile("(?i)(square: *)?neighbou?rs *:.*(?<! between blocks)");

    /** A field stands in for an error variance at its floor if a plot's error is this many times that. */
    private static final double FIELD_STANDS_IN = 100;

    private Parameters() {}

    public static void addVariances(Result.Builder result, Observations observations, Fit fit) {
        addVariances(result, observations, fit, fit.randomTerms());
        fit.warnings().forEach(result::warning);
    }

    /** Adds the variances of these terms and of the errors. */
    public static void addVariances(Result.Builder result, Observations observations, Fit fit, List<Term> terms) {
        terms.forEach(term -> result.variance(varianceOf(term, fit)));
        List<String> zero = terms.stream()
                .filter(term -> fit.variance(term) == 0)
                .map(Term::noun)
                .toList();
        if (!zero.isEmpty()) {
            result.note("The variance of " + String.join(", and of ", zero) + (zero.size() > 1 ? "," : "")
                    + " is estimated at zero. That is a normal result: the term then has no part in the means.");
        }
        List<Parameter> errors = fit.parameters().errors();
        if (errors.size() == 1) {
            result.variance(Component.RESIDUAL.of(shown(fit, errors.get(0)), fit.se(errors.get(0))));
        } else {
            result.variance(Component.RESIDUAL.of(
                    Vectors.mean(errors.stream()
                            .mapToDouble(error -> shown(fit, error))
                            .toArray()),
                    Double.NaN,
                    "Error, mean of the " + Environment.noun(observations.environments()) + "s"));
        }
        for (Parameter error : errors) {
            String site = observations
                    .plots()
                    .get(fit.errorGroups().firstPlot(error.owner()))
                    .site();
            if (errors.size() > 1) {
                result.residualAtSite(new Variance(site, site, shown(fit, error), fit.se(error)));
            }
            if (hasNoError(fit, error) && fit.warnings().isEmpty()) {
                result.warning(
                        errors.size() > 1
                                ? "The error variance of site " + site
                                        + " is estimated at zero, which gives that site too much weight. Use --residual common."
                                : "The error variance is estimated at zero, so the standard errors are too small.");
            }
        }
    }

    public static Variance varianceOf(Term term, Fit fit) {
        return new Variance(
                term.name(),
                Words.capital(term.noun()),
                fit.variance(term),
                fit.se(fit.parameters().variance(term)));
    }

    /** A field may leave no independent error, and that is a normal result. */
    private static double shown(Fit fit, Parameter error) {
        return isOnFloor(fit, error) && !hasNoError(fit, error) ? 0 : fit.value(error);
    }

    private static boolean isOnFloor(Fit fit, Parameter error) {
        return Double.isNaN(fit.se(error)) && fit.value(error) > 0;
    }

    /** Whether an error variance is zero, with no field in its place. */
    private static boolean hasNoError(Fit fit, Parameter error) {
        return isOnFloor(fit, error) && fit.plotErrors()[error.owner()] < FIELD_STANDS_IN * fit.value(error);
    }

    /** Whether no error variance is zero, unless a field takes its place. */
    public static boolean hasError(Fit fit) {
        return fit.parameters().errors().stream().noneMatch(error -> hasNoError(fit, error));
    }

    /** Whether a fit gives no cause for a warning, so that it may be recommended. */
    public static boolean isSound(Fit fit) {
        return fit.warnings().isEmpty() && hasError(fit);
    }

    /** Adds what REML alone has, and its variances. */
    public static void addReml(Result.Builder result, Observations observations, Fit fit) {
        addVariances(result, observations, fit);
        Statistic.DEVIANCE.addTo(result, fit.deviance());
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
