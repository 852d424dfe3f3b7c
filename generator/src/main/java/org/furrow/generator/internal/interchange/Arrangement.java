package org.furrow.generator.internal.interchange;

import org.furrow.generator.internal.SplitMix64;

/**
 * Entries on plots, judged by the trace of L G, where G is the inverse of an information matrix and L is constant.
 *
 * <p>Each plot has two vectors, a and b. Let U hold those of one plot less those of another. Swapping the two plots
 * changes the information matrix by rank two, and by Woodbury's identity
 *
 * <pre>
 *   G loses G U T U' G,  where T is the inverse of U' G U - [0 1; 1 0],
 *   and the criterion loses the trace of T U' H U,  where H = G L G.
 * </pre>
 *
 * So all that a search needs of an arrangement is products of the plots' vectors through G and H.
 */
public interface Arrangement {
    /** A plot's products with itself, through G and through H. */
    record OwnProducts(TwoByTwo g, TwoByTwo h) {}

    /** Products with two vectors U. Plot by plot, the rows of {@code ga} are a' G U, those of {@code hb} b' H U. */
    record Products(Columns ga, Columns gb, Columns ha, Columns hb) {}

    /** The work of the three things that a search does, in steps of about one multiplication and addition. */
    record Work(long scan, long swap, long refresh) {}

    int plots();

    /** Plots are numbered in groups of this size, and a swap stays within a group. */
    int groupSize();

    /** A random plot among those whose swaps can matter. */
    int draw(SplitMix64 random);

    /** Whether two plots of a group may be swapped. */
    boolean allows(int plot, int other);

    /** Computes G afresh and returns the criterion, which is infinite if some entries cannot be compared. */
    double refresh();

    OwnProducts ownProducts(int plot);

    /** The products of the plots in one plot's group with that plot's vectors. */
    Products products(int plot);

    /** The products of all plots with U. */
    Products products(int plot, int other);

    /** Swaps two plots, and returns all those whose vectors are no longer what they were. */
    int[] swap(int plot, int other, InverseChange change);

    /** A copy of the present state: the entry at each place. */
    int[] entries();

    Work work();
}
