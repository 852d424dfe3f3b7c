package org.furrow.generator.internal.prep;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.furrow.catalogue.Field.Place;
import org.furrow.generator.internal.SplitMix64;

/**
 * Spreads the checks over the whole field. The field is cut across its longer side, each check's plots are shared
 * evenly between the two parts, and so on until there is an area for every check plot. The areas are of about equal
 * size, and a check plot may move only within its own.
 */
final class CheckAreas {
    private final List<Place> places;
    private final int[] plotsOf;
    private final boolean[] isCheck;
    private final int[] areaAt;
    private final List<Area> areas = new ArrayList<>();

    private record Area(int check, List<Integer> plots) {}

    CheckAreas(PrepField field, SplitMix64 random) {
        places = field.places();
        plotsOf = Ints.toArray(field.plotsOf());
        isCheck = new boolean[plotsOf.length];
        field.checks().forEach(check -> isCheck[check] = true);
        areaAt = new int[places.size()];
        if (!field.checks().isEmpty()) {
            cut(IntStream.range(0, places.size()).boxed().toList(), plotsOf(true), random);
        }
    }

    boolean allowSwap(int[] entryAt, int plot, int other) {
        return areaAt[plot] == areaAt[other] || !(isCheck[entryAt[plot]] || isCheck[entryAt[other]]);
    }

    /** The entry on each plot: every check plot somewhere in its area, and the other entries anywhere. */
    int[] randomStart(SplitMix64 random) {
        int[] entryAt = new int[places.size()];
        boolean[] taken = new boolean[places.size()];
        for (Area area : areas) {
            int plot = area.plots().get(random.nextInt(area.plots().size()));
            entryAt[plot] = area.check();
            taken[plot] = true;
        }
        List<Integer> others = plotsOf(false);
        random.shuffle(others);
        int next = 0;
        for (int plot = 0; plot < entryAt.length; plot++) {
            if (!taken[plot]) {
                entryAt[plot] = others.get(next++);
            }
        }
        return entryAt;
    }

    /** The checks, or the other entries, each once for each of its plots. */
    private List<Integer> plotsOf(boolean checks) {
        List<Integer> entries = new ArrayList<>();
        for (int entry = 0; entry < plotsOf.length; entry++) {
            if (isCheck[entry] == checks) {
                entries.addAll(Collections.nCopies(plotsOf[entry], entry));
            }
        }
        return entries;
    }

    private void cut(List<Integer> plots, List<Integer> checkPlots, SplitMix64 random) {
        if (checkPlots.size() == 1) {
            plots.forEach(plot -> areaAt[plot] = areas.size());
            areas.add(new Area(checkPlots.get(0), plots));
            return;
        }
        // Dealing in turn halves every check. Their order is random, so that no pattern repeats across the field.
        List<Integer> order = new ArrayList<>(checkPlots.stream().distinct().toList());
        random.shuffle(order);
        List<List<Integer>> halves = List.of(new ArrayList<>(), new ArrayList<>());
        int turn = random.nextInt(2);
        for (int check : order) {
            for (int i = Collections.frequency(checkPlots, check); i > 0; i--) {
                halves.get(turn++ % 2).add(check);
            }
        }
        List<Integer> sorted = alongLongerSide(plots);
        int middle = plots.size() * halves.get(0).size() / checkPlots.size();
        cut(sorted.subList(0, middle), halves.get(0), random);
        cut(sorted.subList(middle, sorted.size()), halves.get(1), random);
    }

    private List<Integer> alongLongerSide(List<Integer> plots) {
        Comparator<Place> order = extent(plots, Place::row) >= extent(plots, Place::column)
                ? Comparator.comparingInt(Place::row).thenComparingInt(Place::column)
                : Comparator.comparingInt(Place::column).thenComparingInt(Place::row);
        return plots.stream().sorted(Comparator.comparing(places::get, order)).toList();
    }

    private int extent(List<Integer> plots, ToIntFunction<Place> coordinate) {
        IntSummaryStatistics range =
                plots.stream().map(places::get).mapToInt(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
