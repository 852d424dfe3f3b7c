package org.furrow.generator.internal.search;

import org.furrow.support.combinatorics.Incidence;

/**
 * A design that a search reached.
 *
 * @param criterion the sum of the reciprocals of its canonical efficiency factors
 */
@SuppressWarnings("ArrayRecordComponent")
record ScoredDesign(int[][] blocks, double criterion) {
    /** Criteria that differ by less than this part are a tie. */
    static final double TIE = 1e-10;

    /** A design with its criterion, which is infinite if it is disconnected. */
    static ScoredDesign of(DesignSize sizes, int[][] blocks) {
        return new ScoredDesign(
                blocks,
                (sizes.treatments() - 1)
                        / Incidence.of(blocks, sizes.treatments()).efficiency());
    }

    /** Whether this is better than a criterion, by more than a tie. */
    boolean beats(double other) {
        return criterion < other * (1 - TIE);
    }

    /** The better of the two; this one if they tie. */
    ScoredDesign unlessBeatenBy(ScoredDesign rival) {
        return rival.beats(criterion) ? rival : this;
    }
}
