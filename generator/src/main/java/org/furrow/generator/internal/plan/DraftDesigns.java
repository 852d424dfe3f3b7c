package org.furrow.generator.internal.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.catalogue.Design;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.support.text.Words;

/** Designs that have the right block sizes and nothing else to commend them. They are laid out, but never sown. */
final class DraftDesigns {
    private DraftDesigns() {}

    static Design resolvable(int entries, int blocksInReplicate, int replicates) {
        List<Integer> pack =
                new ArrayList<>(IntStream.rangeClosed(1, entries).boxed().toList());
        SplitMix64 random = new SplitMix64(0);
        List<Design.Block> blocks = new ArrayList<>();
        for (int replicate = 1; replicate <= replicates; replicate++) {
            random.shuffle(pack);
            for (int block = 0; block < blocksInReplicate; block++) {
                int from = block * entries / blocksInReplicate;
                blocks.add(new Design.Block(replicate, pack.subList(from, (block + 1) * entries / blocksInReplicate)));
            }
        }
        int smaller = entries / blocksInReplicate;
        String title = "Resolvable design, " + Words.count(replicates, "replicate") + " of "
                + Words.count(blocksInReplicate, "block") + " of " + smaller
                + (entries % blocksInReplicate == 0 ? "" : " or " + (smaller + 1));
        return new Design("alpha", title, entries, blocks);
    }

    static Design twoPlot(int entries, int replicates) {
        List<Design.Block> blocks = IntStream.range(0, entries * replicates / 2)
                .mapToObj(block -> new Design.Block(0, List.of(2 * block % entries + 1, (2 * block + 1) % entries + 1)))
                .toList();
        return new Design("two-plot", "Two-plot design, " + Words.count(blocks.size(), "block"), entries, blocks);
    }
}
