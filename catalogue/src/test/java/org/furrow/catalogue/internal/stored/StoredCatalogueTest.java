package org.furrow.catalogue.internal.stored;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.furrow.catalogue.Design;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredCatalogueTest {
    /** A ring of four. The digest was computed with Python's hashlib, and the efficiency factor is 3 / (n + 1). */
    private static final String RING = "two-plot-4-2-hb7ph8g2 0.600000000000 abadbccd";

    @Test
    void readsAndWritesALine() {
        StoredCatalogue catalogue = StoredCatalogue.parse("# A comment\n" + RING + "\n");
        Design ring = catalogue
                .find(RING.substring(0, RING.indexOf(' ')))
                .orElseThrow()
                .design();
        assertThat(ring.blocks())
                .extracting(Design.Block::treatments)
                .containsExactly(List.of(1, 2), List.of(1, 4), List.of(2, 3), List.of(3, 4));
        assertThat(StoredCatalogue.parse("")
                        .with(List.of(StoredDesign.of(ring)))
                        .text())
                .endsWith("\n" + RING + "\n");
    }

    @Test
    void theOrderOfBlocksAndPlotsDoesNotChangeAnId() {
        Design ring = SearchedId.twoPlot(4, 2).design(new int[][] {{3, 2}, {1, 0}, {2, 1}, {3, 0}});
        assertThat(RING).startsWith(ring.id() + " ");
    }

    @Test
    void addingKeepsWhatIsThereAndRepeatsNothing() {
        StoredCatalogue before = StoredCatalogue.parse(RING);
        StoredDesign ring = before.all().get(0);
        StoredDesign other =
                StoredDesign.of(SearchedId.twoPlot(4, 2).design(new int[][] {{0, 2}, {2, 1}, {1, 3}, {3, 0}}));
        assertThat(before.with(List.of(other, ring)).of(4, 2)).containsExactly(ring, other);
    }

    @Test
    void changedBlocksAreNeverGivenOutUnderTheOldId() {
        StoredDesign damaged = StoredCatalogue.parse(RING.replace("abadbccd", "acadbcbd"))
                .all()
                .get(0);
        assertThatThrownBy(damaged::design).hasMessageContaining("digest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-plot-60-4", "two-plot-60-4-e10", "alpha-47-6-3", "blocks-7-3-3-e2"})
    void anIdNamesItsSearch(String search) {
        assertThat(SearchedId.parse(search + "-e2345678").orElseThrow()).hasToString(search);
        assertThat(SearchedId.parse(search)).isEmpty();
        assertThat(SearchedId.parse(search + "-abcdefgh-abcdefgh")).isEmpty();
    }
}
