package org.furrow.catalogue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.support.text.Digest;
import org.furrow.support.text.Words;

/**
 * The part of a searched design's ID that names its search: {@code two-plot-V-R}, {@code alpha-V-K-R} or {@code
 * blocks-V-K-R}, then {@code -eN} if the effort N was above 1. The digest of the blocks follows it.
 */
public record SearchedId(Blocking blocking, int treatments, int blockSize, int replicates, int effort) {
    private static final String NUMBER = "([1-9][0-9]{0,5})";
    private static final Pattern FORM = Pattern.compile("(?:two-plot-" + NUMBER + "|(alpha|blocks)-" + NUMBER + "-"
            + NUMBER + ")-" + NUMBER + "(?:-e" + NUMBER + ")?-" + Digest.PATTERN);

    /** How the blocks are formed. */
    public enum Blocking {
        /** Blocks of two, not grouped into replicates. */
        TWO_PLOT,
        /** Blocks grouped into complete replicates. */
        ALPHA,
        /** Blocks of one size, not grouped into replicates. */
        BLOCKS
    }

    /** The search that a whole lower-case ID names, if it has the form. */
    public static Optional<SearchedId> parse(String id) {
        Matcher parts = FORM.matcher(id);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int replicates = Integer.parseInt(parts.group(5));
        int effort = parts.group(6) == null ? 1 : Integer.parseInt(parts.group(6));
        if (parts.group(1) != null) {
            return Optional.of(
                    new SearchedId(Blocking.TWO_PLOT, Integer.parseInt(parts.group(1)), 2, replicates, effort));
        }
        Blocking blocking = parts.group(2).equals("alpha") ? Blocking.ALPHA : Blocking.BLOCKS;
        return Optional.of(new SearchedId(
                blocking, Integer.parseInt(parts.group(3)), Integer.parseInt(parts.group(4)), replicates, effort));
    }

    /**
     * The design with these blocks, in rising order within each replicate, under the ID that they determine.
     *
     * @param blocks treatments counted from 0; the replicates of an alpha design follow each other
     */
    public Design design(int[][] blocks) {
        int[][] sorted = Arrays.stream(blocks)
                .map(block -> Arrays.stream(block).map(t -> t + 1).sorted().toArray())
                .toArray(int[][]::new);
        int together = blocking == Blocking.ALPHA ? sorted.length / replicates : sorted.length;
        Comparator<int[]> rising = Arrays::compare;
        for (int from = 0; from < sorted.length; from += together) {
            Arrays.sort(sorted, from, from + together, rising);
        }
        List<Design.Block> listed = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int b = 0; b < sorted.length; b++) {
            int replicate = blocking == Blocking.ALPHA ? b / together + 1 : 0;
            listed.add(
                    new Design.Block(replicate, Arrays.stream(sorted[b]).boxed().toList()));
            text.append(replicate);
            for (int treatment : sorted[b]) {
                text.append(' ').append(treatment);
            }
            text.append('\n');
        }
        return new Design(this + "-" + Digest.of(text), title(together), treatments, listed);
    }

    private String title(int together) {
        String size = " in " + Words.count(replicates, "replicate");
        return switch (blocking) {
            case TWO_PLOT -> "Two-plot design, " + Words.count(treatments, "treatment") + size;
            case BLOCKS -> "Incomplete blocks of " + blockSize + ", " + Words.count(treatments, "treatment") + size;
            case ALPHA ->
                "Resolvable design, " + Words.count(treatments, "entry", "entries") + size + " of "
                        + Words.count(together, "block") + " of " + treatments / together
                        + (treatments % together == 0 ? "" : " or " + (treatments / together + 1));
        };
    }

    @Override
    public String toString() {
        String name =
                switch (blocking) {
                    case TWO_PLOT -> "two-plot-" + treatments;
                    case ALPHA -> "alpha-" + treatments + "-" + blockSize;
                    case BLOCKS -> "blocks-" + treatments + "-" + blockSize;
                };
        return name + "-" + replicates + (effort > 1 ? "-e" + effort : "");
    }
}
