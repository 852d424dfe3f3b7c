package org.furrow.generator;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.stream.Stream;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.Measures;
import org.furrow.support.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * All that the catalogue says about one design. As JSON it is the output of {@code catalogue show}.
 *
 * @param replicates the plots of each treatment, if all have the same number
 * @param blockSize the plots in each block, if all have the same number
 * @param standing how it stands among designs of its size; null where there is no bound to compare with
 * @param bulletin the published design of the same size, if there is one
 * @param blocks the treatments of each block
 * @param blockReplicates the replicate of each block; empty if the blocks are not grouped
 */
public record DesignProfile(
        String id,
        String title,
        int treatments,
        @Nullable Integer replicates,
        @Nullable Integer blockSize,
        int plots,

        @JsonUnwrapped Measures measures,
        @Nullable Standing standing,
        @Nullable BulletinDesign bulletin,
        List<List<Integer>> blocks,
        List<Integer> blockReplicates,
        List<String> notes,
        List<String> warnings) {
    static DesignProfile of(
            Design design,
            Measures measures,
            @Nullable Standing standing,
            @Nullable BulletinDesign bulletin,
            List<String> notes,
            List<String> warnings) {
        return new DesignProfile(
                design.id(),
                design.title(),
                design.treatments(),
                design.replicates().isPresent() ? design.replicates().getAsInt() : null,
                design.blockSize().isPresent() ? design.blockSize().getAsInt() : null,
                design.plots(),
                measures,
                standing,
                bulletin,
                design.blocks().stream().map(Design.Block::treatments).toList(),
                design.blocks().stream()
                        .map(Design.Block::replicate)
                        .filter(replicate -> replicate > 0)
                        .toList(),
                notes,
                warnings);
    }

    /** The size in words, such as "7 treatments in 4 replicates: 14 blocks of 2, 28 plots". */
    public String size() {
        return Words.count(treatments, "treatment")
                + (replicates == null ? "" : " in " + Words.count(replicates, "replicate")) + ": "
                + Words.count(blocks.size(), "block") + (blockSize == null ? "" : " of " + blockSize) + ", "
                + Words.count(plots, "plot");
    }

    /** The standing, the comparison with the bulletin, and the notes, in words. */
    public List<String> remarks() {
        return Streams.concat(
                        Stream.ofNullable(standing).map(Standing::statement),
                        Stream.ofNullable(bulletin).map(BulletinDesign::statement),
                        notes.stream())
                .toList();
    }
}
