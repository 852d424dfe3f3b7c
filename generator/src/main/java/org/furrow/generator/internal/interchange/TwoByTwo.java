package org.furrow.generator.internal.interchange;

/** A symmetric 2 x 2 matrix: the products of two vectors, a and b, with themselves and each other. */
public record TwoByTwo(double aa, double ab, double bb) {
    public TwoByTwo inverse() {
        double determinant = aa * bb - ab * ab;
        return new TwoByTwo(bb / determinant, -ab / determinant, aa / determinant);
    }
}
