package org.furrow.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** What every command does when its surroundings fail. All of it runs in a folder with spaces and accents. */
@Timeout(300)
@Isolated("It changes a setting of the whole JVM")
class FaultsTest {
    @TempDir
    Path temporary;

    private Season season;

    @BeforeEach
    void planAndReport() throws IOException {
        season = Season.in(temporary.resolve("essai d'été Şile"));
        Run.furrow(season.analyze()).text();
        Run.furrow(season.allocate(60)).text();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aFullDiskIsNamedAndNothingIsLost() throws Exception {
        // A limit on a file's size makes a write fail part of the way through, for root too.
        List<Object[]> writers = new ArrayList<>(quickWriters());
        writers.add(Run.words("site --out", season.folder().resolve("site")));
        assertAllFail(writers, "File too large", "sh", "-c", "ulimit -f 1 && exec \"$@\"", "sh");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aReadOnlyDiskIsNamedAndNothingIsLost() throws Exception {
        // Permissions do not stop root, so the child gets its own read-only view of the folder.
        String[] readOnly = {
            "sh",
            "-c",
            "exec unshare --map-root-user --mount sh -c 'mount --bind -o ro \"$0\" \"$0\" && exec \"$@\"' \"$0\" \"$@\"",
            season.folder().toString()
        };
        assumeTrue(Child.run(Child.under(new ProcessBuilder("true"), readOnly)).exit() == 0, "no mount namespaces");
        assertAllFail(quickWriters(), "Read-only file system", readOnly);
    }

    private List<Object[]> quickWriters() {
        return List.of(
                Season.plan(season.folder(), 8),
                season.print("--only plan.html --paper letter"),
                season.analyze(),
                season.allocate(90));
    }

    private void assertAllFail(List<Object[]> writers, String cause, String... starter) throws Exception {
        season.harvest(2);
        Map<Path, String> before = season.contents();
        ProcessBuilder child = Child.java(temporary, Season.class);
        writers.stream()
                .map(words -> Stream.of(words).map(String::valueOf).collect(Collectors.joining("\t")))
                .forEach(child.command()::add);
        assertThat(Child.run(Child.under(child, starter)).text().lines())
                .hasSameSizeAs(writers)
                .allSatisfy(line ->
                        assertThat(line).startsWith("1 furrow: Cannot write ").endsWith(cause + "."));
        assertThat(season.contents()).isEqualTo(before);
    }

    @Test
    void aRunWaitsForAnotherAndIfKilledLeavesTheEarlierReport() throws Exception {
        season.harvest(2);
        Map<Path, String> before = season.contents();
        try (FileChannel lock = FileChannel.open(
                season.report().resolve(".furrow.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            ProcessBuilder command = Child.java(temporary, Furrow.class);
            Stream.of(season.analyze()).map(String::valueOf).forEach(command.command()::add);
            Process process = command.start();
            try {
                while (drafts().size() < 3 && process.isAlive()) {
                    Thread.sleep(20);
                }
                assertThat(process.waitFor(300, TimeUnit.MILLISECONDS)).isFalse();
            } finally {
                process.destroyForcibly().waitFor();
            }
        }
        assertThat(season.contents()).containsAllEntriesOf(before);
        for (File draft : drafts()) {
            Files.setLastModifiedTime(draft.toPath(), FileTime.fromMillis(0));
        }
        Run.furrow(season.analyze()).text();
        assertThat(season.contents()).containsOnlyKeys(before.keySet()).isNotEqualTo(before);
    }

    private List<File> drafts() {
        return List.of(season.report().toFile().listFiles((folder, name) -> name.endsWith(".part")));
    }

    @Test
    void twoPlansAtOnceInOneFolderAreBothKept() throws IOException {
        List<CompletableFuture<Run>> runs = Stream.of(8, 8, 9)
                .map(seed -> CompletableFuture.supplyAsync(
                        () -> Run.furrow(Season.plan(season.folder(), seed)), task -> new Thread(task).start()))
                .toList();
        for (CompletableFuture<Run> run : runs) {
            Season planned =
                    new Season(season.folder(), run.join().json().get("id").asText());
            planned.harvest(1);
            assertThat(Run.furrow(planned.analyze()).text()).contains(planned.id());
        }
    }

    @Test
    void aSpoiledRecordStopsEveryCommandThatReadsIt() throws IOException {
        String whole = Files.readString(season.record());
        Map<String, String> spoiled = Map.of(
                "cut short", whole.substring(0, 200),
                "edited", whole.replace("\"seed\": 7", "\"seed\": 8"),
                "newer Furrow", whole.replace("\"format\": 1", "\"format\": 99"));
        for (Map.Entry<String, String> record : spoiled.entrySet()) {
            Files.writeString(season.record(), record.getValue());
            Map<Path, String> before = season.contents();
            for (Object[] command :
                    List.of(Season.plan(season.folder(), 7), season.print("--only plan.html"), season.analyze())) {
                assertThat(Run.furrow(command).refusal()).contains("plan.json", record.getKey());
            }
            assertThat(season.contents()).isEqualTo(before);
        }
    }

    @Test
    void turkishAndGermanLocalesChangeNoOutput() throws IOException {
        Locale usual = Locale.getDefault();
        List<List<Object>> outputs = new ArrayList<>();
        try {
            for (String language : List.of("en-US", "tr-TR", "de-DE")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                Season local = Season.in(temporary.resolve(language));
                Season shouted = new Season(local.folder(), local.id().toUpperCase(Locale.ROOT));
                List<Object> output = new ArrayList<>();
                for (Object[] command : List.of(
                        Run.words("catalogue show CIRCULANT-7-1.2"),
                        Run.words("catalogue best --treatments 10 --replicates 3 --pool CLASSIC"),
                        shouted.print("--only plan.html,packing-list.csv --trait Nitrogen"),
                        shouted.analyze(),
                        local.allocate(1200))) {
                    output.add(Run.furrow(command).text().replace(local.folder().toString(), ""));
                }
                output.add(local.contents());
                outputs.add(output);
            }
        } finally {
            Locale.setDefault(usual);
        }
        assertThat(outputs).containsOnly(outputs.get(0));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void outputThatCannotBeWrittenIsAFailure() throws Exception {
        Run full = Child.run(Child.java(temporary, Furrow.class, "methods").redirectOutput(new File("/dev/full")));
        assertThat(full)
                .isEqualTo(new Run(1, "", "furrow: Cannot write to standard output: No space left on device.\n"));
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        Process process = Child.java(temporary, Furrow.class, "methods").start();
        process.getInputStream().close();
        assertThat(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEmpty();
        assertThat(process.waitFor()).isEqualTo(1);
    }

    @Test
    void runningOutOfMemorySaysHowToGiveMore() throws Exception {
        Run command = Child.run(Child.java(
                temporary,
                "-Xmx12m",
                Furrow.class,
                "plan",
                "rcb",
                "--entries",
                5000,
                "--replicates",
                4,
                "--sites",
                10));
        Run otherThread = Child.run(Child.java(temporary, "-Xmx12m", Hoarder.class));
        assertThat(List.of(command, otherThread)).allSatisfy(run -> {
            assertThat(run.exit()).isEqualTo(1);
            assertThat(run.err()).hasLineCount(1).contains("Out of memory", "FURROW_JAVA_OPTIONS to -Xmx2g");
        });
    }

    /** Fills the heap from a second thread, and keeps it full. */
    static final class Hoarder {
        private static Object[] hoard = {};

        public static void main(String[] args) {
            Faults.watchMemory();
            new Thread(() -> {
                        while (true) {
                            hoard = new Object[] {hoard, new byte[1000]};
                        }
                    })
                    .start();
        }
    }
}
