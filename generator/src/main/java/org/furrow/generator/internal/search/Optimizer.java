package org.furrow.generator.internal.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.search.Rounds.Run;

/**
 * Shares a budget of steps among walks. It first tries each group of shifts that fits the size, and then gives more
 * runs to the groups that did best. Last, free interchange goes on from the best of those designs, from the constructed
 * ones and from random ones.
 *
 * <p>IDs are resolved by repeating the search, so nothing here may change the design that a request leads to. A better
 * method is added beside this one, under IDs that name it.
 */
final class Optimizer {
    private static final Annealing FROM_RANDOM = new Annealing(0.05, 0.005);
    private static final Annealing SYMMETRIC = new Annealing(0.12, 0.015);
    private static final Annealing POLISH = new Annealing(Tune.d("ph", 0.006), Tune.d("pc", 0.003));
    private static final int MOST_GROUPS = 10;
    /** How the runs of the second round are shared among the groups, by rank. */
    private static final List<Integer> FAVOURITES = List.of(0, 1, 0, 2, 1, 0);
    /** A design this near the bound leaves nothing for a short free walk from a random start to beat. */
    private static final double NEAR_BOUND = 1.003;

    private final Shape shape;
    private final Shape rounded;
    private final Rounds rounds;
    private final SplitMix64 random = new SplitMix64(0);

    private Optimizer(Shape shape, Rounds rounds) {
        this.shape = shape;
        this.rounded = Starts.rounded(shape);
        this.rounds = rounds;
    }

    /** The best design found. More effort adds a second, longer search to the usual one, and so never does worse. */
    static Found search(Shape shape, List<int[][]> constructed, int effort, Progress progress) {
        long steps = budget(shape);
        Optimizer optimizer = new Optimizer(shape, new Rounds(effort * steps, progress));
        Found usual = optimizer.search(constructed, steps);
        return effort == 1 || usual.criterion() <= floor(shape)
                ? usual
                : usual.unlessBeatenBy(optimizer.search(List.<int[][]>of(usual.blocks()), (effort - 1) * steps));
    }

    /** The steps of the usual search, over all cores. The smallest designs need few. */
    private static long budget(Shape shape) {
        long plots = shape.plots();
        long treatments = shape.treatments();
        return Math.min(1_500_000_000L, 3000 * plots * plots * plots) + 1500 * treatments * treatments;
    }

    private static double floor(Shape shape) {
        return (shape.treatments() - 1) / EfficiencyBounds.of(shape) * (1 + Found.TIE);
    }

    private Found search(List<int[][]> constructed, long steps) {
        List<Found> starts = new ArrayList<>(constructed.stream().map(this::measure).toList());
        if (starts.stream().anyMatch(start -> start.criterion() <= floor(shape))) {
            return best(starts.stream());
        }
        boolean large = Inverse.usesAllCores(shape.order());
        long symmetricSteps = steps / 100 * Tune.i("sym", shape.equals(rounded) ? 50 : 25);
        List<Shifts> groups = groups(symmetricSteps);
        Optional<Found> symmetric = symmetric(groups, symmetricSteps);
        symmetric
                .map(found -> shape.equals(rounded) ? found : measure(Starts.fitted(found.blocks(), shape)))
                .ifPresent(starts::add);
        starts.removeIf(start -> start.criterion() == Double.POSITIVE_INFINITY);
        long left = groups.isEmpty() ? steps : steps - symmetricSteps;
        if (starts.stream().anyMatch(start -> start.criterion() <= floor(shape))) {
            return best(starts.stream());
        }
        boolean good = symmetric.filter(found -> found.criterion() < NEAR_BOUND * floor(rounded)).isPresent();
        List<Run> runs = large ? largeRuns(starts, good, left) : freeRuns(starts, left);
        List<Optional<Found>> results = rounds.run(runs, floor(shape));
        if (Tune.i("v", 0) > 0) {
            System.out.println("  starts " + starts.stream().map(f -> String.format("%.6f", (shape.treatments() - 1) / f.criterion())).toList()
                + " runs " + results.stream().map(f -> String.format("%.6f", (shape.treatments() - 1) / f.get().criterion())).toList());
        }
        return best(Stream.concat(starts.stream(), results.stream().flatMap(Optional::stream)));
    }

    private Found measure(int[][] blocks) {
        rounds.pause();
        return Found.of(shape, blocks);
    }

    private static Found best(Stream<Found> found) {
        return found.reduce(Found::unlessBeatenBy).orElseThrow();
    }

    /** Two walks from random designs, and a short, cool one from each start. */
    private List<Run> freeRuns(List<Found> starts, long steps) {
        long polish = starts.isEmpty() ? 0 : steps / 3;
        List<Run> runs = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            runs.add(free(shape.random(random), FROM_RANDOM, (steps - polish) / 2));
        }
        for (int i = 0; i < 2 && !starts.isEmpty(); i++) {
            runs.add(free(starts.get(i % starts.size()).blocks(), POLISH, polish / 2));
        }
        return runs;
    }

    /** At most one walk, which keeps all cores busy by itself. */
    private List<Run> largeRuns(List<Found> starts, boolean good, long steps) {
        if (!good) {
            return List.of(free(shape.random(random), POLISH, steps));
        }
        return FreeWalk.startSteps(shape) > steps / 2
                ? List.of()
                : List.of(free(best(starts.stream()).blocks(), POLISH, steps));
    }

    private Run free(int[][] start, Annealing schedule, long steps) {
        return new Run(() -> Optional.of(new FreeWalk(shape, start, rounds::pause)), schedule, steps, random.split());
    }

    /** The largest groups that fit the shape and are worth trying. */
    private List<Shifts> groups(long steps) {
        return IntStream.iterate(rounded.blocksPerClass(), size -> size > 1, size -> size - 1)
                .filter(size -> SymmetricWalk.suits(rounded, size, steps / MOST_GROUPS / 2))
                .mapToObj(Shifts::ofOrder)
                .flatMap(List::stream)
                .limit(MOST_GROUPS)
                .toList();
    }

    /** The best design of the rounded shape that any of the groups leaves unchanged. */
    private Optional<Found> symmetric(List<Shifts> groups, long steps) {
        if (groups.isEmpty()) {
            return Optional.empty();
        }
        List<Trial> trials = trials(
                IntStream.range(0, MOST_GROUPS).mapToObj(i -> groups.get(i % groups.size())).toList(), steps / 2);
        List<Shifts> ranked = trials.stream()
                .sorted(Comparator.comparingDouble(trial -> trial.found().criterion()))
                .map(Trial::shifts)
                .distinct()
                .toList();
        if (!ranked.isEmpty() && trials.stream().noneMatch(trial -> trial.found().criterion() <= floor(rounded))) {
            trials.addAll(trials(FAVOURITES.stream().map(rank -> ranked.get(rank % ranked.size())).toList(), steps / 2));
        }
        return trials.stream().map(Trial::found).reduce(Found::unlessBeatenBy);
    }

    private record Trial(Shifts shifts, Found found) {}

    private List<Trial> trials(List<Shifts> groups, long steps) {
        List<Run> runs = new ArrayList<>();
        for (Shifts shifts : groups) {
            SplitMix64 own = random.split();
            runs.add(new Run(() -> SymmetricWalk.start(rounded, shifts, own), SYMMETRIC, steps / groups.size(), own));
        }
        List<Optional<Found>> results = rounds.run(runs, floor(rounded));
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            Shifts shifts = groups.get(i);
            results.get(i).filter(found -> rounded.admits(found.blocks())).ifPresent(found -> trials.add(new Trial(shifts, found)));
        }
        return trials;
    }
}
