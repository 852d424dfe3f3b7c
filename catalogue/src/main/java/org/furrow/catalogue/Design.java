package org.furrow.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.furrow.catalogue.internal.measures.RowsAndColumns;
import org.furrow.support.combinatorics.Incidence;

/**
 * A block design before randomization: treatments numbered from 1, in blocks.
 *
 * @param id the design ID, in lower case
 * @param title the design in words, such as "Simple lattice, 14 x 14"
 * @param treatments how many treatments there are
 * @param blocks the blocks; those of one replicate stand together
 */
public record Design(String id, String title, int treatments, List<Block> blocks) {
    public Design {
        blocks = List.copyOf(blocks);
    }

    /**
     * One block.
     *
     * @param replicate the replicate that holds it, from 1; 0 if the blocks are not grouped
     * @param treatments its treatments, one per plot
     * @param fillers in a row that columns cross, the places without a plot, rising and counted from 0
     */
    public record Block(int replicate, List<Integer> treatments, List<Integer> fillers) {
        public Block {
            treatments = List.copyOf(treatments);
            fillers = List.copyOf(fillers);
        }

        /** A block without fillers. */
        public Block(int replicate, List<Integer> treatments) {
            this(replicate, treatments, List.of());
        }

        /** The block with these {@link #places}. */
        public static Block ofPlaces(int replicate, List<Integer> places) {
            return new Block(
                    replicate,
                    places.stream().filter(treatment -> treatment != 0).toList(),
                    IntStream.range(0, places.size())
                            .filter(place -> places.get(place) == 0)
                            .boxed()
                            .toList());
        }

        /** The treatment at each of its places; 0 for a filler. */
        public List<Integer> places() {
            List<Integer> places = new ArrayList<>(treatments);
            fillers.forEach(place -> places.add(place, 0));
            return List.copyOf(places);
        }
    }

    /** The number of plots. */
    public int plots() {
        return blocks.stream().mapToInt(block -> block.treatments().size()).sum();
    }

    /** The number of plots of each treatment, if all have the same. */
    public OptionalInt replicates() {
        int[] plots = new int[treatments];
        blocks.forEach(block -> block.treatments().forEach(treatment -> plots[treatment - 1]++));
        return common(Arrays.stream(plots));
    }

    /** The number of plots in each block, if all have the same. */
    public OptionalInt blockSize() {
        return common(blocks.stream().mapToInt(block -> block.treatments().size()));
    }

    private static OptionalInt common(IntStream counts) {
        IntSummaryStatistics range = counts.summaryStatistics();
        return range.getMin() == range.getMax() ? OptionalInt.of(range.getMin()) : OptionalInt.empty();
    }

    /** The intrablock error degrees of freedom of a connected design. */
    public int errorDf() {
        return crossed().map(RowsAndColumns::errorDf).orElseGet(() -> plots() - blocks.size() - treatments + 1);
    }

    /**
     * Computes the efficiency factor: the harmonic mean of the non-zero eigenvalues of R^-1/2 C R^-1/2, where C = R -
     * N K^-1 N' for replications R, block sizes K and incidence N. It is 0 for a disconnected design. In a
     * row-column design, C eliminates the columns too.
     */
    public double efficiency() {
        return crossed()
                .map(RowsAndColumns::efficiency)
                .orElseGet(() -> incidence().efficiency());
    }

    /** The rows and columns, if the blocks are rows whose places form columns. Every measure then eliminates both. */
    Optional<RowsAndColumns> crossed() {
        if (!Structure.ofId(id).isCrossed()
                || common(blocks.stream().mapToInt(block -> block.places().size()))
                        .isEmpty()) {
            return Optional.empty();
        }
        int replicates = Math.max(1, blocks.get(blocks.size() - 1).replicate());
        int[][] grid = blocks.stream()
                .map(row -> row.places().stream()
                        .mapToInt(treatment -> treatment - 1)
                        .toArray())
                .toArray(int[][]::new);
        return Optional.of(new RowsAndColumns(grid, replicates, treatments));
    }

    Incidence incidence() {
        return Incidence.of(blocksFromZero(), treatments);
    }

    /** The treatments of each block, numbered from 0. */
    public int[][] blocksFromZero() {
        return blocks.stream()
                .map(block -> block.treatments().stream()
                        .mapToInt(treatment -> treatment - 1)
                        .toArray())
                .toArray(int[][]::new);
    }
}
