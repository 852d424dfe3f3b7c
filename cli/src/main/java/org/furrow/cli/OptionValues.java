package org.furrow.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import org.furrow.support.options.DeclaredOption;
import org.furrow.support.options.Syntax;
import picocli.CommandLine;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Takes each option's value as it was typed. Left to itself, picocli reads {@code -herbicide} as {@code -h} and
 * {@code @name} as a file of arguments, and does not split {@code 6",12"}. The text of a declared option is
 * collected for its own parser.
 */
final class OptionValues implements IParameterPreprocessor {
    private OptionValues() {}

    /** A declared option, for picocli. Only the help reads where it is split. */
    static OptionSpec of(DeclaredOption<?, ?> option, int order) {
        Syntax.Kind kind = option.syntax().kind();
        OptionSpec.Builder spec = OptionSpec.builder(option.flag())
                .order(order)
                .description(option.helpText().replace("%", "%%"));
        return kind == Syntax.Kind.FLAG
                ? spec.type(boolean.class).initialValue(false).build()
                : spec.type(List.class)
                        .auxiliaryTypes(String.class)
                        .arity(kind == Syntax.Kind.OPTIONAL_NAMES ? "0..1" : "1")
                        .paramLabel(option.syntax().placeholder())
                        .splitRegex(kind.isList() ? "," : "")
                        .preprocessor(new OptionValues())
                        .build();
    }

    /** The text of each time that a declared option was given. */
    static List<String> typed(OptionSpec option) {
        if (option.type() == boolean.class) {
            return Boolean.TRUE.equals(option.getValue()) ? List.of("") : List.of();
        }
        return Objects.requireNonNullElse(option.getValue(), List.of());
    }

    /** Applies to every option of a command, and of the commands under it. */
    static void applyTo(CommandLine line) {
        line.setExpandAtFiles(false).setAllowOptionsAsOptionParameters(true);
        CommandSpec command = line.getCommandSpec();
        for (OptionSpec option : List.copyOf(command.options())) {
            if (option.arity().max() > 0 && option.type() != List.class) {
                command.remove(option);
                command.addOption(
                        option.toBuilder().preprocessor(new OptionValues()).build());
            }
        }
        // A lambda on a type of picocli could not be kept in the class archive.
        for (CommandLine under : line.getSubcommands().values()) {
            applyTo(under);
        }
    }

    /** Returns whether the option is dealt with. A command's own is left for picocli to convert. */
    @Override
    public boolean preprocess(Stack<String> rest, CommandSpec command, ArgSpec option, Map<String, Object> match) {
        boolean given = !rest.isEmpty() && ("=".equals(match.get("separator")) || !isOption(rest.peek(), command));
        if (!given && option.arity().min() > 0) {
            String name = ((OptionSpec) option).longestName();
            throw new MissingParameterException(
                    command.commandLine(),
                    option,
                    name + " needs a value" + (rest.isEmpty() ? "" : " before " + rest.peek()) + ", as in " + name + " "
                            + option.paramLabel());
        }
        if (option.type() != List.class) {
            return !given;
        }
        List<String> values = new ArrayList<>(typed((OptionSpec) option));
        values.add(given ? rest.pop() : "");
        option.setValue(values);
        return true;
    }

    private static boolean isOption(String word, CommandSpec command) {
        String name = word.startsWith("--") ? word.split("=", 2)[0] : word;
        return word.equals("--") || command.optionsMap().containsKey(name);
    }
}
