package org.furrow.analyzer.internal.analysis.table;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Progress;
import org.furrow.support.algebra.Vectors;

/** The factor-analytic model of a table, with as many axes as were asked for or as Akaike's criterion prefers. */
final class FactorModel {
    static final int MOST_AXES_UNASKED = 3;

    /** An environment needs so many more random entries than there are axes: for its mean, its own variance, and one. */
    static final int SPARE_ENTRIES = 3;

    /** Each axis costs the AIC 2 less than the one before, and mostly gains less, so none is expected to make up for a rise of more. */
    private static final double CLEAR_RISE = 2;

    final MeansTable table;
    final List<FactorRow.Data> data;

    /** What the fit's values were divided by. */
    final double unit;

    private final double[] origins;
    private final FactorSearch search;

    FactorModel(MeansTable table, boolean randomChecks) {
        this.table = table;
        origins = table.columns.stream()
                .mapToDouble(column -> Vectors.mean(column.cells().stream()
                        .mapToDouble(MeansTable.Cell::mean)
                        .toArray()))
                .toArray();
        List<FactorRow.Data> plain = data(1, randomChecks);
        unit = Math.sqrt(plain.stream()
                .flatMapToDouble(row -> Arrays.stream(row.values()))
                .map(value -> value * value)
                .average()
                .orElseThrow());
        data = data(unit, randomChecks);
        search = new FactorSearch(data, origins.length);
    }

    private List<FactorRow.Data> data(double divisor, boolean randomChecks) {
        return table.rows.stream()
                .map(row -> new FactorRow.Data(
                        Ints.toArray(row.columns()),
                        IntStream.range(0, row.cells().size())
                                .mapToDouble(c -> (row.cells().get(c).mean()
                                                - origins[row.columns().get(c)])
                                        / divisor)
                                .toArray(),
                        row.cells().stream()
                                .mapToDouble(cell -> cell.error() / divisor / divisor)
                                .toArray(),
                        row.check() && !randomChecks))
                .toList();
    }

    /** The most axes that leave no more parameters than covariances, and that every environment has the entries for. */
    int mostAxes() {
        int s = origins.length;
        int[] entries = new int[s];
        data.stream()
                .filter(row -> !row.fixed())
                .forEach(row -> Arrays.stream(row.columns()).forEach(j -> entries[j]++));
        int axes = 1;
        while (FactorParameters.count(s, axes + 1) <= s * (s + 1) / 2
                && axes + 1 < s
                && axes + 1 + SPARE_ENTRIES <= Ints.min(entries)) {
            axes++;
        }
        return axes;
    }

    double work(int axes) {
        return search.work(axes);
    }

    /** The fits with one axis, two, and so on. Unless all are wanted, they end once an axis is clearly not worth having. */
    List<FactorSearch.Peak> fits(int axes, boolean all, Progress progress) {
        List<FactorSearch.Peak> peaks = new ArrayList<>();
        double lowest = Double.POSITIVE_INFINITY;
        while (peaks.size() < axes) {
            progress.report("factor-analytic model", (double) peaks.size() / axes);
            FactorSearch.Peak peak = search.next(peaks.isEmpty() ? null : Iterables.getLast(peaks));
            peaks.add(peak);
            if (peak.converged()) {
                if (!all && aic(peak.top()) > lowest + CLEAR_RISE) {
                    break;
                }
                lowest = Math.min(lowest, aic(peak.top()));
            }
        }
        return peaks;
    }

    int residualDf() {
        return data.stream()
                        .mapToInt(row -> row.columns().length - (row.fixed() ? 1 : 0))
                        .sum()
                - origins.length;
    }

    /** -2 times the residual log likelihood, in the trait's unit. */
    double deviance(FactorLikelihood fit) {
        return fit.deviance + residualDf() * Math.log(2 * Math.PI * unit * unit);
    }

    double aic(FactorLikelihood fit) {
        return deviance(fit) + 2 * FactorParameters.count(origins.length, fit.parameters.axes);
    }

    boolean hasNoSpecific(FactorLikelihood fit, int environment) {
        return search.isOnFloor(fit.parameters, environment);
    }

    /** Their degrees of freedom are those of a covariance matrix from the random entries. */
    FactorPredictions predictions(FactorLikelihood fit) {
        return new FactorPredictions(
                fit, origins, unit, data.stream().filter(row -> !row.fixed()).count() - 1.0);
    }

    double environmentMean(FactorLikelihood fit, int environment) {
        return origins[environment] + unit * fit.means[environment];
    }
}
