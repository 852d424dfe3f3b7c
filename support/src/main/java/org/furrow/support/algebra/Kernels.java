package org.furrow.support.algebra;

/** Has the algebra's inner loops compiled before they are needed. */
public final class Kernels {
    /** The compiler fits a loop to the lengths that it has seen, and only long ones get its widest instructions. */
    private static final int LENGTH = 256;

    private static final int CALLS = 1000;

    private Kernels() {}

    /** Runs them on zeros for some milliseconds. */
    public static void warmUp() {
        double[][] rows = Vectors.alignedRows(5, LENGTH);
        double[] target = rows[4];
        for (int call = 0; call < CALLS; call++) {
            Vectors.subtractFour(target, LENGTH, rows[0], rows, 0);
            Vectors.addFourInTurn(target, LENGTH, rows[0], rows, 0);
            Vectors.addCombination(target, rows[0], 0, rows, 0, 4);
            Vectors.addMultiple(target, 0, rows[0]);
            Vectors.scale(target, 0);
            Vectors.dot(target, target);
        }
    }
}
