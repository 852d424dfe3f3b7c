package org.furrow.catalogue;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.furrow.support.text.Digest;

/**
 * The contents of {@code plan.json}, with the guards around them: the format number, a checksum of every value, and
 * the digest in the plan's ID.
 *
 * @param plan the plan
 * @param blocks the design's blocks before randomization; empty if they were not kept
 */
record PlanFile(Plan plan, List<Design.Block> blocks) {

    private static final long MOST_BYTES = 200_000_000;
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    /** Reads the record of the plan with this ID, and refuses one that cannot be trusted. */
    static PlanFile read(Path file, String id) {
        JsonNode root = parse(file);
        if (!(root instanceof ObjectNode object) || !root.path("format").isInt()) {
            throw unusable(file, "is damaged: it has no format number");
        }
        int format = root.path("format").intValue();
        if (format > PlanFormat.NEWEST) {
            throw new InputException(
                    file + " has format " + format + ", from a newer Furrow; this one reads formats up to "
                            + PlanFormat.NEWEST + ". Install the newer version.");
        }
        for (JsonNode word : root.path("uses")) {
            if (!PlanFormat.knows(word.asText())) {
                throw new InputException(
                        file + " uses '" + word.asText() + "', from a newer Furrow. Install the newer version.");
            }
        }
        String recorded = root.path("checksum").asText();
        if (!checksum(object.without("checksum")).equals(recorded)) {
            throw unusable(file, "has been edited or damaged: its contents do not match its checksum");
        }

        PlanFile content;
        String digest;
        try {
            content = PlanReader.read(root);
            digest = FieldBookRow.digest(content.plan.fieldBook());
            requireLevels(content.plan);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw unusable(file, "is damaged: " + e.getMessage());
        }
        if (!content.plan.id().equals(content.plan.design().id() + "-" + digest)) {
            throw unusable(file, "has been edited: its plots do not match the digest in its ID");
        }
        if (!content.plan.id().equals(id)) {
            throw new InputException(file + " records plan " + content.plan.id() + ", not " + id
                    + ". Give its folder the name of the plan that it records.");
        }
        return content;
    }

    private static void requireLevels(Plan plan) {
        int factors = plan.structure().factors().size();
        if (factors > 1
                && plan.entries().stream().anyMatch(entry -> entry.levels().size() != factors)) {
            throw new IllegalArgumentException("its entries do not each have " + factors + " levels");
        }
    }

    private static JsonNode parse(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MOST_BYTES) {
                throw unusable(file, "is damaged: it is larger than any plan");
            }
            return JSON.readTree(in);
        } catch (JsonProcessingException | CharConversionException e) {
            throw unusable(file, "is damaged: it is cut short or is not JSON");
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }

    private static InputException unusable(Path file, String fault) {
        return new InputException(file + " " + fault + ". Restore it from a copy, or move it away: the same 'furrow"
                + " plan' command and seed make it again, and a full field book can be analysed without it.");
    }

    /** The file's bytes, which are the same on every system. */
    byte[] bytes() {
        List<String> uses = PlanFormat.uses(plan);
        ObjectNode root = JSON.createObjectNode().put("format", uses.isEmpty() ? 1 : PlanFormat.NEWEST);
        if (!uses.isEmpty()) {
            uses.forEach(root.putArray("uses")::add);
        }
        PlanWriter.write(this, root);
        root.put("checksum", checksum(root));
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter("  ", "\n"))
                .withArrayIndenter(DefaultPrettyPrinter.NopIndenter.instance);
        try {
            return (JSON.writer(printer).writeValueAsString(root) + "\n").getBytes(StandardCharsets.UTF_8);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The design as it was kept, or else as it lies at the first site. */
    Design design() {
        List<Design.Block> found = new ArrayList<>(blocks);
        if (found.isEmpty()) {
            Map<List<Integer>, List<Integer>> sown = new LinkedHashMap<>();
            for (Plot plot : plan.sites().get(0).plots()) {
                sown.computeIfAbsent(List.of(plot.replicate(), plot.block()), block -> new ArrayList<>())
                        .add(plot.entry());
            }
            sown.forEach((block, entries) -> found.add(new Design.Block(block.get(0), entries)));
        }
        return new Design(
                plan.design().id(), plan.design().title(), plan.entries().size(), found);
    }

    /** A digest of names and values, so that other indentation or line ends do not count as an edit. */
    private static String checksum(JsonNode root) {
        StringBuilder text = new StringBuilder();
        append(root, text);
        return Digest.of(text);
    }

    private static void append(JsonNode node, StringBuilder text) {
        if (node.isObject()) {
            node.properties().stream().sorted(Map.Entry.comparingByKey()).forEachOrdered(property -> {
                text.append(property.getKey()).append(':');
                append(property.getValue(), text);
            });
        } else if (node.isArray()) {
            node.forEach(element -> append(element, text));
        } else if (node.isNumber()) {
            // JDKs differ in how they print a fraction in decimals, but not in hexadecimal.
            text.append(node.canConvertToExactIntegral() ? node.longValue() : Double.toHexString(node.doubleValue()));
        } else {
            text.append(node.asText());
        }
        text.append('\n');
    }
}
