package org.furrow.generator.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.twoplot.ClassicPool;
import org.furrow.generator.internal.twoplot.TwoPlotSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DesignSearchTest {
    /** These IDs stand for all that users hold. If one fails, old IDs no longer resolve: undo the change. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "alpha-47-6-3-v8mygfy6",
                "alpha-12-4-3-crpd7c5x",
                "two-plot-52-3-qa2fsr27",
                "blocks-8-3-3-z4nrk3yd",
                "alpha-10-3-3-e2-ndfexbjs"
            })
    void anIdLeadsToTheSameDesignInEveryRelease(String id) {
        assertThat(DesignSearch.repeat(id, Progress.NONE).orElseThrow().id()).isEqualTo(id);
    }

    /** From 1,000 equations the search takes its other path, with one walk on all cores. */
    @Test
    void soDoesTheIdOfALargeDesign() {
        String id = "alpha-1001-3-3-j9y58p6w";
        assertThat(DesignSearch.repeat(id, Progress.NONE).orElseThrow().id()).isEqualTo(id);
    }

    @Test
    void otherIdsNameNoSearch() {
        assertThat(DesignSearch.repeat("alpha-12-4-3-crpd7c5x-aaaaaaaa", Progress.NONE))
                .isEmpty();
        assertThat(DesignSearch.repeat("lattice-49-2", Progress.NONE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"12,3,12,true", "13,3,12,true", "9,4,12,false"})
    void theNumberOfThreadsChangesNothing(int treatments, int replicates, int blocks, boolean resolvable) {
        DesignSize sizes = new DesignSize(treatments, replicates, blocks, resolvable);
        ScoredDesign alone = Optimizer.search(sizes, List.of(), 1, 1, Progress.NONE);
        ScoredDesign shared = Optimizer.search(sizes, List.of(), 1, 5, Progress.NONE);
        assertThat(shared.blocks()).isDeepEqualTo(alone.blocks());
        assertThat(shared.criterion()).isEqualTo(alone.criterion());
    }

    /** A balanced design has the efficiency factor v (k - 1) / (k (v - 1)). */
    @ParameterizedTest
    @CsvSource({"3,2,2", "4,3,3", "6,3,5", "7,3,3", "7,4,4", "9,4,8", "10,4,6", "11,5,5", "13,4,4", "16,6,6", "25,4,8"})
    void findsBalancedDesigns(int v, int k, int r) {
        Design design = DesignSearch.blocks(v, k, r, 1, Progress.NONE);
        assertThat(design.efficiency()).isCloseTo(v * (k - 1.0) / (k * (v - 1)), within(1e-10));
        assertThat(design.replicates()).hasValue(r);
        assertThat(design.blockSize()).hasValue(k);
    }

    /** The best of all 85 connected cubic graphs on 12 vertices; the best circulant has 0.394. */
    @Test
    void beatsTheBestConstructedTwoPlotDesign() {
        Design design = DesignSearch.twoPlot(ClassicPool.of(new TwoPlotSize(12, 3)), 1, Progress.NONE);
        assertThat(design.efficiency()).isCloseTo(0.424126, within(1e-6));
    }

    /** The figure is that of blocksdesign 4.9. */
    @Test
    void matchesBlocksdesign() {
        assertThat(DesignSearch.resolvable(24, 4, 3, 1, Progress.NONE).efficiency())
                .isGreaterThan(0.730159 - 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"4,2,2,2", "4,3,5,2", "5,2,2,2", "7,6,3,2", "11,2,2,5", "13,4,2,4", "200,2,2,100", "5000,2500,3,2"})
    void everyReplicateHoldsEveryEntryInEvenBlocks(int entries, int blockSize, int replicates, int blocks) {
        Design design = DesignSearch.resolvable(entries, blockSize, replicates, 1, Progress.NONE);
        assertThat(design.efficiency()).isPositive();
        assertThat(design.blocks())
                .hasSize(blocks * replicates)
                .allSatisfy(block ->
                        assertThat(block.treatments().size()).isBetween(entries / blocks, (entries - 1) / blocks + 1));
        for (int replicate = 0; replicate < replicates; replicate++) {
            assertThat(design.blocks().subList(replicate * blocks, (replicate + 1) * blocks).stream()
                            .flatMap(block -> block.treatments().stream())
                            .sorted())
                    .isEqualTo(IntStream.rangeClosed(1, entries).boxed().toList());
        }
    }

    @Test
    void progressRisesAndAnInterruptStopsTheSearch() {
        List<Double> fractions = new ArrayList<>();
        Progress interrupting = (stage, fraction) -> {
            fractions.add(fraction);
            if (fraction > 0) {
                Thread.currentThread().interrupt();
            }
        };
        assertThatThrownBy(() -> DesignSearch.resolvable(200, 10, 3, 100, interrupting))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(fractions)
                .isSorted()
                .last()
                .satisfies(last -> assertThat(last).isStrictlyBetween(0.0, 0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "3,2,2,1,entries",
        "5001,10,2,1,entries",
        "20,1,2,1,block size",
        "20,20,2,1,rcb",
        "20,4,1,1,replicates",
        "20,4,2,0,effort"
    })
    void refusesSizesOutOfRange(int entries, int blockSize, int replicates, int effort, String naming) {
        assertThatThrownBy(() -> DesignSearch.resolvable(entries, blockSize, replicates, effort, Progress.NONE))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(naming);
    }

    @ParameterizedTest
    @CsvSource({"4,2", "24,4", "47,6", "150,10", "196,14", "1000,20", "4999,20"})
    void suggestsABlockSize(int entries, int plots) {
        assertThat(BlockSize.suggest(entries).plots()).isEqualTo(plots);
    }

    @Test
    void explainsUnevenBlocks() {
        assertThat(BlockSize.unevenNote(47, 6).orElseThrow()).contains("7 blocks of 6 and 1 block of 5");
        assertThat(BlockSize.unevenNote(7, 2).orElseThrow()).contains("1 block of 3 and 2 blocks of 2");
        assertThat(BlockSize.unevenNote(48, 6)).isEmpty();
    }
}
