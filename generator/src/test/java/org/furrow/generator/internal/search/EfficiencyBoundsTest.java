package org.furrow.generator.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.furrow.generator.internal.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EfficiencyBoundsTest {
    /** By hand, from the known spectra of the complete, Petersen, Heawood and Hoffman-Singleton graphs and a ring. */
    @ParameterizedTest
    @CsvSource({"6,5,0.6", "10,3,0.454545454545", "14,3,0.408071748879", "50,7,0.454545454545", "9,2,0.3"})
    void extremalGraphsReachTheTwoPlotBound(int treatments, int replicates, double efficiency) {
        assertThat(EfficiencyBounds.twoPlot(treatments, replicates)).isCloseTo(efficiency, within(1e-10));
    }

    @ParameterizedTest
    @CsvSource({"5,2", "7,4", "8,9", "14,2", "70,3"})
    void squareLatticesReachTheResolvableBound(int k, int r) {
        double top = (k + 1.0) * (r - 1);
        assertThat(EfficiencyBounds.resolvable(k * k, k, r)).isCloseTo(top / (top + r), within(1e-10));
    }

    /** The efficiency factors are those that blocksdesign 4.9 reaches. */
    @ParameterizedTest
    @CsvSource({"24,4,3,0.730159", "50,5,2,0.683942", "200,10,3,0.866646", "1000,20,2,0.905523"})
    void liesJustAboveGoodDesigns(int entries, int blockSize, int replicates, double efficiency) {
        assertThat(EfficiencyBounds.resolvable(entries, blockSize, replicates))
                .isBetween(efficiency, 1.01 * efficiency);
    }

    /** These walks are not told of the bound, so they would pass it if they could. */
    @Test
    void noWalkPassesItWithEvenOrUnevenBlocks() {
        SplitMix64 random = new SplitMix64(1);
        for (int v = 4; v <= 30; v++) {
            for (int blocks = 2; blocks <= v / 2; blocks += 1 + blocks / 4) {
                for (int r : new int[] {2, 3, 6}) {
                    DesignSize sizes = new DesignSize(v, r, r * blocks, true);
                    Walk walk = new FreeWalk(sizes, sizes.random(random));
                    ScoredDesign found = new Annealing(0.05, 0.005).run(walk, 1_500_000, 0, random, steps -> {});
                    assertThat((v - 1) / found.criterion())
                            .as("%s", sizes)
                            .isLessThan(EfficiencyBounds.of(sizes) + 1e-9);
                }
            }
        }
    }
}
