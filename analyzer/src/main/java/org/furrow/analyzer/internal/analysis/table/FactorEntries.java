package org.furrow.analyzer.internal.analysis.table;

import com.google.common.collect.Lists;
import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.Comparisons;
import org.furrow.analyzer.internal.analysis.Component;
import org.furrow.analyzer.internal.analysis.Finding;
import org.furrow.analyzer.internal.analysis.Ranking;
import org.furrow.analyzer.internal.analysis.Statistic;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.analysis.table.FactorPredictions.Prediction;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.statistics.Tails;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;

/** What a factor-analytic fit says of the entries: their means, their stability, and their predictions everywhere. */
final class FactorEntries {

    final MeansTable table;

    /** 1 if high values are better, and -1 if low ones are. */
    final int direction;

    /** The best entry. As in {@code reml}, it is not a fixed check, which is not drawn towards the mean. */
    final int leader;

    /** By entry and environment. */
    final Estimate[][] cells;

    private final Observations observations;
    private final FactorModel model;
    private final FactorPredictions predictions;
    private final FactorLikelihood fit;
    private final List<Prediction> effects;
    private final List<Integer> ranked;

    FactorEntries(Observations observations, FactorModel model, FactorLikelihood fit) {
        this.observations = observations;
        this.model = model;
        this.fit = fit;
        table = model.table;
        predictions = model.predictions(fit);
        direction = Ranking.direction(observations);
        int v = table.rows.size();
        effects = IntStream.range(0, v).mapToObj(predictions::effect).toList();
        ranked = IntStream.range(0, v)
                .boxed()
                .sorted(Comparator.comparingLong(
                        i -> Math.round(-direction * 1e9 * effects.get(i).value())))
                .toList();
        leader = ranked.stream().filter(this::isRandom).findFirst().orElseThrow();
        cells = IntStream.range(0, v)
                .parallel()
                .mapToObj(i -> IntStream.range(0, table.columns.size())
                        .mapToObj(j -> withSpecific(predictions.estimate(among(i, List.of(j))), List.of(j), 1))
                        .toArray(Estimate[]::new))
                .toArray(Estimate[][]::new);
    }

    boolean isRandom(int entry) {
        return !model.data.get(entry).fixed();
    }

    String name(int entry) {
        return table.rows.get(entry).entry();
    }

    /** Where the error is not known it is part of the specific effect, which is then not predicted. */
    private Prediction among(int entry, List<Integer> environments) {
        return predictions.among(entry, environments, j -> table.columns.get(j).hasErrors());
    }

    /** On average over some environments, one entry's prediction less another's. */
    Estimate difference(int one, int other, List<Integer> environments) {
        return withSpecific(
                predictions.difference(among(one, environments), among(other, environments)), environments, 2);
    }

    /** Specific effects that are not predicted, of so many entries, add their whole variance to the error. */
    private Estimate withSpecific(Estimate estimate, List<Integer> environments, int entries) {
        double more = 0;
        for (int j : environments) {
            more += table.columns.get(j).hasErrors() ? 0 : fit.parameters.specific(j);
        }
        more *= entries * Math.pow(model.unit / environments.size(), 2);
        return new Estimate(estimate.value(), estimate.variance() + more, estimate.df());
    }

    void addTo(Result.Builder result) {
        Optional<Comparisons> comparisons = Comparisons.of(
                observations.options(),
                ranked,
                this::name,
                (a, b) -> predictions.difference(effects.get(a), effects.get(b)));
        List<EntryMean> means = means(comparisons.map(Comparisons::letters).orElse(Map.of()));
        double average = means.stream().mapToDouble(EntryMean::mean).average().orElseThrow();
        List<Prediction> random = IntStream.range(0, effects.size())
                .filter(this::isRandom)
                .mapToObj(effects::get)
                .toList();
        double ofDifference = predictions.meanVarianceOfDifference(random);
        double[] loadings = fit.parameters.average();
        double variance = Vectors.dot(loadings, loadings) * model.unit * model.unit;
        result.means(means)
                .predicted(true)
                .finding(finding(means, Math.sqrt(ofDifference)))
                .variance(Component.ENTRY.of(variance, Double.NaN, "Entries, in their means"));
        Statistic.MEAN.addTo(result, average);
        Statistic.SED.addTo(result, Math.sqrt(ofDifference));
        Statistic.LSD.addTo(result, new Estimate(0, ofDifference, predictions.df()).margin());
        Statistic.GENERALIZED_HERITABILITY.addTo(result, Math.max(0, 1 - ofDifference / (2 * variance)));
        result.note("Its means are over these very " + table.noun() + "s, and their standard errors do not say how an"
                + " entry would do in others. They allow for the loadings and variances being estimates.");
        comparisons.ifPresent(pairs -> pairs.table().addTo(result));
        addStability(result);
        addPredictions(result);
    }

    private List<EntryMean> means(Map<Integer, String> letters) {
        Optional<Integer> bestCheck =
                ranked.stream().filter(i -> table.rows.get(i).check()).findFirst();
        double t = Tails.criticalT(0.05, predictions.df());
        List<EntryMean> means = new ArrayList<>();
        for (int entry : ranked) {
            MeansTable.Row row = table.rows.get(entry);
            Estimate mean = predictions.estimate(predictions.mean(entry));
            Estimate effect = predictions.estimate(effects.get(entry));
            means.add(new EntryMean(
                    row.entry(),
                    row.check(),
                    row.cells().stream().mapToInt(MeansTable.Cell::plots).sum(),
                    mean.value(),
                    mean.se(),
                    mean.value() - t * mean.se(),
                    mean.value() + t * mean.se(),
                    effect.value(),
                    effect.se(),
                    bestCheck
                            .filter(check -> !row.check())
                            .map(check -> versus(entry, check))
                            .orElse(null),
                    letters.getOrDefault(entry, "")));
        }
        return means;
    }

    private EntryMean.VersusCheck versus(int entry, int check) {
        Estimate difference = predictions.difference(effects.get(entry), effects.get(check));
        return new EntryMean.VersusCheck(
                name(check), difference.value(), difference.se(), difference.p(), direction * difference.value() > 0);
    }

    private String finding(List<EntryMean> means, double sed) {
        int all = table.columns.size();
        List<String> seen = Lists.transform(
                table.rows.get(leader).cells(), cell -> cell.plot().site());
        EntryMean best = means.get(ranked.indexOf(leader));
        String over = " over " + Words.count(all, table.noun());
        return Finding.leader(observations, means, best, true, over, Numbers.decimalsFor(sed, 2))
                + (seen.size() < all ? Finding.whereSeen(table.environments(), seen, all) : "")
                + Finding.standingToCheck(means, true);
    }

    /** Overall performance and stability after Smith and Cullis (2018), on the principal axes. */
    private void addStability(Result.Builder result) {
        int k = fit.parameters.axes;
        String noun = table.noun();
        TableBuilder stability = new TableBuilder(ResultTable.PERFORMANCE, "Overall performance and stability", "Entry")
                .note("Overall performance is the first axis's part of an entry's mean. Instability is the root mean"
                        + " square, over the " + noun + "s, of "
                        + (k > 1
                                ? "what the other axes add"
                                : "the entry's specific effects, as there is no other axis")
                        + ": the smaller, the steadier (Smith and Cullis, 2018).")
                .column("performance", "Overall performance", Format.MEAN)
                .column("instability", "Instability", Format.MEAN);
        IntStream.rangeClosed(1, k).forEach(r -> stability.column("axis" + r, "Score " + r, Format.NUMBER));
        double first = fit.parameters.average()[0];
        for (int entry : ranked) {
            FactorRow row = fit.rows.get(entry);
            double[] scores = row.scores(row.deviations(fit.means));
            double performance = first * scores[0] + (isRandom(entry) ? 0 : scores[k]);
            stability.row(
                    name(entry),
                    Doubles.concat(
                            new double[] {performance * model.unit, instability(row, scores) * model.unit},
                            Arrays.copyOf(scores, k)));
        }
        stability.addTo(result);
        if (Arrays.stream(fit.parameters.loadings).anyMatch(loadings -> loadings[0] < 0)) {
            result.note("Some " + noun + "s have a negative loading on the first axis, so overall performance is not"
                    + " good performance everywhere.");
        }
    }

    private double instability(FactorRow row, double[] scores) {
        double[] departures;
        if (fit.parameters.axes == 1) {
            departures = row.weighted(row.deviations(fit.means));
            Arrays.setAll(
                    departures,
                    c -> departures[c] * fit.parameters.specific(row.data.columns()[c]));
        } else {
            departures = Arrays.stream(fit.parameters.loadings)
                    .mapToDouble(loadings -> Vectors.dot(loadings, scores) - loadings[0] * scores[0])
                    .toArray();
        }
        return Math.sqrt(Vectors.dot(departures, departures) / departures.length);
    }

    private void addPredictions(Result.Builder result) {
        String where = table.at() + " each " + table.noun();
        TableBuilder values = table.byEnvironment(ResultTable.PREDICTIONS, "Predictions " + where, "Entry", Format.MEAN)
                .note("Also where an entry was not sown.");
        TableBuilder errors = table.byEnvironment(
                        "predictionErrors", "Standard errors of the predictions " + where, "Entry", Format.MEAN)
                .note(
                        table.hasErrors()
                                ? ""
                                : "Where the means' own errors are not known, these are the errors of predicting another such mean.");
        for (int entry : ranked) {
            values.row(
                    name(entry),
                    Arrays.stream(cells[entry]).mapToDouble(Estimate::value).toArray());
            errors.row(
                    name(entry),
                    Arrays.stream(cells[entry]).mapToDouble(Estimate::se).toArray());
        }
        values.addTo(result);
        errors.addTo(result);
    }
}
