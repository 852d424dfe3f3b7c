package org.furrow.analyzer.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparisonRulesTest {
    /** From R's ptukey. The first row is exact, 1 - t / sqrt(2 + t²) with t² = 4.5, where ptukey is 4e-5 off. */
    @ParameterizedTest
    @CsvSource({
        "3, 2, 2, 0.1679497",
        "3.5, 3, 10, 0.0771033",
        "5, 20, 5.5, 0.2700109",
        "6, 250, 170, 0.2768948",
        "4, 12, 5000, 0.1682657"
    })
    void studentizedRange(double q, int k, double df, double tail) {
        assertThat(new StudentizedRange(k).tail(q, df)).isCloseTo(tail, within(2e-6));
    }

    /** From R's qt. */
    @ParameterizedTest
    @CsvSource({
        "0.05, 0.2, 768848.4797012",
        "0.05, 1, 12.70620473617",
        "0.05, 2.5, 3.574654842004",
        "0.05, 96, 1.984984311522",
        "0.05, 97, 1.984723186014",
        "1e-6, 520, 4.950880127749",
        "0.05, 200, 1.971896223634",
        "0.05, 1e6, 1.959966356814",
        "1e-7, 2.5, 729.7680100845",
        "1e-7, 17.3, 8.697826851089",
        "1e-7, 1e6, 5.326763003413"
    })
    void criticalT(double probability, double df, double t) {
        assertThat(Tails.criticalT(probability, df)).isCloseTo(t, within(1e-8 * t));
    }

    @Test
    void lettersOfAChain() {
        boolean[][] differ = {{false, false, true}, {false, false, false}, {true, false, false}};
        assertThat(Letters.of(differ)).containsExactly("a", "ab", "b");
    }

    @Test
    void entriesShareALetterExactlyIfTheyDoNotDiffer() {
        Random random = new Random(1);
        for (int run = 0; run < 50; run++) {
            boolean[][] differ = new boolean[9][9];
            for (int a = 0; a < 9; a++) {
                for (int b = 0; b < a; b++) {
                    differ[a][b] = random.nextInt(8) < a - b;
                    differ[b][a] = differ[a][b];
                }
            }
            List<String> letters = Letters.of(differ);
            for (int a = 0; a < 9; a++) {
                for (int b = 0; b < 9; b++) {
                    String other = letters.get(b);
                    assertThat(letters.get(a).chars().anyMatch(letter -> other.indexOf(letter) >= 0))
                            .isEqualTo(!differ[a][b]);
                }
            }
        }
    }
}
