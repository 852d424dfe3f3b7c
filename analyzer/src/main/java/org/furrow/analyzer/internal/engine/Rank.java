package org.furrow.analyzer.internal.engine;

import java.util.BitSet;
import java.util.Random;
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
    private final Model model;

    private Rank(Model model, int value, BitSet dependent, double[] nullVector) {
        this.model = model;
        this.value = value;
        this.dependent = dependent;
        this.nullVector = nullVector;
    }

    /** From the least-squares equations of a model without random terms. */
    static Rank of(Model model, Equations equations) {
        BitSet dependent = equations.dependent();
        double[] vector = new double[model.columns.count()];
        Random random = new Random(1);
        for (Term term : model.terms) {
            int first = model.first(term);
            for (int level = 0; level < term.size() && !term.band.regression(); level++) {
                vector[first + level] = dependent.get(first + level) ? 1 + random.nextDouble() : 0;
            }
        }
        Vectors.addMultiple(vector, -1, equations.solve(model.columns.times(vector), new double[vector.length]));
        return new Rank(model, vector.length - dependent.cardinality(), dependent, vector);
    }

    /** The same in the columns of a model that has random terms besides. */
    Rank within(Model whole) {
        BitSet moved = new BitSet();
        double[] vector = new double[whole.columns.count()];
        for (int t = 0; t < model.terms.size(); t++) {
            Term term = model.terms.get(t);
            int from = model.first(term);
            int to = t == 0 ? 0 : whole.first(term);
            for (int level = 0; level < term.size(); level++) {
                moved.set(to + level, dependent.get(from + level));
                vector[to + level] = nullVector[from + level];
            }
        }
        return new Rank(whole, value, moved, vector);
    }

    /** Whether a function is estimable, given its product with the null vector. */
    static boolean estimable(double product) {
        return Math.abs(product) < ZERO_BELOW;
    }
}
