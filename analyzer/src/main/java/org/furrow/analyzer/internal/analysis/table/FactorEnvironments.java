package org.furrow.analyzer.internal.analysis.table;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/** What a factor-analytic fit says of the environments: their loadings, and the genetic correlations between them. */
record FactorEnvironments(FactorModel model, FactorLikelihood fit) {
    /** Below this share of the error variance, a genetic variance is zero and has no correlations. */
    private static final double NONE = 1e-3;

    private boolean hasVariance(int environment) {
        double error = meanError(environment) / model.unit / model.unit;
        return fit.parameters.covariance(environment, environment) > NONE * error;
    }

    private double meanError(int environment) {
        return model.table.columns.get(environment).cells().stream()
                .mapToDouble(MeansTable.Cell::error)
                .average()
                .orElseThrow();
    }

    /** The correlation of the entries' average effects in some environments with their means; NaN if they have none. */
    double withMeans(List<Integer> environments) {
        double[] average = fit.parameters.average();
        double covariance = 0;
        double variance = 0;
        for (int a : environments) {
            covariance += Vectors.dot(average, fit.parameters.loadings[a]);
            for (int b : environments) {
                variance += fit.parameters.covariance(a, b);
            }
        }
        return environments.stream().anyMatch(this::hasVariance)
                ? covariance / Math.sqrt(Vectors.dot(average, average) * variance)
                : Double.NaN;
    }

    void addTo(Result.Builder result) {
        MeansTable table = model.table;
        FactorParameters parameters = fit.parameters;
        List<String> names = table.names();
        String noun = table.noun();
        double square = model.unit * model.unit;
        TableBuilder loadings = new TableBuilder("loadings", "The " + noun + "s' loadings", Words.capital(noun))
                .note("A loading is what one unit of an entry's score on that axis adds there. The specific variance"
                        + " is what the axes leave of the genetic variance.")
                .column("entries", "Entries", Format.COUNT)
                .column("mean", "Mean", Format.MEAN)
                .column("error", "Error variance of a mean", Format.NUMBER)
                .column("genetic", "Genetic variance", Format.NUMBER)
                .column("specific", "Specific variance", Format.NUMBER)
                .column("explained", "On the axes (%)", Format.COUNT);
        IntStream.rangeClosed(1, parameters.axes).forEach(r -> loadings.column("axis" + r, "Axis " + r, Format.MEAN));
        List<String> exact = new ArrayList<>();
        double explained = 0;
        double total = 0;
        for (int j = 0; j < names.size(); j++) {
            double common = Vectors.dot(parameters.loadings[j], parameters.loadings[j]) * square;
            double specific = model.hasNoSpecific(fit, j) ? 0 : parameters.specific(j) * square;
            MeansTable.Column column = table.columns.get(j);
            double[] own = {
                column.cells().size(),
                model.environmentMean(fit, j),
                column.hasErrors() ? meanError(j) : Double.NaN,
                common + specific,
                specific,
                100 * common / (common + specific)
            };
            loadings.row(names.get(j), Doubles.concat(own, Vectors.times(parameters.loadings[j], model.unit)));
            explained += common;
            total += common + specific;
            if (specific == 0) {
                exact.add(names.get(j));
            }
        }
        loadings.addTo(result);
        result.figure("explainedPercent", "Genetic variance on the axes (%)", 100 * explained / total);
        if (!exact.isEmpty()) {
            result.note("The specific variance of " + Words.list(exact) + " is estimated at zero (a Heywood case). That"
                    + " is common: the axes then account for all that is genetic there.");
        }
        if (!table.hasErrors()) {
            result.note("Without standard errors, the error of a mean counts as part of the specific and genetic"
                    + " variances. The true genetic correlations are then further from zero than those shown.");
        }
        addCorrelations(result);
    }

    private void addCorrelations(Result.Builder result) {
        List<String> names = model.table.names();
        String noun = model.table.noun();
        TableBuilder table = model.table
                .byEnvironment(
                        ResultTable.GENETIC_CORRELATIONS,
                        "Genetic correlations between " + noun + "s",
                        Words.capital(noun),
                        Format.NUMBER)
                .note("Near 1, two " + noun + "s rank the entries alike.");
        DoubleSummaryStatistics pairs = new DoubleSummaryStatistics();
        for (int a = 0; a < names.size(); a++) {
            double[] row = new double[names.size()];
            for (int b = 0; b < row.length; b++) {
                row[b] = correlation(a, b);
            }
            Arrays.stream(row, 0, a).filter(Double::isFinite).forEach(pairs);
            table.row(names.get(a), row);
        }
        table.addTo(result);
        result.figure(
                "meanCorrelation", "Mean genetic correlation", pairs.getCount() > 0 ? pairs.getAverage() : Double.NaN);
    }

    private double correlation(int a, int b) {
        FactorParameters parameters = fit.parameters;
        return hasVariance(a) && hasVariance(b)
                ? parameters.covariance(a, b) / Math.sqrt(parameters.covariance(a, a) * parameters.covariance(b, b))
                : Double.NaN;
    }
}
