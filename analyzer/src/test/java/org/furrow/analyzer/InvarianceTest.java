package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.furrow.catalogue.TrialKind;

/** Results depend neither on the order of the rows nor on the unit and origin of a trait or covariate. */
class InvarianceTest {
    private static final class Trial {
        final List<HarvestPlot> plots;
        final Map<HarvestPlot, Double> yields = new HashMap<>();
        final Map<HarvestPlot, Double> stands = new HashMap<>();

        Trial(long seed) {
            Random random = new Random(seed);
            plots = Trials.resolvable(12, 4, 3, 2, random);
            ToDoubleFunction<String> effect = Trials.effects(1.5, random);
            for (HarvestPlot plot : plots) {
                double value = effect.applyAsDouble(plot.entry())
                        + effect.applyAsDouble(plot.site() + plot.entry())
                        + effect.applyAsDouble(plot.site() + plot.replicate() + plot.block())
                        + random.nextGaussian();
                // Sixty-fourths can be added to 1e9 without rounding.
                yields.put(plot, random.nextInt(25) == 0 ? Double.NaN : Math.rint(64 * value) / 64);
                stands.put(plot, (double) random.nextInt(20));
            }
        }

        List<Result> results(List<HarvestPlot> order, double unit, double origin) {
            Harvest harvest = Trials.harvest(
                    TrialKind.BLOCKS,
                    order,
                    List.of(Trials.variate("yield", order, plot -> origin + unit * yields.get(plot))),
                    Trials.variate("stand", order, plot -> origin + stands.get(plot) / unit));
            return Analyzer.analyze(harvest).sections().stream()
                    .sorted(Comparator.comparing(Section::site))
                    .flatMap(section -> section.results().stream())
                    .toList();
        }
    }

    @Property(tries = 12, seed = "1")
    void rowOrder(@ForAll long seed) {
        Trial trial = new Trial(seed);
        List<HarvestPlot> shuffled = new ArrayList<>(trial.plots);
        Collections.shuffle(shuffled, new Random(seed));
        assertSame(trial.results(trial.plots, 1, 0), trial.results(shuffled, 1, 0), 1, 0);
    }

    @Property(tries = 12, seed = "2")
    void unitAndOrigin(@ForAll long seed) {
        Trial trial = new Trial(seed);
        List<Result> plain = trial.results(trial.plots, 1, 0);
        assertSame(plain, trial.results(trial.plots, 1e-6, 0), 1e-6, 0);
        assertSame(plain, trial.results(trial.plots, 1, 1e9), 1, 1e9);
    }

    private static void assertSame(List<Result> plain, List<Result> changed, double unit, double origin) {
        assertThat(changed)
                .extracting(Result::title)
                .isEqualTo(plain.stream().map(Result::title).toList());
        for (int r = 0; r < plain.size(); r++) {
            Result other = changed.get(r);
            for (Variance variance : plain.get(r).variances()) {
                assertThat(other.variance(variance.name()) / unit / unit).isCloseTo(variance.value(), within(1e-5));
            }
            assertThat(other.means())
                    .extracting(EntryMean::entry)
                    .isEqualTo(
                            plain.get(r).means().stream().map(EntryMean::entry).toList());
            for (EntryMean mean : plain.get(r).means()) {
                assertThat((Trials.mean(other, mean.entry()).mean() - origin) / unit)
                        .isCloseTo(mean.mean(), within(1e-5));
                assertThat(Trials.mean(other, mean.entry()).se() / unit).isCloseTo(mean.se(), within(1e-5));
            }
        }
    }
}
