package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Residual;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.statistics.Tails;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The studentized residuals of a fit, e / &radic;(&sigma;&sup2;(1 - h)). A plot is suspect if its residual, studentized by
 * the error of the other plots, is significant at 5% after Bonferroni's correction for the number of plots. The
 * residual of an unreplicated entry owes its variance to other terms too, so it has more degrees of freedom than the
 * error, and a limit of its own.
 *
 * <p>A correlated field bends towards each plot, and with no nugget it leaves no residual at all. So its fitted values
 * are what the other plots predict, y - e / (1 - h). The studentized residuals are the same either way.
 */
public final class Diagnostics {
    private static final double LEVEL = 0.05;
    private static final double SELF_DETERMINED = 1e-7;

    private Diagnostics() {}

    public static void add(Result.Builder result, Observations observations, Fit fit) {
        add(result, observations, fit, null);
    }

    /** Where a term holds known errors, its effects are part of the residuals, and all degrees of freedom are theirs. */
    public static void add(Result.Builder result, Observations observations, Fit fit, @Nullable Term known) {
        double[] values = observations.values();
        double[] residuals = fit.residuals();
        Factor groups = fit.errorGroups();
        double[] errors = fit.errorVariances();
        boolean correlated = fit.parameters().hasCorrelations();
        double[] plotErrors = fit.plotErrors();
        double[] studentized = new double[values.length];
        double[] df = new double[groups.size()];
        for (int i = 0; i < values.length; i++) {
            double share = 1 - fit.leverage(i);
            double variance = share * errors[groups.level(i)];
            studentized[i] = share > SELF_DETERMINED && variance > 0 ? residuals[i] / Math.sqrt(variance) : Double.NaN;
            df[groups.level(i)] += share * plotErrors[groups.level(i)] / errors[groups.level(i)];
            residuals[i] /= correlated && share > SELF_DETERMINED ? share : 1;
        }
        if (known != null) {
            Vectors.addMultiple(residuals, 1, fit.contributions(known));
            Arrays.fill(df, fit.residualDf());
        }
        double[] sorted =
                Arrays.stream(studentized).filter(Double::isFinite).sorted().toArray();
        double[] limits =
                Arrays.stream(df).map(degrees -> limit(degrees, sorted.length)).toArray();
        int[] tied = new int[sorted.length];
        double[] quantiles = quantiles(sorted.length);
        List<Residual> plots = new ArrayList<>(values.length);
        for (int i = 0; i < values.length; i++) {
            double quantile = Double.NaN;
            if (Double.isFinite(studentized[i])) {
                int first = firstNotBelow(sorted, studentized[i]);
                quantile = quantiles[first + tied[first]++];
            }
            double size = Math.abs(studentized[i]);
            boolean suspect = size > limits[groups.level(i)] && !(size <= limit(fit.dfOfResidual(i), sorted.length));
            plots.add(new Residual(
                    observations.plots().get(i),
                    values[i],
                    values[i] - residuals[i],
                    studentized[i],
                    quantile,
                    suspect));
        }
        result.residuals(plots);
    }

    /** The normal value that belongs to each rank. */
    private static double[] quantiles(int count) {
        double[] quantiles = new double[count];
        for (int rank = 0; rank < count / 2; rank++) {
            quantiles[rank] = Tails.normalQuantile((rank + 0.5) / count);
            quantiles[count - 1 - rank] = -quantiles[rank];
        }
        return quantiles;
    }

    /** Where t is the limit for a residual studentized without its own plot, this is the limit with it. */
    private static double limit(double df, int plots) {
        double t = df > 2.5 && plots > 0 ? Tails.criticalT(LEVEL / plots, df - 1) : Double.NaN;
        return t * Math.sqrt(df / (df - 1 + t * t));
    }

    private static int firstNotBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
