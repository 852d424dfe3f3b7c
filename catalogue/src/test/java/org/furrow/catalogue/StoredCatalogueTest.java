package org.furrow.catalogue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredCatalogueTest {
    /** A ring of four. The digest was computed with Python's hashlib, and the efficiency factor is 3 / (n + 1). */
    private static final String RING = "two-plot-4-2-hb7ph8g2 0.600000000000 abadbccd";

    private static final SearchedId SEARCH = new SearchedId(SearchedId.Blocking.TWO_PLOT, 4, 2, 2, 1);

    @Test
    void readsAndWritesALine() {
        StoredCatalogue catalogue = StoredCatalogue.parse("# A comment\n" + RING + "\n");
        Design ring = catalogue.find(RING.substring(0, RING.indexOf(' '))).orElseThrow();
        assertThat(ring.blocks())
                .extracting(Design.Block::treatments)
                .containsExactly(List.of(1, 2), List.of(1, 4), List.of(2, 3), List.of(3, 4));
        assertThat(StoredCatalogue.parse("").with(ring).text()).endsWith("\n" + RING + "\n");
    }

    @Test
    void theOrderOfBlocksAndPlotsDoesNotChangeAnId() {
        Design ring = SEARCH.design(new int[][] {{3, 2}, {1, 0}, {2, 1}, {3, 0}});
        assertThat(RING).startsWith(ring.id() + " ");
    }

    @Test
    void addingKeepsWhatIsThereAndRepeatsNothing() {
        StoredCatalogue before = StoredCatalogue.parse(RING);
        Design ring = before.find(before.ids().get(0)).orElseThrow();
        Design other = SEARCH.design(new int[][] {{0, 2}, {2, 1}, {1, 3}, {3, 0}});
        assertThat(before.with(other).with(ring).ids()).containsExactly(ring.id(), other.id());
    }

    @Test
    void changedBlocksAreNeverGivenOutUnderTheOldId() {
        assertThatThrownBy(() -> StoredCatalogue.parse(RING.replace("abadbccd", "acadbcbd")))
                .hasMessageContaining("digest");
    }

    @ParameterizedTest
    @ValueSource(strings = {"two-plot-60-4", "two-plot-60-4-e10", "alpha-47-6-3", "blocks-7-3-3-e2"})
    void anIdNamesItsSearch(String search) {
        assertThat(SearchedId.parse(search + "-e2345678").orElseThrow()).hasToString(search);
        assertThat(SearchedId.parse(search)).isEmpty();
        assertThat(SearchedId.parse(search + "-abcdefgh-abcdefgh")).isEmpty();
    }
}
