package org.furrow.analyzer.internal.slips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Finds numbers such as 999 and -9 that stand for no value. Several of them hide each other from a test of residuals,
 * so each code is held against the values that are no code.
 */
public final class LostCodes {
    private static final double[] CODES = {
        -99999, -9999, -999.9, -999, -888, -99.99, -99.9, -99, -9.99, -9.9, -9, -1, 99, 99.9, 99.99, 888, 999, 999.9,
        999.99, 8888, 9999, 9999.9, 99999, 999999
    };
    private static final int FEWEST_OTHERS = 6;
    private static final int NEIGHBOURS = 8;

    /** The chance below which the ties at a code are not taken for luck. */
    private static final double UNLIKELY = 1e-7;

    private final double[] others;

    private LostCodes(double[] others) {
        this.others = others;
    }

    /** The codes among the values of one trait; {@code entry} gives the entry of each value. */
    public static List<Double> among(double[] values, IntFunction<String> entry) {
        Map<Double, List<Integer>> found = new TreeMap<>();
        for (int i = 0; i < values.length; i++) {
            if (isCode(values[i])) {
                found.computeIfAbsent(values[i], code -> new ArrayList<>()).add(i);
            }
        }
        if (found.isEmpty()) {
            return List.of();
        }
        LostCodes rest = new LostCodes(
                DoubleStream.of(values).filter(value -> !isCode(value)).sorted().toArray());
        Set<String> measured = IntStream.range(0, values.length)
                .filter(i -> !isCode(values[i]))
                .mapToObj(entry)
                .collect(Collectors.toSet());
        List<Double> codes = new ArrayList<>();
        found.forEach((code, places) -> {
            // A susceptible check may have 99% in every plot.
            boolean ofEntries = places.stream().map(entry::apply).noneMatch(measured::contains);
            if (rest.others.length >= FEWEST_OTHERS
                    && !(ofEntries && code > -2 && code < 100)
                    && rest.standsOut(code, places.size())) {
                codes.add(code);
            }
        });
        return codes;
    }

    private static boolean isCode(double value) {
        return Arrays.binarySearch(CODES, value) >= 0;
    }

    private boolean standsOut(double code, int times) {
        double low = others[0];
        double high = others[others.length - 1];
        double gap = Math.max(low - code, code - high) / (high - low);
        if (code > -2 && code < 100) {
            // Real values may well be -1 or 99.
            return times > 1
                    && (code < 0 ? low > 0 && (low > (high - low) / 2 || others.length >= 3 * FEWEST_OTHERS) : gap > 2);
        }
        if (times == 1) {
            return gap > 3 || (code < 0 && low >= 0 && gap > 1);
        }
        return gap > 2 || (code < 0 && low >= 0) || chanceOfTies(code, times) < UNLIKELY;
    }

    /** The Poisson chance of so many plots at one value, from how densely its nearest neighbours lie. */
    private double chanceOfTies(double code, int times) {
        double[] distances = DoubleStream.of(others)
                .map(value -> Math.abs(value - code))
                .sorted()
                .toArray();
        int near = Math.min(NEIGHBOURS, distances.length);
        double step = DoubleStream.of(others).allMatch(value -> value == Math.rint(value)) ? 1 : 0.1;
        long within =
                DoubleStream.of(distances).filter(d -> d <= distances[near - 1]).count();
        double expected = within * step / distances[near - 1];
        double chance = 1;
        for (int k = 1; k <= times; k++) {
            chance *= expected / k;
        }
        return times > expected ? chance : 1;
    }
}
