package org.furrow.analyzer.internal.engine;

import java.util.BitSet;
import java.util.Random;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix;
import org.furrow.analyzer.internal.engine.algebra.Equations;
import org.furrow.support.algebra.Vectors;

/**
 * The rank of a model's fixed terms, and what it leaves estimable. A dependent regression counts as left out of the
 * model. A function of the other effects is estimable if it is orthogonal to the null space of X, and one random vector
 * of that space tells so with probability 1.
 */
final class Rank {
    private static final double ZERO_BELOW = 1e-7;

    final int value;
    final BitSet dependent;
    final double[] nullVector;

    private Rank(int value, BitSet dependent, double[] nullVector) {
        this.value = value;
        this.dependent = dependent;
        this.nullVector = nullVector;
    }

    /** From the least-squares equations of a model without random terms. */
    static Rank of(DesignMatrix columns, Equations equations) {
        BitSet dependent = equations.dependent();
        double[] vector = new double[columns.count()];
        Random random = new Random(1);
        for (int b = 0; b < columns.bands().size(); b++) {
            int end = columns.bands().get(b).regression() ? 0 : columns.first(b + 1);
            for (int column = columns.first(b); column < end; column++) {
                vector[column] = dependent.get(column) ? 1 + random.nextDouble() : 0;
            }
        }
        Vectors.addMultiple(vector, -1, equations.solve(columns.times(vector), new double[vector.length]));
        return new Rank(vector.length - dependent.cardinality(), dependent, vector);
    }

    /** The same in the columns of a model that has random terms among these fixed ones. */
    Rank within(DesignMatrix whole) {
        BitSet moved = new BitSet();
        double[] vector = new double[whole.count()];
        int from = 0;
        for (int b = 0; b < whole.bands().size(); b++) {
            int end = whole.bands().get(b).random() ? 0 : whole.first(b + 1);
            for (int column = whole.first(b); column < end; column++, from++) {
                moved.set(column, dependent.get(from));
                vector[column] = nullVector[from];
            }
        }
        return new Rank(value, moved, vector);
    }

    /** Whether a function is estimable, given its product with the null vector. */
    static boolean estimable(double product) {
        return Math.abs(product) < ZERO_BELOW;
    }
}
