package org.furrow.site.internal.app;

import com.google.common.base.Stopwatch;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.furrow.catalogue.Progress;

/** One piece of work that may be long. It stops at its next report of progress once it is cancelled. */
final class Job implements Progress {
    private final String title;
    private final Reply back;
    private final CompletableFuture<Reply> reply = new CompletableFuture<>();
    private final Stopwatch clock = Stopwatch.createStarted();
    private String stage = "";
    private double fraction;
    private boolean cancelled;
    private boolean saving;

    /** A job that answers with {@code back}, the page that it came from, if it is cancelled. */
    Job(String title, Reply back) {
        this.title = title;
        this.back = back;
    }

    @Override
    public synchronized void report(String stage, double fraction) {
        if (cancelled) {
            throw new CancellationException();
        }
        this.stage = stage;
        this.fraction = fraction;
    }

    /** Marks the point after which the work cannot be cancelled, so that cancelled work has saved nothing. */
    synchronized void beginSaving() {
        report("Saving", 1);
        saving = true;
    }

    synchronized void cancel() {
        if (!saving) {
            cancelled = true;
            reply.complete(back);
        }
    }

    CompletableFuture<Reply> reply() {
        return reply;
    }

    synchronized Jobs.Waiting waiting(String id, String file) {
        return new Jobs.Waiting(
                id,
                title,
                stage,
                (int) Math.round(100 * fraction),
                clock.elapsed().toSeconds(),
                file);
    }
}
