package org.furrow.catalogue.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;

/** Writes files so that a reader, or a crash, sees either the old content or the new. */
public final class AtomicFiles {
    private AtomicFiles() {}

    /** Creates or replaces a file, and its folders. */
    public static void write(Path file, byte[] content) {
        writeAll(Map.of(file, content));
    }

    /** Creates or replaces files that belong together, in the map's order. None is touched until all are on disk. */
    public static void writeAll(Map<Path, byte[]> contents) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        Path current = null;
        try {
            try {
                for (Map.Entry<Path, byte[]> file : contents.entrySet()) {
                    current = file.getKey();
                    if (Files.isDirectory(current)) {
                        throw new FileSystemException(current.toString(), null, "Is a directory");
                    }
                    Path folder =
                            Objects.requireNonNull(current.toAbsolutePath().getParent());
                    Path draft = Files.createDirectories(folder).resolve("." + UUID.randomUUID() + ".part");
                    drafts.put(current, draft);
                    writeThrough(draft, file.getValue());
                }
                for (Map.Entry<Path, Path> draft : drafts.entrySet()) {
                    current = draft.getKey();
                    Files.move(draft.getValue(), current, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                for (Path draft : drafts.values()) {
                    Files.deleteIfExists(draft);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + current, e);
        }
    }

    private static void writeThrough(Path draft, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            channel.force(true);
        }
    }
}
