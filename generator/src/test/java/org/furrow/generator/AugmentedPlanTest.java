package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Sets;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.Figure;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class AugmentedPlanTest {
    private static PlanRequest.Builder request(String family, int entries, int checks) {
        return PlanRequest.builder()
                .design(family)
                .entries(entries)
                .checks(IntStream.range(0, checks).mapToObj(i -> "C" + i).toList())
                .seed(3);
    }

    private static Collection<Long> counts(Plan plan, boolean checks, Function<Plot, Object> group) {
        return plan.fieldBook().stream()
                .filter(row -> row.entry().check() == checks)
                .map(FieldBookRow::plot)
                .collect(Collectors.groupingBy(group, Collectors.counting()))
                .values();
    }

    /** The expected values are R's, from the script beside them. */
    @ParameterizedTest
    @CsvFileSource(resources = "augmented-precision.csv", numLinesToSkip = 1)
    void measuresAgreeWithLeastSquaresOnTheWholeField(
            String id, int errorDf, double efficiency, double checks, double together, double apart, double mixed) {
        DesignSummary design =
                Planner.propose(PlanRequest.builder().design(id).build()).summary();
        Map<String, Double> figures = design.figures().stream().collect(Collectors.toMap(Figure::key, Figure::value));
        assertThat(design.errorDf()).isEqualTo(errorDf);
        assertThat(new double[] {
                    design.efficiency(),
                    figures.get("seTwoChecks"),
                    figures.getOrDefault("seNewSameBlock", Double.NaN),
                    figures.get("seNewOtherBlocks"),
                    figures.get("seNewAndCheck")
                })
                .containsExactly(new double[] {efficiency, checks, together, apart, mixed}, within(1e-7));
    }

    @Test
    void federersElevenEntriesFillSixBlocksWithOneSparePlace() {
        Plan plan = Planner.plan(
                request("augmented", 11, 4).checksPerBlock(2).replicates(3).build());
        assertThat(counts(plan, false, plot -> List.of(plot.replicate(), plot.block())))
                .containsExactlyInAnyOrder(2L, 2L, 2L, 2L, 2L, 1L);
        assertThat(counts(plan, true, plot -> List.of(plot.replicate(), plot.entry())))
                .hasSize(12);
        assertThat(plan.field().rows() * plan.field().columns()).isEqualTo(24);
    }

    /** In a balanced design each pair meets r (k - 1) / (v - 1) times. It cannot be grouped unless k divides v. */
    @ParameterizedTest
    @CsvSource({
        "4,2,3,true", "6,2,5,true", "12,2,11,true", "8,4,7,true", "9,3,4,true", "15,3,7,true",
        "3,2,2,false", "5,2,4,false", "4,3,3,false", "7,3,3,false", "10,4,6,false", "13,4,4,false"
    })
    void checksAreBalancedAndGroupedWhereThatExists(int checks, int perBlock, int replicates, boolean grouped) {
        Plan plan = Planner.plan(request("augmented", 100, checks)
                .checksPerBlock(perBlock)
                .replicates(replicates)
                .build());
        Map<List<Integer>, List<Integer>> blocks = plan.sites().get(0).plots().stream()
                .filter(plot -> plan.entry(plot).check())
                .collect(Collectors.groupingBy(
                        plot -> List.of(plot.replicate(), plot.block()),
                        Collectors.mapping(Plot::entry, Collectors.toList())));
        assertThat(blocks.values().stream()
                        .flatMap(block -> Sets.combinations(Set.copyOf(block), 2).stream())
                        .collect(Collectors.groupingBy(Set::copyOf, Collectors.counting()))
                        .values())
                .hasSize(checks * (checks - 1) / 2)
                .containsOnly((long) replicates * (perBlock - 1) / (checks - 1));
        assertThat(counts(plan, true, plot -> List.of(plot.replicate(), plot.entry())))
                .containsOnly(grouped ? 1L : replicates);
        assertThat(plan.design().notes().get(0)).contains("a balanced design");
    }

    @ParameterizedTest
    @CsvSource({
        "5,3,4,--replicates 3 or 6",
        "4,5,2,only 4 checks",
        "4,1,3,at least 2",
        "4,2,1,at least 2",
        "200,2,99,blocks"
    })
    void checksThatFormNoDesignAreToldWhatWould(int checks, int perBlock, int replicates, String cure) {
        assertThatThrownBy(() -> Planner.plan(request("augmented", 50, checks)
                        .checksPerBlock(perBlock)
                        .replicates(replicates)
                        .build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cure);
    }

    @Test
    void newEntriesAreEvenOverReplicatesAsWellAsBlocks() {
        Plan plan = Planner.plan(
                request("augmented", 9, 4).checksPerBlock(2).replicates(3).build());
        assertThat(counts(plan, false, Plot::replicate)).containsExactly(3L, 3L, 3L);
    }

    @ParameterizedTest
    @CsvSource({"2,11,10", "3,6,10", "4,5,12", "12,2,11"})
    void byDefaultThereAreJustEnoughBlocksForTenErrorDf(int checks, int blocks, int errorDf) {
        Plan plan = Planner.plan(request("augmented", 3000, checks).build());
        assertThat(counts(plan, true, Plot::block)).hasSize(blocks).containsOnly((long) checks);
        assertThat(counts(plan, false, Plot::entry)).hasSize(3000).containsOnly(1L);
        assertThat(plan.design().errorDf()).isEqualTo(errorDf);
        assertThat(plan.design().notes().get(0)).contains(blocks + " blocks were chosen");
    }

    @Test
    void theSquareRootRuleIsMentionedOnlyWhenFarOff() {
        assertThat(Planner.propose(request("augmented", 400, 4).blocks(5).build())
                        .summary()
                        .notes())
                .noneMatch(note -> note.contains("square-root"));
        assertThat(Planner.propose(request("augmented", 3600, 4).blocks(5).build())
                        .summary()
                        .notes())
                .anyMatch(note -> note.contains("about 60 check plots"));
    }

    /** Rows, columns and c checks have rows + columns + c - 2 effects, so no fewer check plots can connect them. */
    @ParameterizedTest
    @CsvSource({"15,12,2", "6,6,3", "4,20,1", "20,5,4", "3,3,2", "2,9,2", "10,10,7", "30,40,3"})
    void rowsAndColumnsAreConnectedWheneverTheNumbersAllow(int rows, int columns, int checks) {
        int needed = rows + columns + checks - 2;
        for (int checkPlots = needed - 1; checkPlots < Math.min(needed + 12, rows * columns); checkPlots++) {
            Plan plan = Planner.plan(request("augmented-row-column", rows * columns - checkPlots, checks)
                    .rows(rows)
                    .columns(columns)
                    .build());
            if (checkPlots < needed) {
                assertThat(plan.design().warnings().get(0)).contains("not connected", "random rows and columns");
                assertThat(plan.design().efficiency()).isZero();
            } else {
                assertThat(plan.design().efficiency()).isPositive();
                assertThat(plan.design().errorDf()).isEqualTo(checkPlots - needed);
                assertEven(counts(plan, true, Plot::row), rows, 2);
                assertEven(counts(plan, true, Plot::column), columns, 2);
                assertEven(counts(plan, true, Plot::entry), checks, 1);
            }
        }
    }

    private static void assertEven(Collection<Long> counts, int groups, int spread) {
        assertThat(counts).hasSize(groups);
        assertThat(Collections.max(counts) - Collections.min(counts)).isLessThanOrEqualTo(spread);
    }

    @Test
    void randomizationKeepsTheColumnsOfAWheatTrialWhole() {
        Plan plan = Planner.plan(
                request("augmented-row-column", 120, 2).rows(15).columns(12).build());
        assertThat(counts(plan, true, Plot::row)).containsOnly(4L);
        assertThat(counts(plan, true, Plot::column)).containsOnly(5L);
    }
}
