package org.furrow.generator.internal.twoplot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.IntMath;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class CirculantsTest {
    @Test
    void countsAgreeWithBurnsidesLemma() {
        IntStream.concat(IntStream.rangeClosed(4, 32), IntStream.of(40)).forEach(n -> {
            for (TwoPlotSize size : TwoPlotSize.upTo(n, n - 2)) {
                assertThat(new Circulants(n, size.replicates()).all())
                        .as("%s", size)
                        .hasSize((int) connected(n, size.replicates()));
            }
        });
    }

    /** A circulant on n treatments is copies of a connected one on a divisor of n. */
    private static long connected(int n, int replicates) {
        return orbits(n, replicates)
                - IntStream.range(1, n)
                        .filter(divisor -> n % divisor == 0)
                        .mapToLong(divisor -> connected(divisor, replicates))
                        .sum();
    }

    /** The mean number of sets of steps that a multiplier leaves unchanged: those made of its whole cycles. */
    private static long orbits(int n, int replicates) {
        int[] multipliers =
                IntStream.rangeClosed(1, n).filter(a -> IntMath.gcd(a, n) == 1).toArray();
        long unchanged = 0;
        for (int multiplier : multipliers) {
            long[] ways = new long[replicates + 1];
            ways[0] = 1;
            boolean[] seen = new boolean[n];
            for (int first = 1; first < n; first++) {
                int partners = 0;
                for (int step = first; !seen[step]; step = step * multiplier % n) {
                    seen[step] = true;
                    seen[n - step] = true;
                    partners += 2 * step == n ? 1 : 2;
                }
                for (int r = replicates; partners > 0 && r >= partners; r--) {
                    ways[r] += ways[r - partners];
                }
            }
            unchanged += ways[replicates];
        }
        return unchanged / multipliers.length;
    }

    @Test
    void everySizeUpToFiftyTreatmentsIsExhaustive() {
        assertThat(IntStream.rangeClosed(4, 50).boxed().flatMap(n -> TwoPlotSize.upTo(n, n - 2).stream()))
                .allMatch(size -> new Circulants(size.treatments(), size.replicates()).exhaustive());
    }

    @Test
    void theClosedFormGivesTheEfficiencyOfTheBlocks() {
        for (TwoPlotSize size : List.of(
                new TwoPlotSize(15, 6), new TwoPlotSize(16, 7), new TwoPlotSize(18, 4), new TwoPlotSize(120, 31))) {
            assertThat(new Circulants(size.treatments(), size.replicates()).all())
                    .isNotEmpty()
                    .allSatisfy(candidate -> {
                        Design design = candidate.design();
                        assertThat(design.replicates()).hasValue(size.replicates());
                        assertThat(candidate.efficiency()).isCloseTo(design.efficiency(), within(1e-10));
                        assertThat(Designs.find(design.id())).contains(design);
                    });
        }
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/org/furrow/generator/bulletin-pool.csv", numLinesToSkip = 1)
    void theClassicPoolHasTheKnownBest(
            String reference, int n, int r, double published, double bestCirculant, double bestPbibd) {
        ClassicPool pool = ClassicPool.of(new TwoPlotSize(n, r));
        List<Candidate> all = pool.candidates();
        int circulants = (int) all.stream()
                .filter(one -> one.design().id().startsWith("circulant"))
                .count();
        assertThat(best(all.subList(0, circulants))).isCloseTo(bestCirculant, within(1e-6));
        assertThat(best(all.subList(circulants, all.size()))).isCloseTo(bestPbibd, within(1e-6));
        assertThat(pool.best().design().id().startsWith("circulant"))
                .as("a tie goes to the circulant")
                .isEqualTo(bestCirculant >= bestPbibd);
    }

    private static double best(List<Candidate> candidates) {
        return candidates.stream().mapToDouble(Candidate::efficiency).max().orElse(0);
    }
}
