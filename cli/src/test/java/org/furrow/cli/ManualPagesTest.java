package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, and its list of commands agrees with {@code --help}. */
class ManualPagesTest {
    private static final String OPTION_IN_HELP = "(?m)^  (?:-\\w, |    )(--[\\w-]+)";

    @Test
    void everyLinkLeadsToAFileAndItsHeading() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Page page : Page.all()) {
            page.links().stream().filter(link -> !resolves(page, link)).forEach(link -> broken.add(page + ": " + link));
        }
        assertThat(broken).isEmpty();
    }

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<String> pages = Page.all().stream()
                .filter(page -> page.file().startsWith(Page.ROOT.resolve("docs")))
                .map(page -> "(docs/" + page.file().getFileName() + ")")
                .toList();
        assertThat(Page.read("README.md").section("Manual")).contains(pages);
    }

    @Test
    void theGlossaryHasTheDefinitionsThatPagesShow() throws IOException {
        String template =
                Files.readString(Page.ROOT.resolve("templates/src/main/resources/org/furrow/templates/glossary.ftlh"));
        List<String> shown = found("(?m)^\"(.+)\",?$", template).stream()
                .map(line -> "**" + line.replace("\": \"", ".** "))
                .toList();
        List<String> written = Stream.of(Page.read("docs/glossary.md").text().split("\n\n"))
                .filter(paragraph -> paragraph.startsWith("**"))
                .map(paragraph -> paragraph.strip().replace('\n', ' '))
                .toList();
        assertThat(written).isNotEmpty().containsExactlyElementsOf(shown);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theCommandsPageHasEveryOptionAndNoOther(String command) {
        Page page = Page.read("docs/commands.md");
        List<String> common = options(page.section("Every command"));
        List<String> real = new ArrayList<>(found(OPTION_IN_HELP, help(command)));
        real.removeAll(common);
        assertThat(page.section(command)).as("the section on " + command).isNotBlank();
        assertThat(options(page.section(command))).containsExactlyInAnyOrderElementsOf(real);
    }

    @Test
    void theCommandsPageHasTheOptionsOfFurrowItself() {
        assertThat(options(Page.read("docs/commands.md").section("Every command")))
                .containsExactlyInAnyOrderElementsOf(found(OPTION_IN_HELP, help("furrow")));
    }

    static Stream<String> commands() {
        return commandsUnder("furrow");
    }

    private static Stream<String> commandsUnder(String command) {
        List<String> names = found("(?ms)^Commands:$(.*?)(?:^$|\\z)", help(command)).stream()
                .flatMap(list -> found("(?m)^  (\\w[\\w-]*)", list).stream())
                .toList();
        return names.isEmpty()
                ? Stream.of(command)
                : names.stream().flatMap(name -> commandsUnder(command + " " + name));
    }

    private static String help(String command) {
        return Run.furrow(Stream.of((command + " --help").split(" ")).skip(1).toArray())
                .text();
    }

    /** The options in the first column of a section's tables. */
    private static List<String> options(String section) {
        return found("`(--[\\w-]+)", String.join(" ", found("(?m)^\\| (.*?) \\| ", section)));
    }

    private static List<String> found(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static boolean resolves(Page page, String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || Page.read(target).anchors().contains(parts[1]));
    }
}
