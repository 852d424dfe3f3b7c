package org.furrow.generator.internal.rowcolumn;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.catalogue.RowColumnId;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Arrangement.Work;
import org.furrow.generator.internal.interchange.Budget;
import org.furrow.generator.internal.interchange.Cooling;
import org.furrow.generator.internal.interchange.Scored;

/**
 * Searches for the resolvable row-column design of a size with the highest efficiency factor.
 *
 * <p>Let P(i) project the v entries of replicate i on its rows and columns. The canonical efficiency factors of r
 * replicates are the v - 1 non-zero eigenvalues of I - (P(1) + ... + P(r)) / r, and the efficiency factor E is their
 * harmonic mean. The mean variance of a difference is then 2 / (r E) times the error variance.
 */
public final class RowColumnSearch {
    private static final Cooling ANNEAL = new Cooling(0.1, 0.005);

    /** Too cool to undo a good design. */
    private static final Cooling POLISH = new Cooling(0.01, 0.002);

    private static final long SWEEPS_OF_A_RUN = 400;
    private static final long MOST_RUNS = 4;
    private static final long USUAL_STEPS = 8_000_000_000L;

    /** A large design gets this many sweeps, though they take more than the usual steps. */
    private static final long FEWEST_SWEEPS = 20;

    private static final long MOST_STEPS = 18_000_000_000L;
    private static final int MOST_STARTS = 1_000;

    private final RowColumnSize size;
    private final SplitMix64 random;
    private final Budget budget;

    /** The criterion of a design that meets the bound. */
    private final double floor;

    RowColumnSearch(RowColumnSize size, long seed, Budget budget) {
        this.size = size;
        this.budget = budget;
        random = new SplitMix64(seed);
        floor = (size.entries() - 1) / RowColumnBound.of(size);
    }

    /**
     * The same size and seed give the same design on every machine. A lattice square is constructed where one is known,
     * and gives way only to a more efficient design.
     *
     * @throws InputException if no design was found in which all entries can be compared
     */
    public static RowColumnDesign search(RowColumnSize size, long seed, Progress progress) {
        long sweep = sweep(size);
        long usual = Math.min(MOST_RUNS * SWEEPS_OF_A_RUN * sweep, USUAL_STEPS);
        long steps = Math.max(usual, Math.min(FEWEST_SWEEPS * sweep, MOST_STEPS));
        return new RowColumnSearch(size, seed, new Budget(steps, progress)).design();
    }

    /** The design that a plan takes. It depends on its size alone, so that its ID can be searched for again. */
    public static RowColumnDesign best(RowColumnSize size, Progress progress) {
        return search(size, 1, progress);
    }

    /** The design that the search named by a lower-case ID leads to, whatever the ID's digest. Empty if it names no search. */
    public static Optional<Design> repeat(String id, Progress progress) {
        return RowColumnId.parse(id)
                .map(named -> new RowColumnSize(
                        named.entries(), named.replicates(), named.rows(), named.columns(), named.latinized()))
                .map(size -> best(size, progress).design());
    }

    /** A design of this size that is drawn at random, and has the efficiency of the bound in place of its own. */
    public static RowColumnDesign sketch(RowColumnSize size) {
        int[] entryAt = new RowColumnSearch(size, 0, new Budget(0, Progress.NONE))
                .start()
                .entries();
        double bound = RowColumnBound.of(size);
        return new RowColumnDesign(size, replicates(size, entryAt), bound, bound, false);
    }

    private static List<List<List<Integer>>> replicates(RowColumnSize size, int[] entryAt) {
        return Lists.partition(Lists.partition(Ints.asList(entryAt), size.columns()), size.rows());
    }

    /** The steps in which each plot is drawn once, and one in four is moved. */
    private static long sweep(RowColumnSize size) {
        Work work = RowColumnArrangement.work(size, Stage.BOTH);
        return (long) size.entries() * size.replicates() * (work.scan() + work.swap() / 4);
    }

    RowColumnDesign design() {
        Scored lattice = LatticeSquare.of(size).map(this::scored).orElse(Scored.NONE);
        Scored best = lattice.isConnected() && !lattice.meets(floor)
                ? run(POLISH, Stage.BOTH, lattice, budget.left() / 20)
                : lattice;
        // Runs in stages and runs all at once take turns, beginning with the kind that suits the shape.
        boolean staged = Math.max(size.rows(), size.columns()) >= 2 * Math.min(size.rows(), size.columns());
        long runs = Math.max(1, budget.left() / (SWEEPS_OF_A_RUN * sweep(size)));
        for (; runs > 0 && !best.meets(floor); runs--) {
            Scored start = start();
            long steps = budget.left() / runs;
            best = best.orBetter(staged ? inStages(start, steps) : run(ANNEAL, Stage.BOTH, start, steps));
            staged = !staged;
        }
        int[] entryAt = best.entries();

        return new RowColumnDesign(
                size,
                replicates(size, entryAt),
                (size.entries() - 1) / scored(entryAt).criterion(),
                RowColumnBound.of(size),
                size.fillers() == 0 && Arrays.equals(entryAt, lattice.entries()));
    }

    private Scored inStages(Scored start, long steps) {
        Scored blocks = run(ANNEAL, Stage.SHORT_LINES, start, steps / 10 * 3);
        Scored crossed = run(ANNEAL, Stage.LONG_LINES, blocks, steps / 10 * 6);
        // With few degrees of freedom, the first stage can leave entries that the long lines confound.
        return crossed.isConnected()
                ? run(POLISH, Stage.BOTH, crossed, steps / 10)
                : run(ANNEAL, Stage.BOTH, start, steps / 10 * 7);
    }

    private Scored run(Cooling cooling, Stage stage, Scored start, long steps) {
        return cooling.run(new RowColumnArrangement(size, stage, start.entries()), steps, floor(stage), random, budget);
    }

    private double floor(Stage stage) {
        return stage == Stage.SHORT_LINES ? 0 : floor;
    }

    private Scored scored(int[] entryAt) {
        return new Scored(entryAt, new RowColumnArrangement(size, Stage.BOTH, entryAt).refresh());
    }

    private Scored start() {
        for (int tried = 0; tried < MOST_STARTS; tried++) {
            Budget.stopIfInterrupted();
            Scored start = scored(RandomStart.of(size, random));
            if (start.isConnected()) {
                return start;
            }
        }
        throw new InputException("No design of " + size.describe() + " was found in which all " + size.entries()
                + " entries can be compared. Use more replicates, or a squarer shape with fewer fillers.");
    }
}
