package org.furrow.analyzer.selection;

import com.fasterxml.jackson.databind.JsonNode;
import com.google.common.collect.Streams;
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
import org.furrow.analyzer.internal.saved.SavedResults;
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

    static SavedMeans of(Findings findings) {
        return new SavedMeans(
                findings.harvest().id(), findings.harvest().structure().isFactorial(), TraitMeans.of(findings));
    }

    static SavedMeans read(Path path) {
        SavedResults saved = SavedResults.at(path);
        Map<List<String>, TraitMeans> byPlace = new LinkedHashMap<>();
        JsonNode head = saved.read(result -> add(result, byPlace, saved));
        if (!head.has("id") || !head.has("format") || !head.has("skipped")) {
            throw new InputException(saved.notSaved());
        }
        // The first release wrote no factors, and knew none but those of a split-plot.
        boolean factorial = head.has("factors") || head.path("design").asText().equals("split-plot");
        return new SavedMeans(head.path("id").asText(), factorial, List.copyOf(byPlace.values()));
    }

    private static void add(JsonNode result, Map<List<String>, TraitMeans> byPlace, SavedResults saved) {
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
                .orElseThrow(saved::newer);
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
}
