package org.furrow.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignsTest {
    @ParameterizedTest
    @CsvSource({
        "' Lattice-9-2', BLOCKS",
        "lattice-10-2, BLOCKS",
        "check2-balanced-7x2-two-plot-7-2-ndfexbjs, BLOCKS",
        "augmented-30-alpha-8-2-3-e2-ndfexbjs, AUGMENTED",
        "rowcol-24-2-7-6, AUGMENTED_ROW_COLUMN",
        "split-2-3-4, SPLIT_PLOT"
    })
    void anIdOfAKnownFamilyHasAKind(String id, TrialKind kind) {
        assertThat(Designs.kindOf(id)).contains(kind);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "latin-3",
                "split-split-2-2-2-3",
                "check1-prep-9-2",
                "alpha-10-3-3",
                "prep-alpha-8-2-3-ndfexbjs"
            })
    void anyOtherHasNone(String id) {
        assertThat(Designs.kindOf(id)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "lattice-9-2, 0",
        "split-2-3-4, 0",
        "check2-lattice-9-2, 2",
        "augmented-21-3-5, 3",
        "augmented-11-balanced-4, 4",
        "rowcol-24-2-7-6, 2"
    })
    void addedChecksAreThoseThatTheIdStates(String id, int checks) {
        assertThat(Designs.addedChecks(Designs.find(id).orElseThrow())).isEqualTo(checks);
    }

    @Test
    void aDesignIsBuiltFromItsSizes() {
        assertThat(Designs.of("rcb", 3, 2).blocks())
                .containsExactly(new Design.Block(1, List.of(1, 2, 3)), new Design.Block(2, List.of(1, 2, 3)));
        assertThatThrownBy(() -> Designs.of("rcb", 3, Integer.MAX_VALUE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("from 1 to 100");
        assertThatIllegalArgumentException().isThrownBy(() -> Designs.of("rcb", 3));
    }

    @Test
    void aDesignOfTheCallerIsEnlarged() {
        Design own = new Design("own", "", 2, List.of(new Design.Block(0, List.of(1, 2))));
        Design enlarged = Designs.find("check1-own", id -> Optional.of(own)).orElseThrow();
        assertThat(enlarged.blocks()).containsExactly(new Design.Block(0, List.of(1, 2, 3)));
    }
}
