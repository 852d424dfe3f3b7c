package org.furrow.support.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.furrow.support.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    private static final List<String> NAMES = List.of("a", "b", "c");

    @TempDir
    Path folder;

    @Test
    void aChangedFileStopsTheWholeSetEvenIfItLooksLikeFurrows() throws IOException {
        OutputFolder output = OutputFolder.at(folder, (name, file) -> true, BadInputException::new);
        output.write(run("first"));
        output.write(run("second"));
        Files.writeString(folder.resolve("b"), "second, with a note");
        assertThatThrownBy(() -> output.write(run("third")))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve("b") + " would be replaced")
                .hasMessageEndingWith("Rename it, or choose another folder.");
        assertThat(texts(folder)).containsExactly("second", "second, with a note", "second");
        assertThat(folder.toFile().list()).containsOnly("a", "b", "c", OutputFolder.CHECKSUMS);
        Files.move(folder.resolve("b"), folder.resolve("mine"));
        output.write(run("third"));
        assertThat(texts(folder)).containsExactly("third", "third", "third");
    }

    @Test
    void aFileWithoutAChecksumMustBeRecognized() throws IOException {
        for (String name : NAMES) {
            Files.writeString(folder.resolve(name), name);
        }
        assertThat(OutputFolder.at(folder, (name, file) -> name.equals("b"), BadInputException::new)
                        .notReplaceable(NAMES))
                .containsExactly("a", "c");
    }

    @Test
    void severalCommandsShareAFolder() {
        strict(folder).write(run("first"));
        strict(folder).write(Map.of("below/d e", new byte[1]));
        assertThat(strict(folder).notReplaceable(List.of("a", "b", "c", "below/d e")))
                .isEmpty();
    }

    @Test
    void someoneElsesFileInThePlaceOfTheChecksumsIsLeftAlone() throws IOException {
        Path mine = Files.writeString(folder.resolve(OutputFolder.CHECKSUMS), "mine");
        assertThatThrownBy(() -> strict(folder).write(run("first"))).hasMessageContaining(mine.toString());
        assertThat(mine).hasContent("mine");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInputIsKnownByAnyPathEvenIfFurrowWroteIt(@TempDir Path other) throws IOException {
        strict(folder).write(run("first"));
        Path file = folder.resolve("b");
        for (Path input : List.of(
                file,
                Path.of("").toAbsolutePath().relativize(file),
                Files.createSymbolicLink(other.resolve("link"), file),
                Files.createLink(other.resolve("hard link"), file),
                Files.createSymbolicLink(other.resolve("folder"), folder).resolve("b"))) {
            assertThatThrownBy(() -> strict(folder).requireRoom(NAMES, List.of(input)))
                    .hasMessageStartingWith(input + " is read by this command");
        }
        strict(folder).requireRoom(NAMES, List.of(Files.copy(file, other.resolve("b"))));
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkIsNeverReplaced() throws IOException {
        Files.createSymbolicLink(folder.resolve("a"), Files.writeString(folder.resolve("mine"), "x"));
        Files.createSymbolicLink(folder.resolve("c"), folder.resolve("on a disk that is not there"));
        assertThat(OutputFolder.at(folder, (name, file) -> true, BadInputException::new)
                        .notReplaceable(NAMES))
                .containsExactly("a", "c");
    }

    @Test
    void aKillAtAnyStepLeavesFilesOfOneRunAndTheNextRunReplacesThem(@TempDir Path copies) throws IOException {
        strict(folder).write(run("old"));
        List<Path> stops = new ArrayList<>();
        strict(folder).write(run("new"), true, (from, to) -> {
            // A copy of the folder is what a kill at this moment would leave.
            Path stop = Files.createDirectory(copies.resolve("stop" + stops.size()));
            for (String name : folder.toFile().list((parent, each) -> !each.endsWith(".lock"))) {
                Files.copy(folder.resolve(name), stop.resolve(name));
            }
            stops.add(stop);
            Files.move(from, to);
        });
        stops.add(folder);
        List<String> left = new ArrayList<>();
        for (Path stop : stops) {
            left.add(String.join(" ", texts(stop)));
            strict(stop).write(run("next"));
            assertThat(texts(stop)).containsExactly("next", "next", "next");
        }
        assertThat(left)
                .containsExactly("old old old", "old old -", "old - -", "- - -", "new - -", "new new -", "new new new");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void aRefusedRenamePutsTheOldFilesBack(int refused) throws IOException {
        strict(folder).write(run("old"));
        AtomicInteger step = new AtomicInteger();
        AtomicFiles.Renaming failing = (from, to) -> {
            if (step.incrementAndGet() == refused) {
                throw new AccessDeniedException(from.toString());
            }
            Files.move(from, to);
        };
        assertThatThrownBy(() -> strict(folder).write(run("new"), true, failing))
                .isInstanceOf(UncheckedIOException.class);
        assertThat(texts(folder)).containsExactly("old", "old", "old");
        assertThat(folder.toFile().list()).containsOnly("a", "b", "c", OutputFolder.CHECKSUMS);
        assertThat(strict(folder).notReplaceable(NAMES)).isEmpty();
    }

    @Test
    void ofRunsAtOnceOneLeavesAllItsFiles() throws IOException {
        IntStream.range(0, 40).parallel().forEach(number -> strict(folder).write(run("run " + number)));
        assertThat(texts(folder)).containsOnly(Files.readString(folder.resolve("a")));
    }

    private static OutputFolder strict(Path folder) {
        return OutputFolder.at(folder, (name, file) -> false, BadInputException::new);
    }

    private static Map<String, byte[]> run(String text) {
        Map<String, byte[]> contents = new LinkedHashMap<>();
        NAMES.forEach(name -> contents.put(name, text.getBytes(UTF_8)));
        return contents;
    }

    private static List<String> texts(Path folder) throws IOException {
        List<String> texts = new ArrayList<>();
        for (String name : NAMES) {
            texts.add(Files.exists(folder.resolve(name)) ? Files.readString(folder.resolve(name)) : "-");
        }
        return texts;
    }
}
