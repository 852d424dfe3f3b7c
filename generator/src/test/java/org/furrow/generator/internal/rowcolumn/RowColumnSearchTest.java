package org.furrow.generator.internal.rowcolumn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Budget;
import org.furrow.generator.internal.interchange.Swaps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowColumnSearchTest {
    @ParameterizedTest
    @CsvSource({
        "20, 3, 4, 5, false, BOTH",
        "22, 2, 4, 6, false, BOTH",
        "17, 4, 3, 6, true, BOTH",
        "20, 3, 7, 3, false, LONG_LINES",
        "23, 3, 4, 6, false, SHORT_LINES"
    })
    void updatesFollowTheDenseFormula(
            int entries, int replicates, int rows, int columns, boolean latinized, Stage stage) {
        RowColumnSize size = new RowColumnSize(entries, replicates, rows, columns, latinized);
        Swaps.follow(
                new RowColumnArrangement(size, stage, RandomStart.of(size, new SplitMix64(1))),
                entryAt -> (entries - 1) / DenseEfficiency.of(size, entryAt, stage != Stage.SHORT_LINES),
                40);
    }

    /**
     * With side s, 2 r of the s + 1 groupings each lose 1 / r of their information, so
     * E = (s + 1) / (s + 1 + 2 r / (r - 1)). When all are used equally, E = (s - 1) / (s + 1).
     */
    @ParameterizedTest
    @CsvSource({"3, 2, 1, 2", "4, 5, 3, 5", "5, 3, 2, 3", "5, 6, 2, 3", "7, 3, 8, 11", "8, 4, 27, 35", "10, 2, 11, 15"})
    void constructsLatticeSquares(int side, int replicates, double numerator, double denominator) {
        RowColumnDesign design =
                RowColumnSearch.search(new RowColumnSize(side * side, replicates, side, side, false), 1, Progress.NONE);
        assertThat(design.latticeSquare()).isTrue();
        assertThat(design.efficiency()).isCloseTo(numerator / denominator, within(1e-10));
        assertThat(design.upperBound()).isCloseTo(numerator / denominator, within(1e-10));
        assertSound(design);
    }

    /** Using one of the five groupings twice gives factors of 1/3 and four times 2/3, so E = 5/9. */
    @Test
    void beatsAnUnbalancedLatticeSquare() {
        RowColumnDesign design = brief(new RowColumnSize(16, 3, 4, 4, false), 1);
        assertThat(design.efficiency()).isGreaterThan(5.0 / 9 + 0.005);
        assertThat(design.latticeSquare()).isFalse();
    }

    /** The figures are those of FielDHub 1.5.0 with its defaults and seed 1. */
    @ParameterizedTest
    @CsvSource({"12, 3, 3, 4, 0.489747", "20, 3, 4, 5, 0.583812", "35, 2, 5, 7, 0.593790", "64, 2, 4, 16, 0.544451"})
    void beatsFieldHub(int entries, int replicates, int rows, int columns, double peer) {
        RowColumnSize size = new RowColumnSize(entries, replicates, rows, columns, false);
        RowColumnDesign design = new RowColumnSearch(size, 1, new Budget(400_000_000, Progress.NONE)).design();
        assertThat(design.efficiency()).isGreaterThan(peer);
        assertSound(design);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "smallest, 4, 3, 2, 2, false",
        "no degree of freedom to spare, 9, 2, 3, 3, true",
        "a lattice square less two entries, 23, 3, 5, 5, false",
        "a side without a lattice square, 36, 2, 6, 6, false",
        "columns of one plot, 13, 4, 2, 8, false",
        "tall with fillers, 22, 3, 8, 3, false",
        "latinized square, 25, 3, 5, 5, true",
        "latinized with fillers, 31, 4, 4, 8, true",
        "latinized with every column used, 23, 4, 6, 4, true",
        "latinized and tall, 30, 2, 10, 3, true"
    })
    void designsAreSound(String name, int entries, int replicates, int rows, int columns, boolean latinized) {
        assertSound(brief(new RowColumnSize(entries, replicates, rows, columns, latinized), 1));
    }

    @Test
    void theSeedDecidesTheDesign() {
        RowColumnSize size = new RowColumnSize(30, 3, 5, 6, false);
        assertThat(brief(size, 1)).isEqualTo(brief(size, 1));
        assertThat(brief(size, 1).replicates()).isNotEqualTo(brief(size, 2).replicates());
    }

    @Test
    void canBeCancelled() {
        Progress cancel = (stage, fraction) -> {
            throw new CancellationException();
        };
        assertThatThrownBy(() -> RowColumnSearch.search(new RowColumnSize(80, 3, 8, 10, false), 1, cancel))
                .isInstanceOf(CancellationException.class);
    }

    private static RowColumnDesign brief(RowColumnSize size, long seed) {
        return new RowColumnSearch(size, seed, new Budget(40_000_000, Progress.NONE)).design();
    }

    private static void assertSound(RowColumnDesign design) {
        RowColumnSize size = design.size();
        assertThat(design.replicates()).hasSize(size.replicates());
        for (List<List<Integer>> replicate : design.replicates()) {
            assertThat(replicate).hasSize(size.rows()).allMatch(row -> row.size() == size.columns());
            assertThat(replicate.stream()
                            .flatMap(List::stream)
                            .filter(entry -> entry != RowColumnDesign.FILLER)
                            .sorted())
                    .containsExactlyElementsOf(
                            IntStream.range(0, size.entries()).boxed().toList());
        }
        if (size.latinized()) {
            IntStream.range(0, size.columns())
                    .forEach(column -> assertThat(design.replicates().stream()
                                    .flatMap(List::stream)
                                    .map(row -> row.get(column))
                                    .filter(entry -> entry != RowColumnDesign.FILLER))
                            .doesNotHaveDuplicates());
        }
        assertThat(design.efficiency()).isCloseTo(DenseEfficiency.of(design), within(1e-9));
        assertThat(design.upperBound()).isBetween(design.efficiency() - 1e-9, 1.0);
    }
}
