package org.furrow.generator.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.generator.internal.SplitMix64;
import org.junit.jupiter.api.Test;

/** Structures that no family has yet are randomized from their units alone. The outcomes are counted by hand. */
class RandomizerTest {
    private static final Unit REPLICATE = Unit.of("replicate", "replicate", Label.REPLICATE);

    /** 2 orders of main plots, 2 of subplots in each of 2, and 2 of plots in each of 4: 128 of the 8! orders. */
    @Test
    void unitsWithinAMainPlotStayWhole() {
        Unit mainPlot = Unit.of("wholePlot", "main plot", Label.BLOCK, REPLICATE);
        Unit subplot = Unit.of("subPlot", "subplot", Label.NONE, mainPlot);
        Unit plot = Unit.of("residual", "plot", Label.NONE, subplot);
        Structure structure = Structure.of(plot)
                .allot("a", "a", mainPlot)
                .allot("b", "b", subplot)
                .allot("c", "c", plot);
        List<Entry> entries = IntStream.range(0, 8)
                .mapToObj(
                        i -> new Entry(i + 1, i / 4 + ":" + i / 2 % 2 + ":" + i % 2, false, "" + i / 4, "" + i / 2 % 2))
                .toList();
        Set<List<List<List<Integer>>>> outcomes = outcomes(
                structure,
                entries,
                List.of(new Design.Block(1, List.of(1, 2, 3, 4)), new Design.Block(1, List.of(5, 6, 7, 8))));
        assertThat(outcomes).hasSize(128);
        assertThat(outcomes.stream()
                        .flatMap(site -> site.get(0).stream())
                        .flatMap(block -> Lists.partition(block, 2).stream()))
                .allMatch(pair -> (pair.get(0) - 1) / 2 == (pair.get(1) - 1) / 2);
    }

    /** In each of two replicates, 2 orders of rows by 2 of columns. The replicates are alike, so their order is lost. */
    @Test
    void eachReplicateHasItsOwnOrderOfRowsAndOfColumns() {
        Unit plot = Unit.of(
                "residual",
                "plot",
                Label.NONE,
                Unit.of("row", "row", Label.ROW, REPLICATE),
                Unit.of("column", "column", Label.COLUMN, REPLICATE));
        List<Entry> entries = IntStream.rangeClosed(1, 4)
                .mapToObj(i -> new Entry(i, "G" + i, false, "", ""))
                .toList();
        List<Design.Block> rows = IntStream.range(0, 4)
                .mapToObj(i -> new Design.Block(1 + i / 2, List.of(1 + i % 2 * 2, 2 + i % 2 * 2)))
                .toList();
        assertThat(outcomes(Structure.of(plot).allot("entry", "entry", plot), entries, rows))
                .hasSize(16)
                .allMatch(site -> site.stream()
                        .allMatch(grid -> grid.get(0).get(0) % 2 == grid.get(1).get(0) % 2));
    }

    private static Set<List<List<List<Integer>>>> outcomes(
            Structure structure, List<Entry> entries, List<Design.Block> blocks) {
        ChosenDesign choice = ChosenDesign.of(new Design("test", "Test", entries.size(), blocks));
        AllottedDesign allotted = new AllottedDesign(
                choice, entries, List.of(), structure, new AllottedDesign.SitePrecision(1, 0, List.of()));
        return IntStream.range(0, 3000)
                .mapToObj(seed -> Randomizer.randomize(allotted, new SplitMix64(seed)))
                .collect(Collectors.toSet());
    }
}
