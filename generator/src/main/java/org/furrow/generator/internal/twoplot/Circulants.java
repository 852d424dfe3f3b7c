package org.furrow.generator.internal.twoplot;

import com.google.common.base.Joiner;
import com.google.common.math.IntMath;
import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Designs;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.support.algebra.Vectors;

/**
 * The connected circulant designs of one size. Their latent roots have a closed form: root j is the sum over the steps s
 * of 1 - cos(2 pi j s / n), where the step n / 2 counts half. Multiplying all steps by a number prime to n only renames
 * the treatments, so of such designs only the one with the smallest steps is kept.
 */
public final class Circulants {
    /** The work allowed, in roots computed. It covers every set of steps up to 50 treatments. */
    private static final long WORK = 70_000_000;

    private static final int MOST_STARTS = 200;
    private static final double ZERO = 1e-9;

    private final int n;
    private final int replicates;
    /** The longest step that gives two partners. */
    private final int longest;

    private final int[] multipliers;
    /** For each step, its part in roots 1 to n / 2; the other roots mirror these. */
    private final double[][] parts;

    /** For 2 &lt;= replicates &lt; treatments, with an even product. */
    Circulants(int treatments, int replicates) {
        this.n = treatments;
        this.replicates = replicates;
        this.longest = (n - 1) / 2;
        this.multipliers = IntStream.rangeClosed(2, n / 2)
                .filter(a -> IntMath.gcd(a, n) == 1)
                .toArray();
        double[] cosines = new double[n];
        Arrays.setAll(cosines, i -> StrictMath.cos(2 * Math.PI * i / n));
        this.parts = new double[n / 2 + 1][n / 2];
        for (int step = 1; step <= n / 2; step++) {
            for (int j = 1; j <= n / 2; j++) {
                parts[step][j - 1] = (1 - cosines[j * step % n]) / (2 * step == n ? 2 : 1);
            }
        }
    }

    /** Whether there are few enough sets of steps to try them all. */
    boolean exhaustive() {
        return LongMath.binomial(longest, replicates / 2) <= WORK / (n / 2);
    }

    /** Every design if the enumeration is {@linkplain #exhaustive exhaustive}, else the best that exchange finds. */
    List<Candidate> all() {
        List<Candidate> found = new ArrayList<>();
        if (exhaustive()) {
            extend(new int[replicates / 2], 0, new boolean[n], steps -> {
                double efficiency = efficiency(roots(steps));
                if (efficiency > 0) {
                    found.add(candidate(steps.clone(), efficiency));
                }
            });
        } else {
            found.add(byExchange());
        }
        return found;
    }

    private void extend(int[] steps, int filled, boolean[] chosen, Consumer<int[]> visitor) {
        if (filled == steps.length) {
            if (isSmallest(chosen)) {
                visitor.accept(steps);
            }
            return;
        }
        int last = longest - (steps.length - filled - 1);
        for (int step = filled == 0 ? 1 : steps[filled - 1] + 1; step <= last; step++) {
            // Some multiplier takes a step to its common factor with n, so the smallest step divides n.
            if (filled > 0 || n % step == 0) {
                steps[filled] = step;
                mark(chosen, step, true);
                extend(steps, filled + 1, chosen, visitor);
                mark(chosen, step, false);
            }
        }
    }

    private void mark(boolean[] chosen, int step, boolean value) {
        chosen[step] = value;
        chosen[n - step] = value;
    }

    private boolean isSmallest(boolean[] chosen) {
        for (int multiplier : multipliers) {
            int step = 1;
            while (step <= longest && chosen[step] == chosen[step * multiplier % n]) {
                step++;
            }
            if (step <= longest && !chosen[step]) {
                return false;
            }
        }
        return true;
    }

    /** Climbs from seeded random sets of steps, each holding step 1 and so connected. */
    private Candidate byExchange() {
        int count = replicates / 2;
        long starts = Math.max(1, Math.min(MOST_STARTS, WORK / (3L * count * longest * longest)));
        SplitMix64 random = new SplitMix64(0);
        List<Candidate> summits = new ArrayList<>();
        for (int start = 0; start < starts; start++) {
            int[] steps = IntStream.rangeClosed(1, longest).toArray();
            for (int i = 1; i < count; i++) {
                swap(steps, i, i + random.nextInt(longest - i));
            }
            summits.add(climb(steps, count));
        }
        return summits.stream().reduce(Candidate::unlessBeatenBy).orElseThrow();
    }

    /** Exchanges the first {@code count} steps with the others for as long as that helps. */
    private Candidate climb(int[] steps, int count) {
        double[] roots = roots(Arrays.copyOf(steps, count));
        double best = efficiency(roots);
        double[] trial = new double[roots.length];
        double before;
        do {
            before = best;
            for (int in = 0; in < count; in++) {
                for (int out = count; out < steps.length; out++) {
                    System.arraycopy(roots, 0, trial, 0, roots.length);
                    Vectors.addMultiple(trial, -1, parts[steps[in]]);
                    Vectors.addMultiple(trial, 1, parts[steps[out]]);
                    double efficiency = efficiency(trial);
                    if (efficiency > best + ZERO) {
                        best = efficiency;
                        System.arraycopy(trial, 0, roots, 0, roots.length);
                        swap(steps, in, out);
                    }
                }
            }
        } while (best > before);
        return candidate(Arrays.copyOf(steps, count), best);
    }

    private static void swap(int[] steps, int i, int j) {
        int kept = steps[i];
        steps[i] = steps[j];
        steps[j] = kept;
    }

    private double[] roots(int[] steps) {
        double[] roots = replicates % 2 == 1 ? parts[n / 2].clone() : new double[n / 2];
        for (int step : steps) {
            Vectors.addMultiple(roots, 1, parts[step]);
        }
        return roots;
    }

    private double efficiency(double[] roots) {
        double reciprocals = 0;
        for (int j = 0; j < roots.length; j++) {
            if (roots[j] < ZERO) {
                return 0;
            }
            reciprocals += (j < longest ? 2 : 1) / roots[j];
        }
        return (n - 1) / (replicates * reciprocals);
    }

    private Candidate candidate(int[] steps, double efficiency) {
        return new Candidate(efficiency, () -> circulant(steps));
    }

    private Design circulant(int[] steps) {
        IntStream half = replicates % 2 == 1 ? IntStream.of(n / 2) : IntStream.empty();
        return Designs.find(id(
                        n, IntStream.concat(Arrays.stream(steps), half).boxed().toList()))
                .orElseThrow();
    }

    /** An ID of the circulant with these steps. */
    public static String id(int treatments, List<Integer> steps) {
        return "circulant-" + treatments + "-" + Joiner.on('.').join(steps);
    }
}
