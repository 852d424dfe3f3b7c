package org.furrow.generator.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.search.ParallelWalks.WalkTask;

/** Tries each group of shifts that suits a design size, and then gives more runs to the groups that did best. */
final class SymmetricSearch {
    private static final Annealing SCHEDULE = new Annealing(0.12, 0.015);
    private static final int FIRST_RUNS = 10;
    /** The group for each run of the second round, by its rank in the first. */
    private static final List<Integer> FAVOURITES = List.of(0, 1, 0, 2, 1, 0);

    private final DesignSize sizes;
    private final long steps;
    private final double floor;
    private final List<AbelianGroup> groups;

    private record GroupResult(AbelianGroup shifts, ScoredDesign found) {}

    SymmetricSearch(DesignSize sizes, long steps) {
        this.sizes = sizes;
        this.steps = steps;
        floor = EfficiencyBounds.floor(sizes);
        groups = IntStream.iterate(sizes.blocksPerClass(), size -> size > 1, size -> size - 1)
                .filter(size -> SymmetricWalk.suits(sizes, size, steps / 2 / FIRST_RUNS))
                .mapToObj(AbelianGroup::ofOrder)
                .flatMap(List::stream)
                .limit(FIRST_RUNS)
                .toList();
    }

    /** The steps that it will take: none if no group suits. */
    long steps() {
        return groups.isEmpty() ? 0 : steps;
    }

    Optional<ScoredDesign> best(ParallelWalks walks, SplitMix64 random) {
        if (groups.isEmpty()) {
            return Optional.empty();
        }
        List<GroupResult> byGroup =
                round(inTurn(IntStream.range(0, FIRST_RUNS).boxed().toList(), groups), walks, random);
        List<AbelianGroup> ranked = byGroup.stream()
                .sorted(Comparator.comparingDouble(result -> result.found().criterion()))
                .map(GroupResult::shifts)
                .distinct()
                .toList();
        if (!byGroup.isEmpty()
                && byGroup.stream().allMatch(result -> result.found().criterion() > floor)) {
            byGroup.addAll(round(inTurn(FAVOURITES, ranked), walks, random));
        }
        return byGroup.stream().map(GroupResult::found).reduce(ScoredDesign::unlessBeatenBy);
    }

    private static List<AbelianGroup> inTurn(List<Integer> places, List<AbelianGroup> groups) {
        return places.stream().map(place -> groups.get(place % groups.size())).toList();
    }

    private List<GroupResult> round(List<AbelianGroup> chosen, ParallelWalks walks, SplitMix64 random) {
        List<WalkTask> runs = new ArrayList<>();
        for (AbelianGroup shifts : chosen) {
            SplitMix64 own = random.split();
            runs.add(new WalkTask(
                    () -> SymmetricWalk.start(sizes, shifts, own), SCHEDULE, steps / 2 / chosen.size(), own));
        }
        List<Optional<ScoredDesign>> results = walks.run(runs, floor);
        List<GroupResult> byGroup = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            AbelianGroup shifts = chosen.get(i);
            results.get(i)
                    .filter(found -> sizes.admits(found.blocks()))
                    .ifPresent(found -> byGroup.add(new GroupResult(shifts, found)));
        }
        return byGroup;
    }
}
