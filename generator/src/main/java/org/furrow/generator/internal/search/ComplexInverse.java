package org.furrow.generator.internal.search;

import java.util.Arrays;
import org.furrow.support.algebra.SymmetricMatrix;

/** As {@link InformationInverse}, for a Hermitian matrix. It is held by columns, and a star conjugates. */
final class ComplexInverse {
    final ComplexColumn[] columns;

    private final ComplexColumn z1;
    private final ComplexColumn z2;

    /** A complex vector for G and one for H, whose elements alternate. */
    static final class ComplexColumn {
        final double[] re;
        final double[] im;

        ComplexColumn(int order) {
            re = new double[2 * order];
            im = new double[2 * order];
        }

        void clear() {
            Arrays.fill(re, 0);
            Arrays.fill(im, 0);
        }

        /** Adds another column times the complex number (c, s). */
        void add(ComplexColumn other, double c, double s) {
            for (int l = 0; l < re.length; l++) {
                re[l] += c * other.re[l] - s * other.im[l];
                im[l] += c * other.im[l] + s * other.re[l];
            }
        }
    }

    ComplexInverse(int order) {
        columns = new ComplexColumn[order];
        Arrays.setAll(columns, i -> new ComplexColumn(order));
        z1 = new ComplexColumn(order);
        z2 = new ComplexColumn(order);
    }

    /**
     * Computes G and H afresh, and returns the trace of W G.
     *
     * @param matrix the matrix A + i B as the real one with the rows of blocks (A, -B) and (B, A); it is overwritten
     */
    double compute(SymmetricMatrix matrix, int[] weight) {
        int order = columns.length;
        matrix.invert(new double[2 * order]);
        double trace = 0;
        for (int j = 0; j < order; j++) {
            columns[j].clear();
            for (int l = 0; l < order; l++) {
                columns[j].re[2 * l] = matrix.get(l, j);
                columns[j].im[2 * l] = matrix.get(order + l, j);
            }
            trace += weight[j] * columns[j].re[2 * j];
        }
        for (ComplexColumn column : columns) {
            z1.clear();
            for (int l = 0; l < order; l++) {
                z1.add(columns[l], weight[l] * column.re[2 * l], weight[l] * column.im[2 * l]);
            }
            for (int l = 0; l < order; l++) {
                column.re[2 * l + 1] = z1.re[2 * l];
                column.im[2 * l + 1] = z1.im[2 * l];
            }
        }
        z1.clear();
        return trace;
    }

    /**
     * Applies a change of rank two, as {@link InformationInverse#update} does.
     *
     * @param t the Hermitian T, as its element 11, the real and imaginary parts of 12, and 22
     * @param b the Hermitian B, likewise
     */
    void update(ComplexColumn x1, ComplexColumn x2, double[] t, double[] b) {
        for (int g = 0; g < z1.re.length; g += 2) {
            z1.re[g + 1] = x1.re[g] * t[0] + x2.re[g] * t[1] + x2.im[g] * t[2];
            z1.im[g + 1] = x1.im[g] * t[0] + x2.im[g] * t[1] - x2.re[g] * t[2];
            z2.re[g + 1] = x2.re[g] * t[3] + x1.re[g] * t[1] - x1.im[g] * t[2];
            z2.im[g + 1] = x2.im[g] * t[3] + x1.im[g] * t[1] + x1.re[g] * t[2];
        }
        int length = z1.re.length;
        for (int h = 1; h < length; h += 2) {
            double c1 = z1.re[h];
            double s1 = z1.im[h];
            double c2 = z2.re[h];
            double s2 = z2.im[h];
            double c3 = x1.re[h] + c1 * b[0] + c2 * b[1] + s2 * b[2];
            double s3 = x1.im[h] + s1 * b[0] + s2 * b[1] - c2 * b[2];
            double c4 = x2.re[h] + c2 * b[3] + c1 * b[1] - s1 * b[2];
            double s4 = x2.im[h] + s2 * b[3] + s1 * b[1] + c1 * b[2];
            ComplexColumn column = columns[h / 2];
            InformationInverse.addFour(column.re, 0, length, c1, x1.re, s1, x1.im, c2, x2.re, s2, x2.im);
            InformationInverse.addFour(column.im, 0, length, c1, x1.im, -s1, x1.re, c2, x2.im, -s2, x2.re);
            InformationInverse.addFour(column.re, 0, length, c3, z1.re, s3, z1.im, c4, z2.re, s4, z2.im);
            InformationInverse.addFour(column.im, 0, length, c3, z1.im, -s3, z1.re, c4, z2.im, -s4, z2.re);
        }
    }
}
