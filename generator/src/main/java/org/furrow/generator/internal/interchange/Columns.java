package org.furrow.generator.internal.interchange;

/** A matrix of two columns, a and b. */
public final class Columns {
    public final double[] a;
    public final double[] b;

    public Columns(double[] a, double[] b) {
        this.a = a;
        this.b = b;
    }

    /** A zero matrix. */
    public Columns(int rows) {
        this(new double[rows], new double[rows]);
    }

    public Columns times(TwoByTwo form) {
        Columns product = new Columns(a.length);
        combine(product.a, form.aa(), a, form.ab(), b);
        combine(product.b, form.ab(), a, form.bb(), b);
        return product;
    }

    /** Adds the product of other columns and a form to these. */
    void add(Columns other, TwoByTwo form) {
        combine(a, form.aa(), other.a, form.ab(), other.b);
        combine(b, form.ab(), other.a, form.bb(), other.b);
    }

    /** Subtracts the product of this matrix and the transpose of another from a square matrix. */
    public void subtractProduct(Columns other, double[][] from) {
        for (int i = 0; i < from.length; i++) {
            combine(from[i], -a[i], other.a, -b[i], other.b);
        }
    }

    /** The product of row i of this matrix and row i of another. */
    double rowProduct(Columns other, int i) {
        return a[i] * other.a[i] + b[i] * other.b[i];
    }

    /** The kernel. One index runs over all arrays, which is the form that the JIT compiler vectorizes. */
    private static void combine(double[] sum, double f, double[] x, double g, double[] y) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += f * x[i] + g * y[i];
        }
    }
}
