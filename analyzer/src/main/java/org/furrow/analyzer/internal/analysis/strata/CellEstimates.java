package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.collect.Maps;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.engine.Contrast;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Joint;
import org.furrow.support.algebra.Vectors;

/**
 * Estimates means and contrasts that are given as weights on the cells, whichever method fitted the trial.
 *
 * @param base what the effects of cells are added to, to give means
 * @param contrasts estimates contrasts together, each against its own error
 */
record CellEstimates(Cells cells, Fit fit, Contrast base, Function<List<double[]>, Joint> contrasts) {
    /** Takes the contrasts from the fit too. */
    static CellEstimates of(Cells cells, Fit fit, Contrast base) {
        return new CellEstimates(
                cells,
                fit,
                base,
                rows -> fit.jointly(rows.stream().map(cells::contrast).toList()));
    }

    /** The mean at a place; NaN if it has lost a cell or is confounded. */
    double value(List<Integer> place) {
        return meanAt(place).map(fit::value).orElse(Double.NaN);
    }

    Estimate mean(List<Integer> place) {
        return meanAt(place).map(fit::estimate).orElse(Estimate.NONE);
    }

    private Optional<Contrast> meanAt(List<Integer> place) {
        return Optional.of(cells.mean(place)).filter(cells::covers).map(weights -> base.plus(cells.contrast(weights)));
    }

    /** Some contrasts together, if all can be estimated. */
    Optional<Joint> jointly(List<double[]> rows) {
        return rows.stream().allMatch(row -> cells.covers(row) && fit.isEstimable(cells.contrast(row)))
                ? Optional.of(contrasts.apply(rows))
                : Optional.empty();
    }

    /** These places, best first, without those that have no mean. Means that differ only by rounding keep their order. */
    List<List<Integer>> ranked(List<List<Integer>> places) {
        Map<List<Integer>, Double> means = Maps.toMap(places, this::value);
        double[] values = cells.observations.values();
        double grain = -Ranking.direction(cells.observations) * 1e-9 * Math.sqrt(Vectors.variance(values));
        return means.entrySet().stream()
                .filter(mean -> !mean.getValue().isNaN())
                .sorted(Comparator.comparingLong(mean -> Math.round((mean.getValue() - values[0]) / grain)))
                .map(Map.Entry::getKey)
                .toList();
    }
}
