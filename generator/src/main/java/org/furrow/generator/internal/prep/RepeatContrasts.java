package org.furrow.generator.internal.prep;

import static org.furrow.support.algebra.Vectors.dot;

import java.util.Arrays;
import org.furrow.generator.internal.interchange.Columns;
import org.furrow.generator.internal.interchange.TwoByTwo;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * Z, the differences between each further plot of an entry and its first, and the inverse of their covariance Z' V Z.
 * They are all that a trial tells about its soil, and are far fewer than the entries.
 */
final class RepeatContrasts {
    private final PlanningModel model;
    private final int plots;
    private final int[] first;
    private final int[] further;
    private final double[][] inverse;

    RepeatContrasts(PlanningModel model, int[] entryAt, int entries) {
        this.model = model;
        plots = entryAt.length;
        first = new int[plots - entries];
        further = new int[first.length];
        inverse = new double[first.length][];
        int[] firstPlot = new int[entries];
        Arrays.fill(firstPlot, -1);
        int count = 0;
        for (int plot = 0; plot < plots; plot++) {
            if (firstPlot[entryAt[plot]] < 0) {
                firstPlot[entryAt[plot]] = plot;
            } else {
                first[count] = firstPlot[entryAt[plot]];
                further[count++] = plot;
            }
        }
    }

    private int count() {
        return first.length;
    }

    /** Computes the inverse afresh. */
    void invert() {
        SymmetricMatrix covariance = new SymmetricMatrix(count());
        for (int i = 0; i < count(); i++) {
            System.arraycopy(differences(covariances(i)), 0, covariance.lowerRow(i), 0, i + 1);
        }
        covariance.invert(new double[count()]);
        Arrays.setAll(inverse, covariance::row);
    }

    /** Q y, where Q = Z (Z' V Z)^-1 Z'. */
    double[] project(double[] y) {
        double[] solved = solve(differences(y));
        double[] product = new double[plots];
        for (int i = 0; i < solved.length; i++) {
            product[further[i]] += solved[i];
            product[first[i]] -= solved[i];
        }
        return product;
    }

    /** The sum of the diagonal of V Q V, with these weights: the variance that the contrasts explain. */
    double explained(double[] weights) {
        double sum = 0;
        for (int i = 0; i < count(); i++) {
            double[] weighted = covariances(i);
            for (int plot = 0; plot < plots; plot++) {
                weighted[plot] *= weights[plot];
            }
            sum += dot(differences(model.times(weighted)), inverse[i]);
        }
        return sum;
    }

    /** Exchanges two plots. With d their difference, Z loses d d' Z, which changes Z' V Z by rank two. */
    void swap(int plot, int other) {
        double[] d = difference(plot, other);
        double[] vd = model.times(d);
        Columns u = new Columns(differences(d), differences(vd));
        Columns x = new Columns(solve(u.a), solve(u.b));
        TwoByTwo t = new TwoByTwo(dot(u.a, x.a), dot(u.a, x.b) - 1, dot(u.b, x.b) - dot(d, vd)).inverse();
        x.times(t).subtractProduct(x, inverse);
        for (int[] ends : new int[][] {first, further}) {
            Arrays.setAll(ends, i -> ends[i] == plot ? other : ends[i] == other ? plot : ends[i]);
        }
    }

    /** The vector that is 1 at one plot and -1 at another. */
    double[] difference(int plot, int other) {
        double[] d = new double[plots];
        d[plot] = 1;
        d[other] = -1;
        return d;
    }

    /** Column i of V Z. */
    private double[] covariances(int i) {
        return model.times(difference(further[i], first[i]));
    }

    /** Z' y. */
    private double[] differences(double[] y) {
        double[] differences = new double[count()];
        for (int i = 0; i < differences.length; i++) {
            differences[i] = y[further[i]] - y[first[i]];
        }
        return differences;
    }

    private double[] solve(double[] y) {
        double[] solved = new double[y.length];
        for (int i = 0; i < y.length; i++) {
            if (y[i] != 0) {
                Vectors.addMultiple(solved, y[i], inverse[i]);
            }
        }
        return solved;
    }
}
