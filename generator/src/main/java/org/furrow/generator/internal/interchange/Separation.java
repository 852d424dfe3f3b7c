package org.furrow.generator.internal.interchange;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.InputException;

/** Moves entries until none shares a side with itself. It takes only the moves that its caller offers, and none that adds to such sides. */
public final class Separation {
    private static final int TRIES = 20_000;
    private static final int TRIES_FOR_A_PLOT = 50;

    private final int[] entryAt;

    /** For each place, those that share a side with it. */
    private final int[][] beside;

    /** Two places, by their index, that exchange their entries. */
    public record Swap(int one, int other) {}

    /** For the entries at these places, which are moved within their array. A negative one is a filler. */
    public Separation(List<Field.Place> places, int[] entryAt) {
        this.entryAt = entryAt;
        Map<Field.Place, Integer> index = new HashMap<>();
        places.forEach(place -> index.put(place, index.size()));
        beside = places.stream()
                .map(at -> Stream.of(
                                new Field.Place(at.row() - 1, at.column()),
                                new Field.Place(at.row() + 1, at.column()),
                                new Field.Place(at.row(), at.column() - 1),
                                new Field.Place(at.row(), at.column() + 1))
                        .mapToInt(place -> index.getOrDefault(place, -1))
                        .filter(place -> place >= 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    /**
     * Separates all entries.
     *
     * @param moves for a place whose entry borders itself, a random move: swaps that share no place
     * @throws InputException if that did not succeed
     */
    public void separate(IntFunction<List<Swap>> moves) {
        long left = TRIES + (long) TRIES_FOR_A_PLOT * entryAt.length;
        for (int[] touching = touching(); touching.length > 0; touching = touching()) {
            Budget.stopIfInterrupted();
            left -= touching.length;
            if (left < 0) {
                throw new InputException(
                        "No randomization was found in which no entry borders itself: there are too few entries for a field of this shape. Leave out --apart, or use another width or more entries.");
            }
            for (int place : touching) {
                if (sides(place) > 0) {
                    attempt(moves.apply(place));
                }
            }
        }
    }

    private int[] touching() {
        return IntStream.range(0, entryAt.length)
                .filter(place -> sides(place) > 0)
                .toArray();
    }

    private void attempt(List<Swap> move) {
        int change = 0;
        for (Swap swap : move) {
            change += make(swap);
        }
        if (change > 0) {
            move.forEach(this::make);
        }
    }

    /** Makes a swap, and returns the change in the sides that entries share with themselves. */
    private int make(Swap swap) {
        int before = sides(swap.one()) + sides(swap.other());
        int entry = entryAt[swap.one()];
        entryAt[swap.one()] = entryAt[swap.other()];
        entryAt[swap.other()] = entry;
        return sides(swap.one()) + sides(swap.other()) - before;
    }

    private int sides(int place) {
        int shared = 0;
        for (int other : beside[place]) {
            shared += entryAt[place] >= 0 && entryAt[other] == entryAt[place] ? 1 : 0;
        }
        return shared;
    }
}
