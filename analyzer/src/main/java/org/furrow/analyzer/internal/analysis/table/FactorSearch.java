package org.furrow.analyzer.internal.analysis.table;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the highest peak of a factor-analytic likelihood that several starts lead to. Each climb is Newton's, damped
 * after Levenberg and Marquardt, which also serves where the likelihood is flat along rotations of the axes.
 */
final class FactorSearch {
    /** A specific variance stops at this share of its environment's variance, and then stands for zero. */
    private static final double FLOOR = 1e-5;

    /** A climb ends when an almost undamped step expects the deviance to fall by less than this. */
    private static final double NO_FALL = 1e-5;

    /** Where rounding stops a climb, it still counts if its last step gained less than this. */
    private static final double ACCEPTABLE_FALL = 1e-3;

    private static final int MOST_STEPS = 200;
    private static final double LEAST_DAMPING = 1e-7;
    private static final double MOST_DAMPING = 1e8;

    /** This over the work of one step is the number of starts, within the two bounds below. */
    private static final double BUDGET = 1.5e6;

    /** Few entries make many peaks, so there are also no more starts than this over an environment's entries. */
    private static final double STARTS_TIMES_ENTRIES = 600;

    private static final int FEWEST_STARTS = 3;
    private static final int MOST_STARTS = 16;

    /** With this many entries to an environment, the likelihood is nearly that of their covariance matrix. */
    private static final int MANY_ENTRIES = 1000;

    private final List<FactorRow.Data> data;

    /** Of each two environments, over the entries that they share; and each one's mean known error variance. */
    private final double[][] covariance;

    private final double[] known;

    record Peak(FactorLikelihood top, boolean converged) {}

    /** The values must be centred within environments. */
    FactorSearch(List<FactorRow.Data> data, int environments) {
        this.data = data;
        covariance = new double[environments][environments];
        known = new double[environments];
        int[][] counts = new int[environments][environments];
        for (FactorRow.Data row : data) {
            int[] columns = row.columns();
            for (int a = 0; a < columns.length; a++) {
                known[columns[a]] += row.known()[a];
                for (int b = 0; b < columns.length; b++) {
                    covariance[columns[a]][columns[b]] += row.values()[a] * row.values()[b];
                    counts[columns[a]][columns[b]]++;
                }
            }
        }
        double[] deviations = new double[environments];
        Arrays.setAll(deviations, j -> Math.sqrt(Math.max(1e-12, covariance[j][j] / counts[j][j])));
        for (int a = 0; a < environments; a++) {
            known[a] /= counts[a][a];
            for (int b = 0; b < environments; b++) {
                // Two entries with a correlation of a half stand in where few or none are shared.
                double both = deviations[a] * deviations[b];
                covariance[a][b] = a == b ? both : (covariance[a][b] + both) / (counts[a][b] + 2);
            }
        }
    }

    /** Roughly the arithmetic operations of one step. */
    double work(int axes) {
        double pairs = data.stream()
                .mapToDouble(row -> Math.pow(row.columns().length, 2))
                .sum();
        return 3 * pairs * Math.pow(axes + 1, 2) + Math.pow(known.length * (axes + 1), 3);
    }

    boolean isOnFloor(FactorParameters parameters, int environment) {
        return parameters.specific(environment) <= floor(environment);
    }

    private double floor(int environment) {
        return FLOOR * covariance[environment][environment];
    }

    /** The best fit with one axis more than a simpler one, or with one axis. It is never worse than the simpler. */
    Peak next(@Nullable Peak simpler) {
        int axes = simpler == null ? 1 : simpler.top().parameters.axes + 1;
        long cells = data.stream().mapToLong(row -> row.columns().length).sum();
        int count = cells >= (long) MANY_ENTRIES * known.length
                ? FEWEST_STARTS - 1
                : (int) Math.max(
                        FEWEST_STARTS,
                        Math.min(
                                MOST_STARTS,
                                Math.min(BUDGET / work(axes), STARTS_TIMES_ENTRIES * known.length / cells)));
        List<FactorParameters> starts = new ArrayList<>();
        if (simpler != null) {
            starts.add(extended(simpler.top()));
        }
        Random random = new Random(axes);
        for (int start = 0; starts.size() < count; start++) {
            boolean even = start == 0;
            double[] shares = new double[known.length];
            // Other peaks mostly differ in which environments an axis follows closely.
            Arrays.setAll(shares, j -> even ? 0.5 : 0.02 + 0.9 * random.nextDouble());
            for (int r = 0; r < axes && !even; r++) {
                shares[(start - 1 + r * (1 + random.nextInt(shares.length))) % shares.length] = 0.01;
            }
            starts.add(principal(axes, shares));
        }
        Peak best = null;
        for (Peak peak : starts.parallelStream().map(this::climb).toList()) {
            boolean surer = best != null && peak.converged() && !best.converged();
            if (best == null || peak.top().deviance < best.top().deviance + (surer ? 1 : -1) * ACCEPTABLE_FALL) {
                best = peak;
            }
        }
        return Objects.requireNonNull(best);
    }

    /** The loadings that suit the covariances if these shares of the environments' variances are their own. */
    private FactorParameters principal(int axes, double[] shares) {
        int s = shares.length;
        double[] own = new double[s];
        Arrays.setAll(own, j -> Math.sqrt(shares[j] * covariance[j][j]));
        double[][] scaled = new double[s][s];
        for (int a = 0; a < s; a++) {
            for (int b = 0; b < s; b++) {
                scaled[a][b] = covariance[a][b] / own[a] / own[b];
            }
        }
        PrincipalAxes found = new PrincipalAxes(scaled, axes);
        double[][] byAxis = new double[axes][];
        Arrays.setAll(
                byAxis,
                r -> Vectors.times(
                        Vectors.times(found.ofColumns[r], own), Math.sqrt(Math.max(0.1, found.values[r] - 1))));
        double[] specific = new double[s];
        Arrays.setAll(specific, j -> Math.max(own[j] * own[j] - known[j], 0.01 * covariance[j][j]));
        return FactorParameters.of(PrincipalAxes.transposed(byAxis), specific);
    }

    /** Adds a short axis in the direction in which the deviance falls fastest. */
    private FactorParameters extended(FactorLikelihood simpler) {
        SymmetricMatrix slope = simpler.byCovariance();
        int s = slope.size();
        double[][] turned = new double[s][s];
        double shift = 0;
        for (int a = 0; a < s; a++) {
            for (int b = 0; b < s; b++) {
                turned[a][b] = -slope.get(a, b) * Math.sqrt(covariance[a][a] * covariance[b][b]);
                shift += turned[a][b] * turned[a][b];
            }
        }
        for (int a = 0; a < s; a++) {
            turned[a][a] += Math.sqrt(shift);
        }
        double[] direction = new PrincipalAxes(turned, 1).ofColumns[0];
        FactorParameters best = simpler.parameters;
        for (double length = 0.5; length > 1e-3; length /= 3) {
            double[][] loadings = new double[s][];
            for (int j = 0; j < s; j++) {
                loadings[j] = Doubles.concat(
                        simpler.parameters.loadings[j],
                        new double[] {length * direction[j] * Math.sqrt(covariance[j][j])});
            }
            best = FactorParameters.of(loadings, simpler.parameters.specific());
            if (new FactorLikelihood(data, best).deviance < simpler.deviance) {
                break;
            }
        }
        return best;
    }

    private Peak climb(FactorParameters start) {
        FactorLikelihood at = new FactorLikelihood(data, start);
        double damping = 0.1;
        double gained = Double.POSITIVE_INFINITY;
        for (int steps = 0; steps < MOST_STEPS && damping < MOST_DAMPING; steps++) {
            Derivatives slope = new Derivatives(at);
            for (; damping < MOST_DAMPING; damping *= 5) {
                double[] step = slope.step(damping);
                if (step != null && damping < 1 && Math.abs(Vectors.dot(step, slope.gradient)) < NO_FALL) {
                    return new Peak(at, true);
                }
                FactorLikelihood next = step == null ? at : new FactorLikelihood(data, moved(at.parameters, step));
                if (next.deviance < at.deviance) {
                    gained = at.deviance - next.deviance;
                    at = next;
                    damping = Math.max(LEAST_DAMPING, damping / 5);
                    break;
                }
            }
        }
        return new Peak(at, gained < ACCEPTABLE_FALL);
    }

    private FactorParameters moved(FactorParameters from, double[] step) {
        double[] values = from.values.clone();
        Vectors.addMultiple(values, 1, step);
        for (int j = 0; j < known.length; j++) {
            values[from.indexOfSpecific(j)] = Math.max(floor(j), values[from.indexOfSpecific(j)]);
        }
        return new FactorParameters(from.axes, values);
    }

    /** The first and second derivatives at one point. */
    private final class Derivatives {
        private final FactorParameters parameters;
        private final double[] gradient;
        private final SymmetricMatrix curvature;

        /** What damping adds to the diagonal: about the expected curvature of each parameter. */
        private final double[] sizes;

        Derivatives(FactorLikelihood at) {
            parameters = at.parameters;
            SymmetricMatrix byCovariance = at.byCovariance();
            gradient = at.gradient(byCovariance);
            curvature = at.observed(byCovariance);
            sizes = new double[gradient.length];
            for (FactorRow row : at.rows) {
                for (int c = 0; c < row.z.length; c++) {
                    double weight = (1 - Vectors.dot(row.gains[c], row.z[c])) / row.diagonal[c];
                    int last = parameters.indexOfSpecific(row.data.columns()[c]);
                    for (int p = last - parameters.axes; p <= last; p++) {
                        sizes[p] += p < last ? 2 * weight : weight * weight;
                    }
                }
            }
        }

        /** Null if so little damping leaves the curvature indefinite. Variances that would pass their floors stop there. */
        double @Nullable [] step(double damping) {
            boolean[] stopped = new boolean[gradient.length];
            double[] step = new double[gradient.length];
            for (int j = 0; j < known.length; j++) {
                int p = parameters.indexOfSpecific(j);
                stopped[p] = isOnFloor(parameters, j) && gradient[p] > 0;
            }
            if (!solve(damping, stopped, step)) {
                return null;
            }
            boolean again = false;
            for (int j = 0; j < known.length; j++) {
                int p = parameters.indexOfSpecific(j);
                if (!stopped[p] && parameters.values[p] + step[p] < floor(j)) {
                    stopped[p] = true;
                    // A little further, so that rounding cannot leave it just above the floor.
                    step[p] = (floor(j) - parameters.values[p]) * (1 + 1e-9);
                    again = true;
                }
            }
            return !again || solve(damping, stopped, step) ? step : null;
        }

        /** Fills in the parts of the step that are not stopped. */
        private boolean solve(double damping, boolean[] stopped, double[] step) {
            int[] free =
                    IntStream.range(0, step.length).filter(p -> !stopped[p]).toArray();
            Arrays.stream(free).forEach(p -> step[p] = 0);
            double[] pull = curvature.times(step);
            SymmetricMatrix damped = new SymmetricMatrix(free.length);
            double[] side = new double[free.length];
            for (int a = 0; a < free.length; a++) {
                double[] line = damped.lowerRow(a);
                double[] whole = curvature.lowerRow(free[a]);
                for (int b = 0; b <= a; b++) {
                    line[b] = whole[free[b]];
                }
                line[a] += damping * sizes[free[a]];
                side[a] = -gradient[free[a]] - pull[free[a]];
            }
            if (!damped.invert(new double[free.length]).dependent().isEmpty()) {
                return false;
            }
            double[] solved = damped.times(side);
            IntStream.range(0, free.length).forEach(a -> step[free[a]] = solved[a]);
            return true;
        }
    }
}
