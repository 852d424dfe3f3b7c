package org.furrow.analyzer.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static final double[] FIRST = {1, 3, 4, 8};
    private static final double[] SECOND = {2, 2, 9, 3};

    private static Factor factor(Integer... levels) {
        return Factor.of(List.of(levels), level -> level);
    }

    private static Model grouped(double[] values, Integer... levels) {
        return Model.of(values, List.of(Term.fixed("group", factor(levels))));
    }

    @Test
    void traitsOfOneDesignShareItsEquationsButNotTheirResults() {
        Model first = grouped(FIRST, 0, 0, 1, 1);
        Model second = grouped(SECOND, 5, 5, 7, 7);

        assertThat(second.order).isSameAs(first.order);
        assertThat(first.leastSquares().residualSquares()).isCloseTo(1 + 1 + 4 + 4, within(1e-12));
        assertThat(second.leastSquares().residualSquares()).isCloseTo(9 + 9, within(1e-12));
    }

    @Test
    void otherLevelsOrRandomEffectsAreAnotherDesign() {
        Model fixed = grouped(FIRST, 0, 0, 1, 1);
        Model random = Model.of(FIRST, List.of(Term.random("group", "groups", factor(0, 0, 1, 1))));

        assertThat(fixed.rank().value).isEqualTo(2);
        assertThat(random.rank().value).isEqualTo(1);
        assertThat(grouped(FIRST, 0, 1, 1, 0).leastSquares().residualSquares()).isCloseTo(24.5 + 0.5, within(1e-12));
    }

    /** Each slope is the sum of products over the covariate's sum of squares. */
    @Test
    void soIsAnotherCovariate() {
        Term rising = Term.covariate("x", new double[] {-1, -1, 1, 1});
        Term alternating = Term.covariate("x", new double[] {-1, 1, -1, 1});

        assertThat(Model.of(FIRST, List.of(rising)).leastSquares().value(Contrast.of(rising, 0)))
                .isCloseTo(8 / 4.0, within(1e-12));
        assertThat(Model.of(FIRST, List.of(alternating)).leastSquares().value(Contrast.of(alternating, 0)))
                .isCloseTo(6 / 4.0, within(1e-12));
    }

    @Test
    void anUnusedLayoutIsLetGo() {
        Model old = grouped(FIRST, 0, 1, 2, 2);

        IntStream.range(0, 8).forEach(more -> Model.of(new double[100_000 + more], List.of()));

        assertThat(grouped(FIRST, 0, 1, 2, 2).order).isNotSameAs(old.order);
    }
}
