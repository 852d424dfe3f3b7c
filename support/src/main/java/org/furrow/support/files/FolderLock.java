package org.furrow.support.files;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Lets one thread of one process at a time change a folder. The system frees the lock of a process that is killed. */
final class FolderLock {
    private static final String NAME = ".furrow.lock";

    /** Work on files. */
    interface Change {
        void make() throws IOException;
    }

    private FolderLock() {}

    /** Makes a change while holding the folder's lock, or without it on a disk that has no locks. */
    static synchronized void holding(Path folder, Change change) throws IOException {
        Path file = folder.resolve(NAME);
        try (FileChannel lock = take(file)) {
            try {
                change.make();
            } finally {
                // A byte in the deleted file tells those who wait on it to start again with a new one.
                if (file.toFile().delete() && lock != null) {
                    retire(lock);
                }
            }
        }
    }

    private static @Nullable FileChannel take(Path file) throws IOException {
        while (true) {
            FileChannel channel = null;
            try {
                channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                channel.lock();
                if (channel.size() == 0) {
                    return channel;
                }
                if (Files.exists(file) && Files.size(file) > 0) {
                    // It was put there with content, as by a copy of the folder.
                    Files.delete(file);
                }
                channel.close();
            } catch (IOException noLocks) {
                if (channel != null) {
                    channel.close();
                }
                return null;
            }
        }
    }

    private static boolean retire(FileChannel lock) {
        try {
            return lock.write(ByteBuffer.allocate(1)) == 1;
        } catch (IOException diskFull) {
            return false;
        }
    }
}
