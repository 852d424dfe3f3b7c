package org.furrow.analyzer.internal.allocation;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;

/**
 * The expected mean of the k largest of v standard normal values.
 *
 * <p>A value z is among the k largest if it exceeds Z, the k-th largest of the other v - 1. The integral of z phi(z)
 * above Z is phi(Z), so the mean is {@code (v / k) E[phi(Z)]}, where Z has a density proportional to {@code
 * Phi(z)^(v-1-k) (1 - Phi(z))^(k-1) phi(z)}.
 *
 * <p>The integral is taken by the trapezoidal rule, which converges geometrically for so smooth a bell. A search asks
 * for thousands of them, and on a fixed grid they share every value of Phi.
 */
public final class SelectionIntensity {
    /** The most that can be selected before the bell of Z gets narrower than a step of the grid. */
    public static final int MOST_SELECTED = 5000;

    private static final double STEP = 1.0 / 256;
    private static final int MIDDLE = 9 * 256;
    private static final int LAST = 2 * MIDDLE;
    private static final double NEGLIGIBLE = 1e-13;
    private static final double[] LOG_BELOW =
            IntStream.rangeClosed(0, LAST).mapToDouble(i -> logBelow(z(i))).toArray();
    private static final double[] PHI = IntStream.rangeClosed(0, LAST)
            .mapToDouble(i -> Math.exp(-z(i) * z(i) / 2) / Math.sqrt(2 * Math.PI))
            .toArray();

    private SelectionIntensity() {}

    /** For {@code 0 < selected < entries}. With one selected, it is the expected maximum. */
    public static double of(int selected, int entries) {
        double centre = Math.sqrt(2) * Erf.erfcInv(2.0 * selected / entries);
        int start = MIDDLE + (int) Math.round(centre / STEP);
        double peak = logDensity(start, selected, entries);
        double area = 1;
        double moment = PHI[start];
        for (int direction = -1; direction <= 1; direction += 2) {
            double weight = 1;
            for (int i = start + direction; i >= 0 && i <= LAST && weight > NEGLIGIBLE; i += direction) {
                weight = Math.exp(logDensity(i, selected, entries) - peak);
                area += weight;
                moment += weight * PHI[i];
            }
        }
        return moment / area * entries / selected;
    }

    private static double logDensity(int i, int selected, int entries) {
        return (entries - 1 - selected) * LOG_BELOW[i] + (selected - 1) * LOG_BELOW[LAST - i] - z(i) * z(i) / 2;
    }

    private static double logBelow(double z) {
        double tail = Erf.erfc(Math.abs(z) / Math.sqrt(2)) / 2;
        return z < 0 ? Math.log(tail) : Math.log1p(-tail);
    }

    private static double z(int i) {
        return (i - MIDDLE) * STEP;
    }
}
