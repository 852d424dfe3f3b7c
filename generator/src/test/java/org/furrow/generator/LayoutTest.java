package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.furrow.catalogue.Field.Place;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    private static Place place(Plot plot) {
        return new Place(plot.row(), plot.column());
    }

    private static PlanRequest.Builder request(String design) {
        return PlanRequest.builder().design(design).seed(1);
    }

    private static List<Plot> plots(PlanRequest.Builder request) {
        return Planner.plan(request.build()).sites().get(0).plots();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "lattice-36-3",
                "lattice-20-2",
                "check1-lattice-36-2",
                "rcb-13-3",
                "circulant-7-1.2",
                "split-3-4-2",
                "augmented-53-4-6",
                "augmented-11-lattice-4-3",
                "augmented-7-lattice-9-2"
            })
    void everyWidthIsRefusedOrKeepsBlocksAndReplicatesInOnePiece(String design) {
        int laid = 0;
        for (int width = 1; width <= 40; width++) {
            for (int way = 0; way < 4; way++) {
                PlanRequest.Builder request = request(design).width(width).sites(2);
                if (way % 2 == 1) {
                    request.rowByRow();
                }
                if (way >= 2) {
                    request.sideBySide();
                }
                try {
                    assertSound(Planner.plan(request.build()), width);
                    laid++;
                } catch (InputException e) {
                    assertThat(e.getMessage()).containsAnyOf("widths that fit", "not grouped in replicates");
                }
            }
        }
        assertThat(laid).isGreaterThan(10);
    }

    private static void assertSound(Plan plan, int width) {
        assertThat(plan.field().columns()).isLessThanOrEqualTo(width);
        for (Site site : plan.sites()) {
            List<Plot> plots = site.plots();
            assertThat(plots.stream().map(LayoutTest::place).distinct().count()).isEqualTo(plots.size());
            assertThat(plots.stream().map(Plot::number).toList()).isSorted().doesNotHaveDuplicates();
            assertThat(plots)
                    .allMatch(plot ->
                            plot.row() >= 1 && plot.row() <= plan.field().rows())
                    .allMatch(plot ->
                            plot.column() >= 1 && plot.column() <= plan.field().columns());
            assertInOnePiece(plots, plot -> List.of(plot.replicate(), plot.block()), plan, width);
            assertInOnePiece(plots, plot -> List.of(plot.replicate()), plan, width);
        }
    }

    private static void assertInOnePiece(List<Plot> plots, Function<Plot, List<Integer>> part, Plan plan, int width) {
        for (Set<Place> places : plots.stream()
                .collect(Collectors.groupingBy(part, Collectors.mapping(LayoutTest::place, Collectors.toSet())))
                .values()) {
            Set<Place> left = new HashSet<>(places);
            Deque<Place> reached = new ArrayDeque<>(List.of(places.iterator().next()));
            while (!reached.isEmpty()) {
                Place place = reached.pop();
                if (left.remove(place)) {
                    for (int step : new int[] {-1, 1}) {
                        reached.push(new Place(place.row() + step, place.column()));
                        reached.push(new Place(place.row(), place.column() + step));
                    }
                }
            }
            assertThat(left).as("%s at width %d", plan.id(), width).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"lattice-196-2,28,14", "rcb-12-4,4,12", "rcb-100-2,20,10", "split-3-4-4,12,4", "rowcol-31-3-7-8,7,8"})
    void theDefaultFieldHasCompactReplicates(String design, int rows, int columns) {
        Plan plan = Planner.plan(request(design).build());
        assertThat(List.of(plan.field().rows(), plan.field().columns())).containsExactly(rows, columns);
    }

    @Test
    void aWidthThatBreaksBlocksIsToldThoseThatFit() {
        assertThatThrownBy(() -> plots(request("lattice-196-2").width(10)))
                .hasMessageContainingAll("blocks of 14", "5, 7, 8, 14, 28 and 42");
    }

    @Test
    void numberingRunsInASerpentineOrRowByRow() {
        assertThat(plots(request("rcb-3-2"))).extracting(Plot::column).containsExactly(1, 2, 3, 3, 2, 1);
        assertThat(plots(request("rcb-3-2").rowByRow()))
                .extracting(Plot::column)
                .containsExactly(1, 2, 3, 1, 2, 3);
        assertThat(plots(request("rcb-3-2").width(1))).extracting(Plot::row).containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(plots(request("rcb-4-2").width(4).sideBySide()))
                .extracting(Plot::column)
                .containsExactly(1, 2, 2, 1, 3, 4, 4, 3);
    }

    @ParameterizedTest
    @CsvSource({
        "99,,101,201",
        "100,,1001,2001",
        "1200,,10001,20001",
        "12,1,1,13",
        "12,50,50,62",
        "12,1001,1001,2001",
        "12,501,501,601",
        "196,101,101,301"
    })
    void replicatesStartAtRoundNumbersThatNeverCollide(int entries, Integer asked, int first, int second) {
        PlanRequest.Builder request = request("rcb").entries(entries).replicates(2);
        List<Plot> plots = plots(asked == null ? request : request.firstPlot(asked));
        assertThat(plots.get(0).number()).isEqualTo(first);
        assertThat(plots.get(entries).number()).isEqualTo(second);
    }
}
