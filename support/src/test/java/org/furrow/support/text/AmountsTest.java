package org.furrow.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AmountsTest {
    @Test
    void numbersWithOneUnitAreAmounts() {
        assertThat(Amounts.of(List.of("0", "0,5 t", "2 t"))).contains(List.of(0.0, 0.5, 2.0));
        assertThat(Amounts.sorted(List.of("0.5", "-1", "0.25"))).containsExactly("-1", "0.25", "0.5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"V1 V2 V3", "1st 2nd 3rd", "1kg 2t", "1 1.0 2", "500 1,000", "none 50 100"})
    void othersAreNot(String levels) {
        assertThat(Amounts.of(List.of(levels.split(" ")))).isEmpty();
    }
}
