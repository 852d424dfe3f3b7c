package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulated trials whose entries or levels are not all replicated alike. */
class UnevenTrialsTest {
    private static Harvest read(String sheet, TrialKind kind) {
        return Harvests.read(Trials.request("simulated/" + sheet, kind));
    }

    /** From lmerTest: anova(lmer(yield ~ main * sub + (1 | rep) + (1 | rep:block))). */
    @Test
    void twoMainPlotsOfOneLevelInAReplicateStayTwo() {
        Result reml = Trials.result(Analyzer.analyze(read("two-main-plots.csv", TrialKind.SPLIT_PLOT)), "reml");
        assertThat(Trials.cell(reml, "tests", "Subplot levels do not differ", "f"))
                .isCloseTo(41.49, within(0.005));
        assertThat(Trials.cell(reml, "tests", "Subplot levels do not differ", "denominatorDf"))
                .isCloseTo(20, within(0.01));
    }

    /** Three replicates of two main-plot levels leave (3 - 1)(2 - 1) degrees of freedom, however they are divided. */
    @Test
    void blocksWithinAMainPlotAreNotMainPlots() {
        Random random = new Random(3);
        List<HarvestPlot> plots = new ArrayList<>();
        for (int i = 0; i < 36; i++) {
            String main = "M" + i / 6 % 2;
            String sub = "S" + i % 6;
            plots.add(new HarvestPlot("" + i, "1", "" + i / 12, "" + i / 3, 0, 0, main + ":" + sub, false, main, sub));
        }
        Variate yield = Trials.variate("yield", plots, plot -> random.nextGaussian());
        Findings findings = Analyzer.analyze(Trials.harvest(TrialKind.SPLIT_PLOT, plots, List.of(yield)));
        assertThat(Trials.line(Trials.result(findings, "classical"), "Main-plot error")
                        .df())
                .isEqualTo(2);
        assertThat(findings.warnings()).singleElement().asString().contains("blocks divide the main plots");
    }

    @Test
    void findingSaysThatTheBestEntryWasGrownAtOneSite() {
        assertThat(Trials.result(Analyzer.analyze(read("grown-at-one-site.csv", TrialKind.BLOCKS)), "reml")
                        .finding())
                .startsWith("New has the highest predicted yield, ")
                .contains("It has values at only 1 of the 6 sites, S1.")
                .doesNotContain("over 6 sites");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theTableOfSitesIsTheSameWhetherOrNotTheirOwnResultsAreMade(boolean randomEntries) {
        Harvest harvest = read("grown-at-one-site.csv", TrialKind.BLOCKS);
        AnalysisOptions.Builder options = AnalysisOptions.builder().randomEntries(randomEntries);
        Result whole = Trials.result(Analyzer.analyze(harvest, options.build()), "reml");
        Result brief = Trials.result(
                Analyzer.analyze(harvest, options.scope(Scope.ACROSS_SITES).build()), "reml");
        assertThat(Trials.cell(whole, "sites", "S1", "residual")).isPositive();
        assertThat(Trials.table(brief, "sites")).isEqualTo(Trials.table(whole, "sites"));
        assertThat(brief.figures()).isEqualTo(whole.figures());
    }

    @Test
    void commonErrorAtOneSiteIsSaidToHaveNoEffect() {
        Harvest harvest = read("blocks.csv", TrialKind.BLOCKS);
        assertThat(Analyzer.analyze(
                                harvest,
                                AnalysisOptions.builder().commonResidual(true).build())
                        .warnings())
                .anyMatch(warning -> warning.startsWith("--residual common has no effect"));
    }

    /** At a true rate of 5%, 400 runs give more than 32 alarms with a probability of 0.004. */
    @ParameterizedTest
    @CsvSource({"3, 4, 3", "4, 5, 4"})
    void cleanAugmentedSeriesRarelyHaveASuspect(int sites, int blocks, int checks) {
        Random random = new Random(11);
        List<HarvestPlot> plots = augmented(sites, blocks, checks);
        int alarms = 0;
        for (int run = 0; run < 400; run++) {
            alarms += suspects(plots, random, 0).isEmpty() ? 0 : 1;
        }
        assertThat(alarms).isLessThanOrEqualTo(32);
    }

    @Test
    void grossErrorInAnAugmentedSeriesIsStillFound() {
        List<HarvestPlot> plots = augmented(4, 5, 4);
        assertThat(suspects(plots, new Random(1), 12)).containsExactly(plots.get(0));
    }

    private static List<HarvestPlot> augmented(int sites, int blocks, int checks) {
        List<HarvestPlot> plots = new ArrayList<>();
        for (int site = 0; site < sites; site++) {
            for (int i = 0; i < 8 * blocks; i++) {
                plots.add(Trials.plot("S" + site, 1, (i + i / blocks * site) % blocks, "G" + i, plots.size()));
            }
            for (int i = 0; i < checks * blocks; i++) {
                plots.add(Trials.plot("S" + site, 1, i % blocks, "C" + i / blocks, plots.size()));
            }
        }
        return plots;
    }

    private static List<HarvestPlot> suspects(List<HarvestPlot> plots, Random random, double slipInFirstPlot) {
        ToDoubleFunction<String> entry = Trials.effects(2, random);
        ToDoubleFunction<String> other = Trials.effects(1, random);
        Variate yield = Trials.variate(
                "yield",
                plots,
                plot -> entry.applyAsDouble(plot.entry())
                        + other.applyAsDouble(plot.site() + plot.entry())
                        + other.applyAsDouble(plot.site() + "/" + plot.block())
                        + random.nextGaussian()
                        + (plot.equals(plots.get(0)) ? slipInFirstPlot : 0));
        AnalysisOptions options = AnalysisOptions.builder()
                .scope(Scope.ACROSS_SITES)
                .methods(List.of("reml"))
                .build();
        return Trials.result(
                        Analyzer.analyze(Trials.harvest(TrialKind.AUGMENTED, plots, List.of(yield)), options), "reml")
                .residuals()
                .stream()
                .filter(Residual::suspect)
                .map(Residual::plot)
                .toList();
    }
}
