package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.Site;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private static PlanRequest.Builder request(String design) {
        return PlanRequest.builder().design(design).seed(1);
    }

    private static Plan plan(PlanRequest.Builder request) {
        return Planner.plan(request.build());
    }

    private static void assertRefused(Supplier<PlanRequest.Builder> request, String... words) {
        assertThatThrownBy(() -> plan(request.get()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(words);
    }

    private static List<String> checks(Plan plan) {
        return plan.entries().stream().filter(Entry::check).map(Entry::name).toList();
    }

    @Test
    void checksArePartOfACountOfEntries() {
        Plan plan = plan(request("rcb").entries(10).replicates(2).checks(List.of("Atlas", "g02")));
        assertThat(plan.entries())
                .extracting(Entry::name)
                .containsExactly("G01", "G03", "G04", "G05", "G06", "G07", "G08", "G09", "Atlas", "g02");
        assertThat(checks(plan)).containsExactly("Atlas", "g02");
    }

    @Test
    void checksMustBeAmongListedEntries() {
        List<String> names = List.of("Atlas", "00", "0", "Bobwhite");
        assertThat(checks(plan(request("rcb-4-2").entries(names).checks(List.of("00")))))
                .containsExactly("00");
        assertRefused(() -> request("rcb-4-2").entries(names).checks(List.of("atlas")), "'atlas'", "'Atlas'");
        assertRefused(() -> request("rcb-5-2").entries(names), "takes 5 entries", "has 4");
    }

    @Test
    void listedChecksOfAnAugmentedTrialAreNotNewEntries() {
        Plan plan = plan(request("augmented")
                .entries(List.of("A", "n1", "n2", "n3"))
                .checks(List.of("A", "B"))
                .blocks(3));
        assertThat(plan.design().id()).isEqualTo("augmented-3-2-3");
        assertThat(plan.design().notes().get(0)).contains("includes A");
    }

    @Test
    void aCheckInEveryBlockIsSownOnceInEach() {
        Plan plan = plan(request("lattice").entries(25).replicates(2).checkInEveryBlock(List.of("Std")));
        assertThat(plan.fieldBook()).hasSize(60);
        assertThat(plan.fieldBook().stream()
                        .filter(row -> row.entry().name().equals("Std"))
                        .map(row -> List.of(row.plot().replicate(), row.plot().block())))
                .hasSize(10)
                .doesNotHaveDuplicates();
        assertThat(plan(request(plan.design().id()).checkInEveryBlock(List.of("Std"))))
                .isEqualTo(plan);
    }

    @Test
    void eachMainPlotHoldsOneMainLevelAndEverySubLevel() {
        Plan plan = plan(request("split-plot")
                .mainLevels(List.of("dry", "wet"))
                .subLevels(List.of("0", "-N", "+P"))
                .replicates(6));
        assertThat(plan.kind()).isEqualTo(TrialKind.SPLIT_PLOT);
        assertThat(plan.design().errorDf()).isEqualTo(20);
        assertThat(plan.fieldBook().stream()
                        .collect(Collectors.groupingBy(
                                row -> List.of(
                                        row.plot().replicate(), row.plot().block()),
                                Collectors.mapping(row -> row.entry().name(), Collectors.toSet())))
                        .values())
                .hasSize(12)
                .allMatch(names -> names.containsAll(List.of("dry:0", "dry:-N", "dry:+P"))
                        || names.containsAll(List.of("wet:0", "wet:-N", "wet:+P")));
    }

    @Test
    void oneReplicateIsFineAtSeveralSites() {
        assertThat(plan(request("rcb").entries(100).replicates(1).sites(24))
                        .design()
                        .warnings())
                .isEmpty();
        assertThat(plan(request("rcb").entries(100).replicates(1)).design().warnings())
                .hasSize(1);
    }

    @Test
    void namesThatLookTheSameAreTheSame() {
        assertRefused(() -> request("rcb-2-2").entries(List.of("Pioneer 1", " Pioneer\u00a0 1")), "given 2 times");
        assertRefused(() -> request("rcb-2-2").entries(List.of("\u00e9", "e\u0301")), "given 2 times");
        assertRefused(() -> request("rcb-2-2").entries(List.of("A", "\u200b")), "entry 2 is blank");
        assertRefused(() -> request("rcb-2-2").entries(List.of("A", "M\ufffdller")), "entry 2", "encoding");
        assertRefused(() -> request("rcb-2-2").sites(List.of("North Farm", "northfarm")), "case or spacing");
        assertRefused(() -> request("split-2-2-2").mainLevels(List.of("1:2", "1:3")), "colon");
        assertThat(plan(request("rcb-3-4").entries(List.of("AA", "Aa", "bb")))
                        .design()
                        .warnings())
                .singleElement()
                .asString()
                .contains("'AA' and 'Aa'");
    }

    @Test
    void optionsAreRequiredOrRefusedByTheFamily() {
        assertRefused(() -> request("lattice").entries(49), "needs --replicates");
        assertRefused(() -> request("rcb").entries(9).replicates(2).blockSize(3), "--block-size does not apply");
        assertRefused(() -> request("lattice-49-2").replicates(3), "--replicates does not apply");
        assertRefused(() -> request("rowcol-31-3-7-8").width(8), "--width does not apply");
        assertRefused(
                () -> request("augmented").entries(9).checks(List.of("A", "B")).replicates(3), "--checks-per-block");
        assertRefused(() -> request("lattice").entries(49).replicates(5).repeats(2), "--repeats");
        assertRefused(() -> request("latice"), "nearest is lattice");
    }

    @Test
    void aCountOfChecksIsNotTakenForANameInSilence() {
        assertThat(plan(request("rcb-9-3").checks(List.of("3"))).design().warnings())
                .singleElement()
                .asString()
                .contains("names, not a count");
    }

    @Test
    void fiveThousandEntriesAreRandomizedAfreshAtTwentySites() {
        Plan plan = plan(request("lattice").entries(5041).replicates(2).sites(20));
        assertThat(plan.sites().stream().map(site -> site.plots().size()))
                .hasSize(20)
                .containsOnly(10_082);
        assertThat(plan.sites().stream().map(Site::plots).distinct().count()).isEqualTo(20);
    }

    @Test
    void absurdSizesAreRefusedBeforeAnyWork() {
        for (Family family : Planner.families()) {
            if (family.required().equals(Set.of(PlanOption.ENTRIES, PlanOption.REPLICATES))) {
                assertRefused(
                        () -> request(family.name()).entries(1_000_000_000).replicates(2), "1,000,000,000");
                assertRefused(() -> request(family.name()).entries(16).replicates(Integer.MAX_VALUE), "replicates");
            }
        }
        assertRefused(() -> request("rcb-20000-5").sites(6), "500,000");
        assertRefused(() -> request("rcb-5-2").sites(Integer.MAX_VALUE), "sites");
        assertRefused(() -> request("augmented-999999999-4-5"), "entries");
        assertRefused(() -> request("split-999999999-999999999-2"), "entries");
        assertRefused(() -> request("rowcol-5-2-999999999-999999999"), "rows");
        assertRefused(() -> request("rcb-5-2").plotSize(Double.NaN, 1), "metres");
    }
}
