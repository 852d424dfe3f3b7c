package org.furrow.analyzer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.furrow.analyzer.internal.analysis.spatial.FixedEntries;
import org.furrow.catalogue.TrialKind;
import org.furrow.support.algebra.Vectors;
import org.junit.jupiter.api.Test;

/** The table of entries by environments that simulated plots give, against dense generalized least squares. */
class TableFromPlotsTest {
    private static final int ROWS = 12;
    private static final int COLUMNS = 10;
    private static final int ENTRIES = 40;

    /** Keeps the observations that it is given. */
    private record Keeper(List<Observations> kept) implements Analysis {
        @Override
        public String method() {
            return "keep";
        }

        @Override
        public String description() {
            return "";
        }

        @Override
        public boolean applies(TrialKind kind, Scope scope) {
            return scope == Scope.ACROSS_SITES;
        }

        @Override
        public Result analyze(Observations observations) {
            kept.add(observations);
            return Result.builder(method(), "", "").build();
        }
    }

    private static Observations firstSite(Harvest harvest, AnalysisOptions.Builder options, String... methods) {
        Keeper keeper = new Keeper(new ArrayList<>());
        List<Analysis> analyses = new ArrayList<>(Analyses.onClassPath());
        analyses.add(keeper);
        Analyzer.analyze(harvest, options.methods(Lists.asList("keep", methods)).build(), analyses);
        return keeper.kept().get(0).sites().get(0);
    }

    /** Three replicates in blocks of one row, with a smooth soil of this size. The first plot of each site is lost. */
    private static Harvest field(int sites, double soil) {
        Random random = new Random(1);
        List<HarvestPlot> plots = new ArrayList<>();
        for (HarvestPlot plot : Trials.resolvable(ENTRIES, COLUMNS, 3, sites, random)) {
            int place = plots.size() % (ROWS * COLUMNS);
            plots.add(new HarvestPlot(
                    plot.label(),
                    plot.site(),
                    plot.replicate(),
                    plot.block(),
                    soil > 0 ? place / COLUMNS + 1 : 0,
                    soil > 0 ? place % COLUMNS + 1 : 0,
                    plot.entry(),
                    false,
                    "",
                    ""));
        }
        ToDoubleFunction<String> effect = Trials.effects(1, random);
        Variate yield = Trials.variate(
                "yield",
                plots,
                plot -> Integer.parseInt(plot.label()) % (ROWS * COLUMNS) == 1
                        ? Double.NaN
                        : 20
                                + effect.applyAsDouble(plot.entry())
                                + effect.applyAsDouble(plot.site() + plot.replicate() + plot.block())
                                + soil * Math.sin(0.7 * plot.row() + 0.6 * plot.column())
                                + random.nextGaussian());
        return Trials.harvest(TrialKind.BLOCKS, plots, List.of(yield));
    }

    /** Means and the inverse of their covariance, with replicates coded to sum to zero. */
    private static void expectDense(Observations site, Result own, boolean replicates) {
        List<HarvestPlot> plots = site.plots();
        List<String> entries = plots.stream().map(HarvestPlot::entry).distinct().toList();
        int v = entries.size();
        RealMatrix x = MatrixUtils.createRealMatrix(plots.size(), v + (replicates ? 2 : 0));
        RealMatrix covariance = MatrixUtils.createRealMatrix(plots.size(), plots.size());
        for (int a = 0; a < plots.size(); a++) {
            x.setEntry(a, entries.indexOf(plots.get(a).entry()), 1);
            for (int r = 1; r <= 2 && replicates; r++) {
                int replicate = Integer.parseInt(plots.get(a).replicate());
                x.setEntry(a, v + r - 1, replicate == 3 ? -1 : replicate == r ? 1 : 0);
            }
            for (int b = 0; b < plots.size(); b++) {
                covariance.setEntry(a, b, covariance(own, plots.get(a), plots.get(b)));
            }
        }
        RealMatrix weighted = x.transpose().multiply(MatrixUtils.inverse(covariance));
        RealMatrix inverse = MatrixUtils.inverse(weighted.multiply(x));
        double[] means = Arrays.copyOf(inverse.multiply(weighted).operate(site.values()), v);
        RealMatrix weights = MatrixUtils.inverse(inverse.getSubMatrix(0, v - 1, 0, v - 1));
        FixedEntries fixed = FixedEntries.of(site).orElseThrow();
        assertThat(fixed.means()).containsExactly(means, within(1e-3));
        assertThat(fixed.weights())
                .containsExactly(
                        IntStream.range(0, v)
                                .mapToDouble(e -> weights.getEntry(e, e))
                                .toArray(),
                        within(1e-3));
    }

    private static double covariance(Result own, HarvestPlot a, HarvestPlot b) {
        double sum = 0;
        for (Variance variance : own.variances()) {
            sum += variance.value()
                    * switch (variance.name()) {
                        case "residual" -> a.equals(b) ? 1 : 0;
                        case "block" ->
                            a.replicate().equals(b.replicate()) && a.block().equals(b.block()) ? 1 : 0;
                        case "row" -> a.row() == b.row() ? 1 : 0;
                        case "column" -> a.column() == b.column() ? 1 : 0;
                        case "spatial" ->
                            Math.pow(own.correlations().get(0).value(), Math.abs(a.row() - b.row()))
                                    * Math.pow(own.correlations().get(1).value(), Math.abs(a.column() - b.column()));
                        default -> 0;
                    };
        }
        return sum;
    }

    @Test
    void aBlockDesignGivesItsOwnMeansEvenWithRandomEntries() {
        Harvest harvest = field(2, 0);
        Observations site = firstSite(harvest, AnalysisOptions.builder());
        Result own = site.result("reml").orElseThrow();
        expectDense(site, own, true);
        expectDense(firstSite(harvest, AnalysisOptions.builder().randomEntries(true), "reml"), own, true);
    }

    @Test
    void theSpatialModelGivesThemWhereItLeads() {
        Observations site = firstSite(field(2, 3), AnalysisOptions.builder());
        Result own = site.result("spatial").orElseThrow();
        assertThat(own.recommendation()).isNotEmpty();
        expectDense(site, own, true);
    }

    /** With every entry fixed, only the checks tell blocks from error: these are their mean squares' components. */
    @Test
    void anAugmentedSiteHasItsNewEntriesFixed() {
        Random random = new Random(2);
        List<HarvestPlot> plots = new ArrayList<>();
        for (int place = 0; place < 2 * 4 * 8; place++) {
            String entry = place % 8 < 3 ? "C" + place % 8 : "G" + place % 32;
            plots.add(Trials.plot("S" + place / 32, 1, place % 32 / 8, entry, place));
        }
        ToDoubleFunction<String> effect = Trials.effects(3, random);
        Variate yield = Trials.variate(
                "yield",
                plots,
                plot -> effect.applyAsDouble(plot.entry())
                        + 2 * Integer.parseInt(plot.block())
                        + random.nextGaussian());
        double[][] checks = new double[4][3];
        for (int place = 0; place < 12; place++) {
            checks[place / 3][place % 3] = yield.values().get(place / 3 * 8 + place % 3);
        }
        double ofBlocks = 3
                * Vectors.variance(
                        Arrays.stream(checks).mapToDouble(Vectors::mean).toArray());
        double error = IntStream.range(0, 3)
                        .mapToDouble(c -> Vectors.variance(Arrays.stream(checks)
                                .mapToDouble(block -> block[c] - Vectors.mean(block))
                                .toArray()))
                        .sum()
                / 2;
        Result byHand = Result.builder("", "", "")
                .variance(new Variance("block", "", (ofBlocks - error) / 3, Double.NaN))
                .variance(new Variance("residual", "", error, Double.NaN))
                .build();
        Harvest harvest = Trials.harvest(TrialKind.AUGMENTED, plots, List.of(yield));
        expectDense(firstSite(harvest, AnalysisOptions.builder()), byHand, false);
    }

    @Test
    void theNewMethodsFollowTheOldAndDoNotDependOnWhatElseIsRun() {
        Harvest harvest = field(3, 0);
        Findings all = Analyzer.analyze(harvest);
        assertThat(all.sections().get(0).results())
                .extracting(Result::method)
                .containsExactly("reml", "classical", "factor-analytic", "ammi", "gge");
        Findings alone = Analyzer.analyze(
                harvest,
                AnalysisOptions.builder()
                        .scope(Scope.ACROSS_SITES)
                        .methods(List.of("factor-analytic"))
                        .build());
        assertThat(Trials.result(alone, "factor-analytic").means())
                .isEqualTo(Trials.result(all, "factor-analytic").means());
    }
}
