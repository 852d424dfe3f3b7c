package org.furrow.analyzer.internal.engine.algebra;

import org.furrow.support.algebra.SymmetricMatrix;

/** The diagonal of C<sup>-1</sup>, its traces and the plots' leverages, from only those elements of the inverse that they need. */
public final class SelectedInverse {
    private final Equations equations;
    private final Remainder inverse;
    private final double[] diagonal;
    private final double[] leverages;

    SelectedInverse(Equations equations) {
        this.equations = equations;
        Elimination order = equations.order;
        inverse = new Remainder(order, equations.remainder.core, equations.remainder.patchInverses());
        diagonal = new double[order.columns.count()];
        leverages = new double[order.columns.plots()];
        for (int column : order.core) {
            diagonal[column] = inverse.get(column, column);
        }
        for (Patch patch : order.patches) {
            for (int column : patch.members) {
                diagonal[column] = inverse.get(column, column);
            }
        }
        double[] solved = new double[equations.couplings.length];
        SymmetricMatrix among = new SymmetricMatrix(order.groups.mostTouched());
        for (int g = 0; g < order.groups.count(); g++) {
            setLeverages(g, restore(g, solved, among), solved, among);
        }
    }

    /**
     * With G the remainder's inverse, c a group's couplings and d its pivot, {@code solved} receives Gc / d, and {@code
     * among} the elements of G that the group touches. Returns the absorbed column's own element.
     */
    private double restore(int g, double[] solved, SymmetricMatrix among) {
        Groups groups = equations.order.groups;
        double reciprocal = 1 / equations.pivots[g];
        double[] couplings = equations.couplings;
        int first = groups.touchedStart[g];
        for (int s = first; s < groups.touchedStart[g + 1]; s++) {
            double[] row = among.lowerRow(s - first);
            for (int t = first; t < s; t++) {
                row[t - first] = inverse.get(groups.touched[s], groups.touched[t]);
                solved[s] += row[t - first] * couplings[t];
                solved[t] += row[t - first] * couplings[s];
            }
            solved[s] += diagonal[groups.touched[s]] * couplings[s];
        }
        double own = 1;
        for (int s = first; s < groups.touchedStart[g + 1]; s++) {
            solved[s] *= reciprocal;
            own += couplings[s] * solved[s];
        }
        if (groups.absorbed(g) >= 0) {
            diagonal[groups.absorbed(g)] = own * reciprocal;
        }
        return own * reciprocal;
    }

    private void setLeverages(int g, double own, double[] solved, SymmetricMatrix among) {
        Groups groups = equations.order.groups;
        int first = groups.touchedStart[g];
        double scale = groups.absorbed(g) < 0 ? 0 : equations.scales[groups.absorbed(g)];
        for (int k = groups.plotStart[g]; k < groups.plotStart[g + 1]; k++) {
            double variance = scale * scale * own;
            for (int s = groups.rowStart[k]; s < groups.rowStart[k + 1]; s++) {
                int column = groups.touched[groups.rowPlaces[s]];
                double value = groups.rowValues[s] * equations.scales[column];
                double others = -scale * solved[groups.rowPlaces[s]];
                for (int t = groups.rowStart[k]; t < s; t++) {
                    int other = groups.touched[groups.rowPlaces[t]];
                    others += among.get(groups.rowPlaces[s] - first, groups.rowPlaces[t] - first)
                            * groups.rowValues[t]
                            * equations.scales[other];
                }
                variance += value * (2 * others + value * diagonal[column]);
            }
            leverages[groups.plots[k]] = variance * equations.weights[groups.plots[k]];
        }
    }

    public double diagonal(int column) {
        return diagonal[column];
    }

    /** tr AC<sup>-1</sup>, for a matrix A with the pattern of a penalty, on the columns from the first. */
    public double trace(SparseMatrix matrix, int first) {
        double trace = 0;
        for (int i = 0; i < matrix.diagonal.length; i++) {
            trace += matrix.diagonal[i] * diagonal[first + i];
        }
        for (int k = 0; k < matrix.linked.length; k++) {
            trace += 2
                    * matrix.linked[k]
                    * inverse.get(
                            first + matrix.links.higher()[k],
                            first + matrix.links.lower()[k]);
        }
        return trace;
    }

    /** The weight of a plot's own value in its fitted value. */
    public double leverage(int plot) {
        return leverages[plot];
    }
}
