package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlphaPlanTest {
    private static final Progress NO_SEARCH = (stage, fraction) -> {
        throw new AssertionError("A search began");
    };

    private static PlanRequest.Builder alpha(int entries, int replicates) {
        return PlanRequest.builder()
                .design("alpha")
                .entries(entries)
                .replicates(replicates)
                .seed(1);
    }

    private static PlanRequest.Builder unsearched(int entries, int replicates) {
        return alpha(entries, replicates).progress(NO_SEARCH);
    }

    @ParameterizedTest
    @CsvSource({"49,3", "100,4", "196,4", "30,3", "900,2", "9,8"})
    void aLatticeIsUsedWhereThereIsOne(int entries, int replicates) {
        DesignSummary design =
                Planner.propose(unsearched(entries, replicates).build()).summary();
        assertThat(design.id()).isEqualTo("lattice-" + entries + "-" + replicates);
        assertThat(design.notes().get(0)).contains("were chosen", "--block-size");
    }

    @Test
    void anotherBlockSizeIsNotAnsweredWithTheLattice() {
        Plan plan = Planner.plan(alpha(16, 3).blockSize(8).build());
        assertThat(plan.sites().get(0).plots()).extracting(Plot::block).containsOnly(1, 2);
    }

    @Test
    void aPrimeNumberOfEntriesFillsCompleteReplicatesOfNearlyEqualBlocks() {
        Plan plan = Planner.plan(alpha(23, 2).blockSize(5).build());
        List<Plot> plots = plan.sites().get(0).plots();
        assertThat(plots)
                .extracting(plot -> List.of(plot.replicate(), plot.entry()))
                .hasSize(46)
                .doesNotHaveDuplicates();
        assertThat(plots.stream()
                        .collect(Collectors.groupingBy(
                                plot -> List.of(plot.replicate(), plot.block()), Collectors.counting()))
                        .values())
                .containsExactlyInAnyOrder(5L, 5L, 5L, 4L, 4L, 5L, 5L, 5L, 4L, 4L);
        assertThat(plan.design().notes()).anyMatch(note -> note.contains("3 blocks of 5 and 2 blocks of 4"));
    }

    @Test
    void whatCannotBePlannedIsRefusedBeforeTheSearch() {
        assertRefused(unsearched(4000, 3).width(33), "widths that fit");
        assertRefused(unsearched(4000, 3).sites(100), "500,000");
        assertRefused(unsearched(5001, 2), "5,000");
        for (String id : List.of("alpha-4000-20-2-aaaaaaaa", "row-column-4000-2-50x80-aaaaaaaa")) {
            assertRefused(PlanRequest.builder().design(id).sites(100).progress(NO_SEARCH), "500,000");
        }
        assertRefused(unsearched(4000, 1), "furrow plan augmented");
        assertRefused(unsearched(20, 2).blockSize(20), "furrow plan rcb");
        assertRefused(unsearched(4, 2).checks(List.of("A", "B", "C", "D", "E")), "5 checks");
        assertRefused(unsearched(900, 4).design("two-plot").width(7), "widths that fit");
    }

    private static void assertRefused(PlanRequest.Builder request, String cause) {
        assertThatThrownBy(() -> Planner.plan(request.build()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    /** By hand: error degrees of freedom are plots - blocks - entries + 1, and a ring's efficiency is 3 / (v + 1). */
    @Test
    void suggestionsNeedNoSearch() {
        List<Suggestion> found = Planner.suggest(unsearched(190, 2).build());
        assertThat(found)
                .extracting(one -> one.family().name())
                .containsExactly("two-plot", "alpha", "rcb", "row-column", "crd");
        assertThat(found).extracting(Suggestion::plots).containsOnly(380);
        assertThat(found)
                .extracting(Suggestion::errorDf)
                .containsExactly(1, 153, 189, 380 - 2 * (10 + 19 - 1) - 189, 190);
        assertThat(found).extracting(Suggestion::approximate).containsExactly(false, true, false, true, false);
        assertThat(found.get(0).efficiency()).isCloseTo(3.0 / 191, within(1e-9));
        assertThat(found.get(2).efficiency()).isEqualTo(1);
    }

    @Test
    void aLatticeIsSuggestedOnce() {
        assertThat(Planner.suggest(unsearched(196, 3).build()))
                .extracting(one -> one.family().name())
                .containsExactly("two-plot", "lattice", "rcb", "row-column", "crd");
    }

    @Test
    void aSuggestionCarriesTheRequestThatPlansIt() {
        List<Suggestion> found =
                Planner.suggest(alpha(300, 1).checks(List.of("A", "B", "C")).build());
        assertThat(found)
                .extracting(one -> Planner.plan(one.request()).design().id().replaceFirst("-[a-z0-9]{8}$", ""))
                // A quarter of 297, rounded up, have a second plot, and each check has ten.
                .containsExactly("rcb-300-1", "augmented-297-3-6", "p-rep-297-402");
    }
}
