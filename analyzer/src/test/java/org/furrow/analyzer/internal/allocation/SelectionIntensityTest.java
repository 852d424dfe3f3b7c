package org.furrow.analyzer.internal.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionIntensityTest {
    @Test
    void matchesTheClosedFormsOfSmallSamples() {
        double root = Math.sqrt(Math.PI);
        assertThat(SelectionIntensity.of(1, 2)).isCloseTo(1 / root, within(1e-11));
        assertThat(SelectionIntensity.of(1, 3)).isCloseTo(1.5 / root, within(1e-11));
        assertThat(SelectionIntensity.of(2, 3)).isCloseTo(0.75 / root, within(1e-11));
        assertThat(SelectionIntensity.of(1, 4))
                .isCloseTo(6 * Math.atan(Math.sqrt(2)) / (Math.PI * root), within(1e-11));
    }

    /** From R's integrate(), applied to the density of each order statistic in turn. */
    @ParameterizedTest
    @CsvSource({
        "1, 10, 1.538752731",
        "3, 10, 1.065389627",
        "9, 10, 0.170972526",
        "10, 196, 2.031550976",
        "1, 1000, 3.241435769",
        "50, 5000, 2.661512188",
        "1, 1000000, 4.862897486",
        "2500, 5000, 0.797759245"
    })
    void isTheMeanOfTheTopOrderStatistics(int selected, int entries, double expected) {
        assertThat(SelectionIntensity.of(selected, entries)).isCloseTo(expected, within(1e-7));
    }
}
