package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.junit.jupiter.api.Test;

class RandomizationTest {
    private static PlanRequest.Builder request(String design) {
        return PlanRequest.builder().design(design);
    }

    private static String sown(Plan plan) {
        return plan.fieldBook().stream()
                .map(row -> String.valueOf(row.entry().number()))
                .collect(Collectors.joining(" "));
    }

    /** Over consecutive seeds, exactly the outcomes counted by hand occur, and equally often. */
    private static void assertUniform(PlanRequest.Builder request, int outcomes, Function<Plan, Object> outcome) {
        Collection<Long> counts = LongStream.range(0, 20L * outcomes)
                .mapToObj(seed -> outcome.apply(Planner.plan(request.seed(seed).build())))
                .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
                .values();
        assertThat(counts.size()).isEqualTo(outcomes);
        double p = new ChiSquareTest()
                .chiSquareTest(
                        counts.stream().mapToDouble(count -> 20).toArray(),
                        counts.stream().mapToLong(Long::longValue).toArray());
        assertThat(p).isGreaterThan(0.001);
    }

    /** The sequences come from a separate program, in Python, that follows the steps in the manual. */
    @Test
    void seedsGiveThePlansThatTheyAlwaysGave() {
        assertThat(sown(Planner.plan(request("lattice-9-2").seed(1).build())))
                .isEqualTo("9 3 1 7 2 8 4 6 5 4 8 1 7 6 3 9 5 2");
        assertThat(sown(Planner.plan(request("rcb-4-2").sites(2).seed(2024).build())))
                .isEqualTo("3 4 2 1 1 4 3 2 1 4 3 2 1 2 3 4");
        assertThat(sown(Planner.plan(request("augmented-5-2-2").seed(-7).build())))
                .isEqualTo("1 6 7 2 6 4 7 3 5");
        assertThat(sown(Planner.plan(request("split-2-3-2").seed(42).build()))).isEqualTo("6 4 5 1 3 2 2 1 3 6 5 4");
        assertThat(sown(Planner.plan(request("circulant-5-1").seed(1).build()))).isEqualTo("2 4 5 3 4 1 5 1 3 2");
    }

    @Test
    void aLatticeTakesEveryArrangementEquallyOften() {
        // 4! orders for the first replicate; 2 other pairings, 2 block orders and 2 x 2 plot orders for the second.
        assertUniform(request("lattice-4-2"), 24 * 16, RandomizationTest::sown);
    }

    @Test
    void aTwoPlotDesignTakesEveryArrangementEquallyOften() {
        // 3! orders of the three pairs, and 2 orders within each.
        assertUniform(request("circulant-3-1"), 6 * 2 * 2 * 2, RandomizationTest::sown);
    }

    @Test
    void aRowColumnDesignShufflesRowsColumnsAndChecks() {
        // The two checks lie on a diagonal of 2 x 2 plots: 2 diagonals, 2 orders of checks, and 2 of new entries.
        assertUniform(request("rowcol-2-2-2-2"), 2 * 2 * 2, RandomizationTest::sown);
    }

    @Test
    void replicatesAreShuffledToo() {
        // Of the four replicates two share their blocks, and these two may be any of the 6 pairs.
        assertUniform(request("lattice-4-4"), 6, plan -> {
            List<Plot> plots = plan.sites().get(0).plots();
            Map<Integer, List<Integer>> byPartner = plots.stream()
                    .filter(plot -> plot.entry() == 1)
                    .collect(Collectors.groupingBy(
                            plot -> plots.get(plots.indexOf(plot) ^ 1).entry(),
                            Collectors.mapping(Plot::replicate, Collectors.toList())));
            return byPartner.values().stream().filter(same -> same.size() == 2).toList();
        });
    }

    @Test
    void sitesAreIndependent() {
        assertUniform(request("rcb-3-1").sites(2), 6 * 6, RandomizationTest::sown);
    }

    @Test
    void aSplitPlotShufflesMainPlotsAndTheSubplotsOfEach() {
        assertUniform(request("split-3-2-1"), 6 * 2 * 2 * 2, RandomizationTest::sown);
    }

    @Test
    void newEntriesFallInAnyBlockAndChecksInAnyPlace() {
        // 3! orders of new entries, 2 places for the larger block, and 3 and 2 places for the check.
        assertUniform(
                request("augmented-3-1-2"),
                6 * 2 * 3 * 2,
                plan -> sown(plan) + plan.sites().get(0).plots().get(2).block());
    }

    @Test
    void anUnblockedTrialTakesEveryOrderEquallyOften() {
        // 6! / (2! 2! 2!)
        assertUniform(request("crd-3-2"), 90, RandomizationTest::sown);
    }

    @Test
    void everyLatinSquareIsEquallyLikely() {
        assertUniform(request("square-2-2"), 2 * 2, RandomizationTest::sown);
        assertUniform(request("square-3-1"), 12, RandomizationTest::sown);
        assertUniform(request("square-4-1"), 576, RandomizationTest::sown);
    }

    @Test
    void stripsAreShuffledAfreshInEachReplicate() {
        assertUniform(request("strip-2-3-2"), (2 * 6) * (2 * 6), RandomizationTest::sown);
    }

    @Test
    void eachSubplotHasItsOwnOrderOfParts() {
        // The main units, the sub units (of the replicate, or of each main plot), and the parts of four subplots.
        assertUniform(request("strip-2-2-2-1"), 2 * 2 * 16, RandomizationTest::sown);
        assertUniform(request("split-2-2-2-1"), 2 * 4 * 16, RandomizationTest::sown);
    }

    @Test
    void factorsOnOneUnitAreShuffledAsCombinations() {
        assertUniform(request("f2x2-rcb-4-1"), 24, RandomizationTest::sown);
        assertUniform(request("f2x2x2-split-4-2-1"), 24 * 16, RandomizationTest::sown);
    }

    @Test
    void theFurtherPlotsOfAnEntryFallAnywhereInTheBlock() {
        // 4! / 2! in each of two blocks.
        assertUniform(request("rcb-3-2-1x2"), 12 * 12, RandomizationTest::sown);
    }

    @Test
    void aDrawnSeedIsShortAndRepeatsThePlan() {
        Plan plan = Planner.plan(request("lattice-49-2").build());
        assertThat(plan.seed()).isBetween(100_000L, 999_999L);
        assertThat(Planner.plan(request("lattice-49-2").seed(plan.seed()).build()))
                .isEqualTo(plan);
    }

    @Test
    void aFurtherSiteLeavesTheEarlierOnesAlone() {
        Plan two = Planner.plan(request("lattice-16-2").sites(2).seed(5).build());
        Plan three = Planner.plan(request("lattice-16-2").sites(3).seed(5).build());
        assertThat(three.sites()).startsWith(two.sites().get(0), two.sites().get(1));
    }
}
