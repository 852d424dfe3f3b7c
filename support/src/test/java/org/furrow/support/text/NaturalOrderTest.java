package org.furrow.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    @Test
    void numbersComeFirstAndDigitsCountByValue() {
        List<String> ordered =
                List.of("-5", "0", "00", "0.15", "0.2", "9", "10", "1a", "G", "G02", "G2", "G10", "G10b", "H");
        assertThat(ordered.stream().sorted().sorted(NaturalOrder.OF_TEXT)).containsExactlyElementsOf(ordered);
    }
}
