package org.furrow.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.support.json.Json;
import org.furrow.support.options.Options;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What every command shares: {@code --json}, {@code --help}, and the way to standard output and error. */
@Command(sortOptions = false, usageHelpWidth = 100, abbreviateSynopsis = true)
abstract class FurrowCommand implements Callable<Integer> {
    /** In the help, a command's own options come before the declared ones or, with this order, after them. */
    static final int AFTER_DECLARED = 900;

    @Spec
    CommandSpec spec;

    @Option(names = "--json", order = 998, description = "Print one JSON object and nothing else on standard output.")
    boolean json;

    @Option(
            names = {"-h", "--help"},
            order = 999,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** The sets of declared options that the command takes, beside its own. */
    List<Options<?, ?>> declarations() {
        return List.of();
    }

    /** The command with all its options. */
    final CommandLine commandLine() {
        CommandLine line = new CommandLine(this);
        for (Options<?, ?> options : declarations()) {
            options.all()
                    .forEach(option -> spec.addOption(
                            OptionValues.of(option, spec.options().size())));
        }
        return line;
    }

    /** What was typed for a declared option. */
    final List<String> typed(String name) {
        return OptionValues.typed(spec.findOption(name));
    }

    /** Puts what was typed for a set of options into a request. */
    final <R> R fill(Options<R, ?> options, R request) {
        return options.fill(request, option -> typed(option.name()));
    }

    /** Does the work and returns the exit code. A command that only groups others asks for one of them. */
    @Override
    public Integer call() {
        throw new InputException("Name a command: "
                + String.join(", ", spec.subcommands().keySet()) + ". See '" + spec.qualifiedName() + " --help'.");
    }

    final PrintWriter out() {
        return spec.commandLine().getOut();
    }

    /** Prints a record as JSON, leaving out its null components. */
    final void printJson(Record value) {
        out().println(Json.of(value));
    }

    /** Prints warnings on standard error. With {@code --json} they belong in the object instead. */
    final void warn(List<String> warnings) {
        out().flush();
        warnings.forEach(warning -> spec.commandLine().getErr().println("Warning: " + warning));
    }

    /** Does long work, and shows its progress on a terminal but not in a pipe. */
    final <T> T withProgress(Function<Progress, T> work) {
        try (ProgressLine progress = new ProgressLine(spec.commandLine().getErr(), ProgressLine.onTerminal())) {
            return work.apply(progress);
        }
    }
}
