package org.furrow.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
    @ParameterizedTest
    @CsvSource({
        "1.05025, 4, 1.0503",
        "1.05024999999999, 4, 1.0503",
        "-1.05024999999999, 4, -1.0503",
        "1.0502499, 4, 1.0502",
        "2.5, 0, 3",
        "-0.004, 2, 0.00",
        "123456789.125, 2, 123456789.13"
    })
    void aTieRoundsAwayFromZeroWhateverItsLastBits(double value, int decimals, String text) {
        assertThat(Numbers.fixed(value, decimals)).isEqualTo(text);
    }
}
