package org.furrow.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import org.furrow.support.BadInputException;
import org.jspecify.annotations.Nullable;

/** Turns what went wrong into a message and an exit code. */
final class Faults {
    private static final int DEEPEST_CAUSE = 20;

    private Faults() {}

    /** Explains why a command failed, and returns its exit code. */
    static int explain(Exception fault, PrintWriter err) {
        OutOfMemoryError memory = lackOfMemory(fault);
        if (memory != null) {
            throw memory;
        }
        if (fault instanceof BadInputException) {
            err.println("furrow: " + fault.getMessage());
            return 2;
        }
        if (fault instanceof UncheckedIOException io) {
            err.println("furrow: " + fault.getMessage() + ": " + reason(io.getCause()) + ".");
        } else {
            fault.printStackTrace(err);
        }
        return 1;
    }

    /** Makes a lack of memory in any thread end the process with advice, worded now while there is room to. */
    static void watchMemory() {
        long megabytes = Runtime.getRuntime().maxMemory() >> 20;
        byte[] advice = ("furrow: Out of memory: Java may use " + megabytes + " MB, and this needs more. To give it"
                        + " more, set the environment variable FURROW_JAVA_OPTIONS to -Xmx"
                        + Math.max(2, megabytes / 512 + 1) + "g and run the command again." + System.lineSeparator())
                .getBytes(StandardCharsets.UTF_8);
        PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        Runtime runtime = Runtime.getRuntime();
        // Halting needs a class that could not be loaded later, and this call loads it.
        runtime.removeShutdownHook(Thread.currentThread());
        Thread.setDefaultUncaughtExceptionHandler((thread, fault) -> {
            synchronized (err) {
                if (lackOfMemory(fault) != null) {
                    err.write(advice, 0, advice.length);
                    runtime.halt(1);
                }
                fault.printStackTrace(err);
            }
        });
    }

    private static @Nullable OutOfMemoryError lackOfMemory(Throwable fault) {
        Throwable cause = fault;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
            if (cause instanceof OutOfMemoryError memory) {
                return memory;
            }
            cause = cause.getCause();
        }
        return null;
    }

    /** The system's own words, such as "No space left on device". Java leaves them out of its commonest exceptions. */
    static String reason(@Nullable IOException cause) {
        if (cause instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (cause instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (cause instanceof FileAlreadyExistsException taken) {
            return taken.getFile() + " is in the way";
        }
        String words = cause instanceof FileSystemException file
                ? file.getReason()
                : cause == null ? null : cause.getMessage();
        return words == null ? String.valueOf(cause) : words;
    }
}
