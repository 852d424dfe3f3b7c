package org.furrow.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Stack;
import org.furrow.support.text.NameList;
import picocli.CommandLine;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Takes each option's value as it was typed. Left to itself, picocli reads {@code -herbicide} as {@code -h} and
 * {@code @name} as a file of arguments, and does not split {@code 6",12"}. An option that is declared with
 * {@code split} is a {@link NameList}.
 */
final class OptionValues implements IParameterPreprocessor {
    private OptionValues() {}

    /** Applies to every option of a command, and of the commands under it. */
    static void applyTo(CommandLine line) {
        line.setExpandAtFiles(false).setAllowOptionsAsOptionParameters(true);
        CommandSpec command = line.getCommandSpec();
        for (OptionSpec option : List.copyOf(command.options())) {
            if (option.arity().max() > 0) {
                command.remove(option);
                command.addOption(
                        option.toBuilder().preprocessor(new OptionValues()).build());
            }
        }
        line.getSubcommands().values().forEach(OptionValues::applyTo);
    }

    /** Returns whether the option is dealt with. A single value is left for picocli to convert. */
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
        if (option.splitRegex().isEmpty()) {
            return !given;
        }
        List<String> names = new ArrayList<>(Objects.requireNonNullElse(option.getValue(), List.of()));
        if (given) {
            names.addAll(NameList.COMMAS.split(rest.pop()));
        }
        option.setValue(names);
        return true;
    }

    private static boolean isOption(String word, CommandSpec command) {
        String name = word.startsWith("--") ? word.split("=", 2)[0] : word;
        return word.equals("--") || command.optionsMap().containsKey(name);
    }
}
