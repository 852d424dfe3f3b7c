package org.furrow.generator.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.search.ParallelWalks.WalkTask;

/**
 * Shares a budget of steps among walks. The {@link SymmetricSearch} comes first. Free interchange then goes on from its
 * best design, from the constructed ones and from random ones.
 *
 * <p>IDs are resolved by repeating the search, so no change to this package may alter the design that a request leads
 * to. A better method is added beside this one, under IDs that name it.
 */
final class Optimizer {
    private static final Annealing FROM_RANDOM = new Annealing(0.05, 0.005);
    private static final Annealing COOL = new Annealing(0.008, 0.003);
    /** A start whose criterion is within this factor of the bound is worth improving. */
    private static final double PROMISING = 1.02;
    /** Within this factor, a large design is better than any that a walk from a random start has time to reach. */
    private static final double NEAR_BOUND = 1.002;

    private final DesignSize sizes;
    private final DesignSize rounded;
    private final double floor;
    private final ParallelWalks walks;
    private final SplitMix64 random = new SplitMix64(0);

    private Optimizer(DesignSize sizes, ParallelWalks walks) {
        this.sizes = sizes;
        this.rounded = Starts.rounded(sizes);
        this.floor = EfficiencyBounds.floor(sizes);
        this.walks = walks;
    }

    /** The best design found. More effort adds a second, longer search to the usual one, and so never does worse. */
    static ScoredDesign search(
            DesignSize sizes, List<int[][]> constructed, int effort, int threads, Progress progress) {
        long steps = budget(sizes);
        Optimizer optimizer = new Optimizer(sizes, new ParallelWalks(threads, effort * steps, progress));
        ScoredDesign usual = optimizer.search(
                constructed.stream()
                        .map(blocks -> ScoredDesign.of(sizes, blocks))
                        .toList(),
                steps);
        return effort == 1 ? usual : optimizer.search(List.of(usual), (effort - 1) * steps);
    }

    /** The steps of the usual search, over all cores. The smallest designs need few. */
    private static long budget(DesignSize sizes) {
        long plots = sizes.plots();
        long treatments = sizes.treatments();
        return Math.min(700_000_000L, 3000 * plots * plots * plots) + 800 * treatments * Math.min(3500, treatments);
    }

    private ScoredDesign search(List<ScoredDesign> given, long steps) {
        List<ScoredDesign> found = new ArrayList<>(given);
        if (isUnbeatable(found)) {
            return best(found);
        }
        SymmetricSearch search = new SymmetricSearch(rounded, sizes.equals(rounded) ? steps / 2 : steps / 3);
        Optional<ScoredDesign> symmetric = search.best(walks, random);
        boolean large = InformationInverse.usesAllCores(sizes.order());
        double limit = (large ? NEAR_BOUND : PROMISING) * EfficiencyBounds.floor(rounded);
        symmetric
                .filter(start -> start.criterion() < limit || sizes.equals(rounded))
                .map(start ->
                        sizes.equals(rounded) ? start : ScoredDesign.of(sizes, Starts.fitted(start.blocks(), sizes)))
                .ifPresent(found::add);
        if (!isUnbeatable(found)) {
            long left = steps - search.steps();
            boolean nearBound = symmetric.isPresent() && symmetric.get().criterion() < limit;
            List<WalkTask> runs = large ? largeRuns(found, nearBound, left) : runs(found, left);
            walks.run(runs, floor).forEach(result -> result.ifPresent(found::add));
        }
        return best(found);
    }

    private boolean isUnbeatable(List<ScoredDesign> found) {
        return found.stream().anyMatch(design -> design.criterion() <= floor);
    }

    private static ScoredDesign best(List<ScoredDesign> found) {
        return found.stream().reduce(ScoredDesign::unlessBeatenBy).orElseThrow();
    }

    /** Two walks from random designs, and two short, cool ones from the promising starts. */
    private List<WalkTask> runs(List<ScoredDesign> starts, long steps) {
        List<ScoredDesign> promising = starts.stream()
                .filter(start -> start.criterion() < PROMISING * floor)
                .toList();
        long cool = promising.isEmpty() ? 0 : steps / 8;
        List<WalkTask> runs = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            runs.add(free(sizes.random(random), FROM_RANDOM, steps / 2 - cool));
        }
        for (int i = 0; i < 2 && cool > 0; i++) {
            runs.add(free(promising.get(i % promising.size()).blocks(), COOL, cool));
        }
        return runs;
    }

    /** At most one walk, which keeps all cores busy by itself. */
    private List<WalkTask> largeRuns(List<ScoredDesign> starts, boolean nearBound, long steps) {
        long startSteps = FreeWalk.startSteps(sizes);
        if (nearBound && best(starts).criterion() < Double.POSITIVE_INFINITY) {
            return startSteps > steps / 2
                    ? List.of()
                    : List.of(free(best(starts).blocks(), COOL, steps));
        }
        return List.of(free(sizes.random(random), COOL, startSteps + steps));
    }

    private WalkTask free(int[][] start, Annealing schedule, long steps) {
        return new WalkTask(() -> Optional.of(new FreeWalk(sizes, start)), schedule, steps, random.split());
    }
}
