package org.furrow.site.internal.app;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** What was typed, exactly, so that a page can give it back. A field has the name of its command-line option. */
public final class Form {
    static final Form EMPTY = new Form(ImmutableListMultimap.of());

    private final ImmutableListMultimap<String, String> values;

    private Form(ImmutableListMultimap<String, String> values) {
        this.values = values;
    }

    static Form of(Context request) {
        ImmutableListMultimap.Builder<String, String> values = ImmutableListMultimap.builder();
        (request.method() == HandlerType.POST ? request.formParamMap() : request.queryParamMap())
                .forEach((name, typed) ->
                        typed.stream().filter(value -> !value.isBlank()).forEach(value -> values.put(name, value)));
        return new Form(values.build());
    }

    public boolean has(String name) {
        return values.containsKey(name);
    }

    /** Whether any of these fields is filled in. */
    public boolean hasAny(List<String> names) {
        return names.stream().anyMatch(this::has);
    }

    /** A field's first value; empty if it has none. */
    public String text(String name) {
        return has(name) ? values.get(name).get(0) : "";
    }

    /** The values of a field that can have several. */
    public List<String> all(String name) {
        return values.get(name);
    }

    /** The names in a field, which has commas between them. */
    List<String> names(String name) {
        return all(name).stream()
                .flatMap(Splitter.on(',').trimResults().omitEmptyStrings()::splitToStream)
                .toList();
    }

    boolean isEmpty() {
        return values.isEmpty();
    }

    /** This form with another value in one field. */
    public Form with(String name, String value) {
        return with(name, List.of(value));
    }

    Form with(String name, List<String> replacements) {
        return new Form(ImmutableListMultimap.<String, String>builder()
                .putAll(Multimaps.filterKeys(values, key -> !key.equals(name)))
                .putAll(name, replacements)
                .build());
    }

    Form without(String name) {
        return with(name, List.of());
    }

    /** The fields as the end of an address, with the question mark. */
    public String query() {
        return values.entries().stream()
                .map(field -> encode(field.getKey()) + "=" + encode(field.getValue()))
                .collect(Collectors.joining("&", isEmpty() ? "" : "?", ""));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
