package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Separation;

/** Random moves that turn one randomization of a design into another: two units of one kind change places within the unit that holds both. */
final class DesignMoves {
    private final List<Slot> slots;
    private final SplitMix64 random;
    private final boolean crossed;
    private final boolean longColumns;
    private final int together;

    /** By replicate and block, the indexes of the slots. */
    private final List<List<List<Integer>>> replicates = new ArrayList<>();

    DesignMoves(AllottedDesign allotted, List<Slot> slots, SplitMix64 random) {
        this.slots = slots;
        this.random = random;
        crossed = allotted.across().isPresent();
        longColumns = allotted.hasLongColumns();
        together = allotted.plotsTogether();
        for (int i = 0; i < slots.size(); i++) {
            Slot slot = slots.get(i);
            if (slot.replicate() == replicates.size()) {
                replicates.add(new ArrayList<>());
            }
            List<List<Integer>> blocks = replicates.get(slot.replicate());
            if (slot.index() == 0) {
                blocks.add(new ArrayList<>());
            }
            blocks.get(slot.block()).add(i);
        }
    }

    /** A move of this slot's block, of its column or subplot, or of its plot alone. */
    List<Separation.Swap> from(int moved) {
        Slot slot = slots.get(moved);
        List<List<Integer>> blocks = replicates.get(slot.replicate());
        List<Integer> block = blocks.get(slot.block());
        int first = slot.index() / together * together;
        int level = random.nextInt(together > 1 ? 3 : 2);
        if (level == 0) {
            List<Integer> other = blocks.get(random.nextInt(blocks.size()));
            return other.size() == block.size() ? swaps(block, other) : List.of();
        }
        if (level == 2) {
            return List.of(new Separation.Swap(moved, block.get(first + random.nextInt(together))));
        }
        int second = random.nextInt(block.size() / together) * together;
        List<List<Integer>> rows =
                longColumns ? replicates.stream().flatMap(List::stream).toList() : crossed ? blocks : List.of(block);
        return rows.stream()
                .flatMap(row ->
                        swaps(row.subList(first, first + together), row.subList(second, second + together)).stream())
                .toList();
    }

    private static List<Separation.Swap> swaps(List<Integer> some, List<Integer> others) {
        return IntStream.range(0, some.size())
                .mapToObj(i -> new Separation.Swap(some.get(i), others.get(i)))
                .toList();
    }
}
