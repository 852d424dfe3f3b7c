package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.furrow.catalogue.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A request and its seed give the plan for ever. The IDs are those that release 0.1.0 printed for seed 7. */
class ReleasedPlansTest {
    record Pin(String family, String id, PlanRequest.Builder request) {}

    private static PlanRequest.Builder request() {
        return PlanRequest.builder().seed(7);
    }

    static Stream<Pin> pins() {
        return Stream.concat(ofFirstRelease(), later());
    }

    private static Stream<Pin> ofFirstRelease() {
        return Stream.of(
                new Pin(
                        "two-plot",
                        "two-plot-14-3-jxmbyzx7-qgddm35f",
                        request().entries(14).replicates(3)),
                new Pin("circulant-7-1.2", "circulant-7-1.2-hf7fezct", request()),
                new Pin(
                        "rcb",
                        "rcb-4-3-see8n5y3",
                        request()
                                .entries(List.of("Atlas", "Bravo", "007", "Côte"))
                                .replicates(3)
                                .sites(2)
                                .start(Field.Corner.BOTTOM_RIGHT)
                                .firstPlot(1)),
                new Pin(
                        "lattice",
                        "lattice-16-3-hyxn5b3e",
                        request().entries(16).replicates(3).sites(List.of("North", "South", "West"))),
                new Pin(
                        "lattice",
                        "check1-lattice-12-2-pdskfk99",
                        request()
                                .entries(12)
                                .replicates(2)
                                .checkInEveryBlock(List.of("K"))
                                .sideBySide()),
                new Pin(
                        "alpha",
                        "alpha-23-4-3-xpky7zpj-jq2qb4qq",
                        request()
                                .entries(23)
                                .replicates(3)
                                .blockSize(4)
                                .width(8)
                                .border(1)),
                new Pin(
                        "augmented",
                        "augmented-21-3-5-rcqbp74h",
                        request().entries(21).checks(List.of("A", "B", "C")).blocks(5)),
                new Pin(
                        "augmented",
                        "augmented-11-lattice-4-3-d7my3snt",
                        request()
                                .entries(11)
                                .checks(List.of("A", "B", "C", "D"))
                                .checksPerBlock(2)
                                .replicates(3)),
                new Pin(
                        "augmented-row-column",
                        "rowcol-24-2-7-6-cd8jkekk",
                        request().entries(24).checks(List.of("A", "B")).rows(7).columns(6)),
                new Pin(
                        "split-plot",
                        "split-2-3-4-znyp8whz",
                        request()
                                .mainLevels(List.of("dry", "wet"))
                                .subLevels(List.of("0", "50", "100"))
                                .replicates(4)
                                .sites(2)));
    }

    /** These are younger than release 0.1.0. Their IDs are those that they first gave, for seed 1. */
    private static Stream<Pin> later() {
        return Stream.of(
                new Pin(
                        "crd",
                        "crd-6-4-bs8dkgfe",
                        request().entries(6).replicates(4).seed(1)),
                new Pin(
                        "latin-square",
                        "square-5-2-gdf5y9gt",
                        request().entries(5).replicates(2).seed(1)),
                new Pin(
                        "strip-plot",
                        "strip-3-3-2-2-a6cg8wrc",
                        Requests.of("strip-plot --main A,B,C --sub 0,50,100 --subsub x,y --replicates 2")),
                new Pin(
                        "split-plot",
                        "split-3-2-3-3-fdbsa57j",
                        Requests.of("split-plot --main A,B,C --sub 0,50 --subsub x,y,z --replicates 3")),
                new Pin(
                        "rcb",
                        "rcb-6-3-1x3-xbbmsnpx",
                        Requests.of("rcb --entries 6 --checks Control --plots-per-block Control=3 --replicates 3")),
                new Pin(
                        "row-column",
                        "row-column-11-3-3x4-ayxkg92e-nng23ec9",
                        Requests.of("row-column --entries 11 --replicates 3")),
                new Pin(
                        "row-column",
                        "latinized-12-3-3x4-v3w9694k-cfs9454w",
                        Requests.of("row-column --entries 12 --replicates 3 --latinize --apart")),
                new Pin(
                        "p-rep",
                        "p-rep-30-42-fcmhh7r3-gtcsvjgg",
                        Requests.of("p-rep --entries 30 --replicated 8 --checks A,B --sites 2 --skip r1c1")),
                new Pin(
                        "sparse",
                        "sparse-30-4-2-fxy9x9jm-eefzt5sh",
                        Requests.of("sparse --entries 30 --sites 4 --sites-per-entry 2 --replicated 4")),
                new Pin(
                        "rcb",
                        "rcb-4-8-n8xrxs8w",
                        Requests.of("rcb --entries 4 --replicates 8 --apart --skip r1c1,r3")));
    }

    @ParameterizedTest
    @MethodSource("pins")
    void requestGivesThePlanOfTheRelease(Pin pin) {
        assertThat(Planner.plan(pin.request().design(pin.family()).build()).id())
                .isEqualTo(pin.id());
    }

    @Test
    void everyFamilyHasAPin() {
        assertThat(pins().map(Pin::family))
                .containsAll(Planner.families().stream().map(Family::name).toList());
    }
}
