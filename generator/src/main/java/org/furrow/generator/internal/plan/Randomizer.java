package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.generator.internal.SplitMix64;

/**
 * Randomizes one site: entries to the design's treatments, the order of replicates, blocks within replicates, and plots
 * within blocks. In a row-column design the last step permutes whole columns. Saved seeds depend on the order of the
 * draws, so it must not change.
 */
public final class Randomizer {
    private Randomizer() {}

    /** The entries' numbers by replicate and block, in the order of sowing. Ungrouped blocks form one replicate. */
    public static List<List<List<Integer>>> randomize(Scheme scheme, SplitMix64 random) {
        Design design = scheme.design();
        List<Integer> allotted = sequence(1, design.treatments());
        int from = 0;
        for (int pool : scheme.pools()) {
            random.shuffle(allotted.subList(from, from + pool));
            from += pool;
        }
        Map<Integer, List<List<Integer>>> grouped = new TreeMap<>();
        List<Integer> places = List.of();
        for (Design.Block block : design.blocks()) {
            if (!scheme.crossed() || places.isEmpty()) {
                places = sequence(0, block.treatments().size());
                random.shuffle(places);
            }
            grouped.computeIfAbsent(block.replicate(), replicate -> new ArrayList<>())
                    .add(places.stream()
                            .map(place -> allotted.get(block.treatments().get(place) - 1))
                            .toList());
        }
        List<List<List<Integer>>> replicates = new ArrayList<>(grouped.values());
        replicates.forEach(random::shuffle);
        random.shuffle(replicates);
        return replicates;
    }

    private static List<Integer> sequence(int first, int length) {
        return new ArrayList<>(IntStream.range(first, first + length).boxed().toList());
    }
}
