package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checkout's launcher, with scripts that stand in for Maven and Java. {@code .ci/archive} uses the real Java. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class LauncherTest {
    private static final String MAVEN = """
            echo build >>builds
            echo "$MAVEN_OPTS" >maven-options
            printf '\\033[0mMaven speaks\\n'
            sleep 0.2
            [ ! -f broken ] && touch cli/target/furrow.jar
            """;
    private static final String JAVA = """
            case "$*" in
              *UsualCommands*) echo noise; echo preparation >>"$JAVA_HOME/preparations"; [ ! -f "$JAVA_HOME/broken" ] ;;
              *-Xshare:dump*) echo noise; for word; do case $word in *.jsa) touch "${word#*=}" ;; esac; done ;;
              *) printf '%s\\n' "LC_ALL=$LC_ALL" "$@" ;;
            esac
            """;

    @TempDir
    Path folder;

    private Path checkout;
    private Path source;

    @BeforeEach
    void layOutACheckout() throws IOException {
        checkout = folder.toRealPath().resolve("mes dépôts/furrow");
        for (String file : List.of("furrow", "cli/src/dist/lib/launch.sh", "cli/src/dist/conf/jvm.options")) {
            write(checkout.resolve(file), Files.readString(Path.of("..", file)));
        }
        write(checkout.resolve("pom.xml"), "");
        write(checkout.resolve("cli/pom.xml"), "");
        source = write(checkout.resolve("cli/src/main/resources/page.css"), "");
        write(folder.resolve("bin/mvn"), "#!/bin/sh\n" + MAVEN);
        write(folder.resolve("bin/java"), "#!/bin/sh\n" + JAVA);
        Files.createSymbolicLink(folder.resolve("bin/furrow"), Path.of("../mes dépôts/furrow/furrow"));
    }

    @Test
    void buildsOnceAndPassesArgumentsAsTheyAre() throws Exception {
        Run first = Child.run(furrow("plan", "é *", ""));
        assertThat(first.err()).isEqualTo("Building Furrow...\nMaven speaks\n");
        assertThat(first.text().lines())
                .startsWith("LC_ALL=C.UTF-8")
                .contains("-Dfurrow.home=" + checkout)
                .anyMatch(word -> word.startsWith("-XX:SharedArchiveFile="))
                .endsWith("-jar", checkout + "/cli/target/furrow.jar", "plan", "é *", "");
        assertThat(Child.run(furrow("plan", "é *", ""))).isEqualTo(new Run(0, first.out(), ""));
        assertThat(folder.resolve("preparations")).content().hasLineCount(1);
    }

    @Test
    void buildsAgainAfterAnEditOrADeletion() throws Exception {
        Child.run(furrow()).text();
        Path copy = write(checkout.resolve("cli/target/classes/page.css"), "");
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().minusMillis(50)));
        Child.run(furrow()).text();
        assertThat(copy).exists();
        Files.delete(source);
        Child.run(furrow()).text();
        assertThat(copy).doesNotExist();
        assertThat(checkout.resolve("builds")).content().hasLineCount(3);
        assertThat(folder.resolve("preparations")).content().hasLineCount(3);
    }

    @Test
    void twoAtOnceBuildOnceEvenAfterAKilledBuild() throws Exception {
        Process ended = new ProcessBuilder("true").start();
        ended.waitFor();
        Path target = Files.createDirectories(checkout.resolve("cli/target"));
        Files.createSymbolicLink(target.resolve("build.lock"), Path.of(String.valueOf(ended.pid())));
        Process first = furrow().start();
        while (!Files.exists(checkout.resolve("builds"))) {
            Thread.sleep(10);
        }
        Child.run(furrow()).text();
        assertThat(first.waitFor()).isZero();
        assertThat(checkout.resolve("builds")).content().hasLineCount(1);
    }

    @Test
    void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
        write(checkout.resolve("broken"), "");
        assertThat(Child.run(furrow()))
                .isEqualTo(new Run(1, "", "Building Furrow...\nMaven speaks\nfurrow: The build failed.\n"));
        Files.delete(checkout.resolve("broken"));
        assertThat(Child.run(furrow()).text()).contains("-jar");
    }

    @Test
    void runsWithoutAClassArchiveIfNoneCanBeMade() throws Exception {
        write(folder.resolve("broken"), "");
        ProcessBuilder noCache = furrow();
        noCache.environment().put("FURROW_CACHE", source + "/cache");
        for (ProcessBuilder launcher : List.of(furrow(), furrow(), noCache)) {
            assertThat(Child.run(launcher).text()).contains("-jar").doesNotContain("noise", "SharedArchiveFile");
        }
        assertThat(folder.resolve("preparations")).content().hasLineCount(1);
    }

    @Test
    void aChangedPomLeavesNoLibraryOfTheLastBuild() throws Exception {
        Child.run(furrow()).text();
        Path library = write(checkout.resolve("cli/target/lib/pdfbox-3.0.3.jar"), "");
        Path jar = write(checkout.resolve("cli/target/furrow.jar"), "Class-Path: lib/pdfbox-3.0.3.jar");
        write(source, "edited");
        Child.run(furrow()).text();
        assertThat(library).exists();
        write(checkout.resolve("pom.xml"), "3.0.8");
        Child.run(furrow()).text();
        assertThat(library).doesNotExist();
        assertThat(jar).isEmptyFile();
    }

    @ParameterizedTest
    @CsvSource({
        "FURROW_JAVA_OPTIONS, -Xmx1g, Serial",
        "JAVA_TOOL_OPTIONS, -XX:+UseSerialGC, Serial",
        "FURROW_JAVA_OPTIONS, -Xmx1g -XX:+UseG1GC, G1",
        "JAVA_TOOL_OPTIONS, -XX:+UseG1GC, G1",
        "JDK_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel",
        "JDK_JAVA_OPTIONS, @mine.options, G1",
        "_JAVA_OPTIONS, -XX:+UseParallelGC, Parallel"
    })
    void theUsersCollectorWins(String variable, String value, String collector) throws Exception {
        // The real Java gets the launcher's options, up to the class path, and says which collector they leave it.
        write(folder.resolve("bin/java"), """
                #!/bin/sh
                for word; do
                  shift
                  case $word in -cp | -jar) rest=yes ;; -Xshare* | *Shared* | *DumpLoaded*) continue ;; esac
                  [ -n "$rest" ] || set -- "$@" "$word"
                done
                "$REAL_JAVA" "$@" -XX:+PrintCommandLineFlags -version >>"$JAVA_HOME/starts" 2>&1
                """);
        write(folder.resolve("mine.options"), "-Xmx1g\n-XX:+UseG1GC\n");
        ProcessBuilder launcher = furrow();
        launcher.environment().put("REAL_JAVA", System.getProperty("java.home") + "/bin/java");
        launcher.environment().put(variable, value);
        Child.run(launcher).text();
        // Three starts prepare the class archive, and the fourth is Furrow's.
        assertThat(Files.readAllLines(folder.resolve("starts")))
                .filteredOn(line -> line.contains("+PrintCommandLineFlags"))
                .hasSize(4)
                .last()
                .asString()
                .contains("-XX:+Use" + collector + "GC");
        assertThat(Files.readString(checkout.resolve("maven-options")).strip())
                .isEqualTo(variable.startsWith("FURROW") || collector.equals("Serial") ? "" : "-XX:-UseSerialGC");
    }

    @Test
    void aMissingJavaIsNamed() throws Exception {
        Files.delete(folder.resolve("bin/java"));
        Run run = Child.run(furrow());
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("Java was not found in JAVA_HOME");
    }

    private ProcessBuilder furrow(String... args) {
        ProcessBuilder builder =
                Child.under(new ProcessBuilder(args), "bin/furrow").directory(folder.toFile());
        builder.environment().clear();
        builder.environment()
                .putAll(Map.of(
                        "PATH",
                        folder.resolve("bin") + ":" + System.getenv("PATH"),
                        "JAVA_HOME",
                        folder.toString(),
                        "LC_ALL",
                        "C"));
        return builder;
    }

    private static Path write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.setPosixFilePermissions(
                Files.writeString(file, text), PosixFilePermissions.fromString("rwx------"));
    }
}
