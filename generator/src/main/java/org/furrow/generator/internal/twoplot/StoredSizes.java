package org.furrow.generator.internal.twoplot;

import java.util.List;
import java.util.stream.IntStream;

/** The sizes whose best two-plot designs ship with Furrow. */
public final class StoredSizes {
    public static final int MOST_TREATMENTS = 50;
    public static final int MOST_REPLICATES = 12;

    private StoredSizes() {}

    /** By rising treatments, and then replicates. */
    public static List<Size> all() {
        return IntStream.rangeClosed(2, MOST_TREATMENTS)
                .boxed()
                .flatMap(n -> Size.upTo(n, MOST_REPLICATES).stream())
                .toList();
    }

    /** Whether a size is within their range. */
    public static boolean covers(Size size) {
        return size.treatments() <= MOST_TREATMENTS && size.replicates() <= MOST_REPLICATES;
    }
}
