package org.furrow.support.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0|0 plots",
                "1|1 plot",
                "999|999 plots",
                "1000|1,000 plots",
                "-100|-100 plots",
                "-1234567|-1,234,567 plots"
            })
    void aCountGroupsItsThousands(long count, String text) {
        assertThat(Words.count(count, "plot")).isEqualTo(text);
    }
}
