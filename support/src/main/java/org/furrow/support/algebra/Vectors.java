package org.furrow.support.algebra;

/** Sums over arrays. */
public final class Vectors {
    private Vectors() {}

    /** The inner product, over the length of the first. */
    public static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** The products of corresponding elements. */
    public static double[] times(double[] a, double[] b) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
        return product;
    }

    /** A multiple. */
    public static double[] times(double[] a, double factor) {
        double[] product = new double[a.length];
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * factor;
        }
        return product;
    }

    /** The mean, summed about the first element so that a distant origin costs no digits. */
    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value - values[0];
        }
        return values.length == 0 ? Double.NaN : values[0] + sum / values.length;
    }

    /** The differences from the mean. */
    public static double[] centred(double[] values) {
        double mean = mean(values);
        double[] centred = new double[values.length];
        for (int i = 0; i < values.length; i++) {
            centred[i] = values[i] - mean;
        }
        return centred;
    }

    /** The sample variance. */
    public static double variance(double[] values) {
        double[] centred = centred(values);
        return dot(centred, centred) / (values.length - 1);
    }
}
