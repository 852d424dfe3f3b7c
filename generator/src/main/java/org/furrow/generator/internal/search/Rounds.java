package org.furrow.generator.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.SplitMix64;
import org.jspecify.annotations.Nullable;

/**
 * Runs the walks of one search on all cores. Each has its own random numbers and budget, and results are read in a
 * fixed order, so the number of cores changes nothing but the time.
 */
final class Rounds {
    private static final String STAGE = "Searching for a design";

    private final long budget;
    private final Progress progress;
    private final Thread caller = Thread.currentThread();
    private final AtomicLong done = new AtomicLong();
    private final AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();

    /** One walk to make. Its start is empty if no connected design of its kind turned up. */
    record Run(Supplier<Optional<Walk>> start, Annealing schedule, long steps, SplitMix64 random) {}

    /** Prepares for rounds that take about {@code budget} steps in all. */
    Rounds(long budget, Progress progress) {
        this.budget = budget;
        this.progress = progress;
    }

    /** Throws if the search was cancelled. */
    void pause() {
        RuntimeException failed = failure.get();
        if (failed != null) {
            throw failed;
        }
        if (caller.isInterrupted()) {
            throw new CancellationException("The search was interrupted.");
        }
        progress.report(STAGE, Math.min(1, (double) done.get() / budget));
    }

    /** The result of each run, in order. The list ends early at the first criterion at or below the floor. */
    List<Optional<Found>> run(List<Run> runs, double floor) {
        AtomicReferenceArray<Optional<Found>> results = new AtomicReferenceArray<>(runs.size());
        AtomicInteger next = new AtomicInteger();
        AtomicInteger wanted = new AtomicInteger(runs.size());
        int workers = Math.min(runs.size(), Runtime.getRuntime().availableProcessors());
        IntStream.range(0, workers).parallel().forEach(worker -> {
            try {
                for (int i = next.getAndIncrement(); i < wanted.get(); i = next.getAndIncrement()) {
                    results.set(i, walk(runs.get(i), floor, i, wanted));
                }
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
            }
        });
        pause();
        List<Optional<Found>> ordered = new ArrayList<>();
        for (int i = 0; i < wanted.get(); i++) {
            ordered.add(results.get(i));
        }
        return ordered;
    }

    private Optional<Found> walk(Run run, double floor, int index, AtomicInteger wanted) {
        pause();
        Optional<Found> found = run.start().get().map(walk -> run.schedule()
                .run(walk, run.steps(), floor, run.random(), steps -> {
                    done.addAndGet(steps);
                    pause();
                    return index < wanted.get();
                }));
        if (found.filter(best -> best.criterion() <= floor).isPresent()) {
            wanted.accumulateAndGet(index + 1, Math::min);
        }
        return found;
    }
}
