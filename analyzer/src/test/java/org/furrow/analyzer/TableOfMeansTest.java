package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The analyses of a simulated table of means. The expected values are from dense formulas in {@code table/reference.py}. */
class TableOfMeansTest {
    private static final Map<String, double[]> EXPECTED = new HashMap<>();

    @TempDir
    Path folder;

    @BeforeAll
    static void readExpected() throws IOException {
        for (String line : Files.readAllLines(Trials.resource("table/expected.tsv"))) {
            List<String> cells = List.of(line.split("\t", -1));
            EXPECTED.put(
                    cells.get(0),
                    cells.stream().skip(1).mapToDouble(Double::parseDouble).toArray());
        }
    }

    private static Harvest table(String trait) {
        return Harvests.read(HarvestRequest.of(List.of(Trials.resource("table/means.csv")))
                .withDesign(TrialKind.MEANS)
                .withChecks(List.of("C1", "C2"))
                .withTraits(List.of(trait)));
    }

    private static Result analyze(Harvest harvest, String method, AnalysisOptions.Builder options) {
        return Trials.result(
                Analyzer.analyze(harvest, options.methods(List.of(method)).build()), method);
    }

    private static void expect(String key, double tolerance, double... found) {
        assertThat(found).as(key).containsExactly(EXPECTED.get(key), within(tolerance));
    }

    private static double[] column(Result result, String key, String column) {
        return Trials.table(result, key).rows().stream()
                .mapToDouble(row -> Trials.cell(result, key, row.label(), column))
                .toArray();
    }

    /** Entries G0, G1 and so on at sites S0, S1 and so on. NaN is a gap. */
    private Harvest written(int entries, int sites, ToDoubleBiFunction<Integer, Integer> value) throws IOException {
        StringBuilder text = new StringBuilder("site,entry,yield\n");
        for (int j = 0; j < sites; j++) {
            for (int i = 0; i < entries; i++) {
                double mean = value.applyAsDouble(i, j);
                text.append(Double.isNaN(mean) ? "" : "S" + j + ",G" + i + "," + mean + "\n");
            }
        }
        return Harvests.read(HarvestRequest.of(List.of(Files.writeString(folder.resolve("table.csv"), text)))
                .withDesign(TrialKind.MEANS));
    }

    @Test
    void remlTakesStandardErrorsAsKnownAndTellsSitesFromYears() {
        Result result = analyze(table("yield"), "reml", AnalysisOptions.builder());
        expect(
                "reml variances",
                1e-4,
                Stream.of("entry", "entryBySite", "entryByYear", "entryBySiteByYear")
                        .mapToDouble(result::variance)
                        .toArray());
        assertThat(result.variance("residual")).isNaN();
        expect("reml deviance", 1e-4, result.figure("deviance"));
        for (String entry : List.of("C1", "G4", "G19")) {
            EntryMean mean = Trials.mean(result, entry);
            expect("reml " + entry, 1e-4, mean.mean(), mean.se());
        }
    }

    @Test
    void theFactorAnalyticModelAgreesWithDenseReml() {
        Result result = analyze(
                table("yield"), "factor-analytic", AnalysisOptions.builder().axes(2));
        expect("factor deviance", 2e-3, result.figure("deviance"));
        expect("factor specific", 1e-3, column(result, "loadings", "specific"));
        expect(
                "factor correlations",
                1e-3,
                Doubles.toArray(Trials.table(result, ResultTable.GENETIC_CORRELATIONS)
                        .rows()
                        .get(0)
                        .values()));
        expect("factor C1", 1e-3, Trials.mean(result, "C1").mean());
        for (String entry : List.of("G4", "G19")) {
            EntryMean mean = Trials.mean(result, entry);
            expect("factor " + entry, 1e-3, mean.mean(), mean.se());
        }
        assertThat(result.adaptation()).contains("all 3 sites");
        // G4 was not sown in the third environment.
        expect("factor predictions", 1e-3, Doubles.toArray(Trials.row(result, ResultTable.PREDICTIONS, "G4")));
        expect("factor errors", 1e-3, Doubles.toArray(Trials.row(result, "predictionErrors", "G4")));
        expect(
                "factor performance",
                1e-3,
                Doubles.toArray(
                        Trials.row(result, ResultTable.PERFORMANCE, "G19").subList(0, 2)));
    }

    @ParameterizedTest
    @CsvSource({"ammi, 39", "gge, 40"})
    void theAxesAreThoseOfTheSingularValues(String method, int df) {
        Result result = analyze(table("height"), method, AnalysisOptions.builder());
        List<AnovaLine> axes =
                Stream.of(1, 2, 3).map(k -> Trials.line(result, "Axis " + k)).toList();
        expect(
                method + " squares",
                1e-3,
                axes.stream().mapToDouble(AnovaLine::ss).toArray());
        assertThat(axes).extracting(AnovaLine::df).containsExactly(df, df - 2, df - 4);
        expect(
                method + " product",
                1e-6,
                Trials.cell(result, ResultTable.ENTRY_SCORES, "G19", "axis1")
                        * column(result, ResultTable.ENVIRONMENT_SCORES, "axis1")[3]);
    }

    @Test
    void ggeNamesTheWinnersOfTwoAxes() {
        Result result = analyze(table("height"), "gge", AnalysisOptions.builder());
        expect(
                "gge winners",
                0,
                Trials.table(result, ResultTable.WHICH_WON_WHERE).rows().stream()
                        .map(row -> row.label().substring(1, row.label().indexOf(' ')))
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Test
    void aGapInATableOfOneAxisIsFilledWithItsTrueValue() throws IOException {
        ToDoubleBiFunction<Integer, Integer> truth = (i, j) -> 10 + i + 2 * j + Math.sin(i) * Math.cos(2 * j);
        Harvest harvest = written(12, 6, (i, j) -> i == 3 && j == 2 ? Double.NaN : truth.applyAsDouble(i, j));
        Result result = analyze(harvest, "ammi", AnalysisOptions.builder());
        assertThat(Trials.row(result, "filled", "G3 at S2").get(0)).isCloseTo(truth.applyAsDouble(3, 2), within(0.01));
        assertThat(Trials.line(result, "Entries × sites").df()).isEqualTo(11 * 5 - 1);
    }

    @Test
    void manyGapsAreRefusedWithTheCure() throws IOException {
        Random random = new Random(1);
        Harvest harvest = written(12, 5, (i, j) -> (i + j) % 4 == 0 ? Double.NaN : i + random.nextGaussian());
        assertThatThrownBy(() -> analyze(harvest, "gge", AnalysisOptions.builder()))
                .hasMessageContaining("lacks 15 means of 60 cells")
                .hasMessageContaining("--method factor-analytic");
    }

    @Test
    void sitesThatReverseTheEntriesNeedTwoRecommendations() throws IOException {
        Random random = new Random(2);
        Findings findings =
                Analyzer.analyze(written(80, 6, (i, j) -> 20 + (j < 4 ? 0.1 : -0.1) * i + 0.5 * random.nextGaussian()));
        Result first = findings.sections().get(0).results().get(0);
        assertThat(first.method()).isEqualTo("factor-analytic");
        assertThat(first.adaptation()).contains("does not serve all 6 sites", "at S4", "at S5");
        assertThat(first.finding()).contains(first.adaptation());
    }

    @Test
    void sitesThatAgreeNeedOneAndLowerMayBeBetter() throws IOException {
        Random random = new Random(3);
        Harvest harvest = written(20, 4, (i, j) -> 20 + j + i + 0.3 * random.nextGaussian());
        Result result = analyze(
                harvest,
                "factor-analytic",
                AnalysisOptions.builder().lowerIsBetter(List.of("yield")).compared(List.of("G0", "G19")));
        assertThat(result.adaptation())
                .startsWith("One recommendation serves all 4 sites")
                .endsWith("G0.");
        assertThat(Trials.cell(result, "differences", "G0 − G19", "difference")).isCloseTo(-19, within(1.0));
        assertThat(result.recommendation()).isEmpty();
    }

    @Test
    void aLeaderThatWasSeenOnceIsSaidToBe() throws IOException {
        Random random = new Random(4);
        Harvest harvest = written(20, 4, (i, j) -> i > 0 ? i + random.nextGaussian() : j == 1 ? 35 : Double.NaN);
        for (String method : List.of("reml", "factor-analytic")) {
            assertThat(analyze(harvest, method, AnalysisOptions.builder()).finding())
                    .startsWith("G0 ")
                    .contains("only 1 of the 4 sites, S1");
        }
        assertThat(analyze(harvest, "factor-analytic", AnalysisOptions.builder())
                        .adaptation())
                .startsWith("One recommendation may not serve")
                .endsWith("G0, but it was not grown at S0, S2 and S3.");
        Result gge = analyze(harvest, "gge", AnalysisOptions.builder());
        assertThat(gge.finding()).contains("no mean for G0 at S0, G0 at S2 and G0 at S3");
        assertThat(Trials.cell(gge, ResultTable.WHICH_WON_WHERE, "G0 at S0", "measured"))
                .isNaN();
    }

    /** Nitrogen adds 1, 3, 5 and 7 at the four sites: a mean of 4 with the variance 20 / 3 / 4, so F = 9.6 on 3 df. */
    @Test
    void aFactorInATableIsTestedAgainstItsInteractionWithSites() throws IOException {
        StringBuilder text = new StringBuilder("site,variety,nitrogen,yield\n");
        for (int cell = 0; cell < 4 * 3 * 2; cell++) {
            int site = cell / 6;
            int variety = cell / 2 % 3;
            double error = (variety - 1) * Math.sin(cell / 6 + 3 * (cell % 2));
            double yield = 20 + site + variety + cell % 2 * (1 + 2 * site) + 0.3 * error;
            text.append("S" + site + ",V" + variety + ",N" + cell % 2 + "," + yield + "\n");
        }
        Harvest harvest = Harvests.read(HarvestRequest.of(List.of(Files.writeString(folder.resolve("table.csv"), text)))
                .withDesign(TrialKind.MEANS)
                .withFactors(List.of("variety", "nitrogen")));
        Result result = analyze(harvest, "reml", AnalysisOptions.builder().commonResidual(true));
        assertThat(result.predicted()).isFalse();
        assertThat(result.finding()).contains("F = 9.60 on 1 and 3 df");
    }

    /** G1 leads by 0, 1, 2, 3 and 4. A paired comparison has the error variance 2.5 / 2. */
    @Test
    void sitesWithTwoMeansCountEvenIfTheyTie() throws IOException {
        Result result = analyze(written(2, 5, (i, j) -> 10 + 3 * j + i * j), "reml", AnalysisOptions.builder());
        assertThat(Trials.mean(result, "G1").environments()).isEqualTo(5);
        assertThat(result.variance("residual")).isCloseTo(1.25, within(1e-4));
    }

    @Test
    void whatCannotApplyIsRefused() throws IOException {
        Harvest harvest = table("yield");
        Map<String, AnalysisOptions.Builder> refused = Map.of(
                "--trend needs plots", AnalysisOptions.builder().trend(List.of("R1")),
                "--scope site needs plots", AnalysisOptions.builder().scope(Scope.SITE),
                "standard errors on the old scale", AnalysisOptions.builder().transforms(List.of("yield=log")),
                "--axes needs the method", AnalysisOptions.builder().axes(1).methods(List.of("reml")),
                "can support only 3 axes", AnalysisOptions.builder().axes(4).methods(List.of("factor-analytic")));
        refused.forEach((message, options) -> assertThatThrownBy(() -> Analyzer.analyze(harvest, options.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message));
        Random random = new Random(5);
        Harvest apart = written(12, 4, (i, j) -> i / 6 == j / 2 ? random.nextGaussian() : Double.NaN);
        assertThatThrownBy(() -> analyze(apart, "factor-analytic", AnalysisOptions.builder()))
                .hasMessageContaining("S0 and S1; S2 and S3");
    }
}
