package org.furrow.templates.internal.kit;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.furrow.templates.internal.kit.SownField.Edge;

/** Where a map or a list goes on to the next page. */
final class PageBreaks {
    /** The lines from {@code from} up to, but without, {@code to}, counted from 0. */
    record Span(int from, int to) {
        int size() {
            return to - from;
        }
    }

    /** The best way to cut the lines before some point; its last run begins at {@code start}. */
    private record Way(int runs, int damage, double squares, int start) {}

    private static final Comparator<Way> BEST_FIRST =
            Comparator.comparingInt(Way::runs).thenComparingInt(Way::damage).thenComparingDouble(Way::squares);

    private PageBreaks() {}

    /**
     * Cuts a map's rows, or its columns, into page-sized spans: as few as can be; then between replicates or blocks
     * rather than through them; then as even as can be. A line that is larger than a page gets a span of its own.
     * {@code before} gives the edge ahead of each line.
     */
    static List<Span> of(double[] sizes, double page, List<Edge> before) {
        Way[] best = new Way[sizes.length + 1];
        best[0] = new Way(0, 0, 0, 0);
        for (int end = 1; end <= sizes.length; end++) {
            int damage = end == sizes.length ? 0 : damage(before.get(end));
            double size = 0;
            for (int start = end - 1; start >= 0 && (size == 0 || size + sizes[start] <= page); start--) {
                size += sizes[start];
                Way earlier = best[start];
                Way way = new Way(earlier.runs + 1, earlier.damage + damage, earlier.squares + size * size, start);
                if (best[end] == null || BEST_FIRST.compare(way, best[end]) <= 0) {
                    best[end] = way;
                }
            }
        }
        List<Span> runs = new ArrayList<>();
        for (int end = sizes.length; end > 0; end = best[end].start) {
            runs.add(new Span(best[end].start, end));
        }
        return Lists.reverse(runs);
    }

    /** Fills each page or column with as many items as it has room for, and at least one. */
    static <T> List<List<T>> fill(List<T> items, double[] sizes, double room) {
        List<List<T>> filled = new ArrayList<>();
        int start = 0;
        double used = 0;
        for (int i = 0; i < sizes.length; i++) {
            if (i > start && used + sizes[i] > room) {
                filled.add(items.subList(start, i));
                start = i;
                used = 0;
            }
            used += sizes[i];
        }
        filled.add(items.subList(start, items.size()));
        return filled;
    }

    private static int damage(Edge edge) {
        return switch (edge) {
            case REPLICATE -> 0;
            case BLOCK -> 1;
            case SUBPLOT -> 2;
            case PLOT -> 3;
        };
    }
}
