package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Furrow as others' Java code meets it: the manual's program, and the example plugin. */
@Isolated("It changes a setting of the whole JVM")
class LibraryTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    @Test
    void theManualsProgramPlansAnalysesAndReports() throws Exception {
        String program = Files.readString(Path.of("../docs/library.md"))
                .split("```java\n")[1]
                .split("```")[0];
        assertThat(program.lines().filter(line -> !line.isBlank() && !line.startsWith("import ")))
                .hasSize(10);
        tool("javac", "-proc:none", "-cp", CLASS_PATH, Files.writeString(folder.resolve("Trial.java"), program));
        Season season = Season.in(folder.resolve("by command"));
        Run.furrow(season.analyze()).text();

        Child.run(Child.java(folder, "-cp", CLASS_PATH + File.pathSeparator + folder, "Trial", season.sheet()))
                .text();

        assertThat(folder.resolve("plans").resolve(season.id()).resolve("plan.html"))
                .content()
                .contains(season.id());
        assertThat(folder.resolve("report/report.html")).content().contains(season.id());
        assertThat(folder.resolve("report/means.csv"))
                .hasSameBinaryContentAs(season.report().resolve("means.csv"));
    }

    @Test
    void theExamplePluginIsFoundListedAndRunByName() throws IOException {
        Path sources = Path.of("../examples/plugin/src/main");
        Path classes = folder.resolve("classes");
        Path plugins = Files.createDirectory(folder.resolve("plugins"));
        tool(
                "javac",
                "-proc:none",
                "-cp",
                CLASS_PATH,
                "-d",
                classes,
                sources.resolve("java/org/example/Medians.java"),
                sources.resolve("java/org/example/Direction.java"));
        tool("jar", "cf", plugins.resolve("medians.jar"), "-C", classes, ".", "-C", sources.resolve("resources"), ".");
        // By hand: A's median is 5 in spite of its plot of 90, B's is 7 and C's is 2.
        Path sheet = Files.writeString(
                folder.resolve("harvest.csv"),
                "block,entry,yield\n1,A,4\n1,B,7\n1,C,1\n2,A,90\n2,B,6\n2,C,2\n3,A,5\n3,B,9\n3,C,4\n");
        String analyze = "analyze --design blocks --method median";

        assertThat(Run.furrow("methods").text()).doesNotContain("median");
        assertThat(Run.line(analyze, sheet).refusal()).contains("no method 'median'");
        assertThat(Run.furrow("methods", "--plugins", plugins).text())
                .containsPattern("median: .*\\R  Scope: site\\R  Designs: blocks\\R");
        System.setProperty("furrow.home", folder.toString());
        try {
            JsonNode means = Run.line(analyze, sheet, "--json").json().at("/results/0/means");
            assertThat(means.findValuesAsText("entry")).containsExactly("B", "A", "C");
            assertThat(means.findValues("mean")).map(JsonNode::asDouble).containsExactly(7.0, 5.0, 2.0);
            assertThat(Run.line(analyze, sheet, "--out", folder).text()).doesNotContain("NaN");
        } finally {
            System.clearProperty("furrow.home");
        }
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("B has the best median.")
                .doesNotContain("NaN");
        // By hand: A is 2, 4 and 3 ahead of B in column 1, and 0 and -2 in column 2, so odd columns add (3 + 1) / 2.
        Path mapped = Files.writeString(
                folder.resolve("mapped.csv"),
                "rep,row,col,entry,yield\n1,1,1,A,12\n1,1,2,B,10\n2,2,1,A,15\n2,2,2,B,11\n3,3,1,A,12\n3,3,2,B,9\n"
                        + "4,4,2,A,10\n4,4,1,B,10\n5,5,2,A,9\n5,5,1,B,11\n");
        JsonNode fitted = Run.furrow(
                        "analyze",
                        mapped,
                        "--design",
                        "blocks",
                        "--method",
                        "direction",
                        "--plugins",
                        plugins,
                        "--json")
                .json();
        assertThat(fitted.at("/results/0/slopes/odd column").asDouble()).isCloseTo(2, within(1e-9));
    }

    @Test
    void aDamagedPluginIsNamed() throws IOException {
        Files.writeString(folder.resolve("broken.jar"), "not a jar");
        assertThat(Run.furrow("methods", "--plugins", folder).refusal()).contains("broken.jar");
    }

    private static void tool(String name, Object... args) {
        StringWriter messages = new StringWriter();
        PrintWriter writer = new PrintWriter(messages, true);
        List<String> words = Stream.of(args).map(String::valueOf).toList();
        int exit = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, words.toArray(String[]::new));
        assertThat(exit).as(messages.toString()).isZero();
    }
}
