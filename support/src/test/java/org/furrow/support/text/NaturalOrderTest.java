package org.furrow.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NaturalOrderTest {
    @Test
    void numbersComeFirstAndDigitsCountByValue() {
        List<String> ordered =
                List.of("-5", "0", "00", "0.15", "0.2", "9", "10", "1a", "G", "G02", "G2", "G10", "G10b", "H");
        assertThat(ordered.stream().sorted().sorted(NaturalOrder.OF_TEXT)).containsExactlyElementsOf(ordered);
    }

    @Test
    void aWholeListGetsTheSameOrder() {
        Random random = new Random(1);
        List<String> names = Stream.generate(() -> random.ints(random.nextInt(6), 0, 9)
                        .mapToObj(place -> "0019-.G/é".substring(place, place + 1))
                        .collect(Collectors.joining()))
                .limit(3000)
                .toList();

        assertThat(NaturalOrder.indexesOf(names).stream().map(names::get))
                .containsExactlyElementsOf(
                        names.stream().sorted(NaturalOrder.OF_TEXT).toList());
    }
}
