package org.furrow.generator.internal.interchange;

import java.util.concurrent.CancellationException;
import org.furrow.catalogue.Progress;

/** The steps that a search may take. Steps are counted, never seconds, so every machine finds the same design. */
public final class Budget {
    /** What a search calls itself when it reports progress. */
    public static final String STAGE = "Searching for a design";

    private static final long STEPS_BETWEEN_REPORTS = 100_000_000;

    private final long steps;
    private final Progress progress;
    private long spent;
    private long nextReport;

    public Budget(long steps, Progress progress) {
        this.steps = steps;
        this.progress = progress;
    }

    /** Ends the work of a thread that has been interrupted. */
    public static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The search was interrupted.");
        }
    }

    public long left() {
        return steps - spent;
    }

    /** Counts steps, reports progress now and then, and throws if the search was cancelled. */
    public void spend(long taken) {
        spent += taken;
        if (spent >= nextReport) {
            nextReport = spent + STEPS_BETWEEN_REPORTS;
            stopIfInterrupted();
            progress.report(STAGE, Math.min(1, (double) spent / steps));
        }
    }
}
