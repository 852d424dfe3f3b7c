package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.furrow.analyzer.Trials.harvest;
import static org.furrow.analyzer.Trials.result;
import static org.furrow.analyzer.Trials.variate;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

class AwkwardSitesAndMainPlotsTest extends NoisyTrials {

    @Test
    void aFailedSiteIsLeftOutAndMissingEntriesDeferToReml() {
        List<HarvestPlot> plots = Trials.resolvable(12, 4, 2, 3, random);
        Findings findings = analyze(
                TrialKind.BLOCKS,
                plots,
                plot -> plot.site().equals("S2")
                        ? 0
                        : plot.site().equals("S3") && plot.entry().equals("G5") ? Double.NaN : noisy(plot));
        Section across = findings.sections().get(0);
        assertThat(across.results()).extracting(Result::method).containsExactly("reml");
        assertThat(across.results().get(0).residualBySite())
                .extracting(Variance::name)
                .containsExactly("S1", "S3");
        assertThat(across.skipped())
                .singleElement()
                .extracting(Section.Skipped::reason)
                .asString()
                .startsWith("G5 is missing from some sites");
        assertThat(findings.warnings()).anyMatch(warning -> warning.contains("Site S2 is left out"));
    }

    @Test
    void oneReplicateAtEachSiteIsAnalysedAcrossSitesAlone() {
        Findings findings = analyze(TrialKind.BLOCKS, Trials.resolvable(30, 30, 1, 5, random), this::noisy);
        assertThat(findings.sections())
                .extracting(section -> section.results().size())
                .containsExactly(4, 0, 0, 0, 0, 0);
        assertThat(findings.warnings())
                .isNotEmpty()
                .allMatch(warning -> warning.startsWith("yield at sites S1, S2, S3, S4 and S5: "));
        assertThat(result(findings, "reml").variances())
                .extracting(Variance::name)
                .containsExactly("entry", "residual");
    }

    @Test
    void remlTakesOverASplitPlotWithLostPlots() {
        Section section = Analyzer.analyze(
                        Harvests.read(Trials.request("simulated/split-lost.csv", TrialKind.SPLIT_PLOT)))
                .sections()
                .get(0);
        assertThat(section.results()).extracting(Result::method).containsExactly("reml");
        assertThat(section.recommendation()).contains("REML takes over", "Plots are lost");
    }

    @Test
    void aSiteWithoutErrorDoesNotStopTheRest() {
        List<HarvestPlot> plots = Trials.resolvable(8, 8, 2, 3, random);
        Findings findings = analyze(
                TrialKind.BLOCKS,
                plots,
                plot -> plot.site().equals("S2")
                        ? effect.applyAsDouble(plot.entry()) + 2 * Integer.parseInt(plot.replicate())
                        : noisy(plot));
        assertThat(result(findings, "reml").warnings())
                .anyMatch(warning -> warning.contains("S2") && warning.contains("one error variance"));
    }

    @Test
    void anUnreplicatedSiteIsNeverTakenForTheTruth() {
        // S1 is the entries' own effects, and the other two sites err from them in opposite directions.
        Findings findings = analyze(
                TrialKind.BLOCKS,
                Trials.resolvable(10, 10, 1, 3, random),
                plot -> effect.applyAsDouble(plot.entry())
                        + List.of(0, 1, -1).get(plot.site().charAt(1) - '1')
                                * effect.applyAsDouble("error" + plot.entry())
                                / 3);
        Result reml = result(findings, "reml");
        assertThat(reml.residualBySite()).isEmpty();
        assertThat(reml.warnings()).singleElement().asString().contains("the sites are given one");
    }

    @Test
    void sitesThatShareNoEntryAreNamed() {
        List<HarvestPlot> plots = Trials.resolvable(8, 8, 2, 4, random);
        Findings findings = analyze(
                TrialKind.BLOCKS,
                plots,
                plot -> (plot.site().compareTo("S3") < 0) == (plot.entry().compareTo("G5") < 0)
                        ? noisy(plot)
                        : Double.NaN);
        assertThat(result(findings, "reml").warnings()).anyMatch(warning -> warning.contains("S1 and S2; S3 and S4"));
    }

    @Test
    void checksThatAlwaysScoreAlikeAreNotTakenForCopies() {
        List<HarvestPlot> plots = new ArrayList<>();
        for (String site : List.of("S1", "S2", "S3")) {
            for (int i = 0; i < 20; i++) {
                plots.add(Trials.plot(site, 1, i / 5, i % 5 < 2 ? "C" + i % 5 : "N" + i, plots.size()));
            }
        }
        Findings findings = analyze(
                TrialKind.AUGMENTED,
                plots,
                plot -> plot.check()
                        ? (plot.entry().equals("C0") ? 1 : 9)
                        : Math.rint(5 + effect.applyAsDouble(plot.entry()) / 2 + random.nextGaussian()));
        assertThat(result(findings, "reml").means()).hasSize(14);
    }

    @Test
    void aSplitPlotThatLostAnyCellStillTestsTheInteraction() {
        Harvest whole = Harvests.read(Trials.request("simulated/split.csv", TrialKind.SPLIT_PLOT));
        for (String cell : List.of("A:0", "A:50", "C:0", "C:150")) {
            Result reml = result(
                    analyze(
                            TrialKind.SPLIT_PLOT,
                            whole.plots(),
                            plot -> plot.entry().equals(cell) ? Double.NaN : noisy(plot)),
                    "reml");
            // Of the 6 and 18 degrees of freedom, a cell of three plots takes 1 and 2; pooling main plots adds up to 6.
            assertThat(Trials.cell(reml, "tests", "The factors do not interact", "df"))
                    .isEqualTo(5);
            assertThat(Trials.cell(reml, "tests", "The factors do not interact", "denominatorDf"))
                    .isBetween(15.5, 22.1);
        }
    }

    @Test
    void sitesServeAsTheReplicatesOfASplitPlotThatHasOneAtEach() {
        Harvest whole = Harvests.read(Trials.request("simulated/split-sites.csv", TrialKind.SPLIT_PLOT));
        List<HarvestPlot> plots = whole.plots().stream()
                .filter(plot -> plot.replicate().equals("1"))
                .toList();
        Harvest harvest = harvest(TrialKind.SPLIT_PLOT, plots, List.of(variate("yield", plots, this::noisy)));
        Result reml = result(
                Analyzer.analyze(
                        harvest, AnalysisOptions.builder().commonResidual(true).build()),
                "reml");
        assertThat(reml.variances()).extracting(Variance::name).containsExactly("mainBySite", "subBySite", "residual");
        assertThat(reml.warnings()).isEmpty();
    }
}
