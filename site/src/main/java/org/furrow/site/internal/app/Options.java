package org.furrow.site.internal.app;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.furrow.catalogue.InputException;
import org.furrow.support.text.NameList;
import org.furrow.support.text.ShellCommand;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * Reads a form's fields as a command's options. Whatever is read is also added to the command, so the command that a
 * page shows cannot differ from what was done.
 */
final class Options {
    private final Form form;
    private final ShellCommand command;

    Options(Form form, ShellCommand command) {
        this.form = form;
        this.command = command;
    }

    Optional<String> text(String name) {
        String text = form.text(name).strip();
        if (text.isEmpty()) {
            return Optional.empty();
        }
        command.option(name, text);
        return Optional.of(text);
    }

    Optional<Integer> whole(String name) {
        return parsed(name, "a whole number in plain digits", Ints::tryParse);
    }

    Optional<Long> longWhole(String name) {
        return parsed(name, "a whole number in plain digits", Longs::tryParse);
    }

    Optional<Double> number(String name) {
        return parsed(name, "a number with a decimal point, such as 2.5", Doubles::tryParse);
    }

    <E extends Enum<E>> Optional<E> choice(String name, Class<E> type) {
        List<E> all = Arrays.asList(type.getEnumConstants());
        return parsed(
                name,
                "one of " + Words.list(all.stream().map(Options::label).toList()),
                text -> all.stream()
                        .filter(value -> label(value).equalsIgnoreCase(text))
                        .findFirst()
                        .orElse(null));
    }

    private static String label(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A field that {@code parser} reads, or else refuses with null. */
    <T> Optional<T> parsed(String name, String wanted, Function<String, @Nullable T> parser) {
        return text(name).map(text -> {
            T value = parser.apply(text);
            if (value == null) {
                throw new InputException("--" + name + " takes " + wanted + ", not '" + text + "'.");
            }
            return value;
        });
    }

    boolean flag(String name) {
        if (form.has(name)) {
            command.word("--" + name);
        }
        return form.has(name);
    }

    /** An option that takes names with commas between them. */
    List<String> names(String name) {
        List<String> names = form.names(name);
        if (!names.isEmpty()) {
            command.option(name, NameList.COMMAS.join(names));
        }
        return names;
    }

    /** An option that is repeated for each value. */
    List<String> each(String name) {
        form.all(name).forEach(value -> command.option(name, value));
        return form.all(name);
    }
}
