package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.furrow.analyzer.Trials.harvest;
import static org.furrow.analyzer.Trials.mean;
import static org.furrow.analyzer.Trials.result;
import static org.furrow.analyzer.Trials.variate;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

class AwkwardTrialsTest extends NoisyTrials {

    /** One replicate of blocks, each written as its entries' letters. */
    private static List<HarvestPlot> blocks(String... blocks) {
        List<HarvestPlot> plots = new ArrayList<>();
        for (int b = 0; b < blocks.length; b++) {
            for (char entry : blocks[b].toCharArray()) {
                plots.add(Trials.plot("1", 1, b, "" + entry, plots.size() + 1));
            }
        }
        return plots;
    }

    @Test
    void aTraitThatCannotBeAnalysedDoesNotStopTheRest() {
        List<HarvestPlot> plots = Trials.resolvable(6, 3, 3, 1, random);
        Findings findings = Analyzer.analyze(harvest(
                TrialKind.BLOCKS,
                plots,
                List.of(
                        variate("empty", plots, plot -> Double.NaN),
                        variate("constant", plots, plot -> 7),
                        variate("once", plots, plot -> plot.replicate().equals("1") ? noisy(plot) : Double.NaN),
                        variate("yield", plots, this::noisy))));
        assertThat(findings.sections())
                .extracting(section -> section.results().size())
                .containsExactly(0, 0, 0, 3);
        assertThat(findings.warnings())
                .anyMatch(warning -> warning.startsWith("empty: Not analysed. No plot has a value"))
                .anyMatch(warning -> warning.startsWith("constant: Not analysed. Every plot has the same value"))
                .anyMatch(warning -> warning.startsWith("once: Not analysed. No degrees of freedom"));
    }

    @Test
    void nothingToAnalyseIsRefused() {
        assertThatThrownBy(() -> analyze(TrialKind.BLOCKS, blocks("AB", "AB"), plot -> 1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("Nothing could be analysed", "same value");
    }

    @Test
    void disconnectedHalvesAreNamedAndGetNoIntrablockMeans() {
        Findings findings = analyze(TrialKind.BLOCKS, blocks("AB", "BD", "AD", "EF", "FG", "EG"), this::noisy);
        assertThat(result(findings, "intrablock").means()).isEmpty();
        assertThat(Trials.line(result(findings, "intrablock"), "Entries, eliminating blocks")
                        .df())
                .isEqualTo(4);
        assertThat(result(findings, "classical").figure("intrablockMeanVariance"))
                .isNaN();
        assertThat(findings.warnings()).anyMatch(warning -> warning.contains("A, B and D; E, F and G"));
    }

    @Test
    void aBlockThatLostItsChecksCostsOnlyItsOwnEntriesTheirIntrablockMeans() {
        List<HarvestPlot> plots = blocks("CDab", "CDde", "CDfg", "CDhi");
        Findings findings = analyze(
                TrialKind.AUGMENTED,
                plots,
                plot -> plot.block().equals("3") && "CD".contains(plot.entry()) ? Double.NaN : noisy(plot));
        assertThat(result(findings, "intrablock").means())
                .extracting(EntryMean::entry)
                .hasSize(8)
                .doesNotContain("h", "i");
        assertThat(result(findings, "reml").means()).hasSize(10);
        assertThat(findings.sections().get(0).lost())
                .extracting(HarvestPlot::label)
                .containsExactly("13", "14");
    }

    @Test
    void valuesWithoutErrorGiveMeansButNoVariances() {
        List<HarvestPlot> plots = blocks("AB", "BD", "AD", "AB");
        Findings findings =
                analyze(TrialKind.BLOCKS, plots, plot -> plot.entry().charAt(0) + 10 * Integer.parseInt(plot.block()));
        assertThat(findings.sections().get(0).results())
                .extracting(Result::method)
                .containsExactly("intrablock");
        assertThat(mean(result(findings, "intrablock"), "D").mean()).isCloseTo('D' + 15, within(1e-9));
        assertThat(ResultsFile.json(findings))
                .contains("fits the values exactly")
                .doesNotContain("NaN", "Infinity");
    }

    /** As blocks come to vary without limit, their totals tell nothing, and every method is the intrablock one. */
    @Test
    void blocksThatDwarfTheErrorCostNoAccuracy() {
        List<HarvestPlot> plots = Trials.resolvable(12, 3, 3, 1, random);
        Findings findings = analyze(
                TrialKind.BLOCKS,
                plots,
                plot -> noisy(plot) + 1e4 * effect.applyAsDouble(plot.replicate() + plot.block()));
        Result intrablock = result(findings, "intrablock");
        for (Result result : List.of(result(findings, "classical"), result(findings, "reml"))) {
            assertThat(result.figure("sed")).isCloseTo(intrablock.figure("sed"), within(1e-3));
            assertThat(mean(result, "G1").effect())
                    .isCloseTo(mean(intrablock, "G1").effect(), within(1e-3));
            assertThat(result.warnings()).noneMatch(warning -> warning.contains("converge"));
        }
    }

    @Test
    void entriesConfoundedWithBlocksAreNotTestedAgainstEachOther() {
        Section section = analyze(TrialKind.BLOCKS, blocks("ABAB", "DEDE"), this::noisy)
                .sections()
                .get(0);
        assertThat(section.results()).extracting(Result::method).containsExactly("intrablock");
        assertThat(section.skipped())
                .singleElement()
                .extracting(Section.Skipped::reason)
                .asString()
                .contains("A and B; D and E");
    }

    @Test
    void aPredictionHasAnIntervalOfReasonableWidthHoweverLittleEntriesVary() {
        for (int run = 0; run < 30; run++) {
            List<HarvestPlot> plots = Trials.resolvable(12, 4, 2, 1, random);
            Harvest harvest =
                    harvest(TrialKind.BLOCKS, plots, List.of(variate("yield", plots, plot -> random.nextGaussian())));
            Result reml = result(
                    Analyzer.analyze(
                            harvest,
                            AnalysisOptions.builder().randomEntries(true).build()),
                    "reml");
            // Error has 7 degrees of freedom within blocks, and t is 2.78 on as few as 4.
            assertThat(reml.means()).allMatch(mean -> mean.upper() - mean.mean() < 2.78 * mean.se());
        }
    }

    @Test
    void aTieWithTheCheckIsNotALead() {
        double[] scores = {1, 2, 4, 1, 2, 4, 1, 1, 4, 1, 2, 2};
        Result result = result(
                analyze(
                        TrialKind.BLOCKS,
                        blocks("CABD", "CABD", "CABD"),
                        plot -> scores[Integer.parseInt(plot.label()) - 1] / 10),
                "intrablock");
        // The totals are 7 for A, B and C, and 4 for D.
        assertThat(result.means()).extracting(EntryMean::entry).containsExactly("A", "B", "C", "D");
        assertThat(result.finding()).contains("shares that place with B and C").doesNotContain("ahead");
    }

    @Test
    void aCovariateOfTheEntriesIsDroppedWithAWarning() {
        List<HarvestPlot> plots = Trials.resolvable(9, 3, 3, 1, random);
        List<Variate> yield = List.of(variate("yield", plots, this::noisy));
        Findings with = Analyzer.analyze(harvest(
                TrialKind.BLOCKS,
                plots,
                yield,
                variate("height", plots, plot -> plot.entry().hashCode())));
        Findings without = Analyzer.analyze(harvest(TrialKind.BLOCKS, plots, yield));
        assertThat(with.warnings()).anyMatch(warning -> warning.contains("No adjustment is made for height"));
        for (String method : List.of("intrablock", "classical", "reml")) {
            assertThat(result(with, method).slopes()).isEmpty();
            assertThat(result(with, method).finding())
                    .contains(" on 8 and ")
                    .isEqualTo(result(without, method).finding());
            assertThat(mean(result(with, method), "G1").mean())
                    .isCloseTo(mean(result(without, method), "G1").mean(), within(1e-6));
        }
    }

    @Test
    void aWildValueIsListedAndKept() {
        List<HarvestPlot> plots = Trials.resolvable(12, 4, 4, 1, random);
        for (Result result : analyze(
                        TrialKind.BLOCKS,
                        plots,
                        plot -> noisy(plot) + (plot.label().equals("17") ? 15 : 0))
                .sections()
                .get(0)
                .results()) {
            assertThat(result.residuals())
                    .hasSize(48)
                    .filteredOn(Residual::suspect)
                    .extracting(r -> r.plot().label())
                    .containsExactly("17");
        }
    }

    @Test
    void completeBlocksGivePlainMeansByEveryMethod() {
        List<HarvestPlot> plots = Trials.resolvable(5, 5, 3, 1, random);
        Variate yield = variate("yield", plots, this::noisy);
        double total = 0;
        for (int i = 0; i < plots.size(); i++) {
            total += plots.get(i).entry().equals("G2") ? yield.values().get(i) : 0;
        }
        List<Result> results = Analyzer.analyze(harvest(TrialKind.BLOCKS, plots, List.of(yield)))
                .sections()
                .get(0)
                .results();
        assertThat(results).extracting(Result::method).containsExactly("intrablock", "classical", "reml");
        for (Result result : results) {
            assertThat(mean(result, "G2").mean()).isCloseTo(total / 3, within(1e-9));
            assertThat(mean(result, "G2").se())
                    .isCloseTo(Math.sqrt(Trials.line(results.get(0), "Error").ms() / 3), within(1e-6));
        }
    }

    @Test
    void aTraitMayBeBetterLow() {
        List<HarvestPlot> plots = blocks("CAB", "CAB", "CAB");
        Harvest harvest = harvest(
                TrialKind.BLOCKS,
                plots,
                List.of(variate("rust", plots, plot -> "ACB".indexOf(plot.entry()) * 10 + random.nextDouble())));
        Result result = result(
                Analyzer.analyze(
                        harvest,
                        AnalysisOptions.builder().lowerIsBetter(List.of("Rust")).build()),
                "intrablock");
        assertThat(result.means()).extracting(EntryMean::entry).containsExactly("A", "C", "B");
        assertThat(mean(result, "A").versusCheck().better()).isTrue();
        assertThat(result.finding()).startsWith("A has the lowest rust");
    }

    @Test
    void anOptionWithoutEffectIsRefused() {
        List<HarvestPlot> plots = Trials.resolvable(6, 3, 3, 1, random);
        Harvest harvest = harvest(TrialKind.BLOCKS, plots, List.of(variate("yield", plots, this::noisy)));
        assertRefused(
                harvest,
                AnalysisOptions.builder().methods(List.of("remel")),
                "intrablock, classical, reml and spatial");
        assertRefused(harvest, AnalysisOptions.builder().scope(Scope.ACROSS_SITES), "two sites");
        assertRefused(harvest, AnalysisOptions.builder().trend(List.of("R1")), "row and column");
        assertRefused(harvest, AnalysisOptions.builder().interblockSlopes(true), "--covariate");
        assertRefused(harvest, AnalysisOptions.builder().compared(List.of("G1", "g2")), "nearest is 'G2'");
        assertRefused(harvest, AnalysisOptions.builder().lowerIsBetter(List.of("rust")), "yield");
        Harvest split = Harvests.read(Trials.request("simulated/split.csv", TrialKind.SPLIT_PLOT));
        assertRefused(split, AnalysisOptions.builder().contrasts(List.of("sub:0=1,50=1")), "add up to zero");
        assertRefused(split, AnalysisOptions.builder().contrasts(List.of("sub:0=1,60=-1")), "0, 50, 100 and 150");
        assertRefused(split, AnalysisOptions.builder().contrasts(List.of("0=1,50=-1")), "names no factor");
        Harvest field = Harvests.read(Trials.request("simulated/row-column.csv", TrialKind.AUGMENTED_ROW_COLUMN));
        assertRefused(field, AnalysisOptions.builder().trend(List.of("R8")), "up to R7 and C6");
        assertRefused(field, AnalysisOptions.builder().trend(List.of("X1")), "R1,R2,C1,R1C1");
    }

    private static void assertRefused(Harvest harvest, AnalysisOptions.Builder options, String naming) {
        assertThatThrownBy(() -> Analyzer.analyze(harvest, options.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(naming);
    }
}
