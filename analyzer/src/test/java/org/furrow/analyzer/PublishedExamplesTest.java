package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.furrow.analyzer.Trials.cell;
import static org.furrow.analyzer.Trials.line;
import static org.furrow.analyzer.Trials.mean;
import static org.furrow.analyzer.Trials.result;

import com.google.common.primitives.Doubles;
import java.util.List;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Every expected value here is printed in the paper, unless its comment derives it. */
class PublishedExamplesTest {
    private static void assertLine(AnovaLine line, int df, double ss, double tolerance) {
        assertThat(line.df()).as(line.source()).isEqualTo(df);
        assertThat(line.ss()).as(line.source()).isCloseTo(ss, within(tolerance));
    }

    /** Zoellner and Kempthorne (1954): seven treatments in fourteen blocks of two. */
    @Nested
    class Bulletin {
        final Findings findings =
                Analyzer.analyze(Harvests.read(Trials.request("papers/zoellner-kempthorne.csv", TrialKind.BLOCKS)));

        @Test
        void analysisOfVarianceInBothOrders() {
            Result intrablock = result(findings, "intrablock");
            assertLine(line(intrablock, "Blocks, ignoring entries"), 13, 2359.61, 0.01);
            assertLine(line(intrablock, "Entries, eliminating blocks"), 6, 29.61, 0.01);
            assertLine(line(intrablock, "Entries, ignoring blocks"), 6, 713.36, 0.01);
            assertLine(line(intrablock, "Blocks, eliminating entries"), 13, 1675.86, 0.01);
            assertLine(line(intrablock, "Error"), 8, 100.90, 0.005);
            assertLine(line(intrablock, "Total"), 27, 2490.11, 0.01);
            assertThat(mean(intrablock, "6").effect()).isCloseTo(1.3738, within(0.002));
            assertThat(mean(intrablock, "7").effect()).isCloseTo(2.2310, within(0.002));
        }

        @Test
        void weightsAndMeanVariances() {
            Result classical = result(findings, "classical");
            assertThat(classical.figure("intrablockWeight")).isCloseTo(0.07929, within(5e-6));
            assertThat(classical.figure("interblockWeight")).isCloseTo(0.006386, within(5e-7));
            assertThat(classical.figure("intrablockMeanVariance")).isCloseTo(11.64, within(0.005));
            assertThat(classical.figure("meanVarianceOfDifference")).isCloseTo(10.80, within(0.005));
            // R = (B + W) / 4W, where the two mean squares are the reciprocals of the printed weights.
            assertThat(classical.figure("gainFromPairing"))
                    .isCloseTo((1 / 0.0063856 + 1 / 0.0792943) * 0.0792943 / 4, within(0.001));
        }

        @Test
        void chiSquareIsTheSumOfEffectsTimesAdjustedTotals() {
            Result classical = result(findings, "classical");
            // The printed Q* of treatments 1 to 6; all seven add up to zero.
            double[] totals = {-0.3300, 0.0351, -0.0295, 0.0127, -0.4650, 0.1629, 0.6138};
            double sum = 0;
            for (int entry = 1; entry <= 7; entry++) {
                sum += totals[entry - 1] * mean(classical, "" + entry).effect();
            }
            assertThat(classical.figure("chiSquare")).isCloseTo(sum, within(0.002));
        }

        @Test
        void thirteenDegreesOfFreedomAreTooFewForRecovery() {
            assertThat(result(findings, "classical").warnings())
                    .singleElement()
                    .asString()
                    .contains("13 degrees", "15");
            assertThat(findings.sections().get(0).results().get(0).method()).isEqualTo("intrablock");
        }
    }

    /** The simple lattice with two covariates that extends Federer's (1967) example XI-1. */
    @Nested
    class Lattice {
        final Findings findings = Analyzer.analyze(Harvests.read(
                Trials.request("papers/federer-lattice.csv", TrialKind.BLOCKS).withCovariates(List.of("x1", "x2"))));
        final Result intrablock = result(findings, "intrablock");

        private void assertProducts(String source, double tolerance, double... printed) {
            assertThat(Doubles.toArray(Trials.row(intrablock, "products", source)))
                    .as(source)
                    .containsExactly(printed, within(tolerance));
        }

        @Test
        void table3() {
            assertProducts("Replicates", 0.01, 1, 3.56, 1.33, -2.22, 0.50, -0.84, 1.39);
            assertProducts("Entries, ignoring blocks", 0.01, 8, 49, 23, 69.5, 12.11, 31.83, 122);
            assertProducts("Blocks, eliminating entries", 0.01, 4, 8.22, 1.67, 4.94, 0.67, 1, 3.56);
            assertProducts("Error", 0.01, 4, 5.22, 1, 8.78, 0.33, 2.84, 25.55);
            assertProducts("Entries, eliminating blocks", 1e-4, 8, 51.4444, 23.3333, 63.2222, 12.3333, 30.5, 100.4444);
            assertProducts("Blocks, ignoring entries", 1e-4, 4, 5.7778, 1.3333, 11.2222, 0.4444, 2.3333, 25.1111);
        }

        @Test
        void table4() {
            assertThat(cell(intrablock, "regressions", "Blocks, eliminating entries", "regression"))
                    .isCloseTo(7.0736, within(5e-4));
            assertThat(cell(intrablock, "regressions", "Blocks, eliminating entries", "deviations"))
                    .isCloseTo(1.1486, within(5e-4));
            assertThat(cell(intrablock, "regressions", "Error", "regression")).isCloseTo(3.0524, within(1e-4));
            assertLine(line(intrablock, "Error"), 2, 2.1698, 1e-4);
            assertLine(line(intrablock, "Blocks within replicates, eliminating entries"), 4, 3.3138, 1e-4);
            // Printed as 6.0922, from an R squared that was rounded to four places.
            assertLine(line(intrablock, "Entries, eliminating blocks"), 8, 6.0922, 0.002);
            assertThat(Trials.table(intrablock, "regressions").rows().stream()
                            .mapToDouble(row -> row.values().get(4))
                            .toArray())
                    .containsExactly(new double[] {0.5845, 0.8603, 0.5921, 0.8542}, within(1e-4));
        }

        @Test
        void aNegativeBlockVarianceIsPooled() {
            Result classical = result(findings, "classical");
            assertThat(classical.variance("block")).isZero();
            assertThat(classical.variance("residual")).isCloseTo(0.9139, within(1e-4));
            assertThat(classical.notes()).anyMatch(note -> note.contains("pooled"));
        }
    }

    /** Federer's augmented design: four checks in blocks of two, and six new entries. */
    @Nested
    class Augmented {
        final Findings findings =
                Analyzer.analyze(Harvests.read(Trials.request("papers/federer-augmented.csv", TrialKind.AUGMENTED)
                        .withChecks(List.of("7", "8", "9", "10"))));

        @Test
        void tableA2() {
            Result intrablock = result(findings, "intrablock");
            assertLine(line(intrablock, "Replicates"), 2, 269.444, 1e-3);
            assertLine(line(intrablock, "Blocks within replicates, ignoring entries"), 3, 127.667, 1e-3);
            assertLine(line(intrablock, "Entries, eliminating blocks"), 9, 233.333, 1e-3);
            assertLine(line(intrablock, "Replicates, eliminating entries"), 2, 200, 1e-3);
            assertLine(line(intrablock, "Blocks within replicates, eliminating entries"), 3, 66.667, 1e-3);
            assertLine(line(intrablock, "Error"), 3, 8, 1e-9);
        }

        @Test
        void thePartsOfTheLineForEntries() {
            Result intrablock = result(findings, "intrablock");
            assertLine(line(intrablock, "entries eliminating", "Among checks"), 3, 64, 1e-9);
            // From R's lm; the paper's 111.0794 is not a least-squares value.
            assertLine(line(intrablock, "entries eliminating", "Among new entries"), 5, 97.7460, 1e-4);
            assertLine(line(intrablock, "blocks eliminating", "Among checks"), 3, 65.333, 1e-3);
            assertLine(line(intrablock, "blocks eliminating", "Among new entries"), 5, 217.889, 1e-3);
            assertLine(line(intrablock, "blocks eliminating", "Checks against new entries"), 1, 11.111, 1e-3);
            assertLine(line(intrablock, "checks alone", "Checks, eliminating blocks"), 3, 64, 1e-9);
        }

        @Test
        void tableA5() {
            Result reml = result(findings, "reml");
            assertThat(reml.variances())
                    .extracting(Variance::name)
                    .containsExactly("replicate", "block", "entry", "residual");
            assertThat(reml.variances().stream().mapToDouble(Variance::value).toArray())
                    .containsExactly(new double[] {16.169, 15.465, 28.546, 2.5909}, within(1e-3));
            assertThat(reml.variances().stream().mapToDouble(Variance::se).toArray())
                    .containsExactly(new double[] {25.529, 14.153, 20.878, 2.0457}, within(2e-3));
            assertThat(reml.figure("deviance")).isCloseTo(81.9758, within(1e-4));
            double[] blups = {7.55175, -1.91024, -1.49967, -5.84282, 4.46845, -2.76748};
            for (int entry = 1; entry <= 6; entry++) {
                assertThat(mean(reml, "" + entry).effect()).isCloseTo(blups[entry - 1], within(1e-4));
                assertThat(mean(reml, "" + entry).effectSe()).isCloseTo(2.78641, within(1e-4));
            }
            assertThat(mean(reml, "7").se()).isCloseTo(3.01720, within(1e-4));
        }

        @Test
        void newEntriesAreSetAgainstTheBestCheck() {
            Result reml = findings.sections().get(0).results().get(0);
            assertThat(reml.predicted()).isTrue();
            assertThat(reml.means())
                    .filteredOn(mean ->
                            mean.versusCheck() != null && mean.versusCheck().better())
                    .extracting(EntryMean::entry)
                    .containsExactly("1", "5");
            assertThat(mean(reml, "1").versusCheck().check()).isEqualTo("10");
        }
    }
}
