package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.furrow.catalogue.TrialKind;
import org.junit.jupiter.api.Test;

/** A fixed trend on a simulated field in blocks. */
class FieldTrendTest {
    private final Random random = new Random(4);

    /** With hardly any noise, every method must find the true means, at the field's average of the trend. */
    @Test
    void aTrendIsTakenOutOfABlockDesign() {
        List<HarvestPlot> plots = PatchyField.plots("1", 12, 3, 6, random);
        ToDoubleFunction<String> merit = Trials.effects(1, random);
        Variate yield = Trials.variate(
                "yield",
                plots,
                plot -> merit.applyAsDouble(plot.entry())
                        + plot.row()
                        + 0.3 * plot.column() * plot.column()
                        + 1e-3 * random.nextGaussian());

        Findings findings = Analyzer.analyze(
                Trials.harvest(TrialKind.BLOCKS, plots, List.of(yield)),
                AnalysisOptions.builder().trend(List.of("R1", "C1", "C2")).build());

        assertThat(findings.sections().get(0).results())
                .extracting(Result::method)
                .containsExactly("intrablock", "classical", "reml");
        for (Result result : findings.sections().get(0).results()) {
            for (EntryMean mean : result.means()) {
                assertThat(mean.mean())
                        .as(result.method())
                        .isCloseTo(merit.applyAsDouble(mean.entry()) + 3.5 + 0.3 * 91 / 6, within(0.01));
            }
        }
    }
}
