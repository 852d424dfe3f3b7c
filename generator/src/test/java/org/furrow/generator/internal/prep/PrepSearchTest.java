package org.furrow.generator.internal.prep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.furrow.catalogue.Field.Place;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Progress;
import org.furrow.generator.internal.SplitMix64;
import org.furrow.generator.internal.interchange.Swaps;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected variances come from dense generalized least squares, with the planning model written out. */
class PrepSearchTest {
    private static final Set<Place> WET = Set.of(new Place(1, 1), new Place(1, 2), new Place(4, 3));

    @Test
    void updatesFollowTheDenseFormula() {
        PrepField field = PrepField.inRectangle(7, 5, WET, plots(1, 4, 2, 3, 4, 2, 12, 1), Set.of(0));
        SplitMix64 random = new SplitMix64(1);
        CheckAreas areas = new CheckAreas(field, random);
        Swaps.follow(
                new FieldArrangement(field, areas.randomStart(random), areas), entryAt -> dense(field, entryAt), 80);
    }

    /** The figures are what a short descent reached. FielDHub 1.5.0 has 1.35255 and 1.23954. */
    @ParameterizedTest
    @CsvSource({"96, 24, 12, 10, 1.28498", "90, 30, 15, 8, 1.18792"})
    void beatsADescent(int entries, int doubled, int rows, int columns, double descent) {
        PrepField field =
                PrepField.inRectangle(rows, columns, Set.of(), plots(doubled, 2, entries - doubled, 1), Set.of());
        assertThat(sound(field).meanVariance()).isLessThan(descent);
    }

    @Test
    void findsTheBestOfAllLayoutsOfASmallField() {
        PrepField field = PrepField.inRectangle(3, 3, Set.of(), plots(2, 2, 5, 1), Set.of());
        double least = Double.POSITIVE_INFINITY;
        for (int code = 0; code < 9 * 9 * 9 * 9; code++) {
            List<Integer> doubled = List.of(code % 9, code / 9 % 9, code / 81 % 9, code / 729);
            if (Set.copyOf(doubled).size() == 4) {
                int[] entryAt = new int[9];
                int single = 2;
                for (int plot = 0; plot < 9; plot++) {
                    entryAt[plot] = doubled.contains(plot) ? doubled.indexOf(plot) / 2 : single++;
                }
                least = Math.min(least, dense(field, entryAt));
            }
        }
        assertThat(sound(field).meanVariance()).isCloseTo(least, within(1e-9));
    }

    @Test
    void skippedPlacesAreNotSown() {
        PrepField field = PrepField.inRectangle(7, 5, WET, plots(2, 3, 4, 2, 17, 1), Set.of(0, 1));
        assertThat(field.places()).hasSize(31).doesNotContainAnyElementsOf(WET).endsWith(new Place(7, 4));
        sound(field);
    }

    @Test
    void everyQuarterHasItsShareOfEveryCheck() {
        PrepField field = PrepField.inRectangle(12, 10, Set.of(), plots(3, 4, 10, 2, 88, 1), Set.of(0, 1, 2));
        List<Integer> entries = sound(field).entries();
        for (int check : field.checks()) {
            assertThat(IntStream.range(0, 120)
                            .filter(plot -> entries.get(plot) == check)
                            .map(plot -> plot / 60 * 2 + plot % 10 / 5))
                    .containsExactlyInAnyOrder(0, 1, 2, 3);
        }
    }

    @Test
    void aFieldMayHaveNoRepeatOrNothingButChecks() {
        sound(PrepField.inRectangle(3, 4, Set.of(), plots(12, 1), Set.of(0, 1)));
        sound(PrepField.inRectangle(1, 6, Set.of(), plots(2, 3), Set.of(0, 1)));
    }

    @Test
    void theSeedDecidesTheLayoutsAndSitesDiffer() {
        PrepField field = PrepField.inRectangle(5, 4, Set.of(), plots(4, 2, 12, 1), Set.of());
        List<PrepField> fields = List.of(field, field);
        List<PrepLayout> layouts = PrepSearch.search(fields, 1, false, Progress.NONE);
        assertThat(layouts)
                .doesNotHaveDuplicates()
                .isEqualTo(PrepSearch.search(fields, 1, false, Progress.NONE))
                .doesNotContainAnyElementsOf(PrepSearch.search(fields, 2, false, Progress.NONE));
    }

    @Test
    void refusesWhatDoesNotFit() {
        assertThatThrownBy(() -> PrepField.inRectangle(7, 5, WET, plots(10, 2, 20, 1), Set.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("32 places", "40 plots", "Use 9 rows or 7 columns");

        assertThatThrownBy(() -> PrepField.inRectangle(3, 9, Set.of(), List.of(2, 0, 1), Set.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at least 1 plot");
        assertThatThrownBy(() -> PrepField.inRectangle(90, 90, Set.of(), plots(2_501, 2), Set.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("at most 2,500 more plots");
    }

    /** From pairs: so many entries, with so many plots each. */
    private static List<Integer> plots(int... pairs) {
        List<Integer> plots = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            plots.addAll(Collections.nCopies(pairs[i], pairs[i + 1]));
        }
        return plots;
    }

    private static PrepLayout sound(PrepField field) {
        PrepLayout layout =
                PrepSearch.search(List.of(field), 1, false, Progress.NONE).get(0);
        assertThat(IntStream.range(0, field.plotsOf().size())
                        .map(entry -> Collections.frequency(layout.entries(), entry)))
                .containsExactlyElementsOf(field.plotsOf());
        assertThat(layout.meanVariance()).isCloseTo(dense(field, Ints.toArray(layout.entries())), within(1e-9));
        return layout;
    }

    private static double dense(PrepField field, int[] entryAt) {
        int v = field.plotsOf().size();
        RealMatrix covariance = MatrixUtils.createRealMatrix(entryAt.length, entryAt.length);
        RealMatrix x = MatrixUtils.createRealMatrix(entryAt.length, v);
        for (int i = 0; i < entryAt.length; i++) {
            x.setEntry(i, entryAt[i], 1);
            for (int j = 0; j < entryAt.length; j++) {
                int rows = Math.abs(
                        field.places().get(i).row() - field.places().get(j).row());
                int columns = Math.abs(
                        field.places().get(i).column() - field.places().get(j).column());
                double shared = (rows == 0 ? 0.05 : 0) + (columns == 0 ? 0.05 : 0) + (i == j ? 0.4 : 0);
                covariance.setEntry(i, j, 0.5 * Math.pow(0.7, rows + columns) + shared);
            }
        }
        RealMatrix information = x.transpose()
                .multiply(new LUDecomposition(covariance).getSolver().solve(x));
        RealMatrix g = new LUDecomposition(information).getSolver().getInverse();
        double sum = Arrays.stream(g.getData()).flatMapToDouble(Arrays::stream).sum();
        return 2 * (g.getTrace() - sum / v) / (v - 1);
    }
}
