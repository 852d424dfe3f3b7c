package org.furrow.generator.internal.search;

import org.furrow.generator.internal.SplitMix64;

/** A design that moves by interchanges, and knows its A-criterion all the while. */
abstract class Walk {
    /** A change smaller than this part of the criterion is no change: the swap only renames something. */
    static final double NEUTRAL = 1e-12;

    /** The sum of the reciprocals of the canonical efficiency factors. Smaller is better. */
    double criterion;

    /** The steps of work done so far. A step is about what a processor does in a nanosecond. */
    long steps;

    int movesUntilFresh;

    // The interchange that was proposed last, and its change to the criterion.
    int plot;
    int partner;
    double change;

    /** Picks a plot and finds its best interchange. Returns the change it would make, or infinity if there is none. */
    abstract double propose(SplitMix64 random);

    /** Makes the interchange that was proposed last. */
    abstract void accept();

    /** How many plots there are to pick from. */
    abstract int choices();

    /** Remembers the present design. */
    abstract void keep();

    /** The blocks of the design that was remembered last. */
    abstract int[][] kept();
}
