package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.ImmutableDoubleArray;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.furrow.analyzer.Analyzer;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Variate;
import org.furrow.catalogue.TrialKind;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** The report of a simulated field that is richer towards its last column. */
class SpatialReportTest {
    private static Document page(boolean rowsStartAgain) {
        Random random = new Random(1);
        List<HarvestPlot> plots = new ArrayList<>();
        List<Integer> order = new ArrayList<>(IntStream.range(0, 24).boxed().toList());
        for (int replicate = 0; replicate < 3; replicate++) {
            Collections.shuffle(order, random);
            for (int at = 0; at < order.size(); at++) {
                int row = 1 + at / 8 + (rowsStartAgain ? 0 : 3 * replicate);
                plots.add(new HarvestPlot(
                        "p" + plots.size(),
                        "1",
                        "R" + replicate,
                        "",
                        row,
                        1 + at % 8,
                        "G" + order.get(at),
                        false,
                        "",
                        ""));
            }
        }
        Variate yield = new Variate(
                "yield",
                ImmutableDoubleArray.copyOf(
                        plots.stream().mapToDouble(plot -> 20 + 2 * plot.column() + random.nextGaussian())));
        return Jsoup.parse(Report.html(Analyzer.analyze(new Harvest(
                "test", TrialKind.BLOCKS, plots, List.of(yield), List.of(), List.of(), List.of(), List.of()))));
    }

    private static Element chart(Document page, String title) {
        return page.expectFirst("svg[aria-label='" + title + "']");
    }

    @Test
    void showsTheSoilBetweenTheValuesAndTheResiduals() {
        Document page = page(false);

        assertThat(page.select("svg").eachAttr("aria-label"))
                .endsWith("Values in the field", "Fitted soil", "Residuals in the field", "Variogram of the residuals");
        assertThat(page.text())
                .contains(
                        "Recommended: Spatial model.", "replicates without it.", "Intrablock analysis for comparison");
        List<Double> soil = chart(page, "Fitted soil").select("title").eachText().stream()
                .filter(tip -> tip.matches(".*p[07]\\D.*"))
                .map(tip ->
                        Double.valueOf(tip.substring(tip.lastIndexOf(' ') + 1).replace('−', '-')))
                .sorted()
                .toList();
        assertThat(soil)
                .as("the first and the last plot of a row")
                .satisfiesExactly(
                        first -> assertThat(first).isCloseTo(-7, within(1.5)),
                        last -> assertThat(last).isCloseTo(7, within(1.5)));
    }

    @Test
    void drawsReplicatesWhoseRowsStartAgainOneUnderAnother() {
        assertThat(chart(page(true), "Fitted soil").select("text").eachText())
                .containsSubsequence("R0/1", "R0/3", "R1/1", "R2/3", "Replicate/row");
    }
}
