package org.furrow.support.algebra;

/** Has the algebra's inner loops compiled before they are needed. */
public final class Kernels {
    private static final int SIZE = 160;
    private static final int ROUNDS = 3;

    private Kernels() {}

    /** Runs them on made-up numbers in the background, which saves about a twentieth of a spatial analysis. */
    public static void warmUp() {
        Thread thread = new Thread(Kernels::exercise, "warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private static void exercise() {
        for (int round = 0; round < ROUNDS; round++) {
            SymmetricMatrix matrix = new SymmetricMatrix(SIZE);
            for (int i = 0; i < SIZE; i++) {
                matrix.add(i, i, 1);
            }
            matrix.invert(new double[SIZE]);
            double[][] rows = matrix.rows();
            for (double[] row : rows) {
                Vectors.addCombination(matrix.times(row), row, 0, rows, 0, SIZE / 4);
            }
        }
    }
}
