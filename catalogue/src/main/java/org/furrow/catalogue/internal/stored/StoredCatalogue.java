package org.furrow.catalogue.internal.stored;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Searched two-plot designs, as a text file with one {@link StoredDesign} on each line. It only grows: a better design
 * is added beside the one that it beats. Only the lines that are asked for are decoded.
 */
public final class StoredCatalogue {
    /** The name of the shipped file, which lies among the resources of this package. */
    public static final String FILE = "two-plot.txt";

    private static final String HEADING =
            "# ID, efficiency factor, blocks (a is treatment 1, A is 27). Never remove a line.";

    private final List<String> lines;

    private StoredCatalogue(List<String> lines) {
        this.lines = lines;
    }

    /** The catalogue that a file's text holds. */
    public static StoredCatalogue parse(String text) {
        return new StoredCatalogue(text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .toList());
    }

    /** The catalogue that ships with Furrow. */
    public static StoredCatalogue shipped() {
        return Shipped.CATALOGUE;
    }

    /** Every design, in the order of the file. */
    public List<StoredDesign> all() {
        return startingWith("").toList();
    }

    /** The designs of a size, best first. */
    public List<StoredDesign> of(int treatments, int replicates) {
        return startingWith(SearchedId.twoPlot(treatments, replicates) + "-")
                .sorted(Comparator.comparingDouble(StoredDesign::efficiency).reversed())
                .toList();
    }

    /** The design with this lower-case ID. */
    public Optional<StoredDesign> find(String id) {
        return startingWith(id + " ").findFirst();
    }

    /** This catalogue and these designs too, in order of size. */
    public StoredCatalogue with(List<StoredDesign> added) {
        return new StoredCatalogue(Stream.concat(all().stream(), added.stream())
                .sorted(Comparator.comparingInt(
                                (StoredDesign design) -> design.size().treatments())
                        .thenComparingInt(design -> design.size().replicates()))
                .map(StoredDesign::line)
                .distinct()
                .toList());
    }

    /** The text of the file. */
    public String text() {
        return Stream.concat(Stream.of(HEADING), lines.stream()).collect(Collectors.joining("\n", "", "\n"));
    }

    private Stream<StoredDesign> startingWith(String start) {
        return lines.stream().filter(line -> line.startsWith(start)).map(StoredDesign::parse);
    }

    private static final class Shipped {
        static final StoredCatalogue CATALOGUE = read();

        private static StoredCatalogue read() {
            try (InputStream file = StoredCatalogue.class.getResourceAsStream(FILE)) {
                if (file == null) {
                    throw new IllegalStateException("This build lacks the stored catalogue, " + FILE);
                }
                return parse(new String(file.readAllBytes(), StandardCharsets.UTF_8));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
