package org.furrow.generator;

import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class RealFieldsTest {
    @TempDir
    Path plans;

    static Stream<String> families() {
        return Stream.of(
                "two-plot --entries 8 --replicates 3",
                "lattice --entries 16 --replicates 3 --check-in-every-block K",
                "alpha --entries 11 --replicates 2 --block-size 4",
                "rcb --entries 4 --replicates 8",
                "rcb --entries 6 --replicates 3 --side-by-side",
                "crd --entries 8 --replicates 4",
                "augmented --entries 20 --checks A,B,C --blocks 5",
                "augmented-row-column --entries 30 --checks A,B,C --rows 6 --columns 7",
                "latin-square --entries 4 --replicates 3",
                "row-column --entries 11 --replicates 3",
                "split-plot --main a,b --sub 0,1,2 --replicates 6",
                "split-plot --main a,b --sub 0,1 --subsub x,y --replicates 4",
                "strip-plot --main a,b --sub 0,1 --subsub x,y --replicates 4",
                "p-rep --entries 20 --checks A --check-plots 8",
                "sparse --entries 20 --sites-per-entry 2 --replicated 4");
    }

    private static Field.Place place(Plot plot) {
        return new Field.Place(plot.row(), plot.column());
    }

    /** What no placement may change: for each kind of unit, how many plots and how many different entries its units hold. */
    private static List<List<List<Long>>> units(Plan plan, Site site) {
        List<Function<Plot, Object>> kinds =
                new ArrayList<>(List.of(Plot::entry, Plot::replicate, plot -> List.of(plot.replicate(), plot.block())));
        if (plan.structure().isCrossed() && plan.kind() != TrialKind.P_REP) {
            kinds.add(plot -> List.of(plot.replicate(), plot.row()));
            kinds.add(plot -> List.of(plot.replicate(), plot.column()));
        }
        return kinds.stream()
                .map(kind -> site.plots().stream().collect(groupingBy(kind)).values().stream()
                        .map(unit -> List.of(
                                (long) unit.size(),
                                unit.stream().map(Plot::entry).distinct().count(),
                                unit.stream()
                                        .map(plot -> plan.entry(plot).main())
                                        .distinct()
                                        .count()))
                        .sorted(Comparator.comparing(Object::toString))
                        .toList())
                .toList();
    }

    @ParameterizedTest
    @MethodSource("families")
    void everyFamilyAvoidsSkippedPlacesAndKeepsEntriesApart(String family) {
        Plan plain = Requests.plan(family + " --sites 3");
        Plan plan = Requests.plan(family + " --sites 3 --apart --skip 1=r1-2c1,2=c2,2=r2 --site-start 3=bottom-right");

        assertThat(plan.fieldOf(plan.sites().get(0)).skipped())
                .containsExactly(new Field.Place(1, 1), new Field.Place(2, 1));
        assertThat(plan.sites().get(1).plots()).noneMatch(plot -> plot.row() == 2 || plot.column() == 2);
        assertThat(plan.fieldOf(plan.sites().get(2)).start()).isEqualTo(Field.Corner.BOTTOM_RIGHT);
        for (Site site : plan.sites()) {
            Field field = plan.fieldOf(site);
            Map<Field.Place, Integer> entryAt =
                    site.plots().stream().collect(Collectors.toMap(RealFieldsTest::place, Plot::entry));
            assertThat(site.plots()).extracting(Plot::number).isSorted().doesNotHaveDuplicates();
            assertThat(units(plan, site)).isEqualTo(units(plain, plain.sites().get(site.number() - 1)));
            for (Plot plot : site.plots()) {
                assertThat(field.skipped()).doesNotContain(place(plot));
                assertThat(plot.row()).isBetween(1, field.rows());
                assertThat(plot.column()).isBetween(1, field.columns());
                assertThat(entryAt)
                        .doesNotContainEntry(new Field.Place(plot.row() + 1, plot.column()), plot.entry())
                        .doesNotContainEntry(new Field.Place(plot.row(), plot.column() + 1), plot.entry());
            }
        }
        PlanStore.at(plans).save(plan);
        assertThat(PlanStore.at(plans).load(plan.id())).isEqualTo(plan);
    }

    @Test
    void plotsWindRoundASkippedPlace() {
        Plan plan = Requests.plan("rcb --entries 6 --replicates 2 --width 3 --skip r1c2");
        assertThat(plan.sites().get(0).plots())
                .extracting(plot -> plot.number() + ":" + plot.row() + "," + plot.column())
                .containsExactly(
                        "101:1,1", "102:1,3", "103:2,3", "104:2,2", "105:2,1", "106:3,1", "201:4,3", "202:4,2",
                        "203:4,1", "204:5,1", "205:5,2", "206:5,3");
    }

    @Test
    void eachSiteHasItsOwnWidthAndTheRecordSaysSo() throws IOException {
        Plan plan =
                Requests.plan("rcb --entries 12 --replicates 2 --width 4 --sites A,B,C --site-width b=6 --skip C=r2");
        assertThat(plan.sites())
                .extracting(site ->
                        plan.fieldOf(site).rows() + "x" + plan.fieldOf(site).columns())
                .containsExactly("6x4", "4x6", "7x4");
        assertThat(Files.readString(PlanStore.at(plans).save(plan).resolve("plan.json")))
                .contains("\"uses\": [\"site-fields\",\"skipped\"]");

        Plan squares = Requests.plan("latin-square --entries 4 --replicates 4 --sites 2 --site-width 4,13");
        assertThat(squares.sites())
                .extracting(site -> squares.fieldOf(site).columns())
                .containsExactly(4, 8);
    }

    @Test
    void theSamePlotsAreNotSavedWithAnotherCorner() {
        PlanStore.at(plans).save(Requests.plan("rcb-6-2 --sites 2"));
        assertThatThrownBy(() -> PlanStore.at(plans).save(Requests.plan("rcb-6-2 --sites 2 --site-start 2=top-right")))
                .hasMessageContaining("already saved");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "rcb-6-2 --skip 3x4|such as r3c4",
                "rcb-6-2 --sites A,B --skip C=r1|--sites has A and B",
                "rcb-6-2 --sites 2 --site-start 1=north|top-left",
                "lattice-16-2 --sites A,B --site-width B=7|Site B: A width of 7 plots would break blocks of 4",
                "lattice-16-2 --width 8 --skip c3|fit are 2, 3, 5, 9",
                "rcb --entries 2 --replicates 2 --checks K --plots-per-block K=9 --apart|Leave out --apart"
            })
    void aRefusalNamesItsCure(String line, String cure) {
        assertThatThrownBy(() -> Requests.plan(line)).hasMessageContaining(cure);
    }
}
