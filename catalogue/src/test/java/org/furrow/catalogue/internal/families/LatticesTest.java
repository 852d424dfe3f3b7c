package org.furrow.catalogue.internal.families;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.support.combinatorics.LatticeShape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LatticesTest {
    /** The closed form is (k + 1)(r - 1) / ((k + 1)(r - 1) + r), which is (k + 1) / (k + 3) for a simple lattice. */
    @ParameterizedTest
    @CsvSource({
        "2,3", "3,4", "4,5", "5,6", "6,3", "8,9", "9,10", "10,4", "12,4", "14,4", "15,4", "16,17", "18,4", "20,5",
        "22,4", "26,4", "30,4", "34,3"
    })
    void squareLatticesHaveTheClosedFormEfficiency(int k, int most) {
        assertThat(LatticeShape.of(k * k).orElseThrow().distinctReplicates()).isEqualTo(most);
        for (int r = 2; r <= most; r++) {
            Design lattice = Designs.of("lattice", k * k, r);
            assertIsLattice(lattice, k, r);
            double top = (k + 1.0) * (r - 1);
            assertThat(lattice.efficiency()).isCloseTo(top / (top + r), within(1e-10));
        }
    }

    /**
     * By hand, from the dual: with n = k + 1, the factors below 1 are 1 - (n - r) / (r k), k times, and 1 - n / (r k),
     * k (r - 1) times.
     */
    @ParameterizedTest
    @CsvSource({"2,3", "3,4", "4,5", "5,3", "6,7", "7,8", "9,3", "11,3", "13,3", "19,4"})
    void rectangularLatticesHaveTheClosedFormEfficiency(int k, int most) {
        int v = k * (k + 1);
        assertThat(LatticeShape.of(v).orElseThrow().distinctReplicates()).isEqualTo(most);
        for (int r = 2; r <= most; r++) {
            Design lattice = Designs.of("lattice", v, r);
            assertIsLattice(lattice, k, r);
            double reciprocals = k / (1 - (k + 1.0 - r) / (r * k)) + k * (r - 1) / (1 - (k + 1.0) / (r * k));
            assertThat(lattice.efficiency()).isCloseTo((v - 1) / (reciprocals + v - 1 - k * r), within(1e-10));
        }
    }

    @Test
    void everySideUpTo40HasTripleLattices() {
        for (int k = 2; k <= 40; k++) {
            assertIsLattice(Designs.of("lattice", k * k, 3), k, 3);
            assertIsLattice(Designs.of("lattice", k * (k + 1), 3), k, 3);
        }
    }

    @Test
    void repeatsKeepTheBasicLatticesEfficiency() {
        Design twice = Designs.find("LATTICE-25-2x2").orElseThrow();
        assertThat(twice.plots()).isEqualTo(100);
        assertThat(twice.efficiency()).isCloseTo(6.0 / 8, within(1e-10));
        assertThat(Designs.of("lattice", 36, 6).efficiency()).isCloseTo(14.0 / 17, within(1e-10));
    }

    @Test
    void otherSizesAreToldTheNearest() {
        assertThatThrownBy(() -> Designs.of("lattice", 190, 2))
                .hasMessageContainingAll("182 (13 x 14)", "196 (14 x 14)", "alpha");
        assertThat(new Lattices().idsNear("latice-195-2")).contains("lattice-196-2");
    }

    private static void assertIsLattice(Design design, int k, int replicates) {
        Set<Integer> pairs = new HashSet<>();
        Set<Integer> sown = new HashSet<>();
        int v = design.treatments();
        for (Design.Block block : design.blocks()) {
            assertThat(block.treatments()).hasSize(k);
            for (int a : block.treatments()) {
                sown.add((block.replicate() - 1) * v + a);
                block.treatments().stream().filter(b -> a < b).forEach(b -> pairs.add(a * v + b));
            }
        }
        assertThat(sown.equals(Set.copyOf(
                        IntStream.rangeClosed(1, v * replicates).boxed().toList())))
                .isTrue();
        assertThat(pairs.size()).as("no pair meets twice").isEqualTo(v * replicates * (k - 1) / 2);
    }
}
