package org.furrow.analyzer.internal.analysis.strata;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.Estimate;
import org.furrow.analyzer.internal.engine.Joint;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Amounts;
import org.furrow.support.text.Numbers;

/**
 * The linear and quadratic trends of a factor whose levels are amounts. They are contrasts among its means by orthogonal
 * polynomials in the amounts, so the steps may be unequal, and each is tested against the error that it has.
 */
final class FactorTrends {
    private static final List<String> DEGREES = List.of("Linear", "Quadratic");
    private static final double LEVEL = 0.05;

    /** A joint test grows with the cube of its contrasts. */
    private static final int MOST_LEVELS = 100;

    private final CellEstimates estimates;
    private final Cells cells;
    private final int factor;
    private final double[] amounts;

    /** The orthogonal polynomials with leading coefficient 1, of degree 0, 1 and 2. */
    private final List<double[]> polynomials = new ArrayList<>();

    private FactorTrends(CellEstimates estimates, int factor, double[] amounts) {
        this.estimates = estimates;
        this.factor = factor;
        this.amounts = amounts;
        cells = estimates.cells();
        polynomials.add(Arrays.stream(amounts).map(amount -> 1).toArray());
        DEGREES.forEach(degree -> polynomials.add(
                beyond(Vectors.times(polynomials.get(polynomials.size() - 1), Vectors.centred(amounts)))));
    }

    /** Those of each factor with three amounts or more. */
    static List<FactorTrends> allOf(CellEstimates estimates) {
        List<FactorTrends> all = new ArrayList<>();
        List<List<String>> levels = estimates.cells().levels;
        IntStream.range(0, levels.size())
                .forEach(f -> Amounts.of(levels.get(f))
                        .filter(amounts -> amounts.size() > DEGREES.size() && amounts.size() <= MOST_LEVELS)
                        .ifPresent(amounts -> all.add(new FactorTrends(estimates, f, Doubles.toArray(amounts)))));
        return all;
    }

    /** What the polynomials so far leave of some weights. */
    private double[] beyond(double[] weights) {
        for (double[] lower : polynomials) {
            Vectors.addMultiple(weights, -Vectors.dot(weights, lower) / Vectors.dot(lower, lower), lower);
        }
        return weights;
    }

    /** The weights on the levels that give the coefficient of one degree. */
    private double[] coefficient(int degree) {
        double[] polynomial = polynomials.get(degree);
        return Vectors.times(polynomial, 1 / Vectors.dot(polynomial, polynomial));
    }

    private Optional<Joint> overall(List<double[]> ofLevels) {
        return estimates.jointly(ofLevels.stream()
                .map(row -> cells.among(factor, row, cells.overall()))
                .toList());
    }

    void addTo(Result.Builder result) {
        Effect effect = cells.effects.get(factor);
        TableBuilder table = FactorDifferences.tests(
                        effect.key() + "Trends", "Trends over the " + effect.subject(), Format.COEFFICIENT)
                .note(
                        "The linear estimate is the slope of a straight line, per unit of the factor. The quadratic one is"
                                + " the coefficient of the square.");
        for (int degree = 1; degree <= DEGREES.size(); degree++) {
            String label = DEGREES.get(degree - 1);
            overall(List.of(coefficient(degree)))
                    .ifPresent(joint -> FactorDifferences.addTest(table, label, joint, true));
        }
        if (amounts.length > polynomials.size()) {
            overall(IntStream.range(polynomials.size(), amounts.length)
                            .mapToObj(level -> beyond(cells.unit(factor, level)))
                            .toList())
                    .ifPresent(joint -> FactorDifferences.addTest(table, "Deviations from both", joint, false));
        }
        for (int other = 0; other < cells.levels.size(); other++) {
            if (other != factor && cells.levels.get(other).size() <= MOST_LEVELS) {
                addInteractions(table, other);
            }
        }
        table.addTo(result);
    }

    private void addInteractions(TableBuilder table, int other) {
        for (int degree = 1; degree <= DEGREES.size(); degree++) {
            double[] coefficient = coefficient(degree);
            String label = DEGREES.get(degree - 1) + " × "
                    + cells.terms.structure().factors().get(other).name();
            estimates
                    .jointly(IntStream.range(1, cells.levels.get(other).size())
                            .mapToObj(level -> cells.product(f -> f == factor
                                    ? coefficient
                                    : f == other ? cells.difference(f, level, 0) : cells.unit(f, Cells.AVERAGE)))
                            .toList())
                    .ifPresent(joint -> FactorDifferences.addTest(table, label, joint, false));
        }
    }

    int factor() {
        return factor;
    }

    /** The shape of the average response in words, or nothing. Levels 1, 2, 3 may be mere labels, and get none. */
    String shape() {
        Optional<Joint> both = overall(List.of(coefficient(1), coefficient(2)));
        if (both.isEmpty() || IntStream.range(0, amounts.length).allMatch(level -> amounts[level] == level + 1)) {
            return "";
        }
        Estimate linear = both.get().estimate(0);
        Estimate quadratic = both.get().estimate(1);
        String trait = cells.observations.scale().label(cells.observations.trait());
        String along = " over the " + cells.levelsOf(factor);
        if (quadratic.p() < LEVEL) {
            return "On average, " + trait
                    + (linear.p() < LEVEL ? (linear.value() > 0 ? " rises along" : " falls along") : " follows")
                    + " a curve" + along + " that bends " + (quadratic.value() < 0 ? "downwards." : "upwards.");
        }
        return linear.p() < LEVEL
                ? "On average, " + trait + (linear.value() > 0 ? " rises by " : " falls by ")
                        + Numbers.significant(Math.abs(linear.value()), 3) + " a unit" + along + "."
                : "";
    }
}
