package org.furrow.support.files;

import com.google.common.collect.Lists;
import com.google.common.io.ByteSource;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.regex.Pattern;

/** Writes files so that a reader, or a crash, never sees part of one. {@link OutputFolder} decides what may be replaced. */
public final class AtomicFiles {
    static final Renaming ON_DISK = (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);

    private static final Pattern DRAFT = Pattern.compile("\\.[0-9a-f-]{36}\\.part");
    private static final Duration ABANDONED_AFTER = Duration.ofDays(1);

    /** Gives a file another name in one step. */
    interface Renaming {
        void rename(Path from, Path to) throws IOException;
    }

    private record Move(Path file, Path from, Path to) {}

    private AtomicFiles() {}

    /** Creates or replaces a file, and its folders. */
    public static void write(Path file, byte[] content) {
        Path draft = hiddenBeside(file);
        try {
            writing(file, () -> {
                draft(file, draft, ByteSource.wrap(content), true);
                ON_DISK.rename(draft, file);
            });
        } finally {
            draft.toFile().delete();
        }
    }

    /** Creates a whole file in one step and returns true, unless another run has created it first. */
    public static boolean create(Path file, byte[] content) {
        Path draft = hiddenBeside(file);
        try {
            writing(file, () -> draft(file, draft, ByteSource.wrap(content), true));
            publish(draft, file);
            return true;
        } catch (FileAlreadyExistsException e) {
            return false;
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot write " + file, e);
        } finally {
            draft.toFile().delete();
        }
    }

    /** Unlike a rename, a link never replaces its target. Memory sticks have no links, so there it is a move. */
    private static void publish(Path draft, Path file) throws IOException {
        try {
            Files.createLink(file, draft);
        } catch (UnsupportedOperationException | FileSystemException e) {
            Files.move(draft, file);
        }
    }

    /**
     * Creates or replaces files that belong together, below a folder. None is touched until all are on disk. Then all
     * the old ones go before the first new one comes, so a kill never leaves files of two runs, and the map's last file
     * is there only when all are. After a failure the old ones are put back.
     *
     * @param sync whether to wait for the disk
     * @param first what to do under the folder's lock before any file is touched
     */
    static void writeAll(
            Path folder, Map<Path, ByteSource> contents, boolean sync, FolderLock.Change first, Renaming renaming) {
        List<Move> arrivals = contents.keySet().stream()
                .map(file -> new Move(file, hiddenBeside(file), file))
                .toList();
        try {
            for (Move move : arrivals) {
                ByteSource content = Objects.requireNonNull(contents.get(move.file));
                writing(move.file, () -> draft(move.file, move.from, content, sync));
            }
            FolderLock.Change change = () -> {
                first.make();
                exchange(arrivals, renaming);
                contents.keySet().stream().map(AtomicFiles::folderOf).distinct().forEach(AtomicFiles::sweep);
            };
            writing(folder, () -> FolderLock.holding(folder, change));
        } finally {
            arrivals.forEach(move -> move.from.toFile().delete());
        }
    }

    private static void draft(Path file, Path draft, ByteSource content, boolean sync) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, "Is a directory");
        }
        // Before Java 19, createDirectories refuses a link to a folder.
        if (!Files.isDirectory(folderOf(file))) {
            Files.createDirectories(folderOf(file));
        }
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            content.copyTo(Channels.newOutputStream(channel));
            if (sync) {
                channel.force(true);
            }
        }
    }

    private static void exchange(List<Move> arrivals, Renaming renaming) {
        List<Move> departures = Lists.reverse(arrivals).stream()
                .map(Move::file)
                .filter(Files::exists)
                .map(file -> new Move(file, file, hiddenBeside(file)))
                .toList();
        List<Move> done = new ArrayList<>();
        try {
            for (List<Move> moves : List.of(departures, arrivals)) {
                for (Move move : moves) {
                    writing(move.file, () -> renaming.rename(move.from, move.to));
                    done.add(move);
                }
            }
        } catch (UncheckedIOException refused) {
            // On Windows, a file that another program has open cannot be renamed.
            for (Move move : Lists.reverse(done)) {
                writing(move.file, () -> renaming.rename(move.to, move.from));
            }
            throw refused;
        }
        departures.forEach(move -> move.to.toFile().delete());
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

    private static Path hiddenBeside(Path file) {
        return folderOf(file).resolve("." + UUID.randomUUID() + ".part");
    }

    private static Path folderOf(Path file) {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }
}
