package org.furrow.analyzer.internal.analysis.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * The predictions of a factor-analytic fit, in the trait's unit, with their errors.
 *
 * <p>A prediction of t'(b + g), with g an entry's true row, is t'b + c'(y - b). Its error has three parts: the entry's
 * own; h'Ch for the environments' means, with h = t - c; and 2d'Ad for the estimated parameters, where d is its
 * derivative by them and A their covariance (Kackar and Harville, 1984; Prasad and Rao, 1990). A specific variance at
 * zero counts as estimated too, or its environment would pass for the truth.
 */
final class FactorPredictions {
    /** A pivot of the information below this share of its diagonal is a rotation of the axes, which changes nothing. */
    private static final double ROTATION = 1e-8;

    private final FactorLikelihood fit;
    private final FactorParameters parameters;
    private final double[] origins;
    private final double unit;
    private final double df;

    /** C and A. */
    private final double[][] ofMeans;

    private final double[][] ofParameters;

    /** A prediction on the fit's own scale: its value, its own error variance, h and d. */
    @SuppressWarnings("ArrayRecordComponent") // Shared, not copied.
    record Prediction(double value, double own, double[] byMeans, double[] byParameters) {
        /** Less a multiple of that of another entry. */
        Prediction minus(double multiple, Prediction other) {
            double[] means = byMeans.clone();
            double[] derivatives = byParameters.clone();
            Vectors.addMultiple(means, -multiple, other.byMeans);
            Vectors.addMultiple(derivatives, -multiple, other.byParameters);
            return new Prediction(
                    value - multiple * other.value, own + multiple * multiple * other.own, means, derivatives);
        }
    }

    /** The fit is of values less their environments' origins, over a unit. */
    FactorPredictions(FactorLikelihood fit, double[] origins, double unit, double df) {
        this.fit = fit;
        this.origins = origins;
        this.unit = unit;
        this.df = df;
        parameters = fit.parameters;
        ofMeans = fit.ofMeans.rows();
        SymmetricMatrix information = fit.expected();
        double[] smallest = new double[information.size()];
        Arrays.setAll(smallest, p -> ROTATION * information.get(p, p));
        information.invert(smallest);
        ofParameters = new double[smallest.length][];
        Arrays.setAll(ofParameters, p -> Vectors.times(information.row(p), 2));
    }

    double df() {
        return df;
    }

    /** The average over the environments of b + Lf. */
    Prediction mean(int entry) {
        double[] target = new double[origins.length];
        Arrays.fill(target, 1.0 / target.length);
        return predict(fit.rows.get(entry), target, j -> false);
    }

    /** The same without b. */
    Prediction effect(int entry) {
        Prediction mean = mean(entry);
        double[] byMeans = Arrays.stream(mean.byMeans())
                .map(weight -> weight - 1.0 / origins.length)
                .toArray();
        double level = Vectors.mean(fit.means) + Vectors.mean(origins) / unit;
        return new Prediction(mean.value() - level, mean.own(), byMeans, mean.byParameters());
    }

    /** The average over some environments of b + Lf, and of the entry's specific effects where those are predicted. */
    Prediction among(int entry, List<Integer> environments, IntPredicate specific) {
        double[] target = new double[origins.length];
        environments.forEach(j -> target[j] = 1.0 / environments.size());
        return predict(fit.rows.get(entry), target, specific);
    }

    /** A specific effect is predicted by its share of D, times what the scores leave of the cell. */
    private Prediction predict(FactorRow row, double[] target, IntPredicate specific) {
        int k = parameters.axes;
        int[] columns = row.data.columns();
        double[] rest = target.clone();
        double own = 0;
        for (int j = 0; j < target.length; j++) {
            if (target[j] != 0 && specific.test(j)) {
                int cell = Arrays.binarySearch(columns, j);
                rest[j] *= cell < 0 ? 1 : row.data.known()[cell] / row.diagonal[cell];
                own += target[j] * rest[j] * parameters.specific(j);
            }
        }
        double[] loadings = row.extended(combined(rest), Arrays.stream(rest).sum());
        own += Vectors.dot(loadings, row.errors.times(loadings));
        double[] deviations = row.deviations(fit.means);
        double[] u = row.weighted(deviations);
        double[] f = row.scores(deviations);
        double value = Vectors.dot(target, fit.means) + Vectors.dot(target, origins) / unit;
        double[] h = target.clone();
        double[] d = new double[parameters.values.length];
        for (int c = 0; c < columns.length; c++) {
            int j = columns[c];
            double weight = Vectors.dot(row.gains[c], loadings) + target[j] - rest[j];
            value += weight * deviations[c];
            h[j] -= weight;
            d[parameters.indexOfSpecific(j)] = (specific.test(j) ? h[j] : -weight) * u[c];
        }
        double[] left = combined(h);
        for (int r = 0; r < k; r++) {
            for (int j = 0; j < h.length; j++) {
                d[j * (k + 1) + r] = h[j] * f[r];
            }
            for (int c = 0; c < columns.length; c++) {
                d[columns[c] * (k + 1) + r] += u[c] * left[r];
            }
        }

        return new Prediction(value, own, h, d);
    }

    /** L't. */
    private double[] combined(double[] weights) {
        double[] sum = new double[parameters.axes];
        for (int j = 0; j < weights.length; j++) {
            Vectors.addMultiple(sum, weights[j], parameters.loadings[j]);
        }
        return sum;
    }

    Estimate estimate(Prediction prediction) {
        double variance = prediction.own()
                + form(ofMeans, prediction.byMeans())
                + 2 * form(ofParameters, prediction.byParameters());
        return new Estimate(prediction.value() * unit, variance * unit * unit, df);
    }

    /** Of the predictions for two different entries. */
    Estimate difference(Prediction one, Prediction other) {
        return estimate(one.minus(1, other));
    }

    /** The mean variance of the difference between two of these, each of another entry. */
    double meanVarianceOfDifference(List<Prediction> all) {
        Prediction average = new Prediction(0, 0, new double[origins.length], new double[ofParameters.length]);
        for (Prediction each : all) {
            average = average.minus(-1.0 / all.size(), each);
        }
        Prediction centre = new Prediction(0, 0, average.byMeans(), average.byParameters());
        double sum = 0;
        for (Prediction each : all) {
            sum += difference(each, centre).variance() - each.own() * unit * unit / all.size();
        }
        return 2 * sum / (all.size() - 1);
    }

    private static double form(double[][] matrix, double[] vector) {
        double sum = 0;
        for (int p = 0; p < vector.length; p++) {
            sum += vector[p] == 0 ? 0 : vector[p] * Vectors.dot(matrix[p], vector);
        }
        return Math.max(0, sum);
    }
}
