package org.furrow.generator.internal.search;

import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.furrow.generator.internal.SplitMix64;

/**
 * Simulated annealing that needs no scale: the schedule sets the share of uphill proposals that are accepted, and the
 * temperature is steered to meet it. A walk that is caught in a deep minimum is thus warmed until it gets out.
 *
 * @param hot the share at the start
 * @param cold the share at the end, after which only downhill moves are made
 */
record Annealing(double hot, double cold) {
    private static final int STAGES = 64;
    private static final int COLD_STAGES = 2;
    private static final double STEERING = 0.03;
    private static final double[] EXPONENTIAL = IntStream.range(0, 1024)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / 1024))
            .toArray();
    private static final long STEPS_BETWEEN_REPORTS = 5_000_000;

    /**
     * Walks for a number of steps, and returns the best design met.
     *
     * @param floor a criterion that cannot be beaten
     * @param listener hears now and then of the steps done since it last heard, and may throw
     */
    ScoredDesign run(Walk walk, long steps, double floor, SplitMix64 random, LongConsumer listener) {
        double best = walk.criterion;
        double temperature = 0;
        long start = walk.steps;
        long reported = 0;
        int idle = 0;
        for (int stage = 0; stage < STAGES; stage++) {
            boolean warm = stage < STAGES - COLD_STAGES;
            double share = hot * StrictMath.pow(cold / hot, (double) stage / (STAGES - COLD_STAGES));
            long end = start + (steps - start) / STAGES * (stage + 1);
            while (walk.steps < end && best > floor && (warm || idle < 3 * walk.choices())) {
                double change = walk.propose(random);
                boolean accepted = change < 0;
                if (warm && !accepted && change < Double.POSITIVE_INFINITY) {
                    temperature = temperature > 0 ? temperature : change * Math.min(0.3, 10 * share);
                    accepted = change < temperature * EXPONENTIAL[(int) (random.nextLong() >>> 54)];
                    temperature *= 1 + STEERING * (accepted ? share - 1 : share);
                }
                idle = accepted ? 0 : idle + 1;
                if (accepted) {
                    walk.accept();
                }
                if (walk.criterion < best * (1 - Walk.NEUTRAL)) {
                    best = walk.criterion;
                    walk.keep();
                }
                if (walk.steps - reported > STEPS_BETWEEN_REPORTS) {
                    listener.accept(walk.steps - reported);
                    reported = walk.steps;
                }
            }
        }
        return new ScoredDesign(walk.kept(), best);
    }
}
