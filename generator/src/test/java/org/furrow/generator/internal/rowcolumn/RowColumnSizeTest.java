package org.furrow.generator.internal.rowcolumn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.OptionalInt;
import org.furrow.catalogue.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowColumnSizeTest {
    private static final OptionalInt OPEN = OptionalInt.empty();

    @ParameterizedTest
    @CsvSource({
        "25, 3, false, 5, 5",
        "36, 2, false, 6, 6",
        "47, 3, false, 6, 8",
        "51, 3, false, 6, 9",
        "1000, 2, false, 25, 40",
        "16, 6, true, 3, 6"
    })
    void choosesAShape(int entries, int replicates, boolean latinized, int rows, int columns) {
        assertThat(RowColumnSize.of(entries, replicates, OPEN, OPEN, latinized))
                .isEqualTo(new RowColumnSize(entries, replicates, rows, columns, latinized));
    }

    @Test
    void oneSideGivesTheOther() {
        assertThat(RowColumnSize.of(47, 2, OptionalInt.of(5), OPEN, false).columns())
                .isEqualTo(10);
        assertThat(RowColumnSize.of(47, 2, OPEN, OptionalInt.of(4), false).rows())
                .isEqualTo(12);
        assertThatThrownBy(() -> RowColumnSize.of(47, 2, OPEN, OptionalInt.of(0), false))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("columns must be from 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "50 | 3 | 6 | 8 | false | 48 places, too few for 50 entries | 3 replicates of 6 x 9, or 3 replicates of 7 x 8",
                "50 | 3 | 8 | 8 | false | 64 places, too many for 50 entries | 3 replicates of 7 x 8",
                "12 | 2 | 2 | 6 | false | cannot separate 12 entries | 2 replicates of 4 x 3, or 3 replicates of 2 x 6",
                "4 | 2 | 2 | 2 | false | cannot separate 4 entries | Use 3 replicates of 2 x 2 (",
                "24 | 4 | 8 | 3 | true | must stand twice in one | 3 replicates of 8 x 3 (rows x columns). Or leave out",
                "4 | 3 | 2 | 2 | true | must stand twice in one | one. Leave out --latinize.",
                "900 | 26 | 30 | 30 | false | more than 1,500 rows and columns | 25 replicates of 30 x 30",
                "3 | 3 | 2 | 2 | false | not 3 | from 4 to 5,000"
            })
    void refusalsNameTheNearest(
            int entries, int replicates, int rows, int columns, boolean latinized, String cause, String cure) {
        assertThatThrownBy(() -> new RowColumnSize(entries, replicates, rows, columns, latinized))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(cause, cure);
    }
}
