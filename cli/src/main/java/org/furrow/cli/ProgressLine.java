package org.furrow.cli;

import java.io.Console;
import java.io.PrintWriter;
import java.time.Duration;
import org.furrow.catalogue.Progress;

/** One line on a terminal that is rewritten as work goes on. Work that ends quickly shows nothing. */
final class ProgressLine implements Progress, AutoCloseable {
    private static final long FIRST_AFTER = Duration.ofSeconds(1).toNanos();
    private static final long THEN_EVERY = Duration.ofMillis(200).toNanos();

    private final PrintWriter terminal;
    private final boolean visible;
    private long due = System.nanoTime() + FIRST_AFTER;
    private int width;

    ProgressLine(PrintWriter terminal, boolean visible) {
        this.terminal = terminal;
        this.visible = visible;
    }

    /** Whether a person is watching. From Java 22 a pipe may have a console too, and {@code isTerminal} tells. */
    @SuppressWarnings("SystemConsoleNull")
    static boolean onTerminal() {
        Console console = System.console();
        try {
            return console != null
                    && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        if (visible && System.nanoTime() - due >= 0) {
            due = System.nanoTime() + THEN_EVERY;
            show(stage + " " + Math.round(100 * fraction) + "%");
        }
    }

    @Override
    public synchronized void close() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String text) {
        terminal.print("\r" + " ".repeat(width) + "\r" + text);
        terminal.flush();
        width = text.length();
    }
}
