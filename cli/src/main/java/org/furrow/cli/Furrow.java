package org.furrow.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.furrow.support.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IExecutionExceptionHandler;
import picocli.CommandLine.IParameterExceptionHandler;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command line. Exit 0 is success, 2 is a fault in the user's input, and 1 is anything else. */
@Command(
        name = "furrow",
        description = "Takes a field trial from design to result.",
        footer = {
            "%nExamples:",
            "  furrow catalogue best --treatments 12 --replicates 3",
            "  furrow plan alpha --entries 47 --replicates 3",
            "  furrow analyze harvest.csv --out report"
        })
public final class Furrow extends FurrowCommand {
    private record Subcommand(String name, Supplier<FurrowCommand> create) {}

    private static final List<Subcommand> SUBCOMMANDS = List.of(
            new Subcommand("catalogue", CatalogueCommand::new),
            new Subcommand("plan", PlanCommand::new),
            new Subcommand("print", PrintCommand::new),
            new Subcommand("analyze", AnalyzeCommand::new),
            new Subcommand("methods", MethodsCommand::new),
            new Subcommand("select", SelectCommand::new),
            new Subcommand("allocate", AllocateCommand::new),
            new Subcommand("site", SiteCommand::new),
            new Subcommand("serve", ServeCommand::new));

    @Option(names = "--version", description = "Show the version.")
    boolean version;

    record Version(String version, String java) {}

    /** Not lambdas, which would keep picocli's interfaces out of the class archive, and so have every jar searched. */
    private record Explanations(PrintWriter err) implements IParameterExceptionHandler, IExecutionExceptionHandler {
        @Override
        public int handleParseException(ParameterException fault, String[] arguments) {
            String command = fault.getCommandLine().getCommandSpec().qualifiedName();
            err.println("furrow: " + problem(fault) + ". See '" + command + " --help'.");
            return 2;
        }

        @Override
        public int handleExecutionException(Exception fault, CommandLine command, ParseResult parsed) {
            return Faults.explain(fault, err);
        }
    }

    private Furrow() {}

    /** Runs one command and exits. */
    public static void main(String[] args) {
        if (args.length > 0 && args[0].equals("analyze")) {
            HeadStart.begin();
        }
        System.exit(runInProcess(args));
    }

    /** Runs one command on the process's own streams. */
    static int runInProcess(String... args) {
        Faults.watchMemory();
        StandardOutput out = new StandardOutput();
        PrintWriter err = StandardOutput.errors();
        int exit = run(out.writer(args), err, args);
        return out.confirm(err) ? exit : 1;
    }

    @Override
    public Integer call() {
        if (!version) {
            return super.call();
        }
        Version running = new Version(
                Objects.requireNonNullElse(Furrow.class.getPackage().getImplementationVersion(), "unpackaged"),
                System.getProperty("java.version"));
        if (json) {
            printJson(running);
        } else {
            out().println("Furrow " + running.version() + " on Java " + running.java());
        }
        return 0;
    }

    /** The commands that these arguments could need. Reading annotations is slow, so the others are left out. */
    static CommandLine commands(String... args) {
        CommandLine line = new CommandLine(new Furrow());
        List<Subcommand> named = SUBCOMMANDS.stream()
                .filter(command -> args.length > 0 && command.name().equals(args[0]))
                .toList();
        for (Subcommand command : named.isEmpty() ? SUBCOMMANDS : named) {
            line.addSubcommand(command.name(), command.create().get().commandLine());
        }
        return line;
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = commands(args);
        OptionValues.applyTo(line);
        line.setOut(out).setErr(err).setCaseInsensitiveEnumValuesAllowed(true);
        Explanations explanations = new Explanations(err);
        line.setParameterExceptionHandler(explanations).setExecutionExceptionHandler(explanations);
        try {
            return line.execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static String problem(ParameterException fault) {
        Set<String> commands = fault.getCommandLine().getSubcommands().keySet();
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.isUnknownOption()
                && !commands.isEmpty()) {
            String typed = unmatched.getUnmatched().get(0);
            return "There is no command '" + typed + "'; the nearest is "
                    + Words.nearest(typed, commands.stream()).orElseThrow();
        }
        return String.valueOf(fault.getMessage());
    }
}
