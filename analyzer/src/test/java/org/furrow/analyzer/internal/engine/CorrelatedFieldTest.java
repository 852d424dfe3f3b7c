package org.furrow.analyzer.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.furrow.analyzer.internal.engine.FieldCorrelation.Place;
import org.furrow.catalogue.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine against the dense formulas, on simulated fields with lost plots and whole rows and columns left out. */
class CorrelatedFieldTest {
    /** Entries fixed; rows and the soil random. The parameters: rows, soil, nugget, and the two correlations. */
    private static final class Trial {
        final List<Place> places = new ArrayList<>();
        final double[] y;
        final double[][] design;
        final Term entries;
        final Term rows;
        final Term soil;
        final Model model;

        Trial(int fields, int height, int width, int entryCount, double nugget, Random source) {
            for (int field = 0; field < fields; field++) {
                for (int row = 1; row <= height + 1; row++) {
                    for (int column = 1; column <= width + 2; column++) {
                        if (row != 3 && column != 2 && column != 3 && source.nextInt(10) > 0) {
                            places.add(new Place("F" + field, row, column));
                        }
                    }
                }
            }
            Collections.shuffle(places, source);
            List<Integer> plots = IntStream.range(0, places.size()).boxed().toList();
            entries = Term.fixed("entry", Factor.of(plots, i -> i % entryCount));
            rows = Term.random("row", "rows", Factor.of(places, place -> place.field() + place.row()));
            soil = Term.field(
                    "spatial",
                    "patches",
                    new FieldCorrelation(places.stream().map(Optional::of).toList()));
            double[] normal =
                    plots.stream().mapToDouble(i -> source.nextGaussian()).toArray();
            y = new CholeskyDecomposition(covariance(new double[] {30, 200, nugget, 0.8, 0.6}))
                    .getL()
                    .operate(normal);
            design = new double[y.length][entries.size()];
            plots.forEach(i -> design[i][entries.factor().level(i)] = 1);
            model = Model.of(y, List.of(entries, rows, soil));
        }

        RealMatrix covariance(double[] theta) {
            RealMatrix v = DenseModel.covariance(
                    places.size(), List.of(rows.factor()), Factor.constant(places.size()), new double[] {
                        theta[0], theta[2]
                    });
            for (int i = 0; i < places.size(); i++) {
                for (int j = 0; j < places.size(); j++) {
                    Place a = places.get(i);
                    Place b = places.get(j);
                    if (a.field().equals(b.field())) {
                        v.addToEntry(
                                i,
                                j,
                                theta[1]
                                        * Math.pow(theta[3], Math.abs(a.row() - b.row()))
                                        * Math.pow(theta[4], Math.abs(a.column() - b.column())));
                    }
                }
            }
            return v;
        }

        DenseModel dense(double[] theta) {
            return new DenseModel(y, design, covariance(theta));
        }

        Fit fit() {
            double[] start = {10, 100, 50, 0.5, 0.5};
            return model.reml(Progress.NONE, List.of(parameter -> start[parameter.index()]));
        }

        double varianceOfDifference(double[] theta) {
            RealMatrix covariance = dense(theta).fixedCovariance;
            return covariance.getEntry(0, 0) + covariance.getEntry(1, 1) - 2 * covariance.getEntry(0, 1);
        }
    }

    private static double[] moved(double[] theta, int j, double step) {
        double[] moved = theta.clone();
        moved[j] += step;
        return moved;
    }

    /** The sizes lead to a plain core, to bands down and across, to several fields, and to absorbed single entries. */
    @ParameterizedTest
    @CsvSource({"1, 6, 6, 8", "1, 30, 6, 20", "1, 6, 30, 60", "3, 10, 6, 30", "1, 24, 8, 130"})
    void agreesWithTheDenseFormulas(int fields, int height, int width, int entries) {
        Trial trial = new Trial(fields, height, width, entries, 80, new Random(entries));
        Fit fit = trial.fit();
        double[] theta = fit.variances().values();
        DenseModel dense = trial.dense(theta);

        assertThat(fit.converged()).isTrue();
        assertThat(fit.deviance()).isCloseTo(dense.deviance, within(1e-4));
        List<Estimate> means = fit.estimates(Contrast.MEAN, trial.entries);
        for (int entry = 0; entry < entries; entry++) {
            assertThat(means.get(entry).value()).isCloseTo(dense.beta.getEntry(entry), within(1e-4));
            assertThat(means.get(entry).variance() / dense.fixedCovariance.getEntry(entry, entry))
                    .isCloseTo(1, within(1e-5));
        }
        for (int i = 0; i < trial.y.length; i++) {
            assertThat((1 - fit.leverage(i)) / theta[2]).isCloseTo(dense.projection.getEntry(i, i), within(1e-7));
        }
        RealMatrix ofPlot = trial.covariance(moved(theta, 0, -theta[0]));
        assertThat(fit.plotError() / (dense.projection.multiply(ofPlot).getTrace() / dense.projection.getTrace()))
                .isCloseTo(1, within(1e-4));
    }

    /** What a leverage leaves of 1 is then a hundred-thousandth, and the residuals are studentized by it. */
    @Test
    void leveragesStayExactBetweenAHugeVarianceAndNoNugget() {
        Trial trial = new Trial(1, 12, 10, 30, 80, new Random(1));
        double[] theta = {1e7, 1, 1e-5, 0.3, 0.3};
        Fit fit = trial.model.given(Variances.known(trial.model.parameters(), theta));
        DenseModel dense = trial.dense(theta);

        for (int i = 0; i < trial.y.length; i++) {
            assertThat((1 - fit.leverage(i)) / theta[2]).isCloseTo(dense.projection.getEntry(i, i), within(1e-3));
        }
    }

    /** Each site has a field and an error of its own, and entries by sites are absorbed, so that each field is a dense patch. */
    @Test
    void agreesWithTheDenseFormulasAcrossSites() {
        Random source = new Random(6);
        List<Place> places = IntStream.range(0, 4 * 60)
                .filter(i -> i % 17 > 0)
                .mapToObj(i -> new Place("S" + i / 60, i % 60 / 6, i % 6))
                .toList();
        Factor sites = Factor.of(places, Place::field);
        Factor entries = Factor.of(places, place -> source.nextInt(25));
        List<Term> terms = new ArrayList<>(
                List.of(Term.random("entry", "entries", entries), Term.random("cell", "cells", sites.by(entries))));
        for (int site = 0; site < 4; site++) {
            String name = "S" + site;
            terms.add(Term.field(
                    "spatial",
                    "patches",
                    new FieldCorrelation(places.stream()
                            .map(place ->
                                    Optional.of(place).filter(at -> at.field().equals(name)))
                            .toList())));
        }
        double[] y = source.doubles(places.size()).toArray();
        Model free = Model.of(y, terms, sites);
        double[] held = source.doubles(free.parameters().size(), 0.1, 0.9).toArray();

        Fit fit = free.holding(terms).reml(Progress.NONE, List.of(parameter -> held[parameter.index()]));

        double[] theta = fit.variances().values();
        assertThat(Arrays.copyOf(theta, 6)).containsExactly(Arrays.copyOf(held, 6), within(1e-12));
        RealMatrix v = DenseModel.covariance(y.length, List.of(entries, sites.by(entries)), sites, new double[] {
            theta[0], theta[1], theta[6], theta[7], theta[8], theta[9]
        });
        for (int i = 0; i < y.length; i++) {
            for (int j = 0; j < y.length; j++) {
                int site = sites.level(i);
                double alike = Math.pow(
                                held[10 + 2 * site],
                                Math.abs(places.get(i).row() - places.get(j).row()))
                        * Math.pow(
                                held[11 + 2 * site],
                                Math.abs(places.get(i).column() - places.get(j).column()));
                v.addToEntry(i, j, site == sites.level(j) ? held[2 + site] * alike : 0);
            }
        }
        DenseModel dense =
                new DenseModel(y, places.stream().map(place -> new double[] {1}).toArray(double[][]::new), v);
        assertThat(fit.deviance()).isCloseTo(dense.deviance, within(1e-6));
        List<Estimate> predictions = fit.estimates(Contrast.ZERO, terms.get(0));
        for (int entry = 0; entry < entries.size(); entry++) {
            assertThat(new double[] {
                        predictions.get(entry).value(), predictions.get(entry).variance()
                    })
                    .containsExactly(dense.prediction(entries, entry, theta[0]), within(1e-8));
        }
        for (int i = 0; i < y.length; i++) {
            assertThat(1 - fit.leverage(i))
                    .isCloseTo(theta[6 + sites.level(i)] * dense.projection.getEntry(i, i), within(1e-8));
        }
    }

    @ParameterizedTest
    @CsvSource({"80", "0"})
    void noNearbyParametersAreLikelierThanThoseOfReml(double nugget) {
        Random source = new Random(3);
        int withoutNugget = 0;
        for (int run = 0; run < 15; run++) {
            Trial trial = new Trial(1, 9, 8, 12, nugget, source);
            Fit fit = trial.fit();
            double[] best = fit.variances().values();
            double deviance = trial.dense(best).deviance;
            assertThat(fit.converged()).as("run " + run).isTrue();
            withoutNugget += best[2] < 1e-4 * best[1] ? 1 : 0;
            for (Parameter parameter : fit.parameters().all()) {
                int j = parameter.index();
                for (double step : parameter.isLinear()
                        ? new double[] {-0.02 * best[j], 0.02 * best[j] + 0.01}
                        : new double[] {-0.005, 0.005}) {
                    if (Range.closed(parameter.lower(), parameter.upper()).contains(best[j] + step)) {
                        assertThat(trial.dense(moved(best, j, step)).deviance)
                                .as("run " + run)
                                .isGreaterThan(deviance - 1e-4);
                    }
                }
            }
        }
        assertThat(withoutNugget).as("nuggets of zero").isGreaterThanOrEqualTo(nugget == 0 ? 3 : 0);
    }

    /** Satterthwaite's 2v&sup2; / g'Ag, with the gradient g and the average information by differences of dense matrices. */
    @Test
    void aDifferenceAllowsForTheUncertaintyOfTheParameters() {
        Trial trial = new Trial(1, 14, 10, 25, 80, new Random(8));
        Fit fit = trial.fit();
        double[] theta = fit.variances().values();
        DenseModel dense = trial.dense(theta);
        int[] free = IntStream.range(0, theta.length)
                .filter(j -> !Double.isNaN(fit.variances().se(j)))
                .toArray();
        assertThat(free).contains(1, 2, 3, 4);

        List<RealMatrix> derivatives = new ArrayList<>();
        RealVector gradient = new ArrayRealVector(free.length);
        RealMatrix working = new Array2DRowRealMatrix(trial.y.length, free.length);
        for (int k = 0; k < free.length; k++) {
            double step = 1e-4 * theta[free[k]];
            double[] above = moved(theta, free[k], step);
            double[] below = moved(theta, free[k], -step);
            gradient.setEntry(k, (trial.varianceOfDifference(above) - trial.varianceOfDifference(below)) / (2 * step));
            derivatives.add(
                    trial.covariance(above).subtract(trial.covariance(below)).scalarMultiply(0.5 / step));
            working.setColumn(k, derivatives.get(k).operate(dense.projection.operate(trial.y)));
        }
        RealMatrix information =
                working.transpose().multiply(dense.projection).multiply(working).scalarMultiply(0.5);
        double uncertainty =
                gradient.dotProduct(new LUDecomposition(information).getSolver().solve(gradient));

        Estimate difference = fit.estimate(Contrast.of(trial.entries, 0).minus(Contrast.of(trial.entries, 1)));
        assertThat(difference.variance()).isCloseTo(trial.varianceOfDifference(theta), within(1e-5));
        assertThat(difference.df()).isCloseTo(2 * Math.pow(difference.variance(), 2) / uncertainty, within(0.01));

        RealVector weights = dense.inverse.operate(dense.x.operate(
                dense.fixedCovariance.getColumnVector(0).subtract(dense.fixedCovariance.getColumnVector(1))));
        RealMatrix moves = new Array2DRowRealMatrix(trial.y.length, free.length);
        IntStream.range(0, free.length)
                .forEach(k -> moves.setColumnVector(k, derivatives.get(k).operate(weights)));
        double added = new LUDecomposition(information)
                .getSolver()
                .solve(moves.transpose().multiply(dense.projection).multiply(moves))
                .getTrace();
        Contrast pair = Contrast.of(trial.entries, 0).minus(Contrast.of(trial.entries, 1));
        assertThat(fit.widenedLike(List.of(pair)).estimate(pair).variance())
                .as("with Kackar and Harville's term twice")
                .isCloseTo(difference.variance() + 2 * added, within(1e-4));
    }
}
