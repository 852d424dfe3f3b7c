package org.furrow.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Standard output that remembers why it could not be written, which a {@link PrintWriter} would not tell. */
final class StandardOutput extends OutputStream {
    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException fault;

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) {
        try {
            if (fault == null) {
                out.write(bytes, from, length);
            }
        } catch (IOException e) {
            fault = e;
        }
    }

    /** Whether all was written. If not it says why, unless the reader merely stopped reading, as {@code head} does. */
    boolean confirm(PrintWriter err) {
        if (fault != null && !Faults.reason(fault).toLowerCase(Locale.ROOT).contains("pipe")) {
            err.println("furrow: Cannot write to standard output: " + Faults.reason(fault) + ".");
            err.flush();
        }
        return fault == null;
    }
}
