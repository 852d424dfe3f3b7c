package org.furrow.generator.internal.interchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleFunction;
import org.furrow.generator.internal.SplitMix64;

/** Checks the low-rank updates of an arrangement against a criterion that is computed from scratch. */
public final class Swaps {
    private Swaps() {}

    /** Makes random swaps, and compares both the change that was foreseen and the criterion that is carried along. */
    public static void follow(Arrangement arrangement, ToDoubleFunction<int[]> dense, int swaps) {
        SplitMix64 random = new SplitMix64(5);
        Interchange interchange = new Interchange(arrangement);
        assertThat(interchange.criterion())
                .isCloseTo(dense.applyAsDouble(arrangement.entries()), withinPercentage(1e-7));
        int made = 0;
        while (made < swaps) {
            int plot = arrangement.draw(random);
            double[] changes = interchange.scan(plot);
            int index = random.nextInt(changes.length);
            int other = plot - plot % changes.length + index;
            if (other != plot && arrangement.allows(plot, other) && changes[index] < interchange.criterion() / 4) {
                double foreseen = interchange.criterion() + changes[index];
                interchange.swap(plot, other);
                double expected = dense.applyAsDouble(arrangement.entries());
                assertThat(foreseen).isCloseTo(expected, withinPercentage(1e-6));
                assertThat(interchange.criterion()).isCloseTo(expected, withinPercentage(1e-6));
                made++;
            }
        }
    }
}
