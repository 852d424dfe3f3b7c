package org.furrow.analyzer.internal.columns;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.jspecify.annotations.Nullable;

/** Which plots are neighbours within each group: on the map, by their numbers, or in the order of the sheet. */
final class FieldOrder {
    /** Lost plots may cut some units in two. */
    private static final double MOST_PIECES = 1.15;

    private static final int LONGEST_STEP = 3;

    private final Grouping groups;
    private final int[] down;
    private final int[] across;
    private final boolean map;
    private final Map<Place, Integer> plots = new HashMap<>();

    private record Place(int group, int down, int across) {
        @Override
        public int hashCode() {
            return (group * 1_000_003 + down) * 10_007 + across;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Place place && group == place.group && down == place.down && across == place.across;
        }
    }

    private FieldOrder(Grouping groups, int[] down, int[] across, boolean map) {
        this.groups = groups;
        this.down = down;
        this.across = across;
        this.map = map;
        for (int row = 0; row < down.length; row++) {
            plots.putIfAbsent(new Place(groups.classOf(row), down[row], across[row]), row);
        }
    }

    /** By the map or else the plots' numbers; empty if there is neither, or if different entries share places. */
    static Optional<FieldOrder> of(ColumnReading reading, Grouping groups) {
        Grouping places = groups.and(reading.hasMap() ? reading.by(Role.ROW, Role.COLUMN) : reading.by(Role.PLOT));
        if (!(reading.hasMap() || reading.has(Role.PLOT))
                || places.and(reading.entries()).classes() > 1.1 * places.classes()) {
            return Optional.empty();
        }
        return Optional.of(
                reading.hasMap()
                        ? new FieldOrder(
                                groups,
                                reading.column(Role.ROW).places(),
                                reading.column(Role.COLUMN).places(),
                                true)
                        : new FieldOrder(
                                groups,
                                new int[reading.rows()],
                                reading.column(Role.PLOT).places(),
                                false));
    }

    /** By the order of the rows, which is a field's only if each group is in one run. */
    static Optional<FieldOrder> ofSheet(Grouping groups) {
        return groups.isInRuns()
                ? Optional.of(new FieldOrder(
                        groups,
                        new int[groups.rows()],
                        IntStream.range(0, groups.rows()).toArray(),
                        false))
                : Optional.empty();
    }

    boolean isMap() {
        return map;
    }

    /** Whether the plots of each class lie in one piece within each group. */
    boolean isCompact(Grouping classes) {
        return pieces(classes) <= MOST_PIECES * classes.and(groups).classes();
    }

    /** Whether few plots have a neighbour of their own class. */
    boolean isScattered(Grouping classes) {
        return pieces(classes) > Math.max(1.5 * classes.and(groups).classes(), plots.size() / 3.0);
    }

    private int pieces(Grouping classes) {
        int[] roots = IntStream.range(0, down.length).toArray();
        int pieces = plots.size();
        for (Map.Entry<Place, Integer> plot : plots.entrySet()) {
            Place at = plot.getKey();
            for (int side = 0; side < 2; side++) {
                Integer next = neighbour(at, side, 1 - side);
                if (next != null && classes.classOf(next) == classes.classOf(plot.getValue())) {
                    int one = root(roots, next);
                    int other = root(roots, plot.getValue());
                    roots[one] = other;
                    pieces -= one == other ? 0 : 1;
                }
            }
        }
        return pieces;
    }

    /** The next plot in one direction, which may lie beyond lost ones. */
    private @Nullable Integer neighbour(Place from, int down, int across) {
        Integer next = null;
        for (int step = 1; next == null && step <= LONGEST_STEP; step++) {
            next = plots.get(new Place(from.group, from.down + step * down, from.across + step * across));
        }
        return next;
    }

    private static int root(int[] roots, int row) {
        int at = row;
        while (roots[at] != at) {
            roots[at] = roots[roots[at]];
            at = roots[at];
        }
        return at;
    }

    /** Whether most groups have the classes in one order, as in a list that was sorted and not randomized. */
    boolean isSystematic(Grouping classes) {
        Map<Long, Integer> successions = new HashMap<>();
        int steps = 0;
        for (Map.Entry<Place, Integer> plot : plots.entrySet()) {
            Place at = plot.getKey();
            Integer next = plots.get(new Place(at.group, at.down, at.across + 1));
            if (next != null && classes.classOf(next) != classes.classOf(plot.getValue())) {
                successions.merge(
                        (long) classes.classOf(plot.getValue()) * classes.classes() + classes.classOf(next),
                        1,
                        Integer::sum);
                steps++;
            }
        }
        int usual = 0;
        for (int count : successions.values()) {
            usual += 3 * count > 2 * groups.classes() ? count : 0;
        }
        return 4 * usual >= 3 * steps;
    }

    /** Whether each class keeps its place in all the runs of a group, or its mirror image, as a strip across them does. */
    boolean keepsItsPlace(Grouping classes, Grouping runs) {
        Grouping local = runs.and(groups);
        int[] start = new int[local.classes()];
        Arrays.fill(start, Integer.MAX_VALUE);
        for (int row = 0; row < across.length; row++) {
            start[local.classOf(row)] = Math.min(start[local.classOf(row)], across[row]);
        }
        Grouping places = Grouping.of(across.length, row -> {
            int place = across[row] - start[local.classOf(row)];
            int size = local.size(local.classOf(row));
            return size > 2 ? Math.min(place, size - 1 - place) : place;
        });
        return classes.and(groups).determines(places);
    }
}
