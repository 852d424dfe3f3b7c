package org.furrow.catalogue.internal.stored;

import java.util.Arrays;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.internal.Incidence;
import org.furrow.support.text.Numbers;

/**
 * One line of the stored catalogue: an ID, an efficiency factor and the blocks, parted by spaces.
 *
 * @param pairs two symbols for each block; {@code a} is treatment 1, {@code A} is 27 and {@code 0} is 53
 */
public record StoredDesign(String id, double efficiency, String pairs) {
    private static final String SYMBOLS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static final int DECIMALS = 12;

    /** The line for an equally replicated two-plot design of up to 62 treatments, whatever ID it has now. */
    public static StoredDesign of(Design design) {
        if (design.blockSize().orElse(0) != 2 || design.treatments() > SYMBOLS.length()) {
            throw new IllegalArgumentException(design.id() + " is not a design that can be stored");
        }
        int[][] blocks = Incidence.blocksFromZero(design);
        Design named = SearchedId.twoPlot(
                        design.treatments(), design.replicates().orElseThrow())
                .design(blocks);
        StringBuilder pairs = new StringBuilder();
        named.blocks().forEach(block -> block.treatments().forEach(t -> pairs.append(SYMBOLS.charAt(t - 1))));
        double efficiency = Double.parseDouble(Numbers.fixed(named.efficiency(), DECIMALS));
        return new StoredDesign(named.id(), efficiency, pairs.toString());
    }

    static StoredDesign parse(String line) {
        int first = line.indexOf(' ');
        int last = line.lastIndexOf(' ');
        if (first == last) {
            throw new IllegalStateException("The stored catalogue has a damaged line: " + line);
        }
        return new StoredDesign(
                line.substring(0, first),
                Double.parseDouble(line.substring(first + 1, last)),
                line.substring(last + 1));
    }

    String line() {
        return id + " " + Numbers.fixed(efficiency, DECIMALS) + " " + pairs;
    }

    /** The size, as the ID states it. */
    public SearchedId size() {
        return SearchedId.parse(id).orElseThrow();
    }

    /** The design, checked against the digest in its ID. */
    public Design design() {
        int[][] blocks = new int[pairs.length() / 2][];
        Arrays.setAll(blocks, b ->
                new int[] {SYMBOLS.indexOf(pairs.charAt(2 * b)), SYMBOLS.indexOf(pairs.charAt(2 * b + 1))});
        Design design = size().design(blocks);
        if (!design.id().equals(id)) {
            throw new IllegalStateException("The stored blocks of " + id + " do not match its digest");
        }
        return design;
    }
}
