package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.furrow.analyzer.Harvest;

/** One run of the command line, in this process. */
record Run(int exit, String out, String err) {
    static Run furrow(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int exit = Furrow.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(exit, out.toString(), err.toString());
    }

    /** Runs the words of a line, which have single spaces between them, and then any further ones. */
    static Run line(String words, Object... more) {
        return furrow(words(words, more));
    }

    static Object[] words(String line, Object... more) {
        return Stream.concat(Stream.of(line.split(" ")), Stream.of(more)).toArray();
    }

    /** Plans a trial with seed 1, and returns the plan's ID. */
    static String plan(String request, Path plans) {
        return line("plan " + request + " --seed 1 --json --plans", plans)
                .json()
                .get("id")
                .asText();
    }

    /** What {@code furrow analyze} reads for these arguments, without the analysis. */
    static Harvest read(Object... args) {
        AnalyzeCommand command = new AnalyzeCommand();
        command.commandLine().parseArgs(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return command.read();
    }

    /** Standard output of a run that must have succeeded. */
    String text() {
        assertThat(exit).as(err).isZero();
        return out;
    }

    /** Standard output of a run that must have succeeded, as JSON. */
    JsonNode json() {
        try {
            return new ObjectMapper().readTree(text());
        } catch (JsonProcessingException e) {
            throw new AssertionError(out, e);
        }
    }

    /** The message of a run that must have been refused as bad input. */
    String refusal() {
        assertThat(exit).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("\tat ");
        return err;
    }
}
