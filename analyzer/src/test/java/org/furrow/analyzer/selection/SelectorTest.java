package org.furrow.analyzer.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.furrow.analyzer.AnalysisOptions;
import org.furrow.analyzer.Analyzer;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Harvests;
import org.furrow.analyzer.ResultsFile;
import org.furrow.analyzer.selection.EntryTable.EntryLine;
import org.furrow.analyzer.selection.Selection.Standing;
import org.furrow.analyzer.selection.Selection.TraitChange;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The values are derived by hand, from four made-up entries in two complete blocks.
 *
 * <p>Yield has the means 12, 10, 8 and 6, and an error mean square of 4/3. So a mean's error variance is 2/3, the genetic
 * variance is 20/3 - 2/3 = 6, and the reliability is 0.9. Height has the same numbers in another order, plus 80: 92, 86,
 * 88 and 90. Noise has means that differ by less than their errors. The logarithm of {@code count} is yield.
 */
class SelectorTest {
    private static final double SD = Math.sqrt(6);
    private static final int[][] YIELD = {{10, 14}, {10, 10}, {7, 9}, {5, 7}};
    private static final int[] HEIGHT_AS = {0, 3, 2, 1};
    private static final double[][] NOISE = {{1, 9}, {9, 1.2}, {2, 8.6}, {8, 2.4}};

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void fixedMeansAreShrunkToTheBlupsOfRandomEntries(boolean random) throws IOException {
        Selection selection = select(blocks(AnalysisOptions.builder().randomEntries(random))
                .weight("yield", 1)
                .keep(2));
        TraitChange yield = selection.changes().get(0);
        assertThat(selection.selected()).containsExactly("A", "B");
        assertThat(yield.all()).isCloseTo(9, within(1e-6));
        assertThat(yield.change()).isCloseTo(0.9 * 2, within(1e-4));
        // The prediction errors of REML allow for its variances being estimates, so they are a little larger.
        double slack = random ? 0.1 : 1e-9;
        assertThat(yield.geneticSd()).isCloseTo(SD, within(slack));
        assertThat(yield.reliability()).isCloseTo(0.9, within(slack));
        assertThat(selection.ranking().get(0).index()).isCloseTo(0.9 * 3 / SD, within(slack));
        assertThat(selection.table().traits().get(0).predicted()).isEqualTo(random);
    }

    @Test
    void theIndexWeighsTraitsInTheDirectionThatTheAnalysisRankedThem() throws IOException {
        Selection selection = select(blocks(AnalysisOptions.builder().lowerIsBetter(List.of("height")))
                .weight("YIELD", 3)
                .weight("height", 1)
                .keep(1));
        // B is 1 above the mean in yield and 3 below it in height, and A is 3 above in both: they tie.
        assertThat(selection.ranking()).extracting(Standing::entry).containsExactly("A", "B", "C", "D");
        double[] sums = {3 * 3 - 3, 3 + 3, -3 + 1, -9 - 1};
        for (int i = 0; i < sums.length; i++) {
            assertThat(selection.ranking().get(i).index()).isCloseTo(0.9 * sums[i] / 4 / SD, within(1e-9));
            assertThat(selection.ranking().get(i).se()).isCloseTo(Math.sqrt(0.1 * (9 + 1) / 16), within(1e-9));
        }
        assertThat(selection.tooClose()).containsExactly("A", "B");
        assertThat(selection.warnings())
                .contains("Tied for the last place, so that the order of their names decides: A and B.");
        assertThat(selection.changes().get(1).change()).isCloseTo(2.7, within(1e-9));
        // The centred means are (3, 1, -1, -3) and (3, -3, -1, 1).
        assertThat(selection.correlations().get(0).correlation()).isCloseTo(4.0 / 20, within(1e-9));
    }

    @Test
    void lowValuesCanBeFavouredAfterTheAnalysisButNotTwice() throws IOException {
        assertThat(select(blocks().weight("height", -1).keep(1)).selected()).containsExactly("B");
        SelectionRequest.Builder lower =
                blocks().lowerIsBetter(List.of("height")).keep(1);
        assertThat(select(lower.weight("height", 1)).selected()).containsExactly("B");
        assertRefused(blocks().lowerIsBetter(List.of("height")).weight("height", -1), "Leave out the minus");
    }

    /** Neighbours are 1.8 / √6 = 0.73 apart, and the standard error of that is √0.2 = 0.45. */
    @Test
    void aGapOfMoreThanOneStandardErrorIsNotTooCloseThoughNotSignificant() throws IOException {
        Selection selection = select(blocks().weight("yield", 1).keep(2));
        assertThat(selection.tooClose()).isEmpty();
        assertThat(selection.notes()).anyMatch(note -> note.contains("1 of the 2 kept is ahead"));
    }

    @Test
    void limitsHoldInTheTraitsOwnUnitAndMayLeaveFewerThanAsked() throws IOException {
        Selection selection =
                select(blocks().weight("yield", 1).limit("height <= 88").keep(3));
        assertThat(selection.selected()).containsExactly("B", "C");
        assertThat(selection.ranking().get(0).fails()).containsExactly("height<=88");
        assertThat(selection.warnings())
                .anyMatch(warning -> warning.startsWith("Only 2 can be kept, not 3"))
                .contains("Kept, but within one standard error of a limit: C.");
        assertThat(select(blocks().weight("yield", 1).limit("height<88").keep(3))
                        .selected())
                .containsExactly("B");
        assertRefused(blocks().limit("height<87").limit("yield>11"), "yield>11 is met by 1, height<87 by 1");
    }

    @Test
    void aTraitOfMereNoiseCountsForNothing() throws IOException {
        Selection both = select(blocks().weight("yield", 1).weight("noise", 100).keep(2));
        assertThat(both.selected()).containsExactly("A", "B");
        assertThat(both.changes().get(2).change()).isZero();
        Selection alone = select(blocks().weight("noise", 1).keep(1));
        assertThat(alone.selected()).containsExactly("C");
        assertThat(alone.tooClose()).hasSize(4);
        assertThat(alone.warnings()).anyMatch(warning -> warning.contains("no more than error in noise"));
    }

    @Test
    void aTransformedTraitIsShrunkOnItsScaleAndShownInItsOwnUnit() throws IOException {
        Selection selection = select(blocks(AnalysisOptions.builder().transforms(List.of("count=log", "height=logit")))
                .weight("count", 1)
                .limit("count<100000")
                .keep(1));
        assertThat(selection.selected()).containsExactly("B");
        assertThat(selection.changes().get(3).change()).isCloseTo(Math.exp(9.9) - Math.exp(9), within(1e-3));
        // B's heights, 85% and 87%, have the geometric mean of their odds.
        double odds = Math.sqrt(85.0 / 15 * 87 / 13);
        assertThat(line(selection, "B").means().get("height")).isCloseTo(100 * odds / (1 + odds), within(1e-9));
    }

    @Test
    void checksTakeNoPlaceAndGiveThePercents() throws IOException {
        Selection selection = select(blocks().checks(List.of("A", "C"))
                .withChecks(true)
                .weight("yield", 1)
                .limit("yield>=100%checks")
                .keep(2));
        assertThat(selection.selected()).containsExactly("B");
        assertThat(selection.checksListed()).containsExactly("A", "C");
        assertThat(line(selection, "D").percentOfChecks().get("yield")).isCloseTo(60, within(1e-9));
        // The checks' mean of noise is 5.15, with a standard error of more than 2.
        assertThat(line(selection, "D").percentOfChecks()).doesNotContainKey("noise");
        assertRefused(blocks().checks(List.of("A")).limit("noise<90%checks"), "near zero");
    }

    @Test
    void aPoorlyMeasuredEntryIsShrunkMoreAndAMissingOneIsAverage() throws IOException {
        // The means vary by 9 and their errors by 3 on average, so G = 6. Their weights are 1/13, 1/7 and 1/7.
        Path saved = saved(
                result("yield", mean("P", 14, Math.sqrt(7), 1), mean("Q", 11, 1, 2), mean("R", 8, 1, 2)),
                result("oil", mean("S", 3, 0, 2), mean("Q", 2, 0, 2), mean("R", 1, 0, 2)));
        double m = (14.0 / 13 + 11.0 / 7 + 8.0 / 7) / (1.0 / 13 + 2.0 / 7);
        double[] predicted = {m + 6.0 / 13 * (14 - m), m + 6.0 / 7 * (11 - m), m + 6.0 / 7 * (8 - m)};
        double index = (predicted[0] - Arrays.stream(predicted).average().orElseThrow()) / SD;
        Selection both = select(SelectionRequest.builder().from(saved).keep(2));
        assertThat(both.selected()).containsExactly("S", "P");
        assertThat(both.ranking().get(1).index()).isCloseTo(index / 2, within(1e-9));
        assertThat(both.ranking().get(1).se()).isCloseTo(Math.sqrt(7.0 / 13 + 1) / 2, within(1e-9));
        assertThat(both.warnings())
                .contains(
                        "No --weight is given, so the index is of high yield and high oil, all alike.",
                        "Kept, but seen in only one environment: P.",
                        "Kept, but counted as average in a weighted trait that has no mean: S and P.");
        Selection limited =
                select(SelectionRequest.builder().from(saved).limit("oil>0").keep(1));
        assertThat(limited.selected()).containsExactly("Q");
        assertThat(limited.warnings())
                .contains(
                        "Good enough to keep, but without a mean to show that a limit is met: P.",
                        "Not ranked, because there is no mean in any weighted trait: S.");
    }

    @Test
    void negativeMeansHaveNoPercentAndMeansWithoutErrorsAreSaidToBeExact() throws IOException {
        Path saved = saved(result(
                "gain", "{'entry':'K','check':true,'mean':9}", "{'entry':'P','mean':2}", "{'entry':'Q','mean':-1}"));
        Selection selection = select(SelectionRequest.builder().from(saved).keep(1));
        assertThat(line(selection, "P").percentOfChecks()).isEmpty();
        assertThat(selection.changes().get(0).change()).isCloseTo(1.5, within(1e-9));
        assertThat(selection.warnings()).anyMatch(warning -> warning.contains("taken for exact"));
    }

    @Test
    void sitesWithoutAResultAcrossThemNeedOneNamed() throws IOException {
        String across = "'scope':'across-sites'";
        Path saved = saved(
                result("yield", mean("P", 2, 0, 0), mean("Q", 1, 0, 0))
                        .replace(across, "'scope':'site','site':'North'"),
                result("yield", mean("Q", 2, 0, 0), mean("P", 1, 0, 0))
                        .replace(across, "'scope':'site','site':'South'"));
        assertRefused(SelectionRequest.builder().from(saved), "North and South, but none across");
        assertRefused(SelectionRequest.builder().from(saved).site("East"), "results for North and South");
        assertThat(select(SelectionRequest.builder().from(saved).site("south").keep(1))
                        .selected())
                .containsExactly("Q");
        assertThat(EntryTable.read(saved).entries().get(0).means())
                .containsOnlyKeys("yield at North", "yield at South");
    }

    @Test
    void refusesWhatDoesNotFit() throws IOException {
        assertRefused(blocks().weight("yeild", 1), "The traits are yield, height, noise and count");
        assertRefused(blocks().weight("yield", 1).weight("Yield", 2), "twice");
        assertRefused(blocks().weight("yield", 0), "other than 0");
        assertRefused(blocks().checks(List.of("a")), "The nearest is 'A'");
        assertRefused(blocks().checks(List.of("A", "B", "C", "D")), "none to select");
        for (String limit : List.of("height", "height=5", "height<=1,5", "<=5", "height<=20%")) {
            assertThatThrownBy(() -> SelectionRequest.builder().limit(limit)).isInstanceOf(InputException.class);
        }
        for (String text : List.of("", "entry,yield\n", "[]", "{\"format\":1,\"id\":\"x\",\"results\":[{")) {
            assertRefused(
                    SelectionRequest.builder().from(Files.writeString(folder.resolve("x"), text)),
                    "not a saved analysis");
        }
        assertRefused(
                SelectionRequest.builder().from(Files.writeString(folder.resolve("x"), "{\"format\":99}")),
                "newer Furrow");
    }

    private static Selection select(SelectionRequest.Builder request) {
        return Selector.select(request.build());
    }

    private static void assertRefused(SelectionRequest.Builder request, String message) {
        assertThatThrownBy(() -> select(request.keep(1)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    private static EntryLine line(Selection selection, String entry) {
        return selection.table().entries().stream()
                .filter(line -> line.entry().equals(entry))
                .findFirst()
                .orElseThrow();
    }

    private SelectionRequest.Builder blocks() throws IOException {
        return blocks(AnalysisOptions.builder());
    }

    /** A request on the saved analysis, which must give the table that it gives in memory. */
    private SelectionRequest.Builder blocks(AnalysisOptions.Builder options) throws IOException {
        StringBuilder sheet = new StringBuilder("entry,rep,yield,height,noise,count\n");
        for (int entry = 0; entry < 4; entry++) {
            for (int rep = 0; rep < 2; rep++) {
                sheet.append("ABCD".charAt(entry) + "," + (rep + 1) + "," + YIELD[entry][rep] + ","
                        + (80 + YIELD[HEIGHT_AS[entry]][rep]) + "," + NOISE[entry][rep] + ","
                        + Math.exp(YIELD[entry][rep]) + "\n");
            }
        }
        Path file = Files.writeString(folder.resolve("harvest.csv"), sheet);
        Findings findings = Analyzer.analyze(
                Harvests.read(HarvestRequest.of(List.of(file)).withDesign(TrialKind.BLOCKS)), options.build());
        Files.writeString(folder.resolve("results.json"), ResultsFile.json(findings));
        assertThat(EntryTable.read(folder)).isEqualTo(EntryTable.of(findings));
        return SelectionRequest.builder().from(folder);
    }

    private Path saved(String... results) throws IOException {
        String json = "{'format':1,'id':'made-up','results':[" + String.join(",", results) + "],'skipped':[]}";
        return Files.writeString(folder.resolve("made-up.json"), json.replace('\'', '"'));
    }

    private static String result(String trait, String... means) {
        return "{'trait':'" + trait + "','scope':'across-sites','method':'reml','recommended':true,'means':["
                + String.join(",", means) + "]}";
    }

    private static String mean(String entry, double mean, double se, int environments) {
        return "{'entry':'" + entry + "','mean':" + mean + ",'se':" + se + ",'environments':" + environments + "}";
    }
}
