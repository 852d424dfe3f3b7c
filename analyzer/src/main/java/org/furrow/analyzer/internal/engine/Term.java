package org.furrow.analyzer.internal.engine;

import com.google.common.primitives.Ints;
import java.util.stream.IntStream;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;
import org.furrow.support.algebra.Vectors;

/** A term of a model. Terms are told apart by identity, not by name. */
public final class Term {
    final Band band;

    /** What the band's values were divided by. */
    final double unit;

    /** How its effects are correlated, if they are random. */
    final Correlation correlation;

    private final String name;
    private final String noun;
    private final Factor factor;

    private Term(String name, String noun, Factor factor, Band band, double unit, Correlation correlation) {
        this.name = name;
        this.noun = noun;
        this.factor = factor;
        this.correlation = correlation;

        this.band = band;
        this.unit = unit;
    }

    /** A fixed effect for each level. */
    public static Term fixed(String name, Factor factor) {
        return new Term(
                name,
                name + "s",
                factor,
                indicators(factor.levels, false, new Independence(factor.size())),
                1,
                new Independence(0));
    }

    /** An independent random effect for each level, all with one variance. */
    public static Term random(String name, String noun, Factor factor) {
        Correlation none = new Independence(factor.size());
        return new Term(name, noun, factor, indicators(factor.levels, true, none), 1, none);
    }

    /** A random effect for each cell of a field, also for those without a plot. */
    public static Term field(String name, String noun, FieldCorrelation field) {
        Factor plots = Factor.of(Ints.asList(field.cells()), cell -> cell < 0 ? null : cell);
        return new Term(name, noun, plots, indicators(field.cells(), true, field), 1, field);
    }

    /** A random effect for each plot, with a known variance if the term's own is held at 1. */
    public static Term knownErrors(double[] variances) {
        Factor plots = Factor.of(IntStream.range(0, variances.length).boxed().toList(), plot -> plot);
        Correlation known = new KnownVariances(variances);
        return new Term("knownError", "known errors", plots, indicators(plots.levels, true, known), 1, known);
    }

    /** A fixed slope on the differences of the values from their mean. */
    public static Term covariate(String name, double[] values) {
        return slopes(name, Factor.constant(values.length), Vectors.centred(values));
    }

    /** A fixed slope on the values, as they are, for each level. */
    public static Term slopes(String name, Factor factor, double[] values) {
        double unit = size(values);
        Band band = new Band(factor.size(), factor.levels, Vectors.times(values, 1 / unit), true, false, Links.NONE);
        return new Term(name, name, factor, band, unit, new Independence(0));
    }

    /** The root mean square, or 1 if that is zero. */
    static double size(double[] values) {
        double size = Math.sqrt(Vectors.dot(values, values) / values.length);
        return size > 0 ? size : 1;
    }

    private static Band indicators(int[] levels, boolean random, Correlation correlation) {
        return new Band(correlation.size(), levels, Vectors.ones(levels.length), false, random, correlation.links());
    }

    public String name() {
        return name;
    }

    /** What its effects are of, in the plural. */
    public String noun() {
        return noun;
    }

    /** The plots that share an effect. Unless it is a field, its levels are the numbers of the effects. */
    public Factor factor() {
        return factor;
    }

    /** The number of its effects. */
    public int size() {
        return band.size();
    }

    /** The number of parameters of its correlation. */
    public int correlations() {
        return correlation.parameters().size();
    }

    public boolean isRandom() {
        return band.random();
    }
}
