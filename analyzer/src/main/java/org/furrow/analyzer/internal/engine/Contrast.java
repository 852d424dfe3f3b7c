package org.furrow.analyzer.internal.engine;

import java.util.ArrayList;
import java.util.List;

/** A linear function of a model's effects, fixed or random. Its weights need not sum to zero. */
public final class Contrast {
    /** The empty sum. */
    public static final Contrast ZERO = new Contrast(0, List.of());

    /** The general mean, with every covariate at its mean. */
    public static final Contrast MEAN = new Contrast(1, List.of());

    final double mean;
    final List<Weight> weights;

    record Weight(Term term, int level, double value) {}

    private Contrast(double mean, List<Weight> weights) {
        this.mean = mean;
        this.weights = weights;
    }

    /** One effect, or one slope. */
    public static Contrast of(Term term, int level) {
        return new Contrast(0, List.of(new Weight(term, level, 1)));
    }

    /** A weighted sum of a term's effects. */
    public static Contrast of(Term term, double[] weights) {
        List<Weight> used = new ArrayList<>();
        for (int level = 0; level < weights.length; level++) {
            if (weights[level] != 0) {
                used.add(new Weight(term, level, weights[level]));
            }
        }
        return new Contrast(0, used);
    }

    /** This and a multiple of another. */
    public Contrast plus(double multiple, Contrast other) {
        List<Weight> sum = new ArrayList<>(weights);
        for (Weight weight : other.weights) {
            sum.add(new Weight(weight.term(), weight.level(), multiple * weight.value()));
        }
        return new Contrast(mean + multiple * other.mean, sum);
    }

    public Contrast plus(Contrast other) {
        return plus(1, other);
    }

    public Contrast minus(Contrast other) {
        return plus(-1, other);
    }
}
