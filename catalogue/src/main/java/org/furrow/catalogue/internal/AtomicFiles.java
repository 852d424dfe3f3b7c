package org.furrow.catalogue.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes files so that a reader, or a crash, sees either the old content or the new. */
public final class AtomicFiles {
    private static final Pattern DRAFT = Pattern.compile("\\.[0-9a-f-]{36}\\.part");
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    private AtomicFiles() {}

    /** Creates or replaces a file, and its folders. */
    public static void write(Path file, byte[] content) {
        replace(Map.of(file, content), true);
    }

    /** As {@link #write}, without waiting for the disk: for a file that can be made again after a power cut. */
    public static void writeUnsynced(Path file, byte[] content) {
        replace(Map.of(file, content), false);
    }

    /**
     * Creates or replaces files that belong together, in the map's order. None is touched until all are on disk, and
     * of two runs that write the same set at once, one leaves all of its files.
     */
    public static void writeAll(Map<Path, byte[]> contents) {
        replace(contents, true);
    }

    private static void replace(Map<Path, byte[]> contents, boolean sync) {
        Map<Path, Path> drafts = new LinkedHashMap<>();
        try {
            contents.forEach((file, content) -> {
                Path draft = folderOf(file).resolve("." + UUID.randomUUID() + ".part");
                drafts.put(file, draft);
                writing(file, () -> draft(file, draft, content, sync));
            });
            if (drafts.size() > 1) {
                Path folder = folderOf(drafts.keySet().iterator().next());
                writing(folder, () -> FolderLock.holding(folder, () -> publish(drafts)));
                sweep(folder);
            } else {
                publish(drafts);
            }
        } finally {
            drafts.values().forEach(draft -> draft.toFile().delete());
        }
    }

    private static void draft(Path file, Path draft, byte[] content, boolean sync) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "Is a directory");
        }
        // Before Java 19, createDirectories refuses a link to a folder.
        if (!Files.isDirectory(folderOf(file))) {
            Files.createDirectories(folderOf(file));
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            ByteBuffer buffer = ByteBuffer.wrap(content);
            while (buffer.hasRemaining()) {
                channel.write(buffer);
            }
            if (sync) {
                channel.force(true);
            }
        }
    }

    private static void publish(Map<Path, Path> drafts) {
        drafts.forEach((file, draft) -> writing(file, () -> Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE)));
    }

    /** Removes the drafts that killed runs have left. */
    private static void sweep(Path folder) {
        long limit = System.currentTimeMillis() - ABANDONED_AFTER.toMillis();
        File[] drafts =
                folder.toFile().listFiles((parent, name) -> DRAFT.matcher(name).matches());
        for (File draft : drafts == null ? new File[0] : drafts) {
            if (draft.lastModified() < limit) {
                draft.delete();
            }
        }
    }

    private static void writing(Path target, FolderLock.Change change) {
        try {
            change.make();
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + target, e);
        }
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }

    /** The file, if any, that stands where this folder or one above it would have to be. */
    public static Optional<Path> fileInTheWay(@Nullable Path folder) {
        return Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above) && !Files.isDirectory(above))
                .findFirst();
    }
}
