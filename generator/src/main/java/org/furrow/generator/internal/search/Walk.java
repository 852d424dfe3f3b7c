package org.furrow.generator.internal.search;

import org.furrow.generator.internal.SplitMix64;

/** A design that moves by interchanges, and knows its A-criterion all the while. */
interface Walk {
    /** A change smaller than this part of the criterion is no change: the swap only renames something. */
    double NEUTRAL = 1e-12;

    /** The sum of the reciprocals of the canonical efficiency factors. Smaller is better. */
    double criterion();

    /** Picks a plot and finds its best interchange. Returns the change it would make, or infinity if there is none. */
    double propose(SplitMix64 random);

    /** Makes the interchange that was proposed last. */
    void accept();

    /** The steps of work done so far. A step is about what a processor does in a nanosecond. */
    long steps();

    /** How many plots there are to pick from. */
    int choices();

    /** Remembers the present design. */
    void keep();

    /** The blocks of the design that was remembered last. */
    int[][] kept();
}
