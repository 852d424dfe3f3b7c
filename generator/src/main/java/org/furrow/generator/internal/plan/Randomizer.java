package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Structure;
import org.furrow.catalogue.Structure.Label;
import org.furrow.catalogue.Structure.Unit;
import org.furrow.generator.internal.SplitMix64;

/**
 * Randomizes one site as its structure says: entries to the design's treatments, and then the units of each kind within
 * those that hold them. Where blocks are rows that cross columns, all rows of a replicate share one order of columns.
 * Saved seeds depend on the order of the draws, so it must not change.
 */
public final class Randomizer {
    private Randomizer() {}

    /** The entries' numbers by replicate and block, in the order of sowing. Ungrouped blocks form one replicate. */
    public static List<List<List<Integer>>> randomize(AllottedDesign allotted, SplitMix64 random) {
        Design design = allotted.design();
        Structure structure = allotted.structure();
        List<Integer> entryOf = sequence(1, design.treatments());
        int from = 0;
        for (int pool : allotted.pools()) {
            random.shuffle(entryOf.subList(from, from + pool));
            from += pool;
        }
        Map<Integer, List<List<Integer>>> grouped = new TreeMap<>();
        List<Integer> places = List.of();
        for (Design.Block block : design.blocks()) {
            List<Entry> entries = block.treatments().stream()
                    .map(treatment -> allotted.entries().get(entryOf.get(treatment - 1) - 1))
                    .toList();
            if (!structure.isCrossed() || !grouped.containsKey(block.replicate())) {
                places = shuffled(sequence(0, entries.size()), entries, structure, 0, random);
            }
            grouped.computeIfAbsent(block.replicate(), replicate -> new ArrayList<>())
                    .add(places.stream()
                            .map(place -> entries.get(place).number())
                            .toList());
        }
        List<List<List<Integer>>> replicates = new ArrayList<>(grouped.values());
        replicates.forEach(random::shuffle);
        random.shuffle(replicates);
        return replicates;
    }

    /** Places of a block in a random order that keeps together each unit between block and plot, from this one down. */
    private static List<Integer> shuffled(
            List<Integer> places, List<Entry> entries, Structure structure, int depth, SplitMix64 random) {
        Unit unit = structure.units().get(depth);
        if (unit.equals(structure.plot())) {
            random.shuffle(places);
            return places;
        }
        if (unit.label() != Label.NONE) {
            return shuffled(places, entries, structure, depth + 1, random);
        }
        List<List<Integer>> units = new ArrayList<>(places.stream()
                .collect(Collectors.groupingBy(
                        place -> structure.factorsOn(unit).stream()
                                .map(entries.get(place).levels()::get)
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toCollection(ArrayList::new)))
                .values());
        random.shuffle(units);
        List<Integer> order = new ArrayList<>();
        units.forEach(each -> order.addAll(shuffled(each, entries, structure, depth + 1, random)));
        return order;
    }

    private static List<Integer> sequence(int first, int length) {
        return new ArrayList<>(IntStream.range(first, first + length).boxed().toList());
    }
}
