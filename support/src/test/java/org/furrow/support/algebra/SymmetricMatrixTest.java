package org.furrow.support.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SymmetricMatrixTest {
    /** The Laplacian of a connected graph with random weights. Its last column depends on the others. */
    private static SymmetricMatrix laplacian(int size) {
        SymmetricMatrix matrix = new SymmetricMatrix(size);
        Random random = new Random(size);
        for (int link = 0; link < 20 * size; link++) {
            int i = random.nextInt(size);
            int j = (i + 1 + random.nextInt(size - 1)) % size;
            double weight = random.nextDouble();
            matrix.add(i, i, weight);
            matrix.add(j, j, weight);
            matrix.add(i, j, -weight);
        }
        return matrix;
    }

    private static SymmetricMatrix inverted(int size) {
        SymmetricMatrix matrix = laplacian(size);
        double[] smallest = new double[size];
        Arrays.fill(smallest, 1e-8);
        assertThat(matrix.invert(smallest).dependent()).containsExactly(size - 1);
        return matrix;
    }

    /** The sizes fill part of a panel, one panel, several tiles, and tiles on several cores. */
    @ParameterizedTest
    @ValueSource(ints = {5, 48, 49, 97, 301, 1100})
    void theInverseSolvesTheEquations(int size) {
        double[] x = new Random(1).doubles(size).toArray();
        x[size - 1] = 0;

        assertThat(inverted(size).timesInParts(laplacian(size).times(x))).containsExactly(x, within(1e-10));
    }

    /** The IDs of searched designs rest on these bits. The fingerprints are those of release 0.1.0. */
    @ParameterizedTest
    @CsvSource({
        "5, -6322455658499643470",
        "48, -2604141260462136995",
        "49, -4941696844226966331",
        "301, -8497851177755876311",
        "1100, -5398553162374461412"
    })
    void roundsAsTheFirstReleaseDid(int size, long fingerprint) {
        SymmetricMatrix inverse = inverted(size);
        long found = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j <= i; j++) {
                found = 31 * found + Double.doubleToLongBits(inverse.get(i, j) + 0.0);
            }
        }

        assertThat(found).isEqualTo(fingerprint);
    }
}
