package org.furrow.generator.internal.plan;

import static org.furrow.generator.PlanOption.BLOCK_SIZE;
import static org.furrow.generator.PlanOption.CHECKS;
import static org.furrow.generator.PlanOption.CHECK_IN_EVERY_BLOCK;
import static org.furrow.generator.PlanOption.EFFORT;
import static org.furrow.generator.PlanOption.ENTRIES;
import static org.furrow.generator.PlanOption.REPLICATES;
import static org.furrow.generator.PlanOption.SIDE_BY_SIDE;
import static org.furrow.generator.PlanOption.WIDTH;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.furrow.catalogue.InputException;
import org.furrow.generator.Family;
import org.furrow.generator.internal.search.BlockSize;
import org.furrow.generator.internal.search.EfficiencyBounds;
import org.furrow.support.combinatorics.LatticeShape;

/** Resolvable designs for any number of entries. */
final class AlphaFamily implements PlanFamily {
    @Override
    public Family family() {
        return new Family(
                "alpha",
                "Small blocks within replicates: the usual choice for many entries.",
                Set.of(ENTRIES, REPLICATES),
                Set.of(CHECKS, CHECK_IN_EVERY_BLOCK, BLOCK_SIZE, EFFORT, WIDTH, SIDE_BY_SIDE));
    }

    @Override
    public Optional<ChosenDesign> sketch(FamilyRequest request) {
        return size(request).sketch();
    }

    @Override
    public ChosenDesign choose(FamilyRequest request) {
        Resolvable size = size(request);
        ChosenDesign best = size.best(request.progress());
        return best.note(
                        request.has(BLOCK_SIZE)
                                ? List.of()
                                : List.of(blockSize(request).reason()))
                .note(BlockSize.unevenNote(size.entries(), size.blockSize()).stream()
                        .toList())
                .note(standing(best, size.bound(), request.has(CHECK_IN_EVERY_BLOCK)));
    }

    private static Resolvable size(FamilyRequest request) {
        if (request.count(REPLICATES) == 1) {
            throw new InputException("An alpha design needs at least 2 replicates. For one, use 'furrow plan rcb' at"
                    + " several sites, or 'furrow plan augmented'.");
        }
        return new Resolvable(
                EntryNames.ofBlocks(request).size(),
                request.count(BLOCK_SIZE, blockSize(request).plots()),
                request.count(REPLICATES),
                request.count(EFFORT, 1));
    }

    private static BlockSize blockSize(FamilyRequest request) {
        int entries = EntryNames.ofBlocks(request).size();
        return LatticeShape.of(entries)
                .filter(shape -> shape.distinctReplicates() >= request.count(REPLICATES))
                .map(shape -> new BlockSize(
                        shape.blockSize(),
                        "Blocks of " + shape.blockSize() + " were chosen because the entries then form a " + shape
                                + " lattice. Use --block-size for another size."))
                .orElseGet(() -> BlockSize.suggest(entries));
    }

    private static String standing(ChosenDesign best, double bound, boolean checksAdded) {
        String design = checksAdded ? "Before the checks were added, the design" : "The design";
        if (best.reaches(bound)) {
            return design + " reaches the upper bound, so no resolvable design of its size is better.";
        }
        return design + " is the best found, " + EfficiencyBounds.shortfall(best.efficiency(), bound)
                + " A larger --effort searches longer.";
    }
}
