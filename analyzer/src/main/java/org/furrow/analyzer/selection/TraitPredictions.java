package org.furrow.analyzer.selection;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.furrow.analyzer.selection.TraitMeans.Measured;
import org.furrow.support.algebra.Vectors;

/**
 * What one trait's means predict of the true values of the entries that are not checks, on the scale of the analysis.
 *
 * <p>Entry i has the error variance v_i, in proportion to that of its effect and with the mean SED² / 2, so that v_i +
 * v_j is about the variance of the difference between two entries.
 *
 * <ul>
 *   <li>Means of random entries are predictions already, and v_i is their prediction error variance. The genetic
 *       variance is G = var(predictions) + mean(v).
 *   <li>Of fixed means y_i, G = max(0, var(y) - mean(v)), and the reliability is r_i = G / (G + v_i). The prediction is
 *       m + r_i (y_i - m), with the error variance r_i v_i, where m weighs y_i by 1 / (G + v_i).
 * </ul>
 *
 * <p>In complete blocks both give the BLUPs and the entry variance of REML.
 */
final class TraitPredictions {
    final TraitMeans means;

    /** The mean of the predictions. */
    final double centre;

    /** The genetic standard deviation; 0 if the entries are not shown to differ. */
    final double spread;

    /** Whether the means have standard errors. Without them, they are taken for exact. */
    final boolean hasErrors;

    private final Map<String, Predicted> byEntry = new HashMap<>();
    private final double spreadOfMeans;

    private record Predicted(Measured measured, double value, double variance) {}

    TraitPredictions(TraitMeans means) {
        this.means = means;
        List<Measured> candidates = means.candidates();
        double[] values = candidates.stream().mapToDouble(Measured::mean).toArray();
        Optional<double[]> known = errorVariances(candidates, means.sed());
        double[] errors = known.orElseGet(() -> new double[values.length]);
        hasErrors = known.isPresent();
        double genetic = 0;
        spreadOfMeans = EntryTable.varies(values) ? Math.sqrt(Vectors.variance(values)) : 0;
        if (spreadOfMeans > 0) {
            genetic = Math.max(0, spreadOfMeans * spreadOfMeans + (means.predicted() ? 1 : -1) * Vectors.mean(errors));
        }
        if (!means.predicted()) {
            shrink(values, errors, genetic);
        }
        spread = Math.sqrt(genetic);
        centre = Arrays.stream(values).average().orElse(Double.NaN);
        for (int i = 0; i < values.length; i++) {
            byEntry.put(candidates.get(i).entry(), new Predicted(candidates.get(i), values[i], errors[i]));
        }
    }

    private static Optional<double[]> errorVariances(List<Measured> candidates, double sed) {
        double[] shape = candidates.stream()
                .mapToDouble(one -> Math.pow(Double.isNaN(one.effectSe()) ? one.se() : one.effectSe(), 2))
                .toArray();
        double mean = Arrays.stream(shape).average().orElse(Double.NaN);
        if (Double.isNaN(sed)) {
            return Double.isNaN(mean) ? Optional.empty() : Optional.of(shape);
        }
        return Optional.of(Arrays.stream(shape)
                .map(own -> sed * sed / 2 * (mean > 0 ? own / mean : 1))
                .toArray());
    }

    /** Turns means and their error variances into predictions and theirs. */
    private static void shrink(double[] values, double[] errors, double genetic) {
        double[] weights = Arrays.stream(errors)
                .map(error -> genetic > 0 ? 1 / (genetic + error) : 1)
                .toArray();
        double mean = Vectors.dot(weights, values) / Arrays.stream(weights).sum();
        for (int i = 0; i < values.length; i++) {
            double reliability = genetic * weights[i];
            values[i] = mean + reliability * (values[i] - mean);
            errors[i] *= reliability;
        }
    }

    Optional<Measured> measured(String entry) {
        return Optional.ofNullable(byEntry.get(entry)).map(Predicted::measured);
    }

    /** An entry without a mean is predicted to be average. */
    double value(String entry) {
        Predicted predicted = byEntry.get(entry);
        return predicted == null ? centre : predicted.value;
    }

    /** The prediction less the mean, in genetic standard deviations. */
    double standardized(String entry) {
        return spread > 0 ? (value(entry) - centre) / spread : 0;
    }

    /** The error variance of {@link #standardized}: 1 for an entry of which nothing is known. */
    double standardizedVariance(String entry) {
        Predicted predicted = byEntry.get(entry);
        return predicted == null || spread == 0 ? 1 : predicted.variance / (spread * spread);
    }

    /** The mean as it stands, in standard deviations of the means. It orders entries whose predictions are tied. */
    double unshrunk(String entry) {
        return spreadOfMeans > 0
                ? measured(entry)
                        .map(one -> (one.mean() - centre) / spreadOfMeans)
                        .orElse(0.0)
                : 0;
    }

    /** The share of the genetic variance that the predictions capture. */
    double reliability() {
        return 1
                - byEntry.keySet().stream()
                        .sorted()
                        .mapToDouble(this::standardizedVariance)
                        .average()
                        .orElse(1);
    }
}
