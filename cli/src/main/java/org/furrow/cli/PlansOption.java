package org.furrow.cli;

import java.nio.file.Path;
import org.furrow.support.text.ShellCommand;
import picocli.CommandLine.Option;

/** Where the saved plans are. */
final class PlansOption {
    private static final Path USUAL = Path.of("plans");

    @Option(
            names = "--plans",
            paramLabel = "DIR",
            order = FurrowCommand.AFTER_DECLARED + 1,
            description = "The folder of saved plans (default: plans).")
    Path folder = USUAL;

    /** The line of another command that is to use the same folder. */
    String addedTo(ShellCommand command) {
        return (folder.equals(USUAL) ? command : command.option("plans", folder.toString())).line();
    }
}
