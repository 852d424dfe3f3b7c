package org.furrow.templates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Section;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.InputException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values follow from the rules of {@link MadeUpFindings}. */
@Isolated("It sets the default locale.")
class ReportTest {
    private final MadeUpFindings trial = new MadeUpFindings();

    @Test
    void opensWithTheFindingAndTheModel() {
        assertThat(page().select("main p").eachText())
                .startsWith(
                        "G1 leads.",
                        "Model. Blocks are random.",
                        "1 plot suspect, but kept: 103 (G3).",
                        "Warning. Take care with yield.")
                .contains(
                        "Recommended: By reml. It uses all the information.",
                        "Not analysed by classical. Blocks have no degrees of freedom.");
    }

    @Test
    void ranksEntriesAgainstTheBestCheckWithOtherMethodsBeside() {
        assertThat(rows(page(), "Adjusted means"))
                .startsWith(
                        "1|G1|9.000|0.200|+1.000|ab|+0.750|0.010|▲|9.500",
                        "2|G2|8.750|0.200|+1.000|ab|+0.500|0.200|△|9.250")
                .contains(
                        "4|G4 check|8.250|0.200|+1.000|ab||||8.750", "5|G5|8.000|0.200|+1.000|ab|-0.250|0.200||8.500");
    }

    @Test
    void givesBlupsToEntriesButNotToChecks() {
        trial.sites = 2;
        assertThat(rows(page(), "Predicted means"))
                .contains("1|G1|9.000|0.200|+1.000|0.100|ab|+0.750|0.010|▲", "4|G4 check|8.250|0.200|||ab|||");
    }

    @Test
    void showsTheWorkings() {
        Document page = page();
        assertThat(rows(page, "ANOVA"))
                .containsExactly("Entries|7|14.000|2.000|4.00|0.044|error + 2 entry", "Error|7|3.500|0.500|||error");
        assertThat(rows(page, "Covariates")).containsExactly("stand|1.396|0.2500|7|<0.001");
        assertThat(rows(page, "Variances")).containsExactly("Error|0.08125|0.02000");
    }

    @Test
    void namesSuspectLostExcludedAndResownPlots() {
        Document page = page();
        assertThat(rows(page, "Suspect plots")).containsExactly("103|1|1|G3|9.625|8.500|4.50");
        assertThat(page.select(".lost").text()).startsWith("1 plot lost: 102 (G2).");
        assertThat(rows(page, "Excluded plots")).containsExactly("105|1|2|G5");
        assertThat(rows(page, "Plots sown differently from the plan")).containsExactly("106|1|2|G6|G1");
    }

    @Test
    void drawsTheFieldOrElseTheBlocks() {
        assertThat(page().select("svg").eachAttr("aria-label"))
                .containsExactly(
                        "Ranked means",
                        "Residuals against fitted values",
                        "Normal quantile plot",
                        "Values in the field",
                        "Residuals in the field");
        trial.positions = false;
        assertThat(page().select("svg").eachAttr("aria-label")).endsWith("Values by block", "Residuals by block");
    }

    @Test
    void drawsEachMeanAtItsPlaceOnTheAxis() {
        Element chart = chart(page(), "Ranked means");
        double tick = Double.parseDouble(chart.select("text:matchesOwn(^8.0$)").attr("x"));
        // A circle's path starts one radius, 4 pixels, left of its centre.
        assertThat(shape(chart, "G5: 8.000").attr("d")).startsWith("M" + Math.round((tick - 4) * 10) / 10);
    }

    @Test
    void drawsTheLeastSignificantDifferenceToTheScaleOfTheMeans() {
        Element chart = chart(
                page(trial.with(section(
                        trial.result("reml", 0).figure("lsd", "LSD", 0.5).build()))),
                "Ranked means");
        double half = Double.parseDouble(chart.select("text:matchesOwn(^8.5$)").attr("x"))
                - Double.parseDouble(chart.select("text:matchesOwn(^8.0$)").attr("x"));
        String[] bar = shape(chart, "LSD").attr("d").split("[^0-9.]+", -1);
        assertThat(Double.parseDouble(bar[3]) - Double.parseDouble(bar[1])).isCloseTo(half, within(0.3));
    }

    @Test
    void aLongTableSaysThatItScrolls() {
        assertThat(page().select(".long, .rest")).isEmpty();
        trial.entries = 41;
        assertThat(page().select(".long + .rest").text()).contains("the rest of its 41 rows");
    }

    /** In a field of 4 by 4, plot 101 is in row 1, column 1, and plot 116 in the opposite corner. */
    @ParameterizedTest
    @CsvSource({"TOP_LEFT,-1,-1", "TOP_RIGHT,1,-1", "BOTTOM_LEFT,-1,1", "BOTTOM_RIGHT,1,1"})
    void turnsTheFieldAsThePlanDoes(Field.Corner start, int right, int down) {
        trial.start = start;
        Element map = chart(page(), "Residuals in the field");
        List<String[]> corners = Stream.of("Plot 101,", "Plot 116,")
                .map(plot ->
                        map.expectFirst("path:contains(" + plot + ")").attr("d").split("[^0-9.]+"))
                .toList();
        assertThat(Double.compare(Double.parseDouble(corners.get(0)[1]), Double.parseDouble(corners.get(1)[1])))
                .isEqualTo(right);
        assertThat(Double.compare(Double.parseDouble(corners.get(0)[2]), Double.parseDouble(corners.get(1)[2])))
                .isEqualTo(down);
        assertThat(String.join("", map.select("text").eachText()))
                .startsWith((right < 0 ? "1234" : "4321") + (down < 0 ? "1234" : "4321"));
    }

    @Test
    void marksFoldedSitesForPrinting() {
        trial.sites = 2;
        assertThat(page().select(".supporting > details.printed")).hasSize(2);
    }

    @Test
    void coloursAPlotByItsResidual() {
        Element map = chart(page(), "Residuals in the field");
        assertThat(shape(map, "Plot 103, G3: 4.50").attr("fill")).isEqualTo("#542788");
        assertThat(shape(map, "Plot 101, G1: 0.00").attr("fill")).isEqualTo("#f7f7f7");
        assertThat(shape(map, "Plot 102, G2").attr("fill")).isEqualTo("#ffffff");
    }

    @Test
    void coloursEntriesWithinEachSite() {
        trial.sites = 3;
        Element map = chart(page(), "Entries at each site");
        // The top colour is in the best entry's row, 20 pixels down, at each site however far apart the sites' means
        // are.
        assertThat(map.expectFirst("path[fill=#542788]").attr("d").split(" 20h", -1))
                .hasSize(3 + 1);
        assertThat(map.select("text").eachText()).contains("9.000", "19.000", "29.000", "–");
    }

    @Test
    void drawsTheInteractionOfASplitPlot() {
        Result result = trial.result("classical", 0)
                .table(trial.table(ResultTable.MAIN_BY_SUB, 2, 3))
                .build();
        assertThat(chart(page(trial.with(section(result))), "Interaction")
                        .select("title")
                        .eachText())
                .contains("G1, S1: 9.000", "G2, S3: 28.750")
                .noneMatch(tip -> tip.startsWith("G2, S2"));
    }

    @Test
    void showsAResultThatHasNothingButWordsAndATraitThatHasNoResult() {
        Section empty = new Section(
                "height",
                Scope.SITE,
                "S1",
                List.of(),
                List.of(),
                "",
                List.of(new Section.Skipped(List.of("reml"), "It is constant.")));
        Document page = page(trial.with(
                section(Result.builder("mine", "My method", "No model.").build()), empty));
        assertThat(page.select("#findings").text()).contains("Model. No model.", "Not analysed. It is constant.");
        assertThat(page.select("svg")).isEmpty();
    }

    @Test
    void writesTinyValuesWithOneExponent() {
        trial.unit = 1e-6;
        Document page = page();
        assertThat(rows(page, "Adjusted means").get(1)).startsWith("2|G2|8.750e-6|0.200e-6|");
        assertThat(rows(page, "Variances")).containsExactly("Error|81.25e-15|20.00e-15");
        assertThat(chart(page, "Ranked means").select("text").eachText()).contains("8.0e-6", "8.5e-6");
    }

    @Test
    void keepsSmallDifferencesBetweenHugeValues() {
        trial.origin = 1e9;
        Document page = page();
        assertThat(rows(page, "Adjusted means").get(1)).startsWith("2|G2|1,000,000,008.750|0.200|");
        assertThat(page.select(".figures dd").first().text()).isEqualTo("1,000,000,008.875");
        assertThat(chart(page, "Ranked means").select("text").eachText())
                .contains("8.0", "8.5", "yield − 1,000,000,000");
    }

    @Test
    void keepsUsersTextAsText() {
        trial.sites = 2;
        trial.trait = "</title><b>${x}";
        trial.name = i -> "=<b onclick=\"" + i + "\">&amp;";
        trial.site = i -> "\"><b>" + i;
        Document page = page();
        assertThat(page.select("b, script, link, img, [src], [onclick]")).isEmpty();
        assertThat(page.select("tbody th").first().text()).isEqualTo(trial.name.apply(0));
        assertThat(csv().get(1)).contains(",\"'=<b onclick=\"\"0\"\">&amp;\",");
    }

    @Test
    void isTheSameInEveryLocale() {
        trial.origin = 1e9;
        String plain = Report.html(trial.build());
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            assertThat(Report.html(trial.build())).isEqualTo(plain).doesNotContain("NaN");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void cutsALargeTrialOnThePageButNotInTheCsv() {
        trial.entries = 3000;
        String html = Report.html(trial.build());
        List<String> rows = rows(Jsoup.parse(html), "Adjusted means");
        assertThat(rows).hasSize(101).last().asString().startsWith("3000|G3000 check|");
        assertThat(html).contains("The best 100 of 3,000 entries, and checks.").hasSizeLessThan(600_000);
        assertThat(csv()).hasSize(1 + 2 * 3000);
    }

    @Test
    void writesEveryMeanUnrounded() {
        assertThat(csv())
                .startsWith(
                        "trait,scope,site,method,recommended,rank,entry,check,plots,mean,se,lower,upper,predicted,effect,"
                                + "effect_se,best_check,difference,difference_se,p,ahead,groups"
                                + ",transform,back_mean,back_lower,back_upper,environments,years",
                        "yield,site,S1,reml,true,1,G1,false,2,9.0,0.2,8.6,9.4,false,1.0,0.1,G4,0.75,0.2,0.01,true,ab,,,,,,")
                .contains("yield,site,S1,intrablock,false,4,G4,true,2,8.75,0.2,8.35,9.15,false,1.0,0.1,,,,,,ab,,,,,,");
        trial.unit = 1e-6;
        assertThat(csv().get(5)).contains(",G4,-2.5E-7,");
    }

    @Test
    void keepsAnEarlierReportIfEitherFileCannotBeWritten(@TempDir Path folder) throws IOException {
        List<Path> files = Report.write(trial.build(), folder.resolve("new"));
        assertThat(files.get(0)).hasFileName("report.html").content().contains("G1 leads.");
        String earlier = Files.readString(files.get(1));
        Files.delete(files.get(0));
        Files.createDirectory(files.get(0));
        trial.unit = 2;
        assertThatThrownBy(() -> Report.write(trial.build(), folder.resolve("new")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("report.html is a folder");
        assertThat(files.get(1)).hasContent(earlier);
        assertThat(folder.resolve("new").toFile().list())
                .containsExactlyInAnyOrder(
                        "report.html", "means.csv", "results.json", "results.xlsx", ".furrow.sha256");
        assertThatThrownBy(() -> Report.write(trial.build(), files.get(1))).isInstanceOf(InputException.class);
    }

    @Test
    void leavesSomeoneElsesFileAlone(@TempDir Path folder) throws IOException {
        Path harvest = Files.writeString(folder.resolve("means.csv"), "entry,yield\nG1,5\n");
        assertThatThrownBy(() -> Report.write(trial.build(), folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(harvest + " would be replaced");
        assertThat(harvest).hasContent("entry,yield\nG1,5\n");
        assertThat(folder.toFile().list()).containsExactly("means.csv");
    }

    private Document page() {
        return page(trial.build());
    }

    private static Document page(Findings findings) {
        return Jsoup.parse(Report.html(findings));
    }

    private List<String> csv() {
        return new String(Report.meansCsv(trial.build()), StandardCharsets.UTF_8)
                .lines()
                .toList();
    }

    private static Section section(Result result) {
        return new Section("yield", Scope.SITE, "S1", List.of(), List.of(result), "", List.of());
    }

    private static Element chart(Document page, String title) {
        return page.expectFirst("svg[aria-label='" + title + "']");
    }

    private static Element shape(Element chart, String tip) {
        return chart.select("path").stream()
                .filter(path -> path.text().equals(tip))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> rows(Document page, String title) {
        return page.expectFirst("table[aria-label='" + title + "']").select("tbody tr").stream()
                .map(row -> String.join(
                        "|", row.children().stream().map(Element::text).toList()))
                .toList();
    }
}
