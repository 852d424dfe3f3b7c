package org.furrow.generator.internal.plan;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
 * those that hold them. Units that cross the blocks, as columns cross rows, have one order for a whole replicate, or for
 * all replicates if they run through them. Saved
 * seeds depend on the order of the draws, so it must not change.
 */
public final class Randomizer {
    /** Stands for a place without a plot, and moves with its row and column. */
    private static final Entry FILLER = new Entry(0, "", false, "", "");

    private final AllottedDesign allotted;
    private final Structure structure;
    private final SplitMix64 random;

    /** By replicate, the order of the units that cross its blocks. */
    private final Map<Integer, List<Integer>> sharedOrders = new HashMap<>();

    private Randomizer(AllottedDesign allotted, SplitMix64 random) {
        this.allotted = allotted;
        this.structure = allotted.structure();
        this.random = random;
    }

    /** The entries' numbers by replicate and block, in the order of sowing; 0 for a filler. Ungrouped blocks form one replicate. */
    public static List<List<List<Integer>>> randomize(AllottedDesign allotted, SplitMix64 random) {
        return new Randomizer(allotted, random).site();
    }

    private List<List<List<Integer>>> site() {
        List<Entry> entryOf = new ArrayList<>(allotted.entries());
        int from = 0;
        for (int pool : allotted.pools()) {
            random.shuffle(entryOf.subList(from, from + pool));
            from += pool;
        }
        Design design = allotted.design();
        Map<Integer, List<List<Integer>>> grouped = new TreeMap<>();
        for (Design.Block block : allotted.isLatin() ? LatinChain.redrawn(design, random) : design.blocks()) {
            List<Entry> entries = block.places().stream()
                    .map(treatment -> treatment == 0 ? FILLER : entryOf.get(treatment - 1))
                    .toList();
            grouped.computeIfAbsent(block.replicate(), replicate -> new ArrayList<>())
                    .add(shuffled(entries, block.replicate(), 0).stream()
                            .map(Entry::number)
                            .toList());
        }
        List<List<List<Integer>>> replicates = new ArrayList<>(grouped.values());
        replicates.forEach(random::shuffle);
        random.shuffle(replicates);
        return replicates;
    }

    /** Plots of a block in a random order that keeps together each unit, from the one at this depth down. */
    private List<Entry> shuffled(List<Entry> plots, int replicate, int depth) {
        if (plots.size() == 1) {
            return plots;
        }
        Unit unit = structure.units().get(depth);
        List<List<Entry>> units = divided(plots, unit);
        List<Integer> order = allotted.across().equals(Optional.of(unit))
                ? sharedOrders.computeIfAbsent(allotted.hasLongColumns() ? 0 : replicate, first -> order(units.size()))
                : order(units.size());
        List<Entry> sown = new ArrayList<>();
        order.forEach(place -> sown.addAll(shuffled(units.get(place), replicate, depth + 1)));
        return sown;
    }

    /** The units of one kind that some plots of a block lie in. */
    private List<List<Entry>> divided(List<Entry> plots, Unit unit) {
        if (unit.equals(structure.plot()) || unit.label() == Label.COLUMN) {
            return Lists.partition(plots, 1);
        }
        List<Integer> carried = structure.factorsOn(unit);
        return List.copyOf(plots.stream()
                .collect(Collectors.groupingBy(
                        entry -> carried.stream().map(entry.levels()::get).toList(),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }

    private List<Integer> order(int length) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, length).boxed().toList());
        random.shuffle(order);
        return order;
    }
}
