package org.furrow.generator.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.SplitMix64;

/** Shares a budget of steps among walks. */
final class Optimizer {
    private Optimizer() {}

    static Found search(Shape shape, List<int[][]> constructed, int effort, Progress progress) {
        long budget = effort * (1_000_000_000L + 800L * shape.treatments() * shape.treatments());
        double floor = (shape.treatments() - 1) / EfficiencyBounds.of(shape) * (1 + Found.TIE);
        Rounds rounds = new Rounds(floor, 2 * budget, progress);
        SplitMix64 random = new SplitMix64(0);
        List<Rounds.Run> runs = new ArrayList<>();
        List<int[][]> starts = new ArrayList<>(constructed);
        while (starts.size() < (shape.order() > 1000 ? 1 : 2)) {
            starts.add(shape.random(random));
        }
        for (int[][] start : starts) {
            runs.add(new Rounds.Run(() -> Optional.of(new FreeWalk(shape, start, rounds::pause)), new Annealing(0.1, 0.005), budget, random.split()));
        }
        return rounds.run(runs).stream().flatMap(Optional::stream).reduce(Found::unlessBeatenBy).orElseThrow();
    }
}
