package org.furrow.support.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.furrow.support.BadInputException;
import org.furrow.support.text.NameList;
import org.furrow.support.text.ShellCommand;

/**
 * The options that fill one kind of request. A subclass declares them, in the order in which they are shown and read.
 *
 * @param <R> the request, or its builder
 * @param <C> the circumstances that decide whether an option applies; {@code Void} if it always does
 */
public abstract class Options<R, C> {
    private final List<DeclaredOption<R, C>> all = new ArrayList<>();
    private String group = "";

    /** What was typed, on the command line or in a form. */
    @FunctionalInterface
    public interface Typed {
        /** The text of each time that an option was given, which is empty if it had no value. */
        List<String> values(DeclaredOption<?, ?> option);
    }

    /** Begins a group of options, which a page shows together. */
    protected final void group(String title) {
        group = title;
    }

    /** Declares an option. The setter returns the request with the value in it. */
    protected final <V> DeclaredOption<R, C> add(String name, Syntax<V> syntax, BiFunction<R, V, R> setter) {
        DeclaredOption<R, C> option = new DeclaredOption<>(name, group, syntax, setter);
        all.add(option);
        return option;
    }

    public final List<DeclaredOption<R, C>> all() {
        return List.copyOf(all);
    }

    /** Puts what was typed into a request. */
    public final R fill(R request, Typed typed) {
        R filled = request;
        for (DeclaredOption<R, C> option : all) {
            List<String> values = typed.values(option);
            if (values.isEmpty()) {
                continue;
            }
            if (!option.companions.isEmpty() && !anyTyped(option.companions, typed)) {
                throw new BadInputException(option.withoutCompanion);
            }
            boolean bare = option.syntax().kind() == Syntax.Kind.OPTIONAL_NAMES;
            filled = option.setter.apply(
                    filled,
                    bare ? values.stream().filter(text -> !text.isEmpty()).toList() : values);
        }
        return filled;
    }

    /** Does the same and adds it to a command, so that the command which is shown cannot differ from what was done. */
    public final R fill(R request, Typed typed, ShellCommand command) {
        for (DeclaredOption<R, C> option : all) {
            List<String> values = typed.values(option);
            Syntax.Kind kind = option.syntax().kind();
            if (kind.isList() && !values.isEmpty()) {
                command.option(option.name(), NameList.COMMAS.join(Syntax.split(values)));
            } else if (kind == Syntax.Kind.FLAG && !values.isEmpty()) {
                command.word(option.flag());
            } else {
                values.forEach(value -> command.option(option.name(), kind.repeats() ? value : value.strip()));
            }
        }
        return fill(request, typed);
    }

    /** The message about the first option that does not fit the circumstances. */
    public final Optional<String> fault(C circumstances) {
        return all.stream()
                .flatMap(option -> option.checks.stream())
                .flatMap(check -> check.apply(circumstances).stream())
                .findFirst();
    }

    private boolean anyTyped(List<String> names, Typed typed) {
        return all.stream()
                .anyMatch(option ->
                        names.contains(option.name()) && !typed.values(option).isEmpty());
    }
}
