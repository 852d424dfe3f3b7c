package org.furrow.generator.internal.search;

import static org.furrow.generator.internal.interchange.Budget.stopIfInterrupted;

import com.google.common.base.Throwables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Budget;

/**
 * Runs the walks of one search side by side. Each has its own random numbers and budget, and results are read in a
 * fixed order, so the number of threads changes nothing but the time. The calling thread waits and reports progress.
 */
final class ParallelWalks {

    private static final long MILLISECONDS_BETWEEN_REPORTS = 100;

    private final int threads;
    private final long budget;
    private final Progress progress;
    private final AtomicLong done = new AtomicLong();

    /** One walk to make. Its start is empty if no connected design of its kind turned up. */
    record WalkTask(Supplier<Optional<Walk>> start, Annealing schedule, long steps, SplitMix64 random) {}

    /** Prepares for rounds that take about {@code budget} steps in all. */
    ParallelWalks(int threads, long budget, Progress progress) {
        this.threads = threads;
        this.budget = budget;
        this.progress = progress;
    }

    /** The result of each run, in order. The list ends early at the first criterion at or below the floor. */
    List<Optional<ScoredDesign>> run(List<WalkTask> runs, double floor) {
        stopIfInterrupted();
        ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
            Thread thread = new Thread(task, "furrow-search");
            thread.setDaemon(true);
            return thread;
        });
        try {
            List<Future<Optional<ScoredDesign>>> started = runs.stream()
                    .map(run -> pool.submit(() -> walk(run, floor)))
                    .toList();
            List<Optional<ScoredDesign>> results = new ArrayList<>();
            for (Future<Optional<ScoredDesign>> future : started) {
                Optional<ScoredDesign> result = await(future);
                results.add(result);
                if (result.isPresent() && result.get().criterion() <= floor) {
                    break;
                }
            }
            return results;
        } finally {
            pool.shutdownNow();
        }
    }

    private Optional<ScoredDesign> walk(WalkTask run, double floor) {
        return run.start()
                .get()
                .map(walk -> run.schedule().run(walk, run.steps(), floor, run.random(), steps -> {
                    done.addAndGet(steps);
                    stopIfInterrupted();
                }));
    }

    private Optional<ScoredDesign> await(Future<Optional<ScoredDesign>> future) {
        while (true) {
            progress.report(Budget.STAGE, Math.min(1, (double) done.get() / budget));
            try {
                return future.get(MILLISECONDS_BETWEEN_REPORTS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException stillRunning) {
                stopIfInterrupted();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                stopIfInterrupted();
            } catch (ExecutionException e) {
                Throwables.throwIfUnchecked(e.getCause() == null ? e : e.getCause());
                throw new IllegalStateException(e);
            }
        }
    }
}
