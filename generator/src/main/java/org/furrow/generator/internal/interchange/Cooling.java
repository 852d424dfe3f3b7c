package org.furrow.generator.internal.interchange;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.furrow.generator.internal.SplitMix64;

/**
 * Annealing by heat bath. A plot is drawn, and stays or is swapped with another with a chance proportional to
 * exp(-change / temperature). The temperature is steered so that a falling share of draws goes uphill, so it needs no
 * scale.
 *
 * @param hot the share at the start
 * @param cold the share at the end, after which only downhill swaps are made
 */
public record Cooling(double hot, double cold) {
    private static final double WARM_SHARE = 0.93;
    private static final double STEERING = 0.05;

    /**
     * Quantiles of the Gumbel distribution. The least change, once such noise is taken off each, is a heat-bath draw.
     */
    private static final double[] NOISE = IntStream.range(0, 4096)
            .mapToDouble(i -> -StrictMath.log(-StrictMath.log((i + 0.5) / 4096)))
            .toArray();

    /**
     * Searches from an arrangement, which is changed, and returns the best state met. One in which some entries cannot
     * be compared is returned as it is.
     *
     * @param steps this run's share of the budget
     * @param floor a criterion that cannot be beaten, at which the search ends
     */
    public Scored run(Arrangement arrangement, long steps, double floor, SplitMix64 random, Budget budget) {
        Interchange interchange = new Interchange(arrangement);
        Scored best = new Scored(arrangement.entries(), interchange.criterion());
        long start = interchange.steps();
        budget.spend(start);
        double temperature = 0;
        while (interchange.steps() - start < steps && Double.isFinite(interchange.criterion()) && !best.meets(floor)) {
            long before = interchange.steps();
            double elapsed = (before - start) / (WARM_SHARE * steps);
            double neutral = Scored.TIE * interchange.criterion();
            int plot = arrangement.draw(random);
            double[] changes = interchange.scan(plot);
            int other = choose(arrangement, plot, changes, elapsed < 1 ? temperature : 0, neutral, random);
            boolean uphill = other != plot && changes[other % changes.length] > neutral;
            if (other != plot) {
                interchange.swap(plot, other);
            }
            if (temperature == 0) {
                temperature = other == plot ? leastRise(changes, neutral) / 10 : 0;
            } else {
                double share = hot * StrictMath.pow(cold / hot, elapsed);
                temperature *= 1 + STEERING * (uphill ? share - 1 : share);
                temperature = Math.min(temperature, interchange.criterion());
            }
            if (interchange.criterion() < best.criterion() - neutral) {
                best = new Scored(arrangement.entries(), interchange.criterion());
            }
            budget.spend(interchange.steps() - before);
        }
        return best;
    }

    /** The plot to swap with, which is the plot itself if it stays. */
    private static int choose(
            Arrangement arrangement,
            int plot,
            double[] changes,
            double temperature,
            double neutral,
            SplitMix64 random) {
        int first = plot - plot % changes.length;
        double reach = temperature * NOISE[NOISE.length - 1];
        int chosen = plot;
        double least = -temperature * noise(random);
        for (int i = 0; i < changes.length; i++) {
            if (changes[i] - reach < least && Math.abs(changes[i]) > neutral && arrangement.allows(plot, first + i)) {
                double noisy = changes[i] - temperature * noise(random);
                if (noisy < least) {
                    least = noisy;
                    chosen = first + i;
                }
            }
        }
        return chosen;
    }

    private static double noise(SplitMix64 random) {
        return NOISE[random.nextInt(NOISE.length)];
    }

    /** The least change that is uphill and finite, or zero if there is none. */
    private static double leastRise(double[] changes, double neutral) {
        return Arrays.stream(changes)
                .filter(change -> change > neutral && Double.isFinite(change))
                .min()
                .orElse(0);
    }
}
