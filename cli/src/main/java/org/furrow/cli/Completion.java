package org.furrow.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;

/** Writes the archive's completion script for bash and zsh, from the commands themselves. */
final class Completion {
    private Completion() {}

    /** Writes to the file that is the only argument. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0]), AutoComplete.bash("furrow", Furrow.commands()));
    }
}
