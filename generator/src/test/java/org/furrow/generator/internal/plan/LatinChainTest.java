package org.furrow.generator.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.furrow.generator.internal.SplitMix64;
import org.junit.jupiter.api.Test;

/** The chain alone, without the shuffles of rows, columns and entries that follow it in a plan. */
class LatinChainTest {
    @Test
    void allSquaresOfSideFourAreEquallyLikely() {
        SplitMix64 random = new SplitMix64(1);
        long[] counts = Stream.generate(() -> LatinChain.draw(4, random))
                .limit(30 * 576)
                .collect(Collectors.groupingBy(square -> square, Collectors.counting()))
                .values()
                .stream()
                .mapToLong(Long::longValue)
                .toArray();

        assertThat(counts).hasSize(576);
        assertThat(new ChiSquareTest()
                        .chiSquareTest(
                                DoubleStream.generate(() -> 30).limit(576).toArray(), counts))
                .isGreaterThan(0.001);
    }

    /** Of the 56 reduced squares of side 5, the 6 that are like the cyclic one have no 2 x 2 subsquare. */
    @Test
    void theCyclicSquaresOfSideFiveHaveTheirShare() {
        SplitMix64 random = new SplitMix64(1);
        long cyclic = Stream.generate(() -> LatinChain.draw(5, random))
                .limit(5600)
                .filter(square -> subsquares(square) == 0)
                .count();

        assertThat(new ChiSquareTest().chiSquareTest(new double[] {600, 5000}, new long[] {cyclic, 5600 - cyclic}))
                .isGreaterThan(0.001);
    }

    /** A random square of side n has about n (n - 1) / 4 subsquares, and the cyclic one of odd side none. */
    @Test
    void aLargeSquareLeavesItsStartBehind() {
        SplitMix64 random = new SplitMix64(1);
        double mean = Stream.generate(() -> LatinChain.draw(29, random))
                .limit(10)
                .mapToInt(LatinChainTest::subsquares)
                .average()
                .orElseThrow();

        assertThat(mean).isBetween(0.9 * 29 * 28 / 4, 1.1 * 29 * 28 / 4);
    }

    private static int subsquares(List<List<Integer>> square) {
        int count = 0;
        for (int r = 0; r < square.size(); r++) {
            for (List<Integer> above : square.subList(0, r)) {
                for (int c = 0; c < square.size(); c++) {
                    int other = above.indexOf(square.get(r).get(c));
                    count += other < c && square.get(r).get(other).equals(above.get(c)) ? 1 : 0;
                }
            }
        }
        return count;
    }
}
