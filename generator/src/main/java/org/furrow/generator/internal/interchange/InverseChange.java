package org.furrow.generator.internal.interchange;

/**
 * What one swap does to G and H, in the symbols of {@link Arrangement}. With X = G U, Z = X T and
 * Y = H U - Z U' H U / 2, G loses Z X', and H loses Z Y' + Y Z'.
 */
public final class InverseChange {
    /** A swap that leaves less than this share of the determinant counts as disconnecting the design. */
    private static final double LEAST_DETERMINANT = 1e-4;

    private final TwoByTwo t;
    private final TwoByTwo halfH;

    /** From U' G U and U' H U. */
    InverseChange(TwoByTwo g, TwoByTwo h) {
        t = new TwoByTwo(g.aa(), g.ab() - 1, g.bb()).inverse();
        halfH = new TwoByTwo(-h.aa() / 2, -h.ab() / 2, -h.bb() / 2);
    }

    /** The change in the criterion, from the elements of U' G U and U' H U. */
    static double ofCriterion(double gaa, double gab, double gbb, double haa, double hab, double hbb) {
        double cross = gab - 1;
        double determinant = cross * cross - gaa * gbb;
        return determinant > LEAST_DETERMINANT
                ? (gbb * haa - 2 * cross * hab + gaa * hbb) / determinant
                : Double.POSITIVE_INFINITY;
    }

    /** Updates G and H, given G U and H U. The last is overwritten. */
    public void apply(double[][] g, double[][] h, Columns gu, Columns hu) {
        Columns z = factor(gu, hu);
        z.subtractProduct(gu, g);
        z.subtractProduct(hu, h);
        hu.subtractProduct(z, h);
    }

    /** Returns Z, and turns H U into Y. */
    Columns factor(Columns gu, Columns hu) {
        Columns z = gu.times(t);
        hu.add(z, halfH);
        return z;
    }
}
