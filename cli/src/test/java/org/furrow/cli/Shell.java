package org.furrow.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** A real POSIX shell. */
final class Shell {
    private Shell() {}

    /** The arguments that {@code furrow} gets when this line is pasted. */
    static List<String> words(String line) throws IOException {
        Process shell = new ProcessBuilder("sh").redirectErrorStream(true).start();
        try (OutputStream in = shell.getOutputStream()) {
            in.write(("furrow() { printf '%s\\0' \"$@\"; }; " + line).getBytes(StandardCharsets.UTF_8));
        }
        return new ArrayList<>(
                List.of(new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\0")));
    }
}
