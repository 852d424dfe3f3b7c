package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Residual;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Section;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

/** The findings are made up: entry i has the mean 100 - i, and entry 30 is the check. */
class ReportSummaryTest {
    @Test
    void showsTheBestEntriesTheChecksAndThePlotsToLookAt() {
        assertThat(summary("G"))
                .startsWith("trial: 39 entries and 1 check in 40 plots")
                .contains("The first leads.", "Model: Blocks are random.", "Recommended: REML. It is the most precise.")
                .containsPattern("1 +G1 +99.00 +1.50 .* \\+29.00 +0.010 +▲")
                .containsPattern("30 +G30 \\(check\\) +70.00")
                .doesNotContain("G11")
                .contains("The best 10 of 40 entries", "1 plot lost: 140 (G40).", "103 (G3)")
                .contains("Not analysed by classical. Too few blocks.");
    }

    @Test
    void keepsControlCharactersInNamesFromTheTerminal() {
        assertThat(summary("a\u001b[2J\nb")).doesNotContain("\u001b").contains("a [2J b1 ");
    }

    private static String summary(String prefix) {
        List<HarvestPlot> plots = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> new HarvestPlot(String.valueOf(100 + i), "1", "", "", 0, 0, prefix + i, i == 30, "", ""))
                .toList();
        List<EntryMean> means = IntStream.rangeClosed(1, 40)
                .mapToObj(i -> new EntryMean(
                        prefix + i,
                        i == 30,
                        1,
                        100 - i,
                        1.5,
                        97 - i,
                        103 - i,
                        20.5 - i,
                        1,
                        i == 30 ? null : new EntryMean.VersusCheck(prefix + 30, 30 - i, 2, 0.01, i < 30),
                        ""))
                .toList();
        Result result = Result.builder("reml", "REML", "Blocks are random.")
                .finding("The first leads.")
                .means(means)
                .residuals(List.of(new Residual(plots.get(2), 9, 5, 4, 2, true)))
                .build();
        Section section = new Section(
                "yield",
                Scope.SITE,
                "1",
                List.of(plots.get(39)),
                List.of(result),
                "It is the most precise.",
                List.of(new Section.Skipped(List.of("classical"), "Too few blocks.")));
        Harvest harvest =
                new Harvest("trial", TrialKind.BLOCKS, plots, List.of(), List.of(), List.of(), List.of(), List.of());
        return Report.summary(new Findings(harvest, List.of(section), List.of()));
    }
}
