package org.furrow.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.furrow.generator.Verification.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BulletinCheckTest {
    private static List<String> having(Outcome outcome, Verification verification) {
        return verification.designs().stream()
                .flatMap(design -> design.comparisons().stream()
                        .filter(comparison -> comparison.outcome() == outcome)
                        .map(comparison -> design.reference() + " " + comparison.quantity()))
                .toList();
    }

    @Test
    void theShippedTablesDifferOnlyWhereKnown() {
        Verification verification = BulletinCheck.of(Bulletin.shipped());
        assertThat(verification.passed()).isTrue();
        assertThat(verification.designs()).hasSize(25);
        assertThat(having(Outcome.KNOWN_DIFFERENCE, verification))
                .containsExactlyInAnyOrder(
                        "1 efficiency factor",
                        "11 best of the pool",
                        "20 latent roots",
                        "21 latent roots",
                        "22 latent roots",
                        "4a blocks",
                        "4a mean variance");
        assertThat(having(Outcome.ILLEGIBLE, verification))
                .containsExactlyInAnyOrder("7 c11", "12 c11", "20 c11", "24 c11", "19 latent roots");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "| 0.542 |; | 0.543 |; 2 efficiency factor",
                "| 0.576 |; | 0.575 |; 1 efficiency factor",
                "| 110011 | 8; | 110011 | 9; 2 error df",
                "| 110011 |; | 110010 |; 2 plan",
                "| 10000100001 |; | 00010101000 |; 24 best of the pool",
                "| 10100101 |; | 11000011 |; 8 best of the pool",
                "0.3956044; 0.3956047; 2 c11",
                "| 1.599031 3.123490; | 1.599031 3.123940; 2 latent roots",
                "| 2.292893 3.0; | 2.292893 3.1; 4 latent roots",
                "| 2.633957 2.0; | 2.633957 2.5; 22 latent roots",
                "1,8 1,9; 1,7 1,9; 4a blocks",
                "| 8/5 |; | 9/5 |; '4a variance, apart'"
            })
    void aCorruptedValueFails(String printed, String corrupted, String named) {
        assertThat(Bulletin.shippedText()).containsOnlyOnce(printed);
        Verification verification =
                BulletinCheck.of(Bulletin.parse(Bulletin.shippedText().replace(printed, corrupted)));
        assertThat(verification.passed()).isFalse();
        assertThat(having(Outcome.UNEXPLAINED_DIFFERENCE, verification)).contains(named);
    }

    @Test
    void aKnownDifferenceDoesNotExcuseAWrongComputation() {
        assertThat(KnownDifference.explain("1", Verification.EFFICIENCY, "0.576", "0.576923"))
                .isPresent();
        assertThat(KnownDifference.explain("1", Verification.EFFICIENCY, "0.576", "0.586923"))
                .isEmpty();
    }
}
