package org.furrow.catalogue;

import com.google.common.base.Preconditions;
import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.support.files.FileReads;
import org.furrow.support.text.Numbers;

/**
 * Searched two-plot designs, as a text file. Each line has an ID, an efficiency factor and two symbols for each block,
 * parted by spaces. It only grows: a better design is added beside the one that it beats.
 */
public final class StoredCatalogue {
    private static final String HEADING =
            "# ID, efficiency factor, blocks (a is treatment 1, A is 27). Never remove a line.";
    private static final String SYMBOLS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    private static final int DECIMALS = 12;
    private static final Supplier<StoredCatalogue> SHIPPED = Suppliers.memoize(() -> new StoredCatalogue(
            FileReads.resource(StoredCatalogue.class, "two-plot.txt").lines()));

    /** Only the lines that are asked for are decoded. */
    private final List<String> lines;

    private StoredCatalogue(Stream<String> lines) {
        this.lines =
                lines.filter(line -> !line.isBlank() && !line.startsWith("#")).toList();
    }

    /** The catalogue that ships with Furrow, whose designs {@link Designs#find(String)} gives. */
    public static StoredCatalogue shipped() {
        return SHIPPED.get();
    }

    /**
     * The catalogue that a file's text holds.
     *
     * @throws IllegalArgumentException if a line is damaged
     */
    public static StoredCatalogue parse(String text) {
        StoredCatalogue catalogue = new StoredCatalogue(text.lines());
        for (String line : catalogue.lines) {
            efficiency(line);
            design(line);
        }
        return catalogue;
    }

    /** The IDs, in the order of the file. */
    public List<String> ids() {
        return lines.stream().map(StoredCatalogue::id).toList();
    }

    /** The IDs of a size with their efficiency factors, best first. */
    public Map<String, Double> efficiencies(int treatments, int replicates) {
        return startingWith(new SearchedId(SearchedId.Blocking.TWO_PLOT, treatments, 2, replicates, 1) + "-")
                .sorted(Comparator.comparingDouble(StoredCatalogue::efficiency).reversed())
                .collect(ImmutableMap.toImmutableMap(
                        StoredCatalogue::id, StoredCatalogue::efficiency, (first, again) -> first));
    }

    Optional<Design> find(String id) {
        return startingWith(id + " ").findFirst().map(StoredCatalogue::design);
    }

    /**
     * This catalogue and one more design, in order of size.
     *
     * @param design a two-plot design of up to 62 treatments, as {@link SearchedId#design} gave it
     */
    public StoredCatalogue with(Design design) {
        StringBuilder line = new StringBuilder(design.id() + " " + Numbers.fixed(design.efficiency(), DECIMALS) + " ");
        design.blocks().forEach(block -> block.treatments().forEach(t -> line.append(SYMBOLS.charAt(t - 1))));
        return new StoredCatalogue(Stream.concat(lines.stream(), parse(line.toString()).lines.stream())
                .sorted(Comparator.comparing(
                        StoredCatalogue::search,
                        Comparator.comparingInt(SearchedId::treatments).thenComparingInt(SearchedId::replicates)))
                .distinct());
    }

    /** The text of the file. */
    public String text() {
        return Stream.concat(Stream.of(HEADING), lines.stream()).collect(Collectors.joining("\n", "", "\n"));
    }

    private Stream<String> startingWith(String start) {
        return lines.stream().filter(line -> line.startsWith(start));
    }

    private static String cell(String line, int index) {
        List<String> cells = Splitter.on(' ').splitToList(line);
        Preconditions.checkArgument(cells.size() == 3, "The stored catalogue has a damaged line: %s", line);
        return cells.get(index);
    }

    private static String id(String line) {
        return cell(line, 0);
    }

    private static double efficiency(String line) {
        return Double.parseDouble(cell(line, 1));
    }

    private static SearchedId search(String line) {
        return SearchedId.parse(id(line)).orElseThrow(() -> new IllegalArgumentException("No ID begins " + line));
    }

    /** The design, checked against the digest in its ID. */
    private static Design design(String line) {
        int[] plots = cell(line, 2).chars().map(SYMBOLS::indexOf).toArray();
        int[][] blocks = new int[plots.length / 2][];
        Arrays.setAll(blocks, b -> new int[] {plots[2 * b], plots[2 * b + 1]});
        Design design = search(line).design(blocks);
        Preconditions.checkArgument(design.id().equals(id(line)), "The blocks of %s do not match its digest", id(line));
        return design;
    }
}
