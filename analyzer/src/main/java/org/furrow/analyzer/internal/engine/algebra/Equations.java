package org.furrow.analyzer.internal.engine.algebra;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The factorized equations C = &Lambda;W'DW&Lambda; + J, where &Lambda; scales the columns, D weights the plots, and
 * the penalty J holds the precision of each random term's effects.
 *
 * <p>A random effect is scaled by its standard deviation and penalized, so a variance of zero is no special case
 * (Bates and DebRoy, 2004). Where C is singular, its inverse stands for one whose dependent rows are zero.
 */
public final class Equations {
    /** A relative correction of the solution that shows the equations to be well conditioned. */
    private static final double NEGLIGIBLE_CORRECTION = 1e-12;

    final Elimination order;
    final double[] scales;
    final double[] weights;

    /** Each group's diagonal element of C. */
    final double[] pivots;

    /** The elements of C between each group's absorbed column and those that it touches. */
    final double[] couplings;

    final Remainder remainder;

    private final SparseMatrix penalty;
    private final BitSet dependent = new BitSet();
    private double logDeterminant;
    private @Nullable SelectedInverse inverse;
    private Accuracy accuracy = Accuracy.UNKNOWN;

    /** That of a solution without refinement. */
    private enum Accuracy {
        UNKNOWN,
        FULL,
        REDUCED
    }

    /**
     * Forms and factorizes the equations.
     *
     * @param tolerance a column is dependent if elimination leaves no more than this share of its diagonal element
     */
    public Equations(Elimination order, double[] scales, SparseMatrix penalty, double[] weights, double tolerance) {
        this.order = order;
        this.scales = scales;
        this.penalty = penalty;
        this.weights = weights;
        pivots = new double[order.groups.count()];
        couplings = new double[order.groups.touched.length];
        List<PatchMatrix> patches = new ArrayList<>();
        for (Patch patch : order.patches) {
            patches.add(PatchMatrix.of(patch, order.scratch));
        }
        remainder = new Remainder(order, new SymmetricMatrix(order.core.length), patches);
        double[] diagonal = new double[scales.length];
        SymmetricMatrix products = new SymmetricMatrix(order.groups.mostTouched());
        for (int g = 0; g < pivots.length; g++) {
            pivots[g] = addPlots(g, diagonal, products);
            absorb(g, products);
            logDeterminant += Math.log(pivots[g]);
        }
        for (int k = 0; k < penalty.linked.length; k++) {
            remainder.add(penalty.links.higher()[k], penalty.links.lower()[k], penalty.linked[k]);
        }
        for (PatchMatrix patch : patches) {
            invert(patch::factorize, patch.patch.members, diagonal, tolerance);
        }
        remainder.eliminatePatches();
        invert(remainder.core::invert, order.core, diagonal, tolerance);
    }

    /** Sums a group's plots into its couplings and the products of the columns that it touches. Returns its pivot. */
    private double addPlots(int g, double[] diagonal, SymmetricMatrix products) {
        Groups groups = order.groups;
        int first = groups.touchedStart[g];
        int absorbed = groups.absorbed(g);
        double scale = absorbed < 0 ? 0 : scales[absorbed];
        double pivot = absorbed < 0 ? 1 : penalty.diagonal[absorbed];
        for (int k = groups.plotStart[g]; k < groups.plotStart[g + 1]; k++) {
            double weight = weights[groups.plots[k]];
            pivot += weight * scale * scale;
            for (int s = groups.rowStart[k]; s < groups.rowStart[k + 1]; s++) {
                int column = groups.touched[groups.rowPlaces[s]];
                double value = groups.rowValues[s] * scales[column];
                couplings[groups.rowPlaces[s]] += weight * scale * value;
                diagonal[column] += weight * value * value;
                for (int t = groups.rowStart[k]; t <= s; t++) {
                    int other = groups.touched[groups.rowPlaces[t]];
                    products.add(
                            groups.rowPlaces[s] - first,
                            groups.rowPlaces[t] - first,
                            weight * value * groups.rowValues[t] * scales[other]);
                }
            }
        }
        return pivot;
    }

    /** Moves those products to the remainder, less what the absorbed column takes of them. */
    private void absorb(int g, SymmetricMatrix products) {
        Groups groups = order.groups;
        int first = groups.touchedStart[g];
        for (int s = first; s < groups.touchedStart[g + 1]; s++) {
            double factor = couplings[s] / pivots[g];
            double[] row = products.lowerRow(s - first);
            for (int t = first; t <= s; t++) {
                remainder.add(groups.touched[s], groups.touched[t], row[t - first] - factor * couplings[t]);
                row[t - first] = 0;
            }
        }
    }

    private void invert(
            Function<double[], SymmetricMatrix.Inversion> factorize,
            int[] columns,
            double[] diagonal,
            double tolerance) {
        double[] smallest = new double[columns.length];
        for (int c = 0; c < columns.length; c++) {
            remainder.add(columns[c], columns[c], penalty.diagonal[columns[c]]);
            smallest[c] = tolerance * diagonal[columns[c]];
        }
        SymmetricMatrix.Inversion inversion = factorize.apply(smallest);
        logDeterminant += inversion.logDeterminant();
        for (int c : inversion.dependent()) {
            dependent.set(columns[c]);
        }
    }

    /** The columns that depend on those eliminated before them. */
    public BitSet dependent() {
        return (BitSet) dependent.clone();
    }

    public double logDeterminant() {
        return logDeterminant;
    }

    public synchronized SelectedInverse inverse() {
        if (inverse == null) {
            inverse = new SelectedInverse(this);
        }
        return inverse;
    }

    /** The live diagonal of D. */
    public double[] weights() {
        return weights;
    }

    /** Jx. */
    public double[] penalized(double[] x) {
        return penalty.times(x);
    }

    /** Solves C x = &Lambda;W'Dy + k, with a step of iterative refinement unless the first solution showed no need. */
    public double[] solve(double[] y, double[] k) {
        return solve(y, k, side(y, k));
    }

    /** Solves C x = k in the same way. */
    public double[] solve(double[] k) {
        return accuracy == Accuracy.FULL ? inverseTimes(k) : solve(new double[weights.length], k, k);
    }

    private double[] solve(double[] y, double[] k, double[] side) {
        double[] solution = inverseTimes(side);
        if (accuracy != Accuracy.FULL) {
            double[] left = side(residuals(y, solution), k);
            Vectors.addMultiple(left, -1, penalty.times(solution));
            double[] correction = inverseTimes(left);
            Vectors.addMultiple(solution, 1, correction);
            if (accuracy == Accuracy.UNKNOWN) {
                boolean negligible = Vectors.dot(correction, correction)
                        < NEGLIGIBLE_CORRECTION * NEGLIGIBLE_CORRECTION * Vectors.dot(solution, solution);
                accuracy = negligible ? Accuracy.FULL : Accuracy.REDUCED;
            }
        }
        return solution;
    }

    /** y - W&Lambda;x. */
    public double[] residuals(double[] y, double[] solution) {
        double[] residuals = order.columns.times(Vectors.times(scales, solution));
        Vectors.scale(residuals, -1);
        Vectors.addMultiple(residuals, 1, y);
        return residuals;
    }

    private double[] side(double[] y, double[] k) {
        double[] side = Vectors.times(scales, order.columns.totals(Vectors.times(weights, y)));
        Vectors.addMultiple(side, 1, k);
        return side;
    }

    /** C<sup>-1</sup>k, without refinement. */
    public double[] inverseTimes(double[] k) {
        double[] x = k.clone();
        passAbsorbedOn(x);
        solveRemainder(x);
        solveAbsorbed(x);
        return x;
    }

    private void passAbsorbedOn(double[] x) {
        int[] absorbed = order.groups.absorbed;
        int[] starts = order.groups.touchedStart;
        int[] touched = order.groups.touched;
        for (int g = 0; g < absorbed.length; g++) {
            if (x[absorbed[g]] != 0) {
                double share = x[absorbed[g]] / pivots[g];
                for (int s = starts[g]; s < starts[g + 1]; s++) {
                    x[touched[s]] -= couplings[s] * share;
                }
            }
        }
    }

    private void solveAbsorbed(double[] x) {
        int[] absorbed = order.groups.absorbed;
        int[] starts = order.groups.touchedStart;
        int[] touched = order.groups.touched;
        for (int g = 0; g < absorbed.length; g++) {
            double side = x[absorbed[g]];
            for (int s = starts[g]; s < starts[g + 1]; s++) {
                side -= couplings[s] * x[touched[s]];
            }
            x[absorbed[g]] = side / pivots[g];
        }
    }

    private void solveRemainder(double[] x) {
        double[] side = new double[order.core.length];
        for (int c = 0; c < side.length; c++) {
            side[c] = x[order.core[c]];
        }
        for (PatchMatrix patch : remainder.patches) {
            patch.forward(x, side);
        }
        double[] solved = remainder.core.timesInParts(side);
        for (PatchMatrix patch : remainder.patches) {
            patch.backward(x, solved);
        }
        for (int c = 0; c < side.length; c++) {
            x[order.core[c]] = solved[c];
        }
    }
}
