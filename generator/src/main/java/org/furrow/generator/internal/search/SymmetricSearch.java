package org.furrow.generator.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.search.ParallelWalks.Run;

/** Tries each group of shifts that suits a shape, and then gives more runs to the groups that did best. */
final class SymmetricSearch {
    private static final Annealing SCHEDULE = new Annealing(0.12, 0.015);
    private static final int FIRST_RUNS = 10;
    /** The group for each run of the second round, by its rank in the first. */
    private static final List<Integer> FAVOURITES = List.of(0, 1, 0, 2, 1, 0);

    private final DesignSize shape;
    private final long steps;
    private final double floor;
    private final List<AbelianGroup> groups;

    private record Trial(AbelianGroup shifts, ScoredDesign found) {}

    SymmetricSearch(DesignSize shape, long steps) {
        this.shape = shape;
        this.steps = steps;
        floor = EfficiencyBounds.floor(shape);
        groups = IntStream.iterate(shape.blocksPerClass(), size -> size > 1, size -> size - 1)
                .filter(size -> SymmetricWalk.suits(shape, size, steps / 2 / FIRST_RUNS))
                .mapToObj(AbelianGroup::ofOrder)
                .flatMap(List::stream)
                .limit(FIRST_RUNS)
                .toList();
    }

    /** The steps that it will take: none if no group suits. */
    long steps() {
        return groups.isEmpty() ? 0 : steps;
    }

    Optional<ScoredDesign> best(ParallelWalks rounds, SplitMix64 random) {
        if (groups.isEmpty()) {
            return Optional.empty();
        }
        List<Trial> trials = round(inTurn(IntStream.range(0, FIRST_RUNS).boxed().toList(), groups), rounds, random);
        List<AbelianGroup> ranked = trials.stream()
                .sorted(Comparator.comparingDouble(trial -> trial.found().criterion()))
                .map(Trial::shifts)
                .distinct()
                .toList();
        if (!trials.isEmpty() && trials.stream().allMatch(trial -> trial.found().criterion() > floor)) {
            trials.addAll(round(inTurn(FAVOURITES, ranked), rounds, random));
        }
        return trials.stream().map(Trial::found).reduce(ScoredDesign::unlessBeatenBy);
    }

    private static List<AbelianGroup> inTurn(List<Integer> places, List<AbelianGroup> groups) {
        return places.stream().map(place -> groups.get(place % groups.size())).toList();
    }

    private List<Trial> round(List<AbelianGroup> chosen, ParallelWalks rounds, SplitMix64 random) {
        List<Run> runs = new ArrayList<>();
        for (AbelianGroup shifts : chosen) {
            SplitMix64 own = random.split();
            runs.add(new Run(() -> SymmetricWalk.start(shape, shifts, own), SCHEDULE, steps / 2 / chosen.size(), own));
        }
        List<Optional<ScoredDesign>> results = rounds.run(runs, floor);
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            AbelianGroup shifts = chosen.get(i);
            results.get(i)
                    .filter(found -> shape.admits(found.blocks()))
                    .ifPresent(found -> trials.add(new Trial(shifts, found)));
        }
        return trials;
    }
}
