package org.furrow.support.files;

import com.google.common.io.MoreFiles;
import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads files and resources where a failure is no mistake of the user's, and says what could not be read. */
public final class FileReads {
    /** Work that reads. */
    public interface Read<T> {
        T get() throws IOException;
    }

    private FileReads() {}

    /** The result of a step; {@code what} is the file, or its name in words. */
    public static <T> T of(Object what, Read<T> step) {
        try {
            return step.get();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + what, e);
        }
    }

    /** What a folder holds; nothing if there is no such folder. */
    public static List<Path> children(Path folder) {
        return Files.isDirectory(folder) ? of(folder, () -> MoreFiles.listFiles(folder)) : List.of();
    }

    /** A text that ships with Furrow, named as for {@link Class#getResource}. */
    public static String resource(Class<?> beside, String name) {
        return of(name, () -> Resources.toString(Resources.getResource(beside, name), StandardCharsets.UTF_8));
    }
}
