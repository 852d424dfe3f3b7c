package org.furrow.templates.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.furrow.catalogue.Structure;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

class InteractionChartTest {
    @Test
    void eachTwoOfThreeFactorsHaveAChart() {
        Structure two = TrialKind.SPLIT_PLOT.structure();
        assertThat(InteractionChart.allOf(two.allot("dose", "dose", two.plot())))
                .containsExactly(
                        new InteractionChart("mainBySub", "Interaction of main and sub", "main-plot", "subplot"),
                        new InteractionChart("mainByDose", "Interaction of main and dose", "main-plot", "dose"),
                        new InteractionChart("subByDose", "Interaction of sub and dose", "subplot", "dose"));
    }
}
