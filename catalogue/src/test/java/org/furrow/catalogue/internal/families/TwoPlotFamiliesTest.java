package org.furrow.catalogue.internal.families;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.furrow.catalogue.AssociationScheme;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.Digest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TwoPlotFamiliesTest {
    private static Design design(String id) {
        return Designs.find(id).orElseThrow();
    }

    private static String blocks(String id) {
        return design(id).blocks().stream()
                .map(block ->
                        block.treatments().get(0) + "," + block.treatments().get(1))
                .collect(joining(" "));
    }

    /** Zoellner and Kempthorne (1954), the section "Block plan". */
    @Test
    void circulantHasTheBulletinsBlocks() {
        assertThat(blocks(" Circulant-7-2.1")).isEqualTo("1,2 1,3 1,6 1,7 2,3 2,4 2,7 3,4 3,5 4,5 4,6 5,6 5,7 6,7");
    }

    @Test
    void manyStepsAreWrittenAsBits() {
        Circulant circulant =
                new Circulant(40, IntStream.rangeClosed(1, 13).boxed().toList());
        assertThat(circulant.id()).isEqualTo("circulant-40-0x1fff");
        assertThat(design("circulant-40-0x1fff")).isEqualTo(circulant.design());
    }

    /** The parameters (v, k, lambda, mu) of these strongly regular graphs follow from their definitions by counting. */
    @ParameterizedTest
    @CsvSource({
        "divisible-12-8, 12, 8, 4, 8",
        "triangular-10-6, 10, 6, 3, 4",
        "triangular-15-6c, 15, 6, 1, 3",
        "triangular-28-12, 28, 12, 6, 4",
        "latin-9-4, 9, 4, 1, 2",
        "latin-16-6, 16, 6, 2, 2",
        "latin-16-9c, 16, 9, 4, 6",
        "latin-25-12, 25, 12, 5, 6",
        "latin-36-15, 36, 15, 6, 6",
        "paley-13-6, 13, 6, 2, 3",
        "paley-17-8, 17, 8, 3, 4",
        "clebsch-16-5, 16, 5, 0, 2",
        "clebsch-16-10c, 16, 10, 6, 6",
        "hoffman-50-7, 50, 7, 0, 1"
    })
    void pbibdsHaveTheKnownParameters(String id, int v, int k, int lambda, int mu) {
        Design design = design(id);
        AssociationScheme scheme = AssociationScheme.of(design).orElseThrow();
        assertThat(design.treatments()).isEqualTo(v);
        assertThat(design.replicates()).hasValue(k);
        assertThat(scheme.first().p11()).isEqualTo(lambda);
        assertThat(scheme.second().p11()).isEqualTo(mu);
    }

    @Test
    void everyPbibdIsConnectedMeetsTheDefinitionAndIsFoundByItsId() {
        assertThat(IntStream.rangeClosed(4, 50).boxed().flatMap(Pbibds::of))
                .isNotEmpty()
                .allSatisfy(pbibd -> {
                    Design design = pbibd.design();
                    assertThat(design.replicates()).hasValue(pbibd.replicates());
                    assertThat(design.efficiency()).isPositive();
                    assertThat(design(pbibd.id())).isEqualTo(design);
                });
    }

    @Test
    void aRegularDesignNeedNotBePartiallyBalanced() {
        assertThat(AssociationScheme.of(design("circulant-6-1"))).isEmpty();
        assertThat(AssociationScheme.of(design("balanced-6"))).isEmpty();
    }

    /** A balanced design in blocks of two has the efficiency factor n / (2n - 2). */
    @Test
    void balancedDesignsRepeatAndTakeARemainder() {
        assertThat(design("balanced-7x3").efficiency()).isCloseTo(7.0 / 12, within(1e-12));
        assertThat(design("balanced-7x3").replicates()).hasValue(18);
        assertThat(blocks("balanced-4-circulant-4-2")).isEqualTo("1,2 1,3 1,4 2,3 2,4 3,4 1,3 2,4");
        assertThat(Designs.find("balanced-5-circulant-4-1")).isEmpty();
    }

    /** Users keep IDs, so their blocks may never change. These digests are of the first release's. */
    @ParameterizedTest
    @CsvSource({
        "divisible-12-8, rcex7spe", "triangular-15-6c, bxms7sfn", "latin-25-12, w8da3rjr",
        "paley-13-6, pjyv4kht", "clebsch-16-5, hq4eccta", "hoffman-50-7, wmgeqr73"
    })
    void idsKeepTheirMeaning(String id, String digest) {
        assertThat(Digest.of(blocks(id))).isEqualTo(digest);
    }

    @ParameterizedTest
    @CsvSource({
        "circulant-12-2.4, 2 groups",
        "circulant-7-1.4, half the number",
        "circulant-7-1.1, different numbers",
        "circulant-0-1, half the number",
        "circulant-999999999-1, too large",
        "balanced-900, too large",
        "balanced-7x999999999, too large"
    })
    void impossibleIdsAreRefused(String id, String reason) {
        assertThatThrownBy(() -> Designs.find(id))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(reason);
    }
}
