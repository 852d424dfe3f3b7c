package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small made-up sheets with factors, samples and values to transform. Expected values are derived by hand. */
class FactorSheetsTest {
    /** A is ahead by 8 when dry and behind by 2 when wet, so by 3 on average. */
    private static final String CROSSOVER = """
            rep,variety,water,yield
            1,A,dry,28.1
            1,B,dry,20
            1,A,wet,30
            1,B,wet,32.2
            2,A,dry,27.9
            2,B,dry,20.1
            2,A,wet,30.1
            2,B,wet,31.9
            """;

    @TempDir
    Path folder;

    private HarvestRequest sheet(String text, TrialKind kind, String... factors) throws IOException {
        return HarvestRequest.of(List.of(Files.writeString(folder.resolve("h.csv"), text)))
                .withDesign(kind)
                .withFactors(List.of(factors));
    }

    private static Result leading(HarvestRequest request, AnalysisOptions.Builder options) {
        return Analyzer.analyze(Harvests.read(request), options.build())
                .sections()
                .get(0)
                .results()
                .get(0);
    }

    private static AnalysisOptions.Builder transform(String written) {
        return AnalysisOptions.builder().transforms(List.of(written));
    }

    @Test
    void aMainEffectIsNotRankedOverAnInteractionThatOverturnsIt() throws IOException {
        String finding = leading(sheet(CROSSOVER, TrialKind.BLOCKS, "variety", "water"), AnalysisOptions.builder())
                .finding();
        assertThat(finding)
                .startsWith("The factors variety and water interact")
                .contains("which is highest depends on the level of water: A at dry; B at wet.")
                .contains("The highest is wet, at every level of variety.")
                .doesNotContain("The highest is A");
    }

    @Test
    void plainEntriesTakeAContrast() throws IOException {
        String text = "entry,yield\nA,10\nA,12\nB,14\nB,16\nB,18\n";
        Result result = leading(
                sheet(text, TrialKind.UNBLOCKED), AnalysisOptions.builder().contrasts(List.of("entry:B=1,A=-1")));
        List<Double> row =
                Iterables.getOnlyElement(result.tables()).rows().get(0).values();
        assertThat(row.get(4)).isCloseTo(5, within(1e-9));
        assertThat(row.get(5)).isCloseTo(Math.sqrt(10.0 / 3 * (1.0 / 2 + 1.0 / 3)), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            BLOCKS | variety colour | no column is headed 'colour'
            BLOCKS | variety variety | names a column twice
            BLOCKS | main=variety water | Only a split-plot or a strip-plot has main and sub
            SPLIT_PLOT | variety water | --factor main=variety --factor sub=water
            AUGMENTED | variety water | An augmented trial has new entries and checks
            """)
    void factorsThatDoNotFitAreRefused(TrialKind kind, String factors, String message) throws IOException {
        HarvestRequest request = sheet(CROSSOVER, kind, factors.split(" "));
        assertThatThrownBy(() -> Harvests.read(request)).hasMessageContaining(message);
    }

    @Test
    void aFactorThatIsForgottenIsPointedOut() throws IOException {
        Harvest named = Harvests.read(sheet(CROSSOVER, TrialKind.BLOCKS, "water"));
        assertThat(named.reading().warnings()).singleElement().asString().contains("'variety' tells apart rows");
        assertThat(named.structure().factors())
                .extracting(Structure.TreatmentFactor::name)
                .containsExactly("water", "variety");
        assertThat(Harvests.read(sheet(CROSSOVER, TrialKind.BLOCKS)).reading().warnings())
                .singleElement()
                .asString()
                .contains("'water' tells apart rows");
    }

    @Test
    void stripsThatAreSplitAgainHaveAnErrorForEachUnit() throws IOException {
        StringBuilder text = new StringBuilder("rep,main,sub,subsub,yield\n");
        Random random = new Random(1);
        for (int i = 0; i < 48; i++) {
            text.append(i / 12 + ",m" + i / 4 % 3 + ",s" + i / 2 % 2 + ",t" + i % 2 + "," + (50 + random.nextInt(20))
                    + "\n");
        }
        // With 4 replicates of 3 x 2 x 2: 3 * 2, 3 * 1, 3 * 2 * 1 and 6 * 3 * 1.
        assertThat(leading(sheet(text.toString(), TrialKind.STRIP_PLOT), AnalysisOptions.builder())
                        .anova())
                .filteredOn(line -> line.source().endsWith(" error"))
                .extracting(AnovaLine::df)
                .containsExactly(6, 3, 6, 18);
    }

    @Test
    void aLatinSquareWhoseRowsAreCalledReplicatesIsOneSquare() throws IOException {
        StringBuilder text = new StringBuilder("rep,row,col,entry,yield\n");
        for (int i = 0; i < 16; i++) {
            text.append(i / 4 + 1 + "," + (i / 4 + 1) + "," + (i % 4 + 1) + ",E" + (i / 4 + i) % 4 + ","
                    + (50 + i * i % 7) + "\n");
        }
        assertThat(leading(sheet(text.toString(), TrialKind.ROW_COLUMN), AnalysisOptions.builder())
                        .figure("errorDf"))
                .isEqualTo(6);
    }

    @Test
    void numberedSamplesGiveTheirPlotsMean() throws IOException {
        String text = "plot,entry,sample,yield\n1,A,1,10\n1,A,2,14\n2,A,1,11\n3,B,1,20\n4,B,1,22\n";
        Harvest harvest = Harvests.read(sheet(text, TrialKind.UNBLOCKED));
        assertThat(Iterables.getOnlyElement(harvest.traits()).values().toArray())
                .containsExactly(12, 11, 20, 22);
    }

    @Test
    void samplesOfUnknownPlotsAreRefused() throws IOException {
        HarvestRequest request = sheet("entry,sample,yield\nA,1,10\nA,2,14\nB,1,20\nB,2,22\n", TrialKind.UNBLOCKED);
        assertThatThrownBy(() -> Harvests.read(request)).hasMessageContaining("--column plot=HEADER");
    }

    @Test
    void theRowsOfTwoYearsAreNoSamples() throws IOException {
        HarvestRequest request =
                sheet("plot,entry,year,yield\n1,A,1,10\n1,A,2,14\n2,B,1,20\n2,B,2,22\n", TrialKind.UNBLOCKED);
        assertThat(Harvests.read(request).traits().get(0).values().toArray()).containsExactly(10, 20, 14, 22);
    }

    @ParameterizedTest
    @CsvSource({"log, 20", "log1p, 20.2367605816", "sqrt, 22.5", "logit, 21.393877", "arcsine, 23.257654"})
    void aMeanIsTransformedBack(String scale, double back) throws IOException {
        // Of 10 and 40: sqrt(400), sqrt(11 * 41) - 1, 22.5, odds sqrt(1/9 * 2/3), and (1 - sqrt(0.54) + 0.2) / 2.
        String text = "entry,cover\nA,10\nA,40\nB,5\nB,6\n";
        Result result = leading(sheet(text, TrialKind.UNBLOCKED), transform("Cover=" + scale));
        assertThat(result.scale().back(result.means().get(0).mean())).isCloseTo(back, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cover=log | cover is 0 in plot 3
            cover=logit | 100 in plot 2 and 0 in plot 3
            cover=cube | The scale is log, log1p, sqrt, logit or arcsine
            height=log | 'height', which is not analysed
            """)
    void whatCannotBeTransformedIsNamed(String written, String message) throws IOException {
        HarvestRequest request = sheet("plot,entry,cover\n1,A,10\n2,A,100\n3,B,0\n4,B,6\n", TrialKind.UNBLOCKED);
        assertThatThrownBy(() -> leading(request, transform(written))).hasMessageContaining(message);
    }
}
