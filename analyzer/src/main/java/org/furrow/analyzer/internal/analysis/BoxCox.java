package org.furrow.analyzer.internal.analysis;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.support.algebra.Vectors;

/**
 * Suggests a scale by the likelihood of Box and Cox (1964). With g the geometric mean of y, the power &lambda; gives z =
 * (y<sup>&lambda;</sup> - 1) / (&lambda; g<sup>&lambda;-1</sup>), and the deviance is d log RSS(z). Here d is the
 * error's degrees of freedom: the number of plots would overstate the evidence of a small trial.
 */
public final class BoxCox {
    /** The chi-square on one degree of freedom that is exceeded once in a hundred. */
    private static final double CLEAR = 6.635;

    /** The same once in twenty, which bounds the powers that fit. */
    private static final double PLAUSIBLE = 3.841;

    /** Over a narrower ratio of largest to smallest, every power is nearly a straight line. */
    private static final double LEAST_RANGE = 2;

    private static final int FEWEST_DF = 5;
    private static final double WIDEST_POWER = 3;

    private final Fit fit;

    /** The logarithms of y / g, on which z differs only by a constant and a factor that no power changes. */
    private final double[] logs;

    private BoxCox(Fit fit, double[] values) {
        this.fit = fit;
        // A plot that alone determines its fitted value says nothing of the scale.
        double centre = IntStream.range(0, values.length)
                .filter(i -> fit.leverage(i) < 1 - 1e-7)
                .mapToDouble(i -> Math.log(values[i]))
                .average()
                .orElse(0);
        logs = Arrays.stream(values).map(value -> Math.log(value) - centre).toArray();
    }

    /** Warns if the residuals call for another scale. The fit is by least squares, with every unit and entry fixed. */
    public static void add(Result.Builder result, Observations observations, Supplier<Fit> leastSquares) {
        double[] values = observations.values();
        double least = Doubles.min(values);
        boolean zeros = least == 0 && Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        double shift = zeros ? 1 : 0;
        if (observations.scale().isTransformed()
                || least < 0
                || Doubles.max(values) + shift < LEAST_RANGE * (least + shift)) {
            return;
        }
        Fit fit = leastSquares.get();
        if (fit.residualDf() >= FEWEST_DF && fit.residualSquares() > 0) {
            // Measurements that reach zero have no unit to add, so half of the smallest other one stands in.
            double added = zeros || least > 0
                    ? shift
                    : Arrays.stream(values).filter(value -> value > 0).min().orElseThrow() / 2;
            new BoxCox(fit, Arrays.stream(values).map(value -> value + added).toArray())
                    .suggest(result, observations.trait(), least > 0 ? "log" : zeros ? "log1p" : "sqrt");
        }
    }

    private void suggest(Result.Builder result, String trait, String strongest) {
        double root = deviance(0.5);
        double log = strongest.equals("sqrt") ? root : deviance(0);
        if (deviance(1) - Math.min(root, log) < CLEAR) {
            return;
        }
        UnivariatePointValuePair best = new BrentOptimizer(1e-6, 1e-4)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(this::deviance),
                        GoalType.MINIMIZE,
                        new SearchInterval(-WIDEST_POWER, WIDEST_POWER));
        result.figure("boxCoxPower", "Best power, by Box and Cox", best.getPoint())
                .warning(
                        "The residuals suggest analysing this trait on another scale (Box and Cox's test). If no value is mistyped, try "
                                + "--transform " + (trait.matches("[\\w.-]+") ? trait : "\"" + trait + "\"") + "="
                                + (log < root ? strongest : "sqrt") + ".");
        if (Math.min(root, log) - best.getValue() > PLAUSIBLE) {
            result.note(
                    "The scale that is suggested fits better than the trait's own, but not as well as the best power.");
        }
    }

    private double deviance(double power) {
        double[] residuals = fit.residualsOf(Arrays.stream(logs)
                .map(log -> power == 0 ? log : Math.expm1(power * log) / power)
                .toArray());
        return fit.residualDf() * Math.log(Vectors.dot(residuals, residuals));
    }
}
