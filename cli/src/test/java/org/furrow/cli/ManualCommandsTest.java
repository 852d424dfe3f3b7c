package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Runs the manual's commands as they are written, and holds the quoted output against what they print. That keeps the
 * pages true to the product; other tests show that its numbers are right.
 */
class ManualCommandsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/walkthrough.md",
                "examples/README.md",
                "docs/allocation.md",
                "docs/layout.md",
                "docs/designs.md"
            })
    void commandsPrintWhatThePageQuotes(String page) throws IOException, InterruptedException {
        copyExamples();
        List<Page.Command> commands = Page.read(page).commands();
        assertThat(commands).isNotEmpty();
        for (Page.Command command : commands) {
            Run run = run(command.line());
            boolean refused = String.join("\n", command.output()).startsWith("furrow: ");
            assertThat(run.exit()).as("%s%n%s", command.line(), run.out()).isEqualTo(refused ? 2 : 0);
            assertThat(quotes(command.output(), run.out()))
                    .withFailMessage(
                            "%s quotes%n%s%n%nbut %s prints%n%s",
                            page, String.join("\n", command.output()), command.line(), run.out())
                    .isTrue();
        }
    }

    @Test
    void theWalkThroughQuotesTheHeadOfTheHarvest() throws IOException {
        assertThat(Files.readString(Page.ROOT.resolve("examples/maize/harvest.csv")))
                .startsWith(Page.read("docs/walkthrough.md").blocks("csv").get(0));
    }

    @Test
    void onlyDotsStandForLinesThatAreLeftOut() {
        assertThat(quotes(List.of("a", "...", "d"), "a\nb\nc\nd\n")).isTrue();
        assertThat(quotes(List.of("a", "c", "..."), "a\nb\nc\nd\n")).isFalse();
        assertThat(quotes(List.of("...", "c", "...", "b", "..."), "a\nb\nc\nd\n"))
                .isFalse();
        assertThat(quotes(List.of("...", "1.5"), "11.5\n")).isFalse();
    }

    private static boolean quotes(List<String> quoted, String printed) {
        String pattern = quoted.stream()
                .map(line -> line.equals("...") ? "(?s:.*?)^" : Pattern.quote(line) + "(?:\n|\\z)")
                .collect(Collectors.joining());
        // The mark gives the last dots a line to stop at.
        return Pattern.compile(pattern + "END", Pattern.MULTILINE)
                .matcher(printed.replace("\r\n", "\n").replace('\\', '/') + "END")
                .matches();
    }

    /** A process of its own, because the pages rely on the working directory, which a JVM cannot change. */
    private Run run(String line) throws IOException, InterruptedException {
        List<String> words = List.of(line.split(" +"));
        assertThat(words.get(0)).isIn("furrow", "./furrow");
        ProcessBuilder command = Child.java(folder, Furrow.class).redirectErrorStream(true);
        command.command().addAll(words.subList(1, words.size()));
        return Child.run(command);
    }

    private void copyExamples() throws IOException {
        try (Stream<Path> files = Files.walk(Page.ROOT.resolve("examples"))) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(Page.ROOT.relativize(file)));
            }
        }
    }
}
