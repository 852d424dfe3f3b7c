package org.furrow.analyzer.internal.engine;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;
import org.furrow.analyzer.internal.engine.algebra.Elimination;
import org.furrow.analyzer.internal.engine.algebra.Equations;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * All of a model that depends on its design alone: the order of elimination, the rank, and the factorized equations of
 * least squares. Recent layouts are kept, so that traits and methods whose terms have equal columns share that work.
 * No result depends on whether a layout was shared.
 */
final class Layout {
    private static final double DEPENDENT_BELOW = 1e-9;

    /** The kept layouts hold about so many numbers, which take 32 MB. */
    private static final long MOST_KEPT = 4_000_000;

    /** The longest unused comes first. */
    private static final LinkedHashMap<Key, Layout> RECENT = new LinkedHashMap<>(64, 0.75f, true);

    private static long kept;

    final DesignMatrix columns;
    final Elimination order;

    private final Supplier<LeastSquares> leastSquares = Suppliers.memoize(this::factorize);
    private final Supplier<Rank> rank = Suppliers.memoize(this::findRank);

    private record LeastSquares(Equations equations, Rank rank) {}

    private Layout(List<Band> bands) {
        columns = new DesignMatrix(bands);
        order = new Elimination(columns);
    }

    /** The layout of these bands, of which the first is the general mean. */
    static Layout of(List<Band> bands) {
        if (bands.stream().anyMatch(Band::isCorrelated)) {
            return new Layout(bands);
        }
        Key key = new Key(bands);
        Layout layout;
        synchronized (RECENT) {
            layout = RECENT.get(key);
        }
        if (layout == null) {
            layout = new Layout(bands);
            keep(key, layout);
        }
        return layout;
    }

    private static void keep(Key key, Layout layout) {
        synchronized (RECENT) {
            if (layout.numbers() <= MOST_KEPT / 4 && RECENT.putIfAbsent(key, layout) == null) {
                kept += layout.numbers();
            }
            Iterator<Layout> oldest = RECENT.values().iterator();
            while (kept > MOST_KEPT) {
                kept -= oldest.next().numbers();
                oldest.remove();
            }
        }
    }

    /** Roughly how many numbers it holds at most. */
    private long numbers() {
        return 100 + 6L * columns.plots() * columns.bands().size() + (isFixed() ? order.denseElements() : 0);
    }

    boolean isFixed() {
        return columns.bands().stream().noneMatch(Band::random);
    }

    /** The equations of least squares, if it has no random band. */
    Equations unweighted() {
        return leastSquares.get().equations();
    }

    Rank rank() {
        return rank.get();
    }

    private LeastSquares factorize() {
        Equations equations = new Equations(
                order,
                Vectors.ones(columns.count()),
                SparseMatrix.scalar(columns.count(), 0),
                Vectors.ones(columns.plots()),
                DEPENDENT_BELOW);
        // The first solution settles whether later ones are refined, so it must not be that of any trait.
        return new LeastSquares(equations, Rank.of(columns, equations));
    }

    private Rank findRank() {
        return isFixed()
                ? leastSquares.get().rank()
                : of(columns.bands().stream().filter(band -> !band.random()).toList())
                        .rank()
                        .within(columns);
    }

    /** Bands, compared by their content. */
    private static final class Key {
        private final List<Band> bands;
        private int hash;

        Key(List<Band> bands) {
            this.bands = bands;
            for (Band band : bands) {
                hash = 31 * hash + Arrays.hashCode(band.levels());
            }
        }

        @Override
        public int hashCode() {
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Key key) || key.bands.size() != bands.size()) {
                return false;
            }
            for (int b = 0; b < bands.size(); b++) {
                if (!bands.get(b).isLike(key.bands.get(b))) {
                    return false;
                }
            }
            return true;
        }
    }
}
