package org.furrow.analyzer.internal.engine.algebra;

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
        for (int g = 0; g < order.groups.count(); g++) {
            restore(g, solved);
        }
    }

    /** With G the remainder's inverse, c a group's couplings and d its pivot, {@code solved} receives Gc / d. */
    private void restore(int g, double[] solved) {
        Groups groups = equations.order.groups;
        double pivot = equations.pivots[g];
        double[] couplings = equations.couplings;
        for (int s = groups.touchedStart[g]; s < groups.touchedStart[g + 1]; s++) {
            for (int t = groups.touchedStart[g]; t <= s; t++) {
                double element = inverse.get(groups.touched[s], groups.touched[t]) / pivot;
                solved[s] += element * couplings[t];
                solved[t] += t < s ? element * couplings[s] : 0;
            }
        }
        double own = 1;
        for (int s = groups.touchedStart[g]; s < groups.touchedStart[g + 1]; s++) {
            own += couplings[s] * solved[s];
        }
        own /= pivot;
        double scale = 0;
        if (groups.absorbed(g) >= 0) {
            diagonal[groups.absorbed(g)] = own;
            scale = equations.scales[groups.absorbed(g)];
        }
        for (int k = groups.plotStart[g]; k < groups.plotStart[g + 1]; k++) {
            double variance = scale * scale * own;
            for (int s = groups.rowStart[k]; s < groups.rowStart[k + 1]; s++) {
                int column = groups.touched[groups.rowPlaces[s]];
                double value = groups.rowValues[s] * equations.scales[column];
                double others = -scale * solved[groups.rowPlaces[s]];
                for (int t = groups.rowStart[k]; t < s; t++) {
                    int other = groups.touched[groups.rowPlaces[t]];
                    others += inverse.get(column, other) * groups.rowValues[t] * equations.scales[other];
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
