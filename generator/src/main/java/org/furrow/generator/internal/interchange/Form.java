package org.furrow.generator.internal.interchange;

/** A symmetric 2 x 2 matrix: the products of two vectors, a and b, with themselves and each other. */
public record Form(double aa, double ab, double bb) {
    public Form inverse() {
        double determinant = aa * bb - ab * ab;
        return new Form(bb / determinant, -ab / determinant, aa / determinant);
    }
}
