package org.furrow.analyzer.selection;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.collect.Streams;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.Scale;
import org.furrow.analyzer.selection.TraitMeans.Measured;
import org.furrow.catalogue.InputException;

/**
 * What selection needs of an analysis.
 *
 * @param id the trial's ID
 * @param factorial whether its entries are combinations of factors' levels
 * @param all the means of each trait, across sites and at each site
 */
record SavedMeans(String id, boolean factorial, List<TraitMeans> all) {
    private static final int FORMAT = 1;
    private static final String CURE = " Name the folder that 'furrow analyze --out' wrote.";

    static SavedMeans of(Findings findings) {
        return new SavedMeans(
                findings.harvest().id(), findings.harvest().structure().isFactorial(), TraitMeans.of(findings));
    }

    /** The file {@code results.json}, given that file or its folder. */
    static Path file(Path saved) {
        return Files.isDirectory(saved) ? saved.resolve("results.json") : saved;
    }

    /** Reads one result at a time, since the file of a large series holds far more than is needed. */
    static SavedMeans read(Path saved) {
        Path file = file(saved);
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = new ObjectMapper().createParser(in)) {
            return read(json, file);
        } catch (JsonProcessingException | CharConversionException e) {
            throw new InputException(notSaved(file), e);
        } catch (NoSuchFileException e) {
            throw new InputException("There is no file " + file + "." + CURE, e);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + e.getMessage() + ".", e);
        }
    }

    private static SavedMeans read(JsonParser json, Path file) throws IOException {
        Map<String, JsonNode> head = new HashMap<>();
        Map<List<String>, TraitMeans> byPlace = new LinkedHashMap<>();
        boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
        while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("results")) {
                while (json.nextToken() == JsonToken.START_OBJECT) {
                    add(json.readValueAsTree(), byPlace, file);
                }
            } else {
                JsonNode value = json.readValueAsTree();
                if (name.equals("format") && value.asInt() > FORMAT) {
                    throw newer(file);
                }
                head.put(name, value);
            }
        }
        JsonNode id = head.get("id");
        if (id == null || !head.containsKey("format") || !head.containsKey("skipped")) {
            throw new InputException(notSaved(file));
        }
        // The first release wrote no factors, and knew none but those of a split-plot.
        JsonNode design = head.getOrDefault("design", id);
        boolean factorial = head.containsKey("factors") || design.asText().equals("split-plot");
        return new SavedMeans(id.asText(), factorial, List.copyOf(byPlace.values()));
    }

    private static void add(JsonNode result, Map<List<String>, TraitMeans> byPlace, Path file) {
        List<String> place =
                List.of(result.path("trait").asText(), result.path("site").asText());
        if (byPlace.containsKey(place) && !result.path("recommended").asBoolean()) {
            return;
        }
        List<Measured> means = means(result);
        if (means.isEmpty()) {
            return;
        }
        JsonNode highest = Streams.stream(result.path("means"))
                .max(Comparator.comparingDouble(mean -> mean.path("mean").asDouble(Double.NEGATIVE_INFINITY)))
                .orElseThrow();
        Scale scale = Scale.saved(
                        result.path("transform").asText(),
                        number(highest, "mean"),
                        number(highest.path("backTransformed"), "mean"))
                .orElseThrow(() -> newer(file));
        JsonNode figures = result.path("figures");
        byPlace.put(
                place,
                new TraitMeans(
                        place.get(0),
                        place.get(1),
                        result.path("method").asText(),
                        result.path("entriesRandom").asBoolean(),
                        scale,
                        TraitMeans.sed(key -> number(figures, key)),
                        number(figures, "lsd"),
                        means,
                        Streams.stream(result.path("warnings"))
                                .map(JsonNode::asText)
                                .toList()));
    }

    /** Where the means do not count their environments, the table of entries by sites does. */
    private static List<Measured> means(JsonNode result) {
        Map<String, Integer> sites = new HashMap<>();
        for (JsonNode row :
                result.path("tables").path(ResultTable.ENTRY_BY_SITE).path("rows")) {
            sites.put(row.path("label").asText(), (int) Streams.stream(row.path("values"))
                    .filter(JsonNode::isNumber)
                    .count());
        }
        List<Measured> means = new ArrayList<>();
        for (JsonNode mean : result.path("means")) {
            String entry = mean.path("entry").asText();
            if (Double.isFinite(number(mean, "mean"))) {
                means.add(new Measured(
                        entry,
                        mean.path("check").asBoolean(),
                        number(mean, "mean"),
                        number(mean, "se"),
                        number(mean, "effectSe"),
                        mean.path("environments").asInt(sites.getOrDefault(entry, 0)),
                        mean.path("years").asInt()));
            }
        }
        return means;
    }

    private static double number(JsonNode object, String name) {
        return object.path(name).asDouble(Double.NaN);
    }

    private static String notSaved(Path file) {
        return file + " is not a saved analysis." + CURE;
    }

    private static InputException newer(Path file) {
        return new InputException(file + " was written by a newer Furrow. Upgrade, or analyse the trial again.");
    }
}
