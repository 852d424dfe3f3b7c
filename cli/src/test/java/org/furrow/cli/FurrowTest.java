package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

class FurrowTest {
    @Test
    void withoutACommandItNamesThem() {
        assertThat(Run.furrow().refusal()).contains("catalogue, plan", "--help");
    }

    @Test
    void anUnknownOptionIsNamed() {
        assertThat(Run.furrow("--colour").refusal()).contains("--colour");
    }

    @Test
    void aMistypedCommandGetsTheNearest() {
        assertThat(Run.furrow("analyse", "harvest.csv").refusal()).contains("'analyse'", "nearest is analyze");
        assertThat(Run.furrow("catalogue", "bets").refusal()).contains("nearest is best");
    }

    @Test
    void tellsItsVersionAndJavas() {
        String java = System.getProperty("java.version");
        assertThat(Run.furrow("--version").text()).startsWith("Furrow ").contains(java);
        assertThat(Run.furrow("--version", "--json").json().get("java").asText())
                .isEqualTo(java);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyHelpHasExamplesThatParse(String command) {
        String help = Run.furrow((Object[]) arguments(command + " --help")).text();
        assertThat(help).contains("--json", "Example");
        List<String> examples = help.substring(help.indexOf("\nExample"))
                .lines()
                .map(String::strip)
                .filter(line -> line.startsWith(command))
                .toList();
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            String[] words = arguments(example.replaceAll("\"[^\"]*\"", "quoted"));
            assertThat(Furrow.commands(words)
                            .setCaseInsensitiveEnumValuesAllowed(true)
                            .parseArgs(words)
                            .errors())
                    .isEmpty();
        }
    }

    static Stream<String> commands() {
        return under(Furrow.commands());
    }

    private static Stream<String> under(CommandLine command) {
        return Stream.concat(
                Stream.of(command.getCommandSpec().qualifiedName()),
                command.getSubcommands().values().stream().flatMap(FurrowTest::under));
    }

    private static String[] arguments(String line) {
        return Stream.of(line.split(" ")).skip(1).toArray(String[]::new);
    }
}
