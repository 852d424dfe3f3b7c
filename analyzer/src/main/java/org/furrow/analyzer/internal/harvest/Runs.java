package org.furrow.analyzer.internal.harvest;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Cuts a list that is in order into its runs of like items. They are views of it. */
final class Runs {
    private Runs() {}

    /** The runs with one label each. */
    static <T> List<List<T>> of(List<T> items, Function<T, String> label) {
        return where(items, (one, next) -> label.apply(one).equals(label.apply(next)));
    }

    static <T> List<List<T>> where(List<T> items, BiPredicate<T, T> alike) {
        List<List<T>> runs = new ArrayList<>();
        int from = 0;
        for (int to = 1; to <= items.size(); to++) {
            if (to == items.size() || !alike.test(items.get(from), items.get(to))) {
                runs.add(items.subList(from, to));
                from = to;
            }
        }
        return runs;
    }
}
