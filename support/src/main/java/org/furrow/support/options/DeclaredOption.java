package org.furrow.support.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One option. {@link Options#add} begins its declaration, and the methods that return it go on with that.
 *
 * @param <R> the request that it fills, or its builder
 * @param <C> the circumstances that decide whether it applies
 */
public final class DeclaredOption<R, C> {
    final BiFunction<R, List<String>, R> setter;
    final List<Function<C, Optional<String>>> checks = new ArrayList<>();
    List<String> companions = List.of();
    String withoutCompanion = "";
    private final String name;
    private final String group;
    private final Syntax<?> syntax;
    private String help = "";
    private @Nullable FormField field;

    /**
     * An option on a page.
     *
     * @param name the field's name, which as a rule is the option's
     * @param flag the option, as messages name it
     * @param group the title under which it stands
     */
    public record FormField(String name, String flag, String label, String hint, String group, Syntax<?> syntax) {}

    <V> DeclaredOption(String name, String group, Syntax<V> syntax, BiFunction<R, V, R> setter) {
        this.name = name;
        this.group = group;
        this.syntax = syntax;
        this.setter = (request, values) -> setter.apply(request, syntax.parser().apply(flag(), values));
    }

    /** Sets what {@code --help} says of it. */
    public DeclaredOption<R, C> help(String text) {
        help = text;
        return this;
    }

    /** Gives it a field on its page. The hint is shorter than the help, or empty. */
    public DeclaredOption<R, C> field(String label, String hint) {
        return field(name, label, hint);
    }

    /** The same, for a page on which the option's own name means something else. */
    public DeclaredOption<R, C> field(String fieldName, String label, String hint) {
        field = new FormField(fieldName, flag(), label, hint, group, syntax);
        return this;
    }

    /** Refuses it with this message if it is typed without any of the named options. */
    public DeclaredOption<R, C> onlyWith(List<String> others, String message) {
        companions = others;
        withoutCompanion = message;
        return this;
    }

    /** Refuses it if it was asked for, by any way in, where it would have no effect for want of {@code what}. */
    public DeclaredOption<R, C> needs(String what, Predicate<C> asked, Predicate<C> met) {
        return check(where -> asked.test(where) && !met.test(where)
                ? Optional.of(flag() + " needs " + what + ". Leave it out.")
                : Optional.empty());
    }

    /** Adds a check of its value in the circumstances, which gives the message if there is a fault. */
    public DeclaredOption<R, C> check(Function<C, Optional<String>> fault) {
        checks.add(fault);
        return this;
    }

    public String name() {
        return name;
    }

    public String flag() {
        return "--" + name;
    }

    public Syntax<?> syntax() {
        return syntax;
    }

    public String helpText() {
        return help;
    }

    /** Its field; a local path has none. */
    public Optional<FormField> formField() {
        return Optional.ofNullable(field);
    }
}
