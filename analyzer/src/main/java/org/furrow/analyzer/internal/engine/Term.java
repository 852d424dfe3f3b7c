package org.furrow.analyzer.internal.engine;

import java.util.Arrays;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;
import org.furrow.support.algebra.Vectors;

/** A term of a model. Terms are told apart by identity, not by name. */
public final class Term {
    final Band band;

    /** What the band's values were divided by. */
    final double unit;

    private final String name;
    private final String noun;
    private final Factor factor;
    private final boolean random;

    private Term(String name, String noun, Factor factor, boolean random, Band band, double unit) {
        this.name = name;
        this.noun = noun;
        this.factor = factor;
        this.random = random;
        this.band = band;
        this.unit = unit;
    }

    /** A fixed effect for each level. */
    public static Term fixed(String name, Factor factor) {
        return new Term(name, name + "s", factor, false, indicators(factor), 1);
    }

    /** An independent random effect for each level, all with one variance. */
    public static Term random(String name, String noun, Factor factor) {
        return new Term(name, noun, factor, true, indicators(factor), 1);
    }

    /** A fixed slope on the differences of the values from their mean. */
    public static Term covariate(String name, double[] values) {
        return slopes(name, Factor.constant(values.length), Vectors.centred(values));
    }

    /** A fixed slope on the values, as they are, for each level. */
    public static Term slopes(String name, Factor factor, double[] values) {
        double unit = size(values);
        Band band = new Band(factor.size(), factor.levels, Vectors.times(values, 1 / unit), true);
        return new Term(name, name, factor, false, band, unit);
    }

    /** The root mean square, or 1 if that is zero. */
    static double size(double[] values) {
        double size = Math.sqrt(Vectors.dot(values, values) / values.length);
        return size > 0 ? size : 1;
    }

    private static Band indicators(Factor factor) {
        double[] ones = new double[factor.levels.length];
        Arrays.fill(ones, 1);
        return new Band(factor.size(), factor.levels, ones, false);
    }

    public String name() {
        return name;
    }

    /** What its effects are of, in the plural. */
    public String noun() {
        return noun;
    }

    public Factor factor() {
        return factor;
    }

    public int size() {
        return factor.size();
    }

    public boolean isRandom() {
        return random;
    }
}
