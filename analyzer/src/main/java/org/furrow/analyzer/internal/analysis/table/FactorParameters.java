package org.furrow.analyzer.internal.analysis.table;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.furrow.support.algebra.Vectors;

/** The loadings L and specific variances of a factor-analytic model. Each environment has its loadings and then its variance. */
final class FactorParameters {
    final int axes;
    final double[] values;

    /** By environment and axis. */
    final double[][] loadings;

    FactorParameters(int axes, double[] values) {
        this.axes = axes;
        this.values = values;
        loadings = new double[values.length / (axes + 1)][];
        Arrays.setAll(loadings, j -> Arrays.copyOfRange(values, j * (axes + 1), j * (axes + 1) + axes));
    }

    static FactorParameters of(double[][] loadings, double[] specific) {
        return new FactorParameters(
                loadings[0].length,
                Doubles.concat(IntStream.range(0, specific.length)
                        .mapToObj(j -> Doubles.concat(loadings[j], new double[] {specific[j]}))
                        .toArray(double[][]::new)));
    }

    /** How many parameters differ in more than a rotation of the axes. */
    static int count(int environments, int axes) {
        return environments * (axes + 1) - axes * (axes - 1) / 2;
    }

    int indexOfSpecific(int environment) {
        return environment * (axes + 1) + axes;
    }

    double specific(int environment) {
        return values[indexOfSpecific(environment)];
    }

    double[] specific() {
        return IntStream.range(0, loadings.length).mapToDouble(this::specific).toArray();
    }

    /** An element of LL' + diag(psi). */
    double covariance(int a, int b) {
        return Vectors.dot(loadings[a], loadings[b]) + (a == b ? specific(a) : 0);
    }

    /** Each axis's mean loading. */
    double[] average() {
        return Arrays.stream(PrincipalAxes.transposed(loadings))
                .mapToDouble(Vectors::mean)
                .toArray();
    }

    /** The same model on its principal axes, so that the first accounts for most. */
    FactorParameters rotated() {
        PrincipalAxes principal = new PrincipalAxes(PrincipalAxes.transposed(loadings), axes);
        double[][] rotated = new double[axes][];
        Arrays.setAll(rotated, r -> Vectors.times(principal.ofColumns[r], principal.values[r]));
        return of(PrincipalAxes.transposed(rotated), specific());
    }
}
