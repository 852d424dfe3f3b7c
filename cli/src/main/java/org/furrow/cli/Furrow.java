package org.furrow.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.function.Supplier;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.SheetException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The command line. Exit 0 is success, 2 is a fault in the user's input, and 1 is anything else. */
@Command(
        name = "furrow",
        description = "Takes a field trial from design to result.",
        footer = {"%nExample:", "  furrow plan two-plot --entries 8 --replicates 4"})
public final class Furrow extends FurrowCommand {
    private record Subcommand(String name, Supplier<FurrowCommand> create) {}

    private static final List<Subcommand> SUBCOMMANDS = List.of(
            new Subcommand("catalogue", CatalogueCommand::new),
            new Subcommand("plan", PlanCommand::new),
            new Subcommand("print", PrintCommand::new),
            new Subcommand("analyze", AnalyzeCommand::new),
            new Subcommand("methods", MethodsCommand::new),
            new Subcommand("allocate", AllocateCommand::new),
            new Subcommand("site", SiteCommand::new),
            new Subcommand("serve", ServeCommand::new));

    private Furrow() {}

    /** Runs one command and exits. */
    public static void main(String[] args) {
        System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine line = new CommandLine(new Furrow());
        // Reading a command's annotations is slow, so only the one that was asked for is loaded.
        List<Subcommand> named = SUBCOMMANDS.stream()
                .filter(command -> args.length > 0 && command.name().equals(args[0]))
                .toList();
        for (Subcommand command : named.isEmpty() ? SUBCOMMANDS : named) {
            line.addSubcommand(command.name(), command.create().get());
        }
        line.setOut(out).setErr(err).setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
        line.setParameterExceptionHandler((fault, arguments) -> {
            String command = fault.getCommandLine().getCommandSpec().qualifiedName();
            err.println("furrow: " + fault.getMessage() + ". See '" + command + " --help'.");
            return 2;
        });
        line.setExecutionExceptionHandler((fault, command, parsed) -> explain(fault, err));
        try {
            return line.execute(args);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int explain(Exception fault, PrintWriter err) {
        if (fault instanceof InputException || fault instanceof SheetException) {
            err.println("furrow: " + fault.getMessage());
            return 2;
        }
        if (fault instanceof UncheckedIOException io) {
            err.println("furrow: " + fault.getMessage() + ": " + reason(io.getCause()) + ".");
        } else {
            fault.printStackTrace(err);
        }
        return 1;
    }

    /** The system's own words, such as "No space left on device". Java leaves them out of its commonest exceptions. */
    private static String reason(@Nullable IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "Permission denied";
        }
        String words = cause instanceof FileSystemException file
                ? file.getReason()
                : cause == null ? null : cause.getMessage();
        return words == null ? String.valueOf(cause) : words;
    }

    private static PrintWriter writer(FileDescriptor descriptor) {
        return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
    }
}
