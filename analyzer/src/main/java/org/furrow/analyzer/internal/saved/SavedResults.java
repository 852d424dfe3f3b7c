package org.furrow.analyzer.internal.saved;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.furrow.catalogue.InputException;

/** A file {@code results.json}. */
public record SavedResults(Path file) {
    /** The format that is written, and the newest that is read. */
    public static final int FORMAT = 1;

    private static final String CURE = " Name the folder that 'furrow analyze --out' wrote.";

    /** Given that file or its folder. */
    public static SavedResults at(Path saved) {
        return new SavedResults(Files.isDirectory(saved) ? saved.resolve("results.json") : saved);
    }

    /** Hands over one result at a time, since those of a large series would fill the memory. Returns all other fields. */
    public JsonNode read(Consumer<JsonNode> results) {
        try (InputStream in = Files.newInputStream(file);
                JsonParser json = new ObjectMapper().createParser(in)) {
            return read(json, results);
        } catch (JsonProcessingException | CharConversionException e) {
            throw new InputException(notSaved(), e);
        } catch (NoSuchFileException e) {
            throw new InputException("There is no file " + file + "." + CURE, e);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + e.getMessage() + ".", e);
        }
    }

    private JsonNode read(JsonParser json, Consumer<JsonNode> results) throws IOException {
        ObjectNode head = JsonNodeFactory.instance.objectNode();
        boolean found = false;
        boolean isObject = json.nextToken() == JsonToken.START_OBJECT;
        while (isObject && json.nextToken() == JsonToken.FIELD_NAME) {
            String name = json.currentName();
            if (json.nextToken() == JsonToken.START_ARRAY && name.equals("results")) {
                found = true;
                while (json.nextToken() == JsonToken.START_OBJECT) {
                    results.accept(json.readValueAsTree());
                }
            } else {
                head.set(name, json.readValueAsTree());
            }
            if (head.path("format").asInt() > FORMAT) {
                throw newer();
            }
        }
        if (!found) {
            throw new InputException(notSaved());
        }
        return head;
    }

    /** The message for a file that is something else. */
    public String notSaved() {
        return file + " is not a saved analysis." + CURE;
    }

    public InputException newer() {
        return new InputException(file + " was written by a newer Furrow. Upgrade, or analyse the trial again.");
    }
}
