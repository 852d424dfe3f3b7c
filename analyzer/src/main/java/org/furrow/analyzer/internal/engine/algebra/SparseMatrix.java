package org.furrow.analyzer.internal.engine.algebra;

import java.util.Arrays;
import java.util.List;
import org.furrow.support.algebra.Vectors;

/** A symmetric matrix that holds its diagonal, and the elements that some links join. */
public final class SparseMatrix {
    final double[] diagonal;
    final Links links;
    final double[] linked;

    /** Pairs of indexes, each given once with the higher first. */
    @SuppressWarnings("ArrayRecordComponent") // Shared, not copied.
    public record Links(int[] higher, int[] lower) {
        public static final Links NONE = new Links(new int[0], new int[0]);

        public int count() {
            return higher.length;
        }

        /** The links of several matrices that lie along one diagonal, each from its own first index. */
        static Links join(List<Links> parts, int[] firsts) {
            int count = parts.stream().mapToInt(Links::count).sum();
            Links all = new Links(new int[count], new int[count]);
            int next = 0;
            for (int p = 0; p < parts.size(); p++) {
                for (int k = 0; k < parts.get(p).count(); k++, next++) {
                    all.higher[next] = firsts[p] + parts.get(p).higher[k];
                    all.lower[next] = firsts[p] + parts.get(p).lower[k];
                }
            }
            return all;
        }
    }

    /** Keeps the arrays, and never changes them. */
    public SparseMatrix(double[] diagonal, Links links, double[] linked) {
        this.diagonal = diagonal;
        this.links = links;
        this.linked = linked;
    }

    /** A multiple of the identity. */
    public static SparseMatrix scalar(int size, double value) {
        double[] diagonal = new double[size];
        Arrays.fill(diagonal, value);
        return new SparseMatrix(diagonal, Links.NONE, new double[0]);
    }

    public double[] times(double[] x) {
        double[] product = Vectors.times(diagonal, x);
        Vectors.addSparse(product, 1, links.higher, links.lower, linked, linked.length, x);
        Vectors.addSparse(product, 1, links.lower, links.higher, linked, linked.length, x);
        return product;
    }

    /** x'Ax. */
    public double form(double[] x) {
        return Vectors.dot(x, times(x));
    }
}
