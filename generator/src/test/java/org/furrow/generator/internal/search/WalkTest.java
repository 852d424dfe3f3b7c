package org.furrow.generator.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.furrow.generator.internal.SplitMix64;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The criterion that low-rank updates carry along is compared with one from a fresh inverse of the whole design. */
class WalkTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "dual, 24, 3, 18, true, 1500",
        "dual with uneven blocks, 23, 3, 15, true, 200",
        "primal, 12, 5, 20, true, 200",
        "primal with uneven blocks, 13, 4, 24, true, 200",
        "two-plot, 14, 3, 21, false, 200",
        "not resolvable, 10, 6, 15, false, 200",
        "not resolvable and dual, 15, 2, 6, false, 200",
        "large enough for all cores, 1003, 3, 1003, false, 2"
    })
    void freeInterchange(String name, int treatments, int replicates, int blocks, boolean resolvable, int moves) {
        DesignSize sizes = new DesignSize(treatments, replicates, blocks, resolvable);
        SplitMix64 random = new SplitMix64(1);
        Walk walk = new FreeWalk(sizes, sizes.random(random));
        follow(walk, sizes, moves, random);
        assertThat(sizes.admits(walk.kept())).isTrue();
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "alpha array, 40, 3, 24, true, 8",
        "several base blocks, 48, 3, 36, true, 3",
        "primal, 24, 5, 40, true, 4",
        "two-plot, 36, 4, 72, false, 9",
        "not resolvable, 21, 6, 42, false, 7"
    })
    void symmetricInterchange(String name, int treatments, int replicates, int blocks, boolean resolvable, int size) {
        DesignSize sizes = new DesignSize(treatments, replicates, blocks, resolvable);
        SplitMix64 random = new SplitMix64(1);
        for (AbelianGroup shifts : AbelianGroup.ofOrder(size)) {
            follow(SymmetricWalk.start(sizes, shifts, random).orElseThrow(), sizes, 350, random);
        }
    }

    private static void follow(Walk walk, DesignSize sizes, int moves, SplitMix64 random) {
        int[] lengths = sizes(walk.kept());
        int made = 0;
        for (int i = 0; i < moves; i++) {
            double expected = walk.criterion + walk.propose(random);
            if (expected < Double.POSITIVE_INFINITY) {
                made++;
                walk.accept();
                walk.keep();
                assertThat(ScoredDesign.of(sizes, walk.kept()).criterion())
                        .isCloseTo(expected, withinPercentage(1e-8))
                        .isCloseTo(walk.criterion, withinPercentage(1e-8));
            }
        }
        assertThat(made).isGreaterThan(moves / 2);
        assertThat(sizes(walk.kept())).isEqualTo(lengths);
    }

    private static int[] sizes(int[][] blocks) {
        return Arrays.stream(blocks).mapToInt(block -> block.length).toArray();
    }
}
