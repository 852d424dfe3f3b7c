package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.catalogue.DesignSummary;
import org.furrow.catalogue.Entry;
import org.furrow.catalogue.Field;
import org.furrow.catalogue.FieldBookRow;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Plan;
import org.furrow.catalogue.PlanStore;
import org.furrow.catalogue.Plot;
import org.furrow.catalogue.Site;
import org.junit.jupiter.api.io.TempDir;

/** Small plans and sheets in a folder of their own. */
abstract class HarvestFiles {
    static final double LOST = Double.NaN;

    @TempDir
    Path folder;

    /**
     * Saves a plan of two replicates, each a row of the field. At every site plots 101, 102... hold the entries in
     * order, and 201, 202... in reverse. A name that starts with "Check" is a check, and one with a colon a cell.
     */
    Plan plan(String design, List<String> names, String... sites) {
        int size = names.size();
        List<Entry> entries = new ArrayList<>();
        List<Plot> plots = new ArrayList<>();
        for (String name : names) {
            String[] levels = design.startsWith("split") ? name.split(":") : new String[] {"", ""};
            entries.add(new Entry(entries.size() + 1, name, name.startsWith("Check"), levels[0], levels[1]));
        }
        for (int rep = 1; rep <= 2; rep++) {
            for (int place = 1; place <= size; place++) {
                plots.add(new Plot(100 * rep + place, rep, 1, rep, place, rep == 1 ? place : size + 1 - place));
            }
        }
        Plan plan = Plan.of(
                new DesignSummary(design, "Test", 1, size - 1, List.of(), List.of(), List.of()),
                1,
                "none",
                new Field(2, size, Field.Corner.TOP_LEFT, false, 0, null),
                entries,
                IntStream.range(0, sites.length)
                        .mapToObj(site -> new Site(site + 1, sites[site], plots))
                        .toList());
        PlanStore.at(folder.resolve("plans")).save(plan);
        return plan;
    }

    Plan threeEntries(String... sites) {
        return plan("rcb-3-2", List.of("A", "B", "C"), sites);
    }

    /** The field book, with the plot's number as its yield. */
    static String book(Plan plan) {
        return String.join(",", FieldBookRow.HEADERS) + ",yield\n"
                + plan.fieldBook().stream()
                        .map(row ->
                                String.join(",", row.cells()) + "," + row.plot().number() + "\n")
                        .collect(Collectors.joining());
    }

    /** What a plan's plot IDs start with. */
    static String digest(Plan plan) {
        return plan.id().substring(plan.id().lastIndexOf('-') + 1);
    }

    Path file(String name, String text) {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    Path file(String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    HarvestRequest sheet(String text) {
        return sheets(file("harvest.csv", text));
    }

    HarvestRequest sheets(Path... files) {
        return HarvestRequest.of(List.of(files)).withPlans(folder.resolve("plans"));
    }

    static String refusal(HarvestRequest request) {
        return catchThrowableOfType(InputException.class, () -> Harvests.read(request))
                .getMessage();
    }

    static List<Double> values(Variate variate) {
        return variate.values().asList();
    }

    static List<Double> firstTrait(HarvestRequest request) {
        return values(Harvests.read(request).traits().get(0));
    }
}
