package org.furrow.analyzer;

import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.furrow.catalogue.TrialKind;

/** Simulated yields, with effects of entries and blocks, for tests that care more for the layout than for the values. */
abstract class NoisyTrials {
    final Random random = new Random(3);
    final ToDoubleFunction<String> effect = Trials.effects(3, random);

    double noisy(HarvestPlot plot) {
        return 50
                + effect.applyAsDouble(plot.entry())
                + effect.applyAsDouble(plot.site() + plot.replicate() + plot.block())
                + random.nextGaussian();
    }

    static Findings analyze(TrialKind kind, List<HarvestPlot> plots, ToDoubleFunction<HarvestPlot> value) {
        return Analyzer.analyze(Trials.harvest(kind, plots, List.of(Trials.variate("yield", plots, value))));
    }
}
