package org.furrow.analyzer.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A classification of the plots. Levels are numbered from 0 as they first appear, and each has a plot. */
public final class Factor {
    final int[] levels;
    private final int[] firstPlots;
    private final int[] counts;

    private Factor(int[] levels, List<Integer> firstPlots) {
        this.levels = levels;
        this.firstPlots = new int[firstPlots.size()];
        Arrays.setAll(this.firstPlots, firstPlots::get);
        counts = new int[firstPlots.size()];
        for (int level : levels) {
            if (level >= 0) {
                counts[level]++;
            }
        }
    }

    /** Plots with equal keys share a level; a plot whose key is null has none. */
    public static <P> Factor of(List<P> plots, Function<? super P, ? extends @Nullable Object> key) {
        Map<Object, Integer> numbers = new HashMap<>();
        List<Integer> firstPlots = new ArrayList<>();
        int[] levels = new int[plots.size()];
        for (int i = 0; i < levels.length; i++) {
            Object label = key.apply(plots.get(i));
            Integer known = label == null ? Integer.valueOf(-1) : numbers.putIfAbsent(label, firstPlots.size());
            levels[i] = known == null ? firstPlots.size() : known;
            if (known == null) {
                firstPlots.add(i);
            }
        }
        return new Factor(levels, firstPlots);
    }

    /** One level for all of so many plots. */
    public static Factor constant(int plots) {
        return new Factor(new int[plots], List.of(0));
    }

    /** A level for each combination of this factor and another that occurs. */
    public Factor by(Factor other) {
        List<Long> keys = new ArrayList<>(levels.length);
        for (int i = 0; i < levels.length; i++) {
            keys.add(levels[i] < 0 || other.levels[i] < 0 ? -1 : (long) levels[i] * other.size() + other.levels[i]);
        }
        return of(keys, key -> key < 0 ? null : key);
    }

    /** Whether plots that share a level of this factor always share one of another. */
    public boolean subdivides(Factor other) {
        return IntStream.range(0, levels.length)
                .allMatch(i -> levels[i] < 0 || other.levels[i] == other.levels[firstPlots[levels[i]]]);
    }

    /** The number of levels. */
    public int size() {
        return counts.length;
    }

    /** The number of plots that have a level. */
    public int covered() {
        return Arrays.stream(counts).sum();
    }

    /** A plot's level, or -1. */
    public int level(int plot) {
        return levels[plot];
    }

    public int firstPlot(int level) {
        return firstPlots[level];
    }

    /** The number of plots at a level. */
    public int count(int level) {
        return counts[level];
    }

    /** Each level's mean of a value for each plot. */
    public double[] means(double[] values) {
        double[] means = new double[size()];
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] >= 0) {
                means[levels[i]] += (values[i] - values[firstPlots[levels[i]]]) / counts[levels[i]];
            }
        }
        for (int level = 0; level < means.length; level++) {
            means[level] += values[firstPlots[level]];
        }
        return means;
    }
}
