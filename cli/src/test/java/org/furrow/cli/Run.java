package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** One run of the command line, in this process. */
record Run(int exit, String out, String err) {
    static Run furrow(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int exit = Furrow.run(new PrintWriter(out), new PrintWriter(err), words);
        return new Run(exit, out.toString(), err.toString());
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
