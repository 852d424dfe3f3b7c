package org.furrow.generator.internal.plan;

import java.util.Optional;
import org.furrow.catalogue.Designs;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.search.BlockSize;
import org.furrow.generator.internal.search.DesignSearch;
import org.furrow.generator.internal.search.EfficiencyBounds;
import org.furrow.support.combinatorics.LatticeShape;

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

    ChosenDesign best(Progress progress) {
        Optional<ChosenDesign> lattice = lattice();
        return lattice.filter(this::needsNoSearch).orElseGet(() -> {
            ChosenDesign searched =
                    ChosenDesign.measured(DesignSearch.resolvable(entries, blockSize, replicates, effort, progress));
            return lattice.filter(rival -> rival.reaches(searched.efficiency())).orElse(searched);
        });
    }

    /** A stand-in for {@link #best}, if that has to search. */
    Optional<ChosenDesign> sketch() {
        return lattice().filter(this::needsNoSearch).isPresent()
                ? Optional.empty()
                : Optional.of(
                        ChosenDesign.of(DraftDesigns.resolvable(entries, blocksInReplicate(), replicates), bound()));
    }

    private int blocksInReplicate() {
        return BlockSize.blocksPerReplicate(entries, blockSize);
    }

    private Optional<ChosenDesign> lattice() {
        return LatticeShape.of(entries)
                .filter(shape -> shape.blockSize() * blocksInReplicate() == entries)
                .map(shape -> ChosenDesign.measured(Designs.of("lattice", entries, replicates)));
    }

    private boolean needsNoSearch(ChosenDesign lattice) {
        return lattice.reaches(bound())
                || (effort == 1
                        && replicates <= LatticeShape.of(entries).orElseThrow().distinctReplicates());
    }
}
