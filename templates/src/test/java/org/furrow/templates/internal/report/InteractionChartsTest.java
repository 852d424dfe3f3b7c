package org.furrow.templates.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.Analyzer;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Harvests;
import org.furrow.analyzer.Scope;
import org.furrow.catalogue.TrialKind;
import org.furrow.templates.internal.chart.Chart;
import org.furrow.templates.internal.report.Scatter.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The charts and words for a simulated series, in which S0 and S2 rank the entries against S1 and S3. */
class InteractionChartsTest {
    private static final int ENTRIES = 200;

    @TempDir
    Path folder;

    private Findings analyze(String header, IntFunction<String> rest, TrialKind kind, Scope scope) throws IOException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("site,year,entry,yield" + header + "\n");
        for (int i = 0; i < ENTRIES; i++) {
            double general = random.nextGaussian();
            double regional = random.nextGaussian();
            for (int j = 0; j < (header.isEmpty() ? 8 : 16); j++) {
                double value = 20 + general + (j % 2 == 0 ? regional : -regional) + 0.4 * random.nextGaussian();
                text.append("S" + j % 4 + "," + (2023 + j / 4 % 2) + ",Line-" + i + "," + value + rest.apply(j) + "\n");
            }
        }
        Path sheet = Files.writeString(folder.resolve("series.csv"), text);
        return Analyzer.analyze(
                Harvests.read(HarvestRequest.of(List.of(sheet)).withDesign(kind)),
                AnalysisOptions.builder().scope(scope).build());
    }

    @Test
    void aTableOverYearsHasItsChartsWithNamesThatDoNotCollide() throws IOException {
        ReportPage page = PageLayout.of(analyze("", j -> "", TrialKind.MEANS, Scope.ACROSS_SITES));
        assertThat(page.subtitle()).isEqualTo("200 entries, as means in 8 environments: 4 sites in 2 years");
        ReportPage.Chapter chapter = page.chapters().get(0);
        assertThat(chapter.heading()).isEqualTo("yield across environments");
        assertThat(chapter.means().get(0).columns())
                .extracting(TextTable.ColumnHead::heading)
                .contains("Envs", "Years")
                .doesNotContain("Plots");
        assertThat(chapter.interaction().sentence()).contains("does not serve all 4 sites");
        List<Chart> charts = chapter.interaction().charts();
        assertThat(charts)
                .extracting(Chart::title)
                .containsExactly(
                        "Genetic correlations between environments",
                        "Overall performance and stability",
                        "AMMI biplot",
                        "GGE: which won where",
                        "Predictions in each environment");
        String regions = charts.get(0).labels().stream()
                .filter(label -> label.font().anchor().equals("end"))
                .map(label -> String.valueOf((label.text().charAt(1) - '0') % 2))
                .collect(Collectors.joining());
        assertThat(regions).isIn("00001111", "11110000");
        charts.subList(1, 4).forEach(InteractionChartsTest::expectNamesApart);
    }

    private static void expectNamesApart(Chart chart) {
        List<Rectangle2D> boxes = new ArrayList<>();
        for (Chart.Annotation label : chart.labels()) {
            if (label.text().matches("Line-\\d+|S\\d .*")) {
                double width = 6.5 * label.text().length();
                Rectangle2D box = new Rectangle2D.Double(label.x() - width / 2, label.y() - 5.5, width, 11);
                assertThat(boxes).as(label.text()).noneMatch(box::intersects);
                boxes.add(box);
            }
        }
        assertThat(boxes).hasSizeGreaterThan(10);
    }

    @Test
    void sitesThatAreAnalysedAloneAreStillCompared() throws IOException {
        ReportPage page = PageLayout.of(analyze(",rep", j -> "," + (1 + j / 8), TrialKind.BLOCKS, Scope.SITE));
        assertThat(page.chapters().stream().flatMap(chapter -> chapter.sites().stream()))
                .singleElement()
                .satisfies(table -> assertThat(table.rows()).hasSize(8));
    }

    @Test
    void theHullRunsAnticlockwiseAndLeavesOutInnerPoints() {
        List<Point> points = List.of(
                new Point("inner", 0, 0),
                new Point("top", 0, 2),
                new Point("left", -2, 0),
                new Point("edge", 1, 1),
                new Point("right", 2, 0),
                new Point("bottom", 0, -2));
        assertThat(Biplots.hull(points)).extracting(Point::name).containsExactly("left", "bottom", "right", "top");
    }
}
