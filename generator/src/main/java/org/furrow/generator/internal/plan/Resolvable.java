package org.furrow.generator.internal.plan;

import java.util.Optional;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.internal.blocks.LatticeShape;
import org.furrow.catalogue.internal.blocks.Lattices;
import org.furrow.generator.internal.search.BlockSize;
import org.furrow.generator.internal.search.DesignSearch;
import org.furrow.generator.internal.search.EfficiencyBounds;

/**
 * A request for a design in complete replicates of incomplete blocks. A lattice answers it where there is one. If the
 * lattice must repeat a replicate, or more effort is asked for, the search may try to beat it.
 */
record Resolvable(int entries, int blockSize, int replicates, int effort) {
    Resolvable {
        DesignSearch.requireResolvable(entries, blockSize, replicates);
    }

    double bound() {
        return EfficiencyBounds.resolvable(entries, blockSize, replicates);
    }

    Choice best(Progress progress) {
        Optional<Choice> lattice = lattice();
        return lattice.filter(this::needsNoSearch).orElseGet(() -> {
            Choice searched =
                    Choice.measured(DesignSearch.resolvable(entries, blockSize, replicates, effort, progress));
            return lattice.filter(rival -> rival.reaches(searched.efficiency())).orElse(searched);
        });
    }

    /** A stand-in for {@link #best}, if that has to search. */
    Optional<Choice> sketch() {
        return lattice().filter(this::needsNoSearch).isPresent()
                ? Optional.empty()
                : Optional.of(Choice.of(Sketches.resolvable(entries, blocksInReplicate(), replicates), bound()));
    }

    private int blocksInReplicate() {
        return BlockSize.blocksPerReplicate(entries, blockSize);
    }

    private Optional<Choice> lattice() {
        return LatticeShape.of(entries)
                .filter(shape -> shape.blockSize() * blocksInReplicate() == entries)
                .map(shape -> Choice.measured(Lattices.of(entries, replicates)));
    }

    private boolean needsNoSearch(Choice lattice) {
        return lattice.reaches(bound())
                || (effort == 1 && replicates <= Lattices.shape(entries).distinctReplicates());
    }
}
