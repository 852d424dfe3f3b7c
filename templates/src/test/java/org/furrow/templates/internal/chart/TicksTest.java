package org.furrow.templates.internal.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class TicksTest {
    @Test
    void labelsRoundValues() {
        assertThat(labels(Ticks.between(-0.13, 0.31, 5, "x"))).containsExactly("-0.1", "0.0", "0.1", "0.2", "0.3");
        assertThat(labels(Ticks.between(1e9, 3e9, 2, "x"))).containsExactly("1e9", "2e9", "3e9");
        assertThat(labels(Ticks.logarithmic(8, 120, "x"))).containsExactly("10", "20", "50", "100");
    }

    @Test
    void labelsReadBackAsTheirValuesAtAnyScaleAndOrigin() {
        Random random = new Random(3);
        for (int round = 0; round < 500; round++) {
            double span = Math.pow(10, 24 * random.nextDouble() - 12);
            double low = span * random.nextGaussian() * Math.pow(10, random.nextInt(10));
            Ticks ticks = Ticks.over(DoubleStream.of(low, Double.NaN, low + span), 6, "x");
            String less = ticks.title()
                    .substring(1)
                    .replace(",", "")
                    .replace(" − ", "")
                    .replace(" + ", "-");
            double origin = less.isEmpty() ? 0 : Double.parseDouble(less);
            assertThat(labels(ticks)).hasSizeBetween(2, 7).doesNotHaveDuplicates();
            assertThat(ticks.marks())
                    .allMatch(tick ->
                            Math.abs(origin + Double.parseDouble(tick.label().replace(",", "")) - tick.value())
                                    < span / 1000);
        }
    }

    @Test
    void centresAValueThatDoesNotVary() {
        for (double value : new double[] {0, 5, -1e9, 1e-6}) {
            assertThat(Ticks.over(DoubleStream.of(value, value), 6, "x")
                            .along(0, 100)
                            .at(value))
                    .isBetween(49.9, 50.1);
        }
    }

    private static List<String> labels(Ticks ticks) {
        return ticks.marks().stream().map(Ticks.Tick::label).toList();
    }
}
