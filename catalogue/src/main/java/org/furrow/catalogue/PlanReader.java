package org.furrow.catalogue;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Reads what {@link PlanWriter} writes. A missing part is an {@link IllegalArgumentException}. */
final class PlanReader {
    private PlanReader() {}

    static PlanFile read(JsonNode root) {
        JsonNode design = root.required("design");
        Plan plan = new Plan(
                root.required("id").asText(),
                summary(design),
                root.required("seed").asLong(),
                root.required("generator").asText(),
                field(root.required("field")),
                list(root.required("entries"), PlanReader::entry),
                list(root.required("sites"), PlanReader::site),
                list(root.path("factors"), (i, name) -> name.asText()));
        JsonNode replicates = design.required("blockReplicates");
        return new PlanFile(
                plan,
                list(
                        design.required("blocks"),
                        (i, block) -> Design.Block.ofPlaces(
                                replicates.required(i).asInt(), list(block, (j, treatment) -> treatment.asInt()))));
    }

    private static DesignSummary summary(JsonNode node) {
        return new DesignSummary(
                node.required("id").asText(),
                node.required("title").asText(),
                node.required("efficiency").asDouble(),
                node.required("errorDf").asInt(),
                list(node.required("figures"), (i, figure) -> figure(figure)),
                list(node.required("notes"), (i, note) -> note.asText()),
                list(node.required("warnings"), (i, warning) -> warning.asText()));
    }

    private static Figure figure(JsonNode node) {
        return new Figure(
                node.required("key").asText(),
                node.required("label").asText(),
                node.required("value").asDouble());
    }

    private static Field field(JsonNode node) {
        return new Field(
                node.required("rows").asInt(),
                node.required("columns").asInt(),
                Field.Corner.valueOf(
                        node.required("start").asText().toUpperCase(Locale.ROOT).replace('-', '_')),
                node.required("serpentine").asBoolean(),
                node.required("border").asInt(),
                node.has("plotWidth")
                        ? new Field.PlotSize(
                                node.required("plotWidth").asDouble(),
                                node.required("plotLength").asDouble())
                        : null,
                list(
                        node.path("skipped"),
                        (i, place) -> new Field.Place(
                                place.required(0).asInt(), place.required(1).asInt())));
    }

    private static Entry entry(int index, JsonNode node) {
        return new Entry(
                index + 1,
                node.required("name").asText(),
                node.path("check").asBoolean(),
                node.path("main").asText(node.path("levels").path(0).asText()),
                node.path("sub").asText(node.path("levels").path(1).asText()));
    }

    private static Site site(int index, JsonNode node) {
        List<Plot> plots = list(
                node.required("plot"),
                (i, number) -> new Plot(
                        number.asInt(),
                        node.required("replicate").required(i).asInt(),
                        node.required("block").required(i).asInt(),
                        node.required("row").required(i).asInt(),
                        node.required("column").required(i).asInt(),
                        node.required("entry").required(i).asInt()));
        return new Site(
                index + 1,
                node.required("name").asText(),
                plots,
                node.has("field") ? field(node.required("field")) : null);
    }

    private static <T> List<T> list(JsonNode array, BiFunction<Integer, JsonNode, T> element) {
        return IntStream.range(0, array.size())
                .mapToObj(i -> element.apply(i, array.required(i)))
                .toList();
    }
}
