package org.furrow.analyzer.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/** A classification of the plots. Levels are numbered from 0 as they first appear, and each has a plot. */
public final class Factor {
    /** Up to so many, combinations are numbered in an array, which is faster than a map. */
    private static final int MOST_COMBINATIONS_PER_PLOT = 8;

    final int[] levels;
    private final int[] firstPlots;
    private final int[] counts;

    private Factor(int[] levels, int[] firstPlots) {
        this.levels = levels;
        this.firstPlots = firstPlots;
        counts = new int[firstPlots.length];
        for (int level : levels) {
            if (level >= 0) {
                counts[level]++;
            }
        }
    }

    /** Plots with equal keys share a level; a plot whose key is null has none. */
    public static <P> Factor of(List<P> plots, Function<? super P, ? extends @Nullable Object> key) {
        Map<Object, Integer> numbers = new HashMap<>();
        int[] levels = new int[plots.size()];
        int[] firstPlots = new int[levels.length];
        Object last = null;
        for (int i = 0; i < levels.length; i++) {
            Object label = key.apply(plots.get(i));
            if (label == null) {
                levels[i] = -1;
            } else if (label.equals(last)) {
                levels[i] = levels[i - 1];
            } else {
                int next = numbers.size();
                Integer known = numbers.putIfAbsent(label, next);
                levels[i] = known == null ? next : known;
                if (known == null) {
                    firstPlots[next] = i;
                }
            }
            last = label;
        }
        return new Factor(levels, Arrays.copyOf(firstPlots, numbers.size()));
    }

    /** One level for all of so many plots. */
    public static Factor constant(int plots) {
        return new Factor(new int[plots], new int[] {0});
    }

    /** A level for each combination of this factor and another that occurs. */
    public Factor by(Factor other) {
        long combinations = (long) size() * other.size();
        if (combinations > (long) MOST_COMBINATIONS_PER_PLOT * levels.length) {
            return of(
                    IntStream.range(0, levels.length)
                            .mapToObj(i -> combination(other, i))
                            .toList(),
                    key -> key < 0 ? null : key);
        }
        int[] numbers = new int[(int) combinations];
        Arrays.fill(numbers, -1);
        int[] joined = new int[levels.length];
        int[] firsts = new int[levels.length];
        int count = 0;
        for (int i = 0; i < levels.length; i++) {
            int key = (int) combination(other, i);
            if (key >= 0 && numbers[key] < 0) {
                firsts[count] = i;
                numbers[key] = count++;
            }
            joined[i] = key < 0 ? -1 : numbers[key];
        }
        return new Factor(joined, Arrays.copyOf(firsts, count));
    }

    private long combination(Factor other, int plot) {
        return levels[plot] < 0 || other.levels[plot] < 0
                ? -1
                : (long) levels[plot] * other.size() + other.levels[plot];
    }

    /** Whether plots that share a level of this factor always share one of another. */
    public boolean subdivides(Factor other) {
        return IntStream.range(0, levels.length)
                .allMatch(i -> levels[i] < 0 || other.levels[i] == other.levels[firstPlots[levels[i]]]);
    }

    /** The plots at each level. */
    List<List<Integer>> plots() {
        List<List<Integer>> plots =
                Stream.<List<Integer>>generate(ArrayList::new).limit(size()).toList();
        for (int i = 0; i < levels.length; i++) {
            if (levels[i] >= 0) {
                plots.get(levels[i]).add(i);
            }
        }
        return plots;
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

    /** Takes each level's mean out of a value for each plot, and adds it to that level's effect. */
    public void sweep(double[] values, double[] effects) {
        double[] means = means(values);
        for (int i = 0; i < levels.length; i++) {
            values[i] -= levels[i] < 0 ? 0 : means[levels[i]];
        }
        Vectors.addMultiple(effects, 1, means);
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
