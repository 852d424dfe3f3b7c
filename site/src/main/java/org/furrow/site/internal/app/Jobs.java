package org.furrow.site.internal.app;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/** Runs work aside. Quick work is answered at once; for the rest the browser gets a page of progress. */
public final class Jobs implements AutoCloseable {
    private static final Duration FIRST_WAIT = Duration.ofMillis(1500);
    private static final Duration LATER_WAIT = Duration.ofMillis(300);
    private static final int MOST_AT_ONCE = 4;
    private static final int MOST_KEPT = 32;

    private final AppPages pages;
    private final ExecutorService threads = Executors.newFixedThreadPool(
            MOST_AT_ONCE,
            new ThreadFactoryBuilder().setDaemon(true).setNameFormat("work-%d").build());
    private final Cache<String, Job> slow = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(MOST_KEPT)
            .<String, Job>removalListener(
                    forgotten -> Optional.ofNullable(forgotten.getValue()).ifPresent(Job::cancel))
            .build();

    /**
     * The page of progress.
     *
     * @param percent how much of the stage is done
     * @param seconds how long the work has taken so far
     * @param file the name of the file that is ready; empty while the work goes on
     */
    public record Waiting(String id, String title, String stage, int percent, long seconds, String file) {}

    Jobs(AppPages pages) {
        this.pages = pages;
    }

    Reply run(String title, Reply back, Function<Job, Reply> work) {
        Job job = new Job(title, back);
        threads.execute(() -> job.reply().complete(outcome(job, back, work)));
        return await(job, FIRST_WAIT).orElseGet(() -> {
            String id = UUID.randomUUID().toString();
            slow.put(id, job);
            return new Reply.Redirect("/work/" + id);
        });
    }

    private Reply outcome(Job job, Reply back, Function<Job, Reply> work) {
        try {
            job.report("Starting", 0);
            return work.apply(job);
        } catch (CancellationException cancelled) {
            return back;
        } catch (RuntimeException | Error fault) {
            return pages.explain(fault);
        }
    }

    /** The progress of a job, or its answer. A file gets a page of its own, since saving it leaves a page in view. */
    Reply visit(String id, Form form) {
        Job job = find(id);
        return await(job, LATER_WAIT)
                .map(reply -> reply instanceof Reply.Download file && !form.has("download")
                        ? pages.show("work", job.waiting(id, file.name()))
                        : reply)
                .orElseGet(() -> pages.show("work", job.waiting(id, "")));
    }

    Reply cancel(String id) {
        find(id).cancel();
        return new Reply.Redirect("/work/" + id);
    }

    private Job find(String id) {
        return Optional.ofNullable(slow.getIfPresent(id))
                .orElseThrow(() -> Refusal.notFound("This work is no longer known. Go back and start it again."));
    }

    private static Optional<Reply> await(Job job, Duration time) {
        try {
            return Optional.of(job.reply().get(time.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException notYet) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        } catch (ExecutionException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        slow.invalidateAll();
        threads.shutdown();
    }
}
