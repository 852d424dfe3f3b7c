package org.furrow.site.internal.app;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multimaps;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.support.options.DeclaredOption;
import org.furrow.support.options.DeclaredOption.FormField;
import org.furrow.support.options.Options;
import org.furrow.support.options.Syntax;
import org.jspecify.annotations.Nullable;

/** What was typed, exactly, so that a page can give it back. A field has the name of its command-line option. */
public final class Form implements Options.Typed {
    static final Form EMPTY = new Form(ImmutableListMultimap.of(), null);

    private static final Pattern FIELD = Pattern.compile("[?&]([^=&]*)=([^&]*)");

    private final ImmutableListMultimap<String, String> values;

    /** A short form that stands for this one in addresses. */
    private final @Nullable Form shortened;

    private Form(Multimap<String, String> values, @Nullable Form shortened) {
        this.values = ImmutableListMultimap.copyOf(Multimaps.filterValues(values, value -> !value.isBlank()));
        this.shortened = shortened;
    }

    static Form of(Context request) {
        boolean posted = request.method().equals(HandlerType.POST);
        if (posted && request.isMultipartFormData()) {
            return ofParts(request);
        }
        return ofFields(posted ? request.formParamMap() : request.queryParamMap());
    }

    /** The fields of the address, even if a form is posted to it. */
    static Form ofAddress(Context request) {
        return ofFields(request.queryParamMap());
    }

    private static Form ofFields(Map<String, List<String>> fields) {
        ImmutableListMultimap.Builder<String, String> values = ImmutableListMultimap.builder();
        fields.forEach(values::putAll);
        return new Form(values.build(), null);
    }

    /** Javalin's own map of the fields reads each part again for every other, which is slow with thousands. */
    private static Form ofParts(Context request) {
        ImmutableListMultimap.Builder<String, String> values = ImmutableListMultimap.builder();
        try {
            // This reads all parts, within the app's limits, and the server keeps them.
            request.uploadedFiles();
            for (Part part : request.req().getParts()) {
                if (part.getSubmittedFileName() == null) {
                    try (InputStream in = part.getInputStream()) {
                        values.put(part.getName(), new String(in.readAllBytes(), StandardCharsets.UTF_8));
                    }
                }
            }
        } catch (IOException | ServletException | RuntimeException cutShort) {
            throw new Refusal(HttpStatus.BAD_REQUEST, "The form did not arrive whole. Go back and send it again.");
        }
        return new Form(values.build(), null);
    }

    /** The form whose {@link #query} this is. Addresses go on giving this short form in its place. */
    Form standingFor(String query) {
        ImmutableListMultimap.Builder<String, String> fields = ImmutableListMultimap.builder();
        FIELD.matcher(query).results().forEach(field -> fields.put(decode(field.group(1)), decode(field.group(2))));
        return new Form(fields.build(), this);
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
    public List<String> names(String name) {
        return Syntax.split(all(name));
    }

    /** An option without a field, such as a local path, is not read from a form, whatever that holds. */
    @Override
    public List<String> values(DeclaredOption<?, ?> option) {
        List<String> typed = option.formField().map(field -> all(field.name())).orElse(List.of());
        return option.syntax().kind() == Syntax.Kind.LINES
                ? typed.stream()
                        .flatMap(String::lines)
                        .filter(line -> !line.isBlank())
                        .toList()
                : typed;
    }

    /** These fields, and a file of the app's own as the option {@code --from}. */
    Options.Typed from(List<Path> saved) {
        return option -> option.name().equals("from") ? Lists.transform(saved, Path::toString) : values(option);
    }

    /** The fields of some sets of options. */
    static List<FormField> fields(Options<?, ?>... sets) {
        return Stream.of(sets)
                .flatMap(options -> options.all().stream())
                .flatMap(option -> option.formField().stream())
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
        return new Form(
                ImmutableListMultimap.<String, String>builder()
                        .putAll(Multimaps.filterKeys(values, key -> !key.equals(name)))
                        .putAll(name, replacements)
                        .build(),
                null);
    }

    Form without(String name) {
        return with(name, List.of());
    }

    /** The fields as the end of an address, with the question mark. */
    public String query() {
        if (shortened != null) {
            return shortened.query();
        }
        return values.entries().stream()
                .map(field -> encode(field.getKey()) + "=" + encode(field.getValue()))
                .collect(Collectors.joining("&", isEmpty() ? "" : "?", ""));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }

    private static String decode(String text) {
        return URLDecoder.decode(text, StandardCharsets.UTF_8);
    }
}
