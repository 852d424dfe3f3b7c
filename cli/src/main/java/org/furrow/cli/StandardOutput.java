package org.furrow.cli;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Standard output that remembers why it could not be written, which a {@link PrintWriter} would not tell; and the
 * encoding of what is written to it and to standard error.
 */
final class StandardOutput extends OutputStream {
    private static final String SIGNS = "×−²′";
    private static final String LIKENESSES = "x-2'";

    private final OutputStream out = new FileOutputStream(FileDescriptor.out);
    private @Nullable IOException fault;

    /** The writer for a command with these arguments. JSON is UTF-8 wherever it goes. */
    PrintWriter writer(String... args) {
        boolean json = Arrays.stream(args).anyMatch(word -> word.equals("--json") || word.equals("--json=true"));
        return writer(this, json ? UTF_8 : encoding("stdout", System.getProperties(), ProgressLine::onTerminal));
    }

    /** The writer for standard error. */
    static PrintWriter errors() {
        return writer(
                new FileOutputStream(FileDescriptor.err),
                encoding("stderr", System.getProperties(), ProgressLine::onTerminal));
    }

    /**
     * The console's encoding if {@code stdout} or {@code stderr} goes to one, else UTF-8. Java 17 and 18 name an
     * encoding only for a console. Later ones name the system's own for a file or a pipe, so where the two agree it
     * takes a terminal to tell.
     */
    static Charset encoding(String stream, Properties system, BooleanSupplier onTerminal) {
        String ofConsole = system.getProperty("sun." + stream + ".encoding");
        Charset named = charset(ofConsole == null ? system.getProperty(stream + ".encoding") : ofConsole);
        boolean use = ofConsole != null
                || named.equals(UTF_8)
                || !named.equals(charset(system.getProperty("native.encoding")))
                || (named.equals(charset(system.getProperty("stdout.encoding"))) && onTerminal.getAsBoolean());
        return use ? named : UTF_8;
    }

    /** ASCII is what Java reports when no locale is set, which says nothing of the terminal. */
    private static Charset charset(@Nullable String name) {
        try {
            Charset charset = name == null ? UTF_8 : Charset.forName(name);
            return charset.equals(US_ASCII) || !charset.canEncode() ? UTF_8 : charset;
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }

    /** A sign that the encoding lacks is written as its plain likeness, and any other character as a question mark. */
    static PrintWriter writer(OutputStream stream, Charset charset) {
        return new PrintWriter(stream, false, charset) {
            @Override
            public void write(String text, int from, int length) {
                String shown = text.substring(from, from + length);
                for (int sign = 0; sign < SIGNS.length(); sign++) {
                    if (shown.indexOf(SIGNS.charAt(sign)) >= 0
                            && !charset.newEncoder().canEncode(SIGNS.charAt(sign))) {
                        shown = shown.replace(SIGNS.charAt(sign), LIKENESSES.charAt(sign));
                    }
                }
                super.write(shown, 0, length);
            }
        };
    }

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
