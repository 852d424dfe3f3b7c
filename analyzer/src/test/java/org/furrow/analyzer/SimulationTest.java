package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.furrow.analyzer.internal.statistics.Tails;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

/** Simulated trials, whose true values are known, give them back. */
class SimulationTest {
    private static final int RUNS = 200;
    private static final Map<String, Double> TRUTH =
            Map.of("entry", 4.0, "entryBySite", 1.0, "block", 2.25, "residual", 1.0);

    private final Map<String, SummaryStatistics> estimates = new TreeMap<>();
    private final Map<String, SummaryStatistics> coverage = new TreeMap<>();

    @Test
    void variancesComeBackWithoutBiasAndIntervalsCover() {
        Random random = new Random(5);
        AnalysisOptions options = AnalysisOptions.builder()
                .compareAll(true)
                .methods(List.of("intrablock", "classical", "reml"))
                .adjustment(Adjustment.NONE)
                .build();
        for (int run = 0; run < RUNS; run++) {
            List<HarvestPlot> plots = Trials.resolvable(20, 5, 3, 3, random);
            ToDoubleFunction<String> entry = Trials.effects(2, random);
            ToDoubleFunction<String> interaction = Trials.effects(1, random);
            ToDoubleFunction<String> block = Trials.effects(1.5, random);
            Variate yield = Trials.variate(
                    "yield",
                    plots,
                    plot -> entry.applyAsDouble(plot.entry())
                            + interaction.applyAsDouble(plot.site() + plot.entry())
                            + block.applyAsDouble(plot.site() + plot.replicate() + plot.block())
                            + random.nextGaussian());
            for (Section section : Analyzer.analyze(Trials.harvest(TrialKind.BLOCKS, plots, List.of(yield)), options)
                    .sections()) {
                boolean across = section.scope() == Scope.ACROSS_SITES;
                for (Result result : section.results()) {
                    record(
                            section.scope().label() + " " + result.method(),
                            result,
                            across,
                            name -> entry.applyAsDouble(name)
                                    + (across ? 0 : interaction.applyAsDouble(section.site() + name)));
                }
            }
        }
        assertThat(estimates)
                .containsKeys("across-sites reml entryBySite", "across-sites classical entry", "site classical block");
        estimates.forEach((what, found) -> assertThat(found.getMean())
                .as(what)
                .isCloseTo(
                        TRUTH.get(what.substring(what.lastIndexOf(' ') + 1)),
                        within(3 * found.getStandardDeviation() / Math.sqrt(found.getN()))));
        assertThat(coverage).hasSize(5);
        coverage.forEach(
                (what, covered) -> assertThat(covered.getMean()).as(what).isBetween(0.935, 0.965));
    }

    private void record(String what, Result result, boolean across, ToDoubleFunction<String> truth) {
        for (Variance variance : result.variances()) {
            // One site's entry variance holds the interaction, and the effective error holds the cost of blocks.
            boolean other = across
                    ? variance.name().equals("residual") && !result.predicted()
                    : variance.name().equals("entry");
            if (TRUTH.containsKey(variance.name()) && !other) {
                estimates
                        .computeIfAbsent(what + " " + variance.name(), key -> new SummaryStatistics())
                        .addValue(variance.value());
            }
        }
        for (ResultTable.Row row : Trials.table(result, "differences").rows()) {
            String[] pair = row.label().split(" − ", -1);
            double error = row.values().get(0) - (truth.applyAsDouble(pair[0]) - truth.applyAsDouble(pair[1]));
            double p = Tails.f(
                    Math.pow(error / row.values().get(1), 2), 1, row.values().get(2));
            coverage.computeIfAbsent(what, key -> new SummaryStatistics()).addValue(p > 0.05 ? 1 : 0);
        }
    }
}
