package org.furrow.analyzer.internal.engine.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.furrow.analyzer.internal.engine.algebra.DesignMatrix.Band;
import org.furrow.analyzer.internal.engine.algebra.SparseMatrix.Links;
import org.furrow.support.algebra.Vectors;
import org.junit.jupiter.api.Test;

/** Each of eight sites has two thirds of 450 entries, so the core takes three strips and no patch is coupled to all of it. */
class WidePatchesTest {
    private static final int SITES = 8;
    private static final int ENTRIES = 450;
    private static final int SOWN = 300;
    private static final int BLOCK_SIZE = 5;

    private record Plot(int block, int entry, int cell) {}

    private final Random random = new Random(1);
    private final List<Plot> plots = sow();
    private final DesignMatrix columns = new DesignMatrix(List.of(
            band(1, plot -> 0),
            band(ENTRIES, Plot::entry),
            band(plots.size() / BLOCK_SIZE, Plot::block),
            band(SITES * SOWN, Plot::cell)));
    private final double[] scales = random.doubles(columns.count(), 0.5, 2).toArray();
    private final double[] weights = random.doubles(plots.size(), 0.5, 2).toArray();
    private final Equations equations =
            new Equations(new Elimination(columns), scales, SparseMatrix.scalar(columns.count(), 1), weights, 0);

    private List<Plot> sow() {
        List<Plot> sown = new ArrayList<>();
        List<Integer> entries =
                new ArrayList<>(IntStream.range(0, ENTRIES).boxed().toList());
        List<Integer> places = new ArrayList<>(IntStream.range(0, SOWN).boxed().toList());
        for (int site = 0; site < SITES; site++) {
            Collections.shuffle(entries, random);
            for (int replicate = 0; replicate < 2; replicate++) {
                Collections.shuffle(places, random);
                for (int place : places) {
                    sown.add(new Plot(sown.size() / BLOCK_SIZE, entries.get(place), site * SOWN + place));
                }
            }
        }
        return sown;
    }

    private Band band(int size, ToIntFunction<Plot> level) {
        return new Band(
                size, plots.stream().mapToInt(level).toArray(), Vectors.ones(plots.size()), false, true, Links.NONE);
    }

    @Test
    void everySiteIsAWidePatch() {
        assertThat(equations.remainder.patches)
                .hasSize(SITES)
                .allMatch(patch -> ((DensePatch) patch).isWide(equations.order.core.length));
        assertThat(equations.order.core).hasSize(1 + ENTRIES);
    }

    @Test
    void aSolutionUndoesTheProductWithTheEquations() {
        double[] x = random.doubles(columns.count()).toArray();
        double[] side =
                Vectors.times(scales, columns.totals(Vectors.times(weights, columns.times(Vectors.times(scales, x)))));
        Vectors.addMultiple(side, 1, x);

        assertThat(equations.inverseTimes(side)).containsExactly(x, within(1e-8));
    }

    @Test
    void theSelectedInverseIsThatOfSingleSolutions() {
        for (int column = 0; column < columns.count(); column += 13) {
            double[] unit = new double[columns.count()];
            unit[column] = 1;
            assertThat(equations.inverse().diagonal(column))
                    .isCloseTo(equations.inverseTimes(unit)[column], within(1e-10));
        }
        for (int plot = 0; plot < plots.size(); plot += 17) {
            double[] row = Vectors.times(scales, columns.totals(List.of(plot)));
            assertThat(equations.inverse().leverage(plot))
                    .isCloseTo(weights[plot] * Vectors.dot(row, equations.inverseTimes(row)), within(1e-10));
        }
    }
}
