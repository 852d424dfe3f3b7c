package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A request and its seed give the plan for ever. Each line has a plan's ID and its request. */
class ReleasedPlansTest {
    /** As release 0.1.0 printed them. */
    private static final String FIRST = """
            two-plot-14-3-jxmbyzx7-qgddm35f two-plot --entries 14 --replicates 3 --seed 7
            circulant-7-1.2-hf7fezct circulant-7-1.2 --seed 7
            rcb-4-3-see8n5y3 rcb --entries Atlas,Bravo,007,Côte --replicates 3 --sites 2 --start bottom-right --first-plot 1 --seed 7
            lattice-16-3-hyxn5b3e lattice --entries 16 --replicates 3 --sites North,South,West --seed 7
            check1-lattice-12-2-pdskfk99 lattice --entries 12 --replicates 2 --check-in-every-block K --side-by-side --seed 7
            alpha-23-4-3-xpky7zpj-jq2qb4qq alpha --entries 23 --replicates 3 --block-size 4 --width 8 --border 1 --seed 7
            augmented-21-3-5-rcqbp74h augmented --entries 21 --checks A,B,C --blocks 5 --seed 7
            augmented-11-lattice-4-3-d7my3snt augmented --entries 11 --checks A,B,C,D --checks-per-block 2 --replicates 3 --seed 7
            rowcol-24-2-7-6-cd8jkekk augmented-row-column --entries 24 --checks A,B --rows 7 --columns 6 --seed 7
            split-2-3-4-znyp8whz split-plot --main dry,wet --sub 0,50,100 --replicates 4 --sites 2 --seed 7
            """;

    /** Those that came with release 0.2.0, for seed 1. */
    private static final String SECOND = """
            crd-6-4-bs8dkgfe crd --entries 6 --replicates 4
            square-5-2-gdf5y9gt latin-square --entries 5 --replicates 2
            strip-3-3-2-2-a6cg8wrc strip-plot --main A,B,C --sub 0,50,100 --subsub x,y --replicates 2
            split-3-2-3-3-fdbsa57j split-plot --main A,B,C --sub 0,50 --subsub x,y,z --replicates 3
            rcb-6-3-1x3-xbbmsnpx rcb --entries 6 --checks Control --plots-per-block Control=3 --replicates 3
            row-column-11-3-3x4-ayxkg92e-nng23ec9 row-column --entries 11 --replicates 3
            latinized-12-3-3x4-v3w9694k-cfs9454w row-column --entries 12 --replicates 3 --latinize --apart
            p-rep-30-42-fcmhh7r3-gtcsvjgg p-rep --entries 30 --replicated 8 --checks A,B --sites 2 --skip r1c1
            sparse-30-4-2-fxy9x9jm-eefzt5sh sparse --entries 30 --sites 4 --sites-per-entry 2 --replicated 4
            rcb-4-8-n8xrxs8w rcb --entries 4 --replicates 8 --apart --skip r1c1,r3
            """;

    record Pin(String id, String request) {}

    static Stream<Pin> pins() {
        return (FIRST + SECOND).lines().map(line -> line.split(" ", 2)).map(parts -> new Pin(parts[0], parts[1]));
    }

    @ParameterizedTest
    @MethodSource("pins")
    void requestGivesThePlanOfTheRelease(Pin pin) {
        assertThat(Requests.plan(pin.request()).id()).isEqualTo(pin.id());
    }

    @Test
    void everyFamilyHasAPin() {
        assertThat(pins().map(pin -> pin.request().split(" ", 2)[0]))
                .containsAll(Planner.families().stream().map(Family::name).toList());
    }
}
