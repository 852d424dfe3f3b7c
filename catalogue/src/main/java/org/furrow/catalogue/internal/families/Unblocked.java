package org.furrow.catalogue.internal.families;

import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Limit;

/** Completely randomized designs: {@code crd-V-R} has R plots of each of V entries. The whole site is one block. */
public final class Unblocked extends SizedFamily {
    public Unblocked() {
        super("crd", 6, 4);
    }

    @Override
    Design design(int... sizes) {
        int entries = Limit.ENTRIES.require(sizes[0], 2);
        int plots = Limit.PLOTS_AT_A_SITE.require((long) entries * Limit.REPLICATES.require(sizes[1], 2), 1);
        List<Integer> all =
                IntStream.range(0, plots).mapToObj(plot -> plot % entries + 1).toList();
        return new Design(
                id(sizes),
                "Completely randomized, " + entries + " entries in " + sizes[1] + " plots each",
                entries,
                List.of(new Design.Block(0, all)));
    }
}
