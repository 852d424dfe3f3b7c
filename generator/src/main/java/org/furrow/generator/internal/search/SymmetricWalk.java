package org.furrow.generator.internal.search;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.generator.internal.SplitMix64;

/**
 * Interchange among the designs that a group of shifts leaves unchanged. Each treatment and block of a small base
 * design stands for an orbit, and each of its plots has a shift: copy z of the plot's group holds copy z + shift of its
 * point. With one base block in each replicate, the shifts are the alpha array of Patterson and Williams (1976).
 *
 * <p>There are far fewer such designs, and the best of them often beat all that free interchange finds. The information
 * matrix splits into one small matrix for each {@link Frequency}.
 */
final class SymmetricWalk extends Walk {
    private static final int MOST_DEALS = 30;
    private static final int CANDIDATES = 100;
    private static final int LARGEST_GROUP = 1000;
    private static final int FEWEST_CYCLES = 4;

    private final DesignSize sizes;
    private final AbelianGroup shifts;
    private final PlotIncidence base;
    private final int[] shift;
    private final int[] keptPoints;
    private final int[] keptShifts;
    private final Frequency[] frequencies;
    private final double[] changes;
    private final int window;
    private final long scanSteps;
    private final long moveSteps;

    private int by;

    private SymmetricWalk(DesignSize sizes, AbelianGroup shifts, PlotIncidence base, int[] shift) {
        this.sizes = sizes;
        this.shifts = shifts;
        this.base = base;
        this.shift = shift;
        keptPoints = base.point.clone();
        keptShifts = shift.clone();
        changes = new double[shifts.size()];
        frequencies = IntStream.range(0, changes.length)
                .filter(character -> character <= shifts.minus(0, character))
                .mapToObj(character -> new Frequency(base, shift, shifts, character))
                .toArray(Frequency[]::new);
        window = Math.min(base.partners[0].length, 1 + CANDIDATES / changes.length);
        long order = base.weight.length;
        long size = base.groupSize();
        scanSteps =
                80 + frequencies.length * ((size + 1) * (15 + order) + window * (30 + 10 * size + 4L * changes.length));
        moveSteps = frequencies.length * (150 + 70 * order + 3 * order * order + shift.length * (12 + 4 * size));
        refresh();
    }

    /**
     * Whether groups of this size fit a design, and can be tried in so many steps. A base design with few independent
     * cycles makes a design like a flat grid, in which distant treatments are poorly compared.
     */
    static boolean suits(DesignSize sizes, int size, long steps) {
        return size <= LARGEST_GROUP
                && sizes.treatments() % size == 0
                && sizes.blocksPerClass() % size == 0
                && (sizes.plots() - sizes.treatments() - sizes.blocks()) / size + 1 >= FEWEST_CYCLES
                && inversionSteps(sizes.order() / size, size) < steps / 10;
    }

    private static long inversionSteps(long order, int size) {
        return (size / 2 + 1) * (2000 + 100 * order * order + 3 * order * order * order);
    }

    /** A walk from a random start, if a connected one turns up. The group {@linkplain #suits suits} the size. */
    static Optional<Walk> start(DesignSize sizes, AbelianGroup shifts, SplitMix64 random) {
        int size = shifts.size();
        DesignSize small = new DesignSize(
                sizes.treatments() / size, sizes.replicates(), sizes.blocks() / size, sizes.resolvable());
        for (int deal = 0; deal < MOST_DEALS; deal++) {
            PlotIncidence base = new PlotIncidence(small, small.deal(random));
            int[] shift = new int[small.plots()];
            Arrays.setAll(shift, p -> random.nextInt(size));
            if (sizes.connects(expand(sizes, shifts, base.point, base.group, shift))) {
                return Optional.of(new SymmetricWalk(sizes, shifts, base, shift));
            }
        }
        return Optional.empty();
    }

    private static int[][] expand(DesignSize sizes, AbelianGroup shifts, int[] point, int[] group, int[] shift) {
        int size = shifts.size();
        int[] points = new int[sizes.plots()];
        int[] groups = new int[sizes.plots()];
        for (int p = 0; p < shift.length; p++) {
            for (int z = 0; z < size; z++) {
                points[p * size + z] = point[p] * size + shifts.plus(shift[p], z);
                groups[p * size + z] = group[p] * size + z;
            }
        }
        return PlotIncidence.blocks(sizes, points, groups);
    }

    private void refresh() {
        criterion = sizes.treatments() - sizes.order() - 1;
        for (Frequency frequency : frequencies) {
            criterion += frequency.compute();
        }
        steps += moveSteps + inversionSteps(base.weight.length, changes.length);
        movesUntilFresh = 200 + 20 * base.weight.length;
    }

    @Override
    double propose(SplitMix64 random) {
        plot = random.nextInt(shift.length);
        for (Frequency frequency : frequencies) {
            frequency.focus(plot);
        }
        change = Double.POSITIVE_INFINITY;
        judge(plot);
        int[] partners = base.partners[plot];
        int from = random.nextInt(partners.length);
        for (int i = 1; i < window; i++) {
            int q = partners[(from + i) % partners.length];
            judge(base.group[q] == base.group[plot] ? plot : q);
        }
        steps += scanSteps;
        return change;
    }

    private void judge(int q) {
        Arrays.fill(changes, 0);
        for (Frequency frequency : frequencies) {
            frequency.addChanges(plot, q, changes);
        }
        for (int z = 0; z < changes.length; z++) {
            if (changes[z] < change && Math.abs(changes[z]) > NEUTRAL * criterion) {
                change = changes[z];
                partner = q;
                by = z;
            }
        }
    }

    @Override
    void accept() {
        for (Frequency frequency : frequencies) {
            frequency.update(plot, partner, by);
        }
        int arriving = shifts.plus(shift[partner], by);
        shift[partner] = shifts.minus(shift[plot], by);
        shift[plot] = arriving;
        base.swap(plot, partner);
        criterion += change;
        steps += moveSteps;
        if (--movesUntilFresh == 0) {
            refresh();
        } else {
            for (Frequency frequency : frequencies) {
                frequency.summarize();
            }
        }
    }

    @Override
    int choices() {
        return shift.length * base.partners[0].length / window;
    }

    @Override
    void keep() {
        System.arraycopy(base.point, 0, keptPoints, 0, shift.length);
        System.arraycopy(shift, 0, keptShifts, 0, shift.length);
    }

    @Override
    int[][] kept() {
        return expand(sizes, shifts, keptPoints, base.group, keptShifts);
    }
}
