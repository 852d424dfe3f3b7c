package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The method spatial on simulated fields, whose true values are known. */
class SpatialTest {
    private final Random random = new Random(4);

    private Variate yieldOn(List<HarvestPlot> plots, ToDoubleFunction<String> merit, double patchiness) {
        Map<String, ToDoubleFunction<HarvestPlot>> soils = new HashMap<>();
        return Trials.variate(
                "yield",
                plots,
                plot -> 20
                        + merit.applyAsDouble(plot.entry())
                        + 0.7 * random.nextGaussian()
                        + (plot.site().startsWith("even") ? 0 : patchiness)
                                * soils.computeIfAbsent(plot.site(), site -> PatchyField.soil(plots, 0.8, random))
                                        .applyAsDouble(plot));
    }

    private Harvest harvest(TrialKind kind, List<HarvestPlot> plots, double patchiness) {
        return Trials.harvest(kind, plots, List.of(yieldOn(plots, Trials.effects(1, random), patchiness)));
    }

    private static AnalysisOptions only(String... methods) {
        return AnalysisOptions.builder().methods(List.of(methods)).build();
    }

    private static List<String> methods(Findings findings) {
        return findings.sections().get(0).results().stream().map(Result::method).toList();
    }

    private static HarvestPlot moved(HarvestPlot plot, int row, int column) {
        return new HarvestPlot(
                plot.label(),
                plot.site(),
                plot.replicate(),
                plot.block(),
                row,
                column,
                plot.entry(),
                plot.check(),
                plot.main(),
                plot.sub());
    }

    @ParameterizedTest
    @CsvSource({"false", "true"})
    void intervalsCoverAndTheErrorIsSmaller(boolean randomEntries) {
        SummaryStatistics means = new SummaryStatistics();
        SummaryStatistics differences = new SummaryStatistics();
        double[] squares = new double[2];
        AnalysisOptions options = AnalysisOptions.builder()
                .methods(List.of("reml", "spatial"))
                .randomEntries(randomEntries)
                .build();
        for (int run = 0; run < 60; run++) {
            List<HarvestPlot> plots = PatchyField.plots("1", 40, 3, 10, random);
            ToDoubleFunction<String> merit = Trials.effects(1, random);
            ToDoubleFunction<HarvestPlot> soil = PatchyField.soil(plots, 0.8, random);
            double level = 1.2 * plots.stream().mapToDouble(soil).average().orElseThrow();
            Variate yield = Trials.variate(
                    "yield",
                    plots,
                    plot -> merit.applyAsDouble(plot.entry())
                            + 1.2 * soil.applyAsDouble(plot)
                            + 0.7 * random.nextGaussian());
            Findings findings = Analyzer.analyze(Trials.harvest(TrialKind.BLOCKS, plots, List.of(yield)), options);
            Result lead = findings.sections().get(0).results().get(0);
            for (int g = 1; g < 40; g += 2) {
                String first = "G" + g;
                String second = "G" + (g + 1);
                double truth = merit.applyAsDouble(first) - merit.applyAsDouble(second);
                double[] errors = Stream.of(lead, Trials.result(findings, "reml"))
                        .mapToDouble(result -> Trials.mean(result, first).mean()
                                - Trials.mean(result, second).mean()
                                - truth)
                        .toArray();
                Arrays.setAll(squares, k -> squares[k] + errors[k] * errors[k]);
                differences.addValue(Math.abs(errors[0]) < lead.figure("lsd") ? 1 : 0);
            }
            Result spatial = Trials.result(findings, "spatial");
            spatial.means()
                    .forEach(mean -> means.addValue(
                            Range.closed(mean.lower(), mean.upper()).contains(level + merit.applyAsDouble(mean.entry()))
                                    ? 1
                                    : 0));
        }

        assertThat(differences.getMean()).isBetween(0.935, 0.965);
        assertThat(means.getMean()).as("of an entry's mean over this field").isGreaterThan(0.94);
        assertThat(squares[0] / squares[1]).isLessThan(0.8);
    }

    @Test
    void leadsOnAPatchyFieldAndFindsItsSoil() {
        List<HarvestPlot> plots = PatchyField.plots("1", 100, 3, 15, random);
        ToDoubleFunction<HarvestPlot> soil = PatchyField.soil(plots, 0.8, random);
        ToDoubleFunction<String> merit = Trials.effects(1, random);
        Variate yield = Trials.variate(
                "yield",
                plots,
                plot -> merit.applyAsDouble(plot.entry())
                        + 2 * soil.applyAsDouble(plot)
                        + 0.5 * random.nextGaussian()
                        + (plot.label().equals("77") ? 8 : 0));

        Findings findings = Analyzer.analyze(Trials.harvest(TrialKind.BLOCKS, plots, List.of(yield)));

        assertThat(methods(findings)).containsExactly("spatial", "intrablock", "classical", "reml");
        Result spatial = Trials.result(findings, "spatial");
        assertThat(spatial.correlations()).extracting(Figure::key).containsExactly("row", "column");
        assertThat(spatial.correlations())
                .allSatisfy(each -> assertThat(each.value()).isCloseTo(0.8, within(0.15)));
        assertThat(new PearsonsCorrelation()
                        .correlation(
                                spatial.soil().toArray(),
                                plots.stream().mapToDouble(soil).toArray()))
                .isGreaterThan(0.85);
        assertThat(spatial.residuals())
                .filteredOn(Residual::suspect)
                .extracting(each -> each.plot().label())
                .contains("77")
                .hasSizeLessThan(3);
        double worth = 3 * Math.pow(Trials.result(findings, "reml").figure("sed") / spatial.figure("sed"), 2);
        assertThat(spatial.finding())
                .contains(
                        String.format(Locale.ROOT, "3 replicates are as precise as %.1f replicates without it", worth));
        assertThat(Trials.cell(spatial, "variogram", "5", "row"))
                .isGreaterThan(1.5 * Trials.cell(spatial, "variogram", "1", "row"));
        assertThat(ResultsFile.json(findings))
                .containsSubsequence(
                        "\"intrablock\",\"recommended\":false", "\"reml\"", "\"spatial\",\"recommended\":true");
    }

    /** The level of a very smooth soil has about one degree of freedom, on which t would be 12.7. */
    @Test
    void aSmoothFieldLeavesTheMeansUsableIntervals() {
        List<HarvestPlot> plots = PatchyField.plots("1", 30, 4, 10, random);
        ToDoubleFunction<HarvestPlot> soil = PatchyField.soil(plots, 0.98, random);
        Variate yield =
                Trials.variate("yield", plots, plot -> 20 * soil.applyAsDouble(plot) + 0.5 * random.nextGaussian());

        Result spatial =
                Trials.result(Analyzer.analyze(Trials.harvest(TrialKind.BLOCKS, plots, List.of(yield))), "spatial");

        assertThat(spatial.means())
                .allSatisfy(mean ->
                        assertThat((mean.upper() - mean.mean()) / mean.se()).isBetween(1.96, 2.1));
    }

    @Test
    void followsOnAnEvenField() {
        Findings findings = Analyzer.analyze(harvest(TrialKind.BLOCKS, PatchyField.plots("1", 30, 3, 10, random), 0));

        assertThat(methods(findings)).containsExactly("intrablock", "classical", "reml", "spatial");
        assertThat(Trials.result(findings, "spatial").notes())
                .anyMatch(note -> note.startsWith("The map adds too little"));
        assertThat(findings.warnings()).isEmpty();
    }

    @Test
    void aSmallMapOrNoneIsPassedOverUnlessAskedFor() {
        Harvest small = harvest(TrialKind.BLOCKS, PatchyField.plots("1", 10, 3, 5, random), 1);
        List<HarvestPlot> plots = Trials.resolvable(30, 5, 3, 1, random);
        Harvest unmapped = Trials.harvest(
                TrialKind.BLOCKS, plots, List.of(Trials.variate("yield", plots, plot -> random.nextGaussian())));

        for (Harvest harvest : List.of(small, unmapped)) {
            assertThat(ResultsFile.json(Analyzer.analyze(harvest))).doesNotContain("spatial");
        }
        assertThat(methods(Analyzer.analyze(small, only("spatial")))).containsExactly("spatial");
        assertThatThrownBy(() -> Analyzer.analyze(unmapped, only("spatial")))
                .hasMessageContaining("--column row=HEADER");
        assertThatThrownBy(() -> Analyzer.analyze(
                        unmapped, AnalysisOptions.builder().trend(List.of("R1")).build()))
                .hasMessageContaining("row and column");
    }

    @Test
    void aPlotWithoutAPlaceIsNamed() {
        Harvest whole = harvest(TrialKind.BLOCKS, PatchyField.plots("1", 30, 3, 10, random), 1);
        List<HarvestPlot> plots = new ArrayList<>(whole.plots());
        plots.set(6, moved(plots.get(6), 0, 7));

        Section section = Analyzer.analyze(Trials.harvest(TrialKind.BLOCKS, plots, whole.traits()))
                .sections()
                .get(0);

        assertThat(section.skipped())
                .singleElement()
                .satisfies(skipped -> assertThat(skipped.reason()).contains("1 plot lacks them: 7."));
    }

    /** Replicates a thousand rows apart share no soil, but they do share columns, so those are moved apart too. */
    @Test
    void replicatesWhoseRowsStartAgainAreFieldsOfTheirOwn() {
        Harvest whole = harvest(TrialKind.BLOCKS, PatchyField.plots("1", 36, 3, 6, random), 2);
        List<Result> results = new ArrayList<>();
        for (int apart : new int[] {0, 2000}) {
            List<HarvestPlot> plots = whole.plots().stream()
                    .map(plot -> {
                        int shift = apart * Integer.parseInt(plot.replicate());
                        return moved(plot, (plot.row() - 1) % 6 + 1 + shift, plot.column() + shift);
                    })
                    .toList();
            results.add(Trials.result(
                    Analyzer.analyze(Trials.harvest(TrialKind.BLOCKS, plots, whole.traits())), "spatial"));
        }

        assertThat(results.get(0).figure("deviance")).isCloseTo(results.get(1).figure("deviance"), within(1e-3));
        assertThat(results.get(0).figure("devianceGain")).isGreaterThan(10);
    }

    @Test
    void aSplitPlotHasItsTestsAndItsField() {
        List<HarvestPlot> plots = PatchyField.plots("1", 24, 4, 6, random).stream()
                .map(plot -> {
                    String main = "M" + (plot.row() + Integer.parseInt(plot.replicate())) % 4;
                    String sub = "S" + (plot.column() * (plot.row() % 2 == 0 ? 1 : 5) + plot.row() / 2) % 6;
                    return new HarvestPlot(
                            plot.label(),
                            "1",
                            plot.replicate(),
                            main,
                            plot.row(),
                            plot.column(),
                            main + ":" + sub,
                            false,
                            main,
                            sub);
                })
                .toList();

        Findings findings = Analyzer.analyze(harvest(TrialKind.SPLIT_PLOT, plots, 3));

        assertThat(methods(findings)).containsExactly("spatial", "classical", "reml");
        Result spatial = Trials.result(findings, "spatial");
        assertThat(spatial.variances())
                .extracting(Variance::name)
                .as("the main plots are the rows")
                .containsExactly("replicate", "wholePlot", "column", "spatial", "residual");
        assertThat(Trials.table(spatial, "tests").rows()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"30, false", "30, true", "200, false"})
    void acrossSitesEachPatchySiteHasItsOwnField(int entries, boolean commonError) {
        List<HarvestPlot> plots = Stream.of("A", "even", "B")
                .flatMap(site -> PatchyField.plots(site, entries, 3, 10, random).stream())
                .toList();
        ToDoubleFunction<String> merit = Trials.effects(1, random);
        Harvest harvest = Trials.harvest(TrialKind.BLOCKS, plots, List.of(yieldOn(plots, merit, 2.5)));

        Findings findings = Analyzer.analyze(
                harvest, AnalysisOptions.builder().commonResidual(commonError).build());

        Result spatial = findings.sections().get(0).results().get(0);
        Result reml = Trials.result(findings, "reml");
        assertThat(spatial.method()).isEqualTo("spatial");
        assertThat(Trials.table(spatial, "fields").rows())
                .extracting(ResultTable.Row::label)
                .containsExactly("A", "B");
        assertThat(spatial.residualBySite()).hasSize(commonError ? 0 : 3);
        assertThat(spatial.notes().toString().contains("are held")).isEqualTo(entries == 200);
        assertThat(spatial.figure("sed")).isLessThan(reml.figure("sed"));
        assertThat(SelectionVariances.of(findings, null).error()).isEqualTo(reml.variance("residual"));
        Findings alone = Analyzer.analyze(
                harvest,
                AnalysisOptions.builder()
                        .methods(List.of("spatial"))
                        .commonResidual(commonError)
                        .build());
        assertThat(SelectionVariances.of(alone, null).error())
                .as("not the nugget")
                .isEqualTo(reml.variance("residual"));
    }

    @Test
    void sitesWithOnePlotOfEachEntryFindTheirFieldsTogether() {
        List<HarvestPlot> plots = Stream.of("A", "B", "C", "D")
                .flatMap(site -> PatchyField.plots(site, 100, 1, 10, random).stream())
                .toList();
        ToDoubleFunction<String> merit = Trials.effects(1, random);

        Findings findings =
                Analyzer.analyze(Trials.harvest(TrialKind.BLOCKS, plots, List.of(yieldOn(plots, merit, 2))));

        assertThat(methods(findings)).startsWith("spatial", "reml");
        double[] errors = findings.sections().get(0).results().stream()
                .limit(2)
                .mapToDouble(result -> 2
                        * StatUtils.variance(result.means().stream()
                                .mapToDouble(mean -> mean.mean() - merit.applyAsDouble(mean.entry()))
                                .toArray()))
                .toArray();
        assertThat(errors[0]).isLessThan(0.75 * errors[1]);
        assertThat(Math.pow(Trials.result(findings, "spatial").figure("sed"), 2) / errors[0])
                .isBetween(0.7, 1.4);
    }

    @Test
    void reportsItsProgressAndCanBeCancelled() {
        Harvest harvest = harvest(TrialKind.BLOCKS, PatchyField.plots("1", 30, 3, 10, random), 2);
        AnalysisOptions options = AnalysisOptions.builder()
                .progress((stage, fraction) -> {
                    if (stage.equals("yield: spatial model") && fraction > 0) {
                        throw new CancellationException();
                    }
                })
                .build();

        assertThatThrownBy(() -> Analyzer.analyze(harvest, options)).isInstanceOf(CancellationException.class);
    }

    @Test
    void convergesAcrossSmallSitesThatHaveNoNugget() {
        for (int run = 0; run < 10; run++) {
            List<HarvestPlot> plots = Stream.of("A", "B", "C")
                    .flatMap(site -> PatchyField.plots(site, 30, 2, 6, random).stream())
                    .toList();
            Map<String, ToDoubleFunction<HarvestPlot>> soils = new HashMap<>();
            ToDoubleFunction<String> merit = Trials.effects(1, random);
            Variate yield = Trials.variate(
                    "yield",
                    plots,
                    plot -> merit.applyAsDouble(plot.entry())
                            + soils.computeIfAbsent(plot.site(), site -> PatchyField.soil(plots, 0.85, random))
                                    .applyAsDouble(plot));

            Findings findings =
                    Analyzer.analyze(Trials.harvest(TrialKind.BLOCKS, plots, List.of(yield)), only("reml", "spatial"));

            assertThat(methods(findings)).as("run " + run).containsExactly("spatial", "reml");
            assertThat(findings.warnings()).as("run " + run).isEmpty();
        }
    }

    @Test
    void aPluginKeepsTheName() {
        Analysis plugin = new Analysis() {
            @Override
            public String method() {
                return "spatial";
            }

            @Override
            public String description() {
                return "A plugin.";
            }

            @Override
            public boolean applies(TrialKind kind, Scope scope) {
                return true;
            }

            @Override
            public Result analyze(Observations observations) {
                return Result.builder("spatial", "Theirs", "").build();
            }
        };
        List<Analysis> analyses = Stream.concat(Analyses.onClassPath().stream(), Stream.of(plugin))
                .toList();

        Findings findings = Analyzer.analyze(
                harvest(TrialKind.BLOCKS, PatchyField.plots("1", 30, 3, 10, random), 2),
                AnalysisOptions.DEFAULT,
                analyses);

        assertThat(Trials.result(findings, "spatial").title()).isEqualTo("Theirs");
    }
}
