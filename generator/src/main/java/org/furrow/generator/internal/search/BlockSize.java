package org.furrow.generator.internal.search;

import static org.furrow.generator.internal.Counts.divideUp;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.support.text.Words;

/**
 * A block size for a resolvable design, and the reason for it.
 *
 * @param plots the plots in a block, or in the larger blocks if they differ
 * @param reason a sentence or two for the user
 */
public record BlockSize(int plots, String reason) {
    /** Longer blocks rarely lie on uniform ground. */
    private static final int LARGEST = 20;

    /**
     * The size nearest below the square root of the number of entries, up to 20. A size within a quarter of that one
     * is preferred if it makes all blocks equal.
     */
    public static BlockSize suggest(int entries) {
        int root = Math.max(2, IntMath.sqrt(Math.max(0, entries), RoundingMode.FLOOR));
        int aim = Math.min(root, LARGEST);
        Optional<Integer> even = IntStream.rangeClosed(aim - aim / 4, Math.min(LARGEST, aim + aim / 4))
                .filter(size -> entries % size == 0)
                .boxed()
                .min(Comparator.comparingInt(size -> Math.abs(size - aim)));
        int plots = even.orElse(aim);
        String why = root > LARGEST
                ? "blocks of more than " + LARGEST + " plots rarely lie on uniform ground"
                : "a size near the square root of the number of entries keeps blocks small and loses little efficiency";
        String equal = even.isPresent() ? ", and " + plots + " divides the entries evenly" : "";
        return new BlockSize(
                plots,
                "Blocks of " + (even.isPresent() || plots == 2 ? "" : "up to ") + plots + " were chosen: " + why + equal
                        + ". Use --block-size for another size.");
    }

    /**
     * The fewest blocks that hold the entries with none above the size. An odd number of entries in blocks of two gets
     * one block of three instead, because a block of one compares nothing.
     */
    public static int blocksPerReplicate(int entries, int blockSize) {
        return Math.min(entries / 2, divideUp(entries, blockSize));
    }

    /** What to tell the user if the blocks cannot all have the size that was asked for. */
    public static Optional<String> unevenNote(int entries, int blockSize) {
        if (entries % blockSize == 0) {
            return Optional.empty();
        }
        int blocks = blocksPerReplicate(entries, blockSize);
        int larger = entries % blocks;
        return Optional.of(Words.count(entries, "entry", "entries") + " do not fill blocks of " + blockSize
                + ", so each replicate has "
                + (larger == 0 ? "" : Words.count(larger, "block") + " of " + (entries / blocks + 1) + " and ")
                + Words.count(blocks - larger, "block") + " of " + entries / blocks + ".");
    }
}
