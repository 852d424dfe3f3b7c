package org.furrow.generator.internal.search;

/**
 * A design that a search reached.
 *
 * @param criterion the sum of the reciprocals of its canonical efficiency factors
 */
@SuppressWarnings("ArrayRecordComponent")
record Found(int[][] blocks, double criterion) {
    /** Criteria that differ by less than this part are a tie. */
    static final double TIE = 1e-10;

    /** Whether this is better than a criterion, by more than a tie. */
    boolean beats(double other) {
        return criterion < other * (1 - TIE);
    }

    /** The better of the two; this one if they tie. */
    Found unlessBeatenBy(Found rival) {
        return rival.beats(criterion) ? rival : this;
    }
}
