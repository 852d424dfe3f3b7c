package org.furrow.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a process of its own, for what cannot happen inside the tests' JVM. */
final class Child {
    private Child() {}

    /** A command that starts Java with the tests' class path, followed by these options, class and arguments. */
    static ProcessBuilder java(Path folder, Object... words) {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-cp",
                System.getProperty("java.class.path")));
        for (Object word : words) {
            command.add(word instanceof Class<?> main ? main.getName() : word.toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        // Java would announce these on standard error.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        return builder;
    }

    /** The same command, started by another that ends in its arguments. */
    static ProcessBuilder under(ProcessBuilder builder, String... starter) {
        builder.command().addAll(0, List.of(starter));
        return builder;
    }

    static Run run(ProcessBuilder builder) throws IOException, InterruptedException {
        Path err = Files.createTempFile("furrow", ".err");
        Process process = builder.redirectError(err.toFile()).start();
        try {
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            process.waitFor(2, TimeUnit.MINUTES);
            return new Run(process.exitValue(), out, Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(err);
        }
    }
}
