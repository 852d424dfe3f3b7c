package org.furrow.support.files;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import com.google.common.collect.Maps;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.TreeMultimap;
import com.google.common.hash.Hashing;
import com.google.common.io.ByteSource;
import com.google.common.io.MoreFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.furrow.support.BadInputException;
import org.furrow.support.text.Words;

/**
 * A folder that a command writes to. The one rule: a file is replaced only if it is as Furrow wrote it, and is not one
 * that the command reads.
 *
 * <p>The folder's checksum file has the SHA-256 of each file that was written, and of the one that this replaced. It is
 * renewed before them, so it is right wherever a run stops. A file that it does not name is put to a {@link Recognizer}.
 * Files are named by their paths below the folder, with {@code /}.
 */
public final class OutputFolder {
    /** The name of the checksum file. */
    public static final String CHECKSUMS = ".furrow.sha256";

    private static final String HEADING = "# Furrow replaces these files only while they have these checksums.";
    private static final String GAP = "  ";
    private static final String NOT_A_FILE = "";
    private static final int END_BYTES = 4096;

    private final Path folder;
    private final Recognizer recognizer;
    private final Function<String, BadInputException> refusal;

    /** Knows Furrow's files by their content, as it must those of release 0.1.0, which kept no checksums. */
    public interface Recognizer {
        boolean recognizes(String name, Path file) throws IOException;
    }

    private OutputFolder(Path folder, Recognizer recognizer, Function<String, BadInputException> refusal) {
        this.refusal = refusal;
        this.folder = folder;
        this.recognizer = recognizer;
    }

    /** A folder that need not exist yet. {@code refusal} makes the exception that the caller has promised. */
    public static OutputFolder at(Path folder, Recognizer recognizer, Function<String, BadInputException> refusal) {
        return new OutputFolder(folder, recognizer, refusal);
    }

    /** For a {@link Recognizer}: whether a file's first and last 4 KB, joined and read as UTF-8, match a pattern. */
    public static boolean endsMatch(Path file, String pattern) throws IOException {
        ByteSource bytes = MoreFiles.asByteSource(file);
        ByteSource ends = ByteSource.concat(
                bytes.slice(0, END_BYTES), bytes.slice(Math.max(END_BYTES, bytes.size() - END_BYTES), END_BYTES));
        return Pattern.compile(pattern, Pattern.DOTALL)
                .matcher(new String(ends.read(), StandardCharsets.UTF_8))
                .matches();
    }

    /**
     * Refuses now what {@link #write} would refuse after the work, and any of these files that is to be read.
     *
     * @throws BadInputException naming the files and the cure
     */
    public void requireRoom(Collection<String> names, Collection<Path> inputs) {
        requirePlaces(names);
        for (String name : names) {
            Path file = folder.resolve(name);
            for (Path input : inputs) {
                if (isSame(file, input)) {
                    throw refusal.apply(input + " is read by this command, and writing " + file
                            + " would replace it. Rename it, or choose another folder.");
                }
            }
        }
        refuse(notReplaceable(names));
    }

    /** Those of these names that are taken by something that Furrow did not write, or that has been changed. */
    public List<String> notReplaceable(Collection<String> names) {
        return notReplaceable(names, checksumsOf(names));
    }

    /**
     * Writes files that belong together: all of them or none. The last is there only when all are.
     *
     * @throws BadInputException if any is {@linkplain #notReplaceable not replaceable}
     */
    public void write(Map<String, byte[]> contents) {
        write(contents, true, AtomicFiles.ON_DISK);
    }

    /** As {@link #write}, for contents that need not be in memory. */
    public void writeFrom(Map<String, ByteSource> contents) {
        copy(contents, true, AtomicFiles.ON_DISK);
    }

    /** As {@link #write}, without waiting for the disk: for very many files that can be made again after a power cut. */
    public void writeUnsynced(Map<String, byte[]> contents) {
        write(contents, false, AtomicFiles.ON_DISK);
    }

    void write(Map<String, byte[]> contents, boolean sync, AtomicFiles.Renaming renaming) {
        copy(Maps.transformValues(contents, ByteSource::wrap), sync, renaming);
    }

    private void copy(Map<String, ByteSource> contents, boolean sync, AtomicFiles.Renaming renaming) {
        Map<Path, ByteSource> files = new LinkedHashMap<>();
        contents.forEach((name, content) -> files.put(folder.resolve(name), content));
        requirePlaces(contents.keySet());
        if (!files.isEmpty()) {
            AtomicFiles.writeAll(folder, files, sync, () -> checkAndRecord(contents), renaming);
        }
    }

    private void checkAndRecord(Map<String, ByteSource> contents) throws IOException {
        Map<String, String> present = checksumsOf(contents.keySet());
        refuse(notReplaceable(contents.keySet(), present));
        SetMultimap<String, String> recorded = recorded();
        for (Map.Entry<String, ByteSource> file : contents.entrySet()) {
            recorded.replaceValues(
                    file.getKey(),
                    List.of(file.getValue().hash(Hashing.sha256()).toString()));
        }
        present.forEach(recorded::put);
        StringBuilder text = new StringBuilder(HEADING + "\n");
        recorded.forEach((name, checksum) -> text.append(checksum + GAP + name + "\n"));
        AtomicFiles.write(folder.resolve(CHECKSUMS), text.toString().getBytes(StandardCharsets.UTF_8));
    }

    /** The record is read after the files, so it knows any that another run is writing meanwhile. */
    private List<String> notReplaceable(Collection<String> names, Map<String, String> present) {
        SetMultimap<String, String> recorded = recorded();
        List<String> taken = new ArrayList<>();
        for (String name : names) {
            String checksum = present.get(name);
            if (checksum != null
                    && !recorded.containsEntry(name, checksum)
                    && (recorded.containsKey(name) || checksum.equals(NOT_A_FILE) || !recognized(name))) {
                taken.add(name);
            }
        }
        return taken;
    }

    private boolean recognized(String name) {
        Path file = folder.resolve(name);
        return reading(file, true, () -> recognizer.recognizes(name, file));
    }

    /** Of those that exist. Furrow writes no links, so a link is not one of its files. */
    private Map<String, String> checksumsOf(Collection<String> names) {
        Map<String, String> checksums = new HashMap<>();
        for (String name : names) {
            Path file = folder.resolve(name);
            if (Files.isRegularFile(file, NOFOLLOW_LINKS)) {
                checksums.putAll(reading(file, Map.of(), () -> Map.of(name, checksum(file))));
            } else if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
                checksums.put(name, NOT_A_FILE);
            }
        }
        return checksums;
    }

    /** A file's SHA-256, in hexadecimal. */
    public static String checksum(Path file) throws IOException {
        return MoreFiles.asByteSource(file).hash(Hashing.sha256()).toString();
    }

    private SetMultimap<String, String> recorded() {
        SetMultimap<String, String> recorded = TreeMultimap.create();
        Path file = folder.resolve(CHECKSUMS);
        if (Files.exists(file)) {
            String text = reading(file, HEADING, () -> new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
            if (!text.startsWith(HEADING)) {
                refuse(List.of(CHECKSUMS));
            }
            text.lines()
                    .map(line -> line.split(GAP, 2))
                    .filter(words -> words.length == 2 && !words[0].equals(NOT_A_FILE))
                    .forEach(words -> recorded.put(words[1], words[0]));
        }
        return recorded;
    }

    private void refuse(List<String> names) {
        if (!names.isEmpty()) {
            throw refusal.apply(Words.list(names.stream().map(folder::resolve).toList())
                    + (names.size() == 1
                            ? " would be replaced, but Furrow did not write it or it has been changed. Rename it"
                            : " would be replaced, but Furrow did not write them or they have been changed. Rename them")
                    + ", or choose another folder.");
        }
    }

    /** Refuses a folder where one of these files must be, or a file where a folder must be. */
    public void requirePlaces(Collection<String> names) {
        names.forEach(name -> requirePlace(folder.resolve(name)));
    }

    private void requirePlace(Path file) {
        if (Files.isDirectory(file)) {
            throw refusal.apply(
                    file + " is a folder, where Furrow needs to write a file. Rename it, or choose another folder.");
        }
        for (Path above = file.getParent(); above != null && !Files.isDirectory(above); above = above.getParent()) {
            if (Files.exists(above) && !Files.isDirectory(above)) {
                throw refusal.apply(
                        above + " is a file, where Furrow needs a folder. Rename it, or choose another folder.");
            }
        }
    }

    private static boolean isSame(Path file, Path input) {
        return Files.exists(file) && Files.exists(input) && reading(file, false, () -> Files.isSameFile(file, input));
    }

    private static <T> T reading(Path file, T ifGone, FileReads.Read<T> reading) {
        try {
            return reading.get();
        } catch (NoSuchFileException takenAwayByAnotherRun) {
            return ifGone;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }
}
