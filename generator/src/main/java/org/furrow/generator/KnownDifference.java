package org.furrow.generator;

import java.util.List;
import java.util.Optional;

/** A difference from the printed tables as transcribed. It excuses this one pair of values and no other. */
record KnownDifference(String reference, String quantity, String printed, String computed, String explanation) {
    private static final List<KnownDifference> ALL = List.of(
            new KnownDifference("1", Verification.EFFICIENCY, "0.576", "0.576923", "The figure was cut, not rounded."),
            new KnownDifference(
                    "11",
                    BulletinCheck.BEST,
                    "circulant-10-1.2.3 (0.524815)",
                    "triangular-10-6 (0.526316)",
                    "This is the best circulant, but the triangular PBIBD is in the pool too, and is more efficient."),
            new KnownDifference(
                    "20",
                    BulletinCheck.ROOTS,
                    "4.0 3.0 4.0 5.0 4.0 4.0 3.0 4.0 3.0 4.0 3.0 4.0 3.0 4.0",
                    "3.0 3.0 3.0 3.0 4.0 4.0 4.0 4.0 4.0 4.0 6.0",
                    "The column has three lines too many, and a 5 where the root is 6."),
            new KnownDifference(
                    "21",
                    BulletinCheck.ROOTS,
                    "3.0 3.0 3.0 3.0 3.0 3.0 3.0 3.0 3.0 3.0 3.0 3.0 3.0",
                    "3.0 3.0 3.0 3.0 3.0 3.0 3.0 3.0 3.0 3.0 6.0",
                    "The column has two lines too many, and lacks the root 6."),
            new KnownDifference(
                    "22",
                    BulletinCheck.ROOTS,
                    "2.633957 2.0 2.0 3.0 3.366025 2.0 3.366025 3.0 2.0 2.0 2.633957",
                    "2.0 2.0 2.0 2.0 2.0 2.633975 2.633975 3.0 3.0 4.366025 4.366025",
                    "Two digits of 2.633975 are swapped, and 3.366025 is 1 too small: the roots must sum to n r / 2."),
            new KnownDifference(
                    "4a",
                    BulletinCheck.BLOCKS,
                    "1,8 1,9 1,10 2,6 2,7 2,10 3,5 3,7 3,9 4,5 4,6 4,8 5,10 6,10 7,8",
                    "1,8 1,9 1,10 2,6 2,7 2,10 3,5 3,7 3,9 4,5 4,6 4,8 5,10 6,9 7,8",
                    "With the block 6,10 treatment 10 would occur four times. It is 6,9, which gives the Petersen graph."),
            new KnownDifference(
                    "4a",
                    BulletinCheck.MEAN_VARIANCE,
                    "7/5",
                    "22/15",
                    "7/5 is the plain mean of 6/5 and 8/5, but a treatment has three partners and six others."));

    static Optional<String> explain(String reference, String quantity, String printed, String computed) {
        return ALL.stream()
                .filter(known ->
                        known.equals(new KnownDifference(reference, quantity, printed, computed, known.explanation)))
                .map(KnownDifference::explanation)
                .findFirst();
    }
}
