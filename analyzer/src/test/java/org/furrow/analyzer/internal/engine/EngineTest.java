package org.furrow.analyzer.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.furrow.catalogue.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {
    /** In a balanced trial each stratum has a variance x, which a step changes by d. The next term is then d * d / x. */
    @Test
    void theSecondOrderOfAStepIsThatOfEachStratum() {
        Factor groups = Factor.of(List.of(0, 0, 1, 1), group -> group);
        Model model = Model.of(new double[] {0, 2, 3, 5}, List.of(Term.random("group", "groups", groups)));
        Score score = model.solve(new double[] {1, 2}).score();
        boolean[] free = {true, true};
        double[] second = new Information(score.averageInformation(free), free)
                .solve(score.secondOrder(free, new double[] {0.2, 0.4}));
        // Within groups x = 2 and d = 0.4. Between them x = 2 + 2 * 1 and d = 0.4 + 2 * 0.2.
        assertThat(second[1]).isCloseTo(0.4 * 0.4 / 2, within(1e-12));
        assertThat(second[1] + 2 * second[0]).isCloseTo(0.8 * 0.8 / 4, within(1e-12));
    }

    private record Plot(int site, int block, int entry) {}

    /** Sites fixed, a covariate, and random blocks, entries (all but entry 0) and entries by sites. */
    private static final class Trial {
        final List<Plot> plots = new ArrayList<>();
        final double[] y;
        final double[][] design;
        final List<Factor> random;
        final Factor groups;
        final Term sites;
        final Term covariate;
        final List<Term> terms = new ArrayList<>();

        Trial(int siteCount, int entries, int size, Random source) {
            for (int site = 0; site < siteCount; site++) {
                for (int replicate = 0; replicate < 2; replicate++) {
                    List<Integer> order =
                            new ArrayList<>(IntStream.range(0, entries).boxed().toList());
                    Collections.shuffle(order, source);
                    for (int i = 0; i < entries; i++) {
                        if (source.nextInt(12) > 0) {
                            plots.add(new Plot(site, replicate * entries + i / size, order.get(i)));
                        }
                    }
                }
            }
            groups = Factor.of(plots, Plot::site);
            random = List.of(
                    groups.by(Factor.of(plots, Plot::block)),
                    Factor.of(plots, plot -> plot.entry() == 0 ? null : plot.entry()),
                    groups.by(Factor.of(plots, Plot::entry)));
            double[] x = source.doubles(plots.size()).toArray();
            double centre = Arrays.stream(x).average().orElseThrow();
            y = new double[x.length];
            design = new double[x.length][siteCount + 1];
            for (Factor factor : random) {
                double sd = source.nextInt(4) * 0.6;
                double[] effects = IntStream.rangeClosed(0, factor.size())
                        .mapToDouble(level -> sd * source.nextGaussian())
                        .toArray();
                Arrays.setAll(y, i -> y[i] + effects[factor.level(i) + 1]);
                terms.add(Term.random("random", "effects", factor));
            }
            for (int i = 0; i < y.length; i++) {
                y[i] += 10 + x[i] + source.nextGaussian();
                design[i][groups.level(i)] = 1;
                design[i][siteCount] = x[i] - centre;
            }
            sites = Term.fixed("site", groups);
            covariate = Term.covariate("x", x);
            terms.addAll(List.of(covariate, sites));
        }

        Model model() {
            return Model.of(y, terms, groups);
        }

        DenseModel dense(double[] variances) {
            return new DenseModel(y, design, random, groups, variances);
        }
    }

    /** The sizes lead to a plain core, to patches of one entry, and to a patch of each site's blocks. */
    @ParameterizedTest
    @CsvSource({"2, 8, 4, 0", "3, 12, 3, 0", "2, 60, 10, 1", "6, 12, 2, 2"})
    void agreesWithTheDenseFormulas(int sites, int entries, int size, int zeroVariance) {
        Random source = new Random(entries);
        Trial trial = new Trial(sites, entries, size, source);
        double[] variances = source.doubles(3 + sites, 0.2, 3).toArray();
        variances[2] = zeroVariance == 0 ? 0 : variances[2];
        double[] df = new double[variances.length];
        Fit fit = trial.model().given(Variances.ofMeanSquares(variances, df));
        DenseModel dense = trial.dense(variances);

        assertThat(fit.deviance()).isCloseTo(dense.deviance, within(1e-8));
        assertThat(fit.value(Contrast.of(trial.covariate, 0))).isCloseTo(dense.beta.getEntry(sites), within(1e-9));
        List<Estimate> means = fit.estimates(Contrast.MEAN, trial.sites);
        for (int site = 0; site < sites; site++) {
            assertThat(means.get(site).value()).isCloseTo(dense.beta.getEntry(site), within(1e-9));
            assertThat(means.get(site).variance()).isCloseTo(dense.fixedCovariance.getEntry(site, site), within(1e-9));
        }
        for (int j = 0; j < 3; j++) {
            List<Estimate> predictions = fit.estimates(Contrast.ZERO, trial.terms.get(j));
            for (int level = 0; level < predictions.size(); level += 5) {
                double[] expected = dense.prediction(trial.random.get(j), level, variances[j]);
                Estimate single = fit.estimate(Contrast.of(trial.terms.get(j), level));
                assertThat(new double[] {
                            predictions.get(level).value(),
                            predictions.get(level).variance()
                        })
                        .containsExactly(expected, within(1e-9));
                assertThat(new double[] {single.value(), single.variance()}).containsExactly(expected, within(1e-9));
            }
        }
        for (int i = 0; i < trial.y.length; i++) {
            double error = variances[3 + trial.groups.level(i)];
            assertThat(fit.leverage(i)).isCloseTo(1 - error * dense.projection.getEntry(i, i), within(1e-9));
        }
    }

    /** 20 entries at 3 sites in 2 years. Only the mean and the 6 environments need be solved together. */
    @Test
    void eachEntryIsEliminatedWithItsInteractions() {
        List<Integer> plots =
                IntStream.range(0, 240).filter(plot -> plot % 17 > 0).boxed().toList();
        Factor entries = Factor.of(plots, plot -> plot % 20);
        Factor sites = Factor.of(plots, plot -> plot / 20 % 3);
        Factor years = Factor.of(plots, plot -> plot / 120);
        Factor environments = sites.by(years);
        List<Factor> random = List.of(entries, entries.by(sites), entries.by(years), entries.by(environments));
        List<Term> terms = new ArrayList<>(random.stream()
                .map(factor -> Term.random("random", "effects", factor))
                .toList());
        terms.add(Term.fixed("environment", environments));
        double[] y = new Random(1).doubles(plots.size()).toArray();
        double[][] design = new double[y.length][environments.size()];
        IntStream.range(0, y.length).forEach(i -> design[i][environments.level(i)] = 1);
        double[] variances = {2, 0.5, 0.3, 0.7, 1};

        Model model = Model.of(y, terms);
        Fit fit = model.given(Variances.ofMeanSquares(variances, new double[5]));
        DenseModel dense = new DenseModel(y, design, random, Factor.constant(y.length), variances);
        assertThat(model.order.largestMatrix()).isEqualTo(7);
        assertThat(fit.deviance()).isCloseTo(dense.deviance, within(1e-8));
        for (int j = 0; j < random.size(); j++) {
            Estimate last = fit.estimates(Contrast.ZERO, terms.get(j)).get(19);
            assertThat(new double[] {last.value(), last.variance()})
                    .containsExactly(dense.prediction(random.get(j), 19, variances[j]), within(1e-9));
        }
    }

    /** The simulated variances are 4, 1 and 1. The bounds are three standard errors of their estimates. */
    @Test
    void aCostlyFitStartsWithoutBias() {
        Random source = new Random(1);
        List<Integer> plots = new ArrayList<>(IntStream.range(0, 8400).boxed().toList());
        Factor blocks = Factor.of(plots, plot -> plot / 4);
        Collections.shuffle(plots, source);
        Factor entries = Factor.of(plots, plot -> plot % 700);
        double[] normal =
                DoubleStream.generate(source::nextGaussian).limit(2800).toArray();
        double[] y = new double[plots.size()];
        Arrays.setAll(y, i -> 2 * normal[entries.level(i)] + normal[700 + blocks.level(i)] + source.nextGaussian());
        Model model =
                Model.of(y, List.of(Term.random("entry", "entries", entries), Term.random("block", "blocks", blocks)));
        double[] start = model.parameters.rescaled(StartingValues.of(model), model.unit * model.unit);
        assertThat(start[0]).isCloseTo(4, within(0.66));
        assertThat(start[1]).isCloseTo(1, within(0.12));
        assertThat(start[2]).isCloseTo(1, within(0.057));
    }

    @Test
    void noNearbyVariancesAreLikelierThanThoseOfReml() {
        Random source = new Random(2);
        int atZero = 0;
        for (int run = 0; run < 80; run++) {
            Trial trial = new Trial(2, 6 + 2 * source.nextInt(3), 2 + source.nextInt(2), source);
            Fit fit = trial.model().reml(Progress.NONE);
            double[] best = fit.variances().values();
            double deviance = trial.dense(best).deviance;
            assertThat(fit.warnings()).as("run " + run).isEmpty();
            for (int j = 0; j < best.length; j++) {
                atZero += best[j] == 0 ? 1 : 0;
                for (double moved : new double[] {best[j] * 0.999, best[j] * 1.001 + 1e-5}) {
                    double[] other = best.clone();
                    other[j] = moved;
                    assertThat(trial.dense(other).deviance).as("run " + run).isGreaterThan(deviance - 1e-6);
                }
            }
        }
        assertThat(atZero).as("variances that are exactly zero").isPositive();
    }

    /** In a balanced one-way layout REML gives the mean square within, and (between - within) / n. */
    @ParameterizedTest
    @CsvSource({"1", "1e2", "1e4", "1e5"})
    void remlReachesVeryUnlikeVariances(double spread) {
        List<Integer> plots = IntStream.range(0, 8).boxed().toList();
        double[] y = {
            -1, 1, spread * 3 - 1, spread * 3 + 1, spread * 5 - 1, spread * 5 + 1, spread * 8 - 1, spread * 8 + 1
        };
        Term group = Term.random("group", "effects", Factor.of(plots, i -> i / 2));
        Fit fit = Model.of(y, List.of(group)).reml(Progress.NONE);
        assertThat(fit.warnings()).isEmpty();
        assertThat(fit.errorVariance()).isCloseTo(2, within(1e-4));
        assertThat(fit.variance(group) / (34.0 / 3 * spread * spread - 1)).isCloseTo(1, within(1e-4));
    }

    @Test
    void findsWhatCannotBeEstimated() {
        List<String> plots = List.of("1A", "1B", "2A", "2B", "3C", "3D", "4C", "4D");
        Term blocks = Term.fixed("block", Factor.of(plots, plot -> plot.charAt(0)));
        Term entries = Term.fixed("entry", Factor.of(plots, plot -> plot.charAt(1)));
        Term ofBlocks = Term.covariate("x", new double[] {1, 1, 5, 5, 2, 2, 3, 3});
        Fit fit = Model.of(new double[] {1, 3, 2, 6, 5, 4, 9, 7}, List.of(ofBlocks, blocks, entries))
                .leastSquares();

        assertThat(fit.residualDf()).isEqualTo(2);
        assertThat(fit.isDependent(ofBlocks, 0)).isTrue();
        assertThat(fit.comparable(entries)).containsExactly(List.of(0, 1), List.of(2, 3));
        assertThat(fit.value(Contrast.of(entries, 1).minus(Contrast.of(entries, 0))))
                .isCloseTo(3, within(1e-12));
        assertThat(fit.value(Contrast.of(entries, 2).minus(Contrast.of(entries, 0))))
                .isNaN();
    }

    @Test
    void saysWhenTwoVariancesCannotBeToldApart() {
        List<Integer> plots = IntStream.range(0, 12).boxed().toList();
        Factor groups = Factor.of(plots, i -> i / 3);
        double[] y = {1, 2, 1, 8, 9, 7, 4, 5, 5, 12, 11, 13};
        Fit fit = Model.of(
                        y, List.of(Term.random("first", "effects", groups), Term.random("second", "effects", groups)))
                .reml(Progress.NONE);
        assertThat(fit.warnings()).singleElement().asString().contains("cannot tell the variance of 'second'");
    }
}
