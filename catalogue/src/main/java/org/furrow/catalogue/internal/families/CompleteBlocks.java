package org.furrow.catalogue.internal.families;

import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/** Complete blocks: {@code rcb-V-R} has V entries in each of R replicates. */
public final class CompleteBlocks extends SizedFamily {

    public CompleteBlocks() {
        super("rcb", 12, 4);
    }

    @Override
    Design design(int... sizes) {
        int entries = sizes[0];
        int replicates = sizes[1];
        Limit.PLOTS_AT_A_SITE.require(
                (long) Limit.ENTRIES.require(entries, 2) * Limit.REPLICATES.require(replicates, 1), 1);
        List<Integer> all = IntStream.rangeClosed(1, entries).boxed().toList();
        return new Design(
                id(sizes),
                "Randomized complete blocks, " + entries + " entries in " + Words.count(replicates, "replicate"),
                entries,
                IntStream.rangeClosed(1, replicates)
                        .mapToObj(replicate -> new Design.Block(replicate, all))
                        .toList());
    }
}
