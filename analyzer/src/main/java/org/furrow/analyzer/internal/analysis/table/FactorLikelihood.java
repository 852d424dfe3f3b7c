package org.furrow.analyzer.internal.analysis.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.furrow.support.algebra.SymmetricMatrix;
import org.furrow.support.algebra.Vectors;

/**
 * The residual likelihood of a factor-analytic model at given parameters. Rows are independent but for the environments'
 * means b, so everything is a sum over rows: C = (&Sigma; W)<sup>-1</sup>, b = C &Sigma; Wy, and the deviance is
 * &Sigma; (log |W<sup>-1</sup>| + (y - b)'u) - log |C|, with u = W(y - b).
 */
final class FactorLikelihood {
    final FactorParameters parameters;
    final List<FactorRow> rows;

    /** b and C. */
    final double[] means;

    final SymmetricMatrix ofMeans;

    /** Without its constant; infinite if the means have no solution. */
    final double deviance;

    FactorLikelihood(List<FactorRow.Data> data, FactorParameters parameters) {
        this.parameters = parameters;
        int s = parameters.loadings.length;
        rows = data.stream().map(each -> new FactorRow(each, parameters)).toList();
        ofMeans = new SymmetricMatrix(s);
        double[] totals = new double[s];
        for (FactorRow row : rows) {
            add(row, totals);
        }
        SymmetricMatrix.Inversion inversion = ofMeans.invert(new double[s]);
        means = ofMeans.times(totals);
        double sum = inversion.logDeterminant();
        for (FactorRow row : rows) {
            double[] deviations = row.deviations(means);
            sum += row.logDeterminant + Vectors.dot(deviations, row.weighted(deviations));
        }
        deviance = inversion.dependent().isEmpty() && Double.isFinite(sum) ? sum : Double.POSITIVE_INFINITY;
    }

    private void add(FactorRow row, double[] totals) {
        int[] columns = row.data.columns();
        double[] weighted = row.weighted(row.data.values());
        double[][] scaled = row.scaled();
        for (int a = 0; a < columns.length; a++) {
            totals[columns[a]] += weighted[a];
            double[] line = ofMeans.lowerRow(columns[a]);
            line[columns[a]] += 1 / row.diagonal[a];
            for (int r = 0; r < scaled.length; r++) {
                addAt(line, columns, a, -row.gains[a][r], scaled[r]);
            }
        }
    }

    /** Adds a multiple of the values up to the last, each at its column. */
    private static void addAt(double[] line, int[] columns, int last, double factor, double[] values) {
        for (int b = 0; b <= last; b++) {
            line[columns[b]] += factor * values[b];
        }
    }

    /** The derivative of the deviance by the covariance matrix of a row: &Sigma; (W - WCW - uu'). */
    SymmetricMatrix byCovariance() {
        SymmetricMatrix sum = new SymmetricMatrix(means.length);
        double[][] covariance = new double[means.length][];
        Arrays.setAll(covariance, ofMeans::row);
        for (FactorRow row : rows) {
            addDerivative(row, covariance, sum);
        }
        return sum;
    }

    /**
     * With B = D<sup>-1</sup>Z and the gains G, W - WCW is D<sup>-1</sup> - D<sup>-1</sup>CD<sup>-1</sup> + GE' + EG',
     * where E = D<sup>-1</sup>CB - (B + GB'CB) / 2.
     */
    private void addDerivative(FactorRow row, double[][] covariance, SymmetricMatrix sum) {
        int[] columns = row.data.columns();
        int n = columns.length;
        double[] u = row.weighted(row.deviations(means));
        double[][] scaled = row.scaled();
        double[][] gains = PrincipalAxes.transposed(row.gains);
        double[][] e = Vectors.zeros(scaled.length, n);
        double[] line = new double[n];
        for (int a = 0; a < n; a++) {
            double[] whole = covariance[columns[a]];
            for (int b = 0; b < n; b++) {
                line[b] = whole[columns[b]];
            }
            for (int r = 0; r < e.length; r++) {
                e[r][a] = Vectors.dot(line, scaled[r]);
            }
            double[] target = sum.lowerRow(columns[a]);
            target[columns[a]] += 1 / row.diagonal[a];
            for (int b = 0; b <= a; b++) {
                target[columns[b]] -= line[b] / (row.diagonal[a] * row.diagonal[b]) + u[a] * u[b];
            }
        }
        for (int r = 0; r < e.length; r++) {
            double[] product = e[r];
            e[r] = new double[n];
            for (int a = 0; a < n; a++) {
                e[r][a] = product[a] / row.diagonal[a] - scaled[r][a] / 2;
            }
            for (int q = 0; q < e.length; q++) {
                Vectors.addMultiple(e[r], -Vectors.dot(scaled[q], product) / 2, gains[q]);
            }
            for (int a = 0; a < n; a++) {
                addAt(sum.lowerRow(columns[a]), columns, a, gains[r][a], e[r]);
                addAt(sum.lowerRow(columns[a]), columns, a, e[r][a], gains[r]);
            }
        }
    }

    /** The derivatives of the deviance by the parameters, from that by the covariance matrix. */
    double[] gradient(SymmetricMatrix byCovariance) {
        double[][] byAxis = PrincipalAxes.transposed(parameters.loadings);
        Arrays.setAll(byAxis, r -> Vectors.times(byCovariance.times(byAxis[r]), 2));
        double[] diagonal = new double[means.length];
        Arrays.setAll(diagonal, j -> byCovariance.get(j, j));
        return FactorParameters.of(PrincipalAxes.transposed(byAxis), diagonal).values;
    }

    /**
     * The expected second derivatives of the deviance, &Sigma; tr WV<sub>a</sub>WV<sub>b</sub>, with V<sub>a</sub> the
     * derivative of a row's covariance. Like {@link #observed}, they take the means as known.
     */
    SymmetricMatrix expected() {
        return curvature(1, 0);
    }

    /** The second derivatives: &Sigma; (2u'V<sub>a</sub>WV<sub>b</sub>u - tr WV<sub>a</sub>WV<sub>b</sub>), and those of LL'. */
    SymmetricMatrix observed(SymmetricMatrix byCovariance) {
        SymmetricMatrix matrix = curvature(-1, 2);
        int width = parameters.axes + 1;
        for (int a = 0; a < means.length; a++) {
            for (int b = 0; b <= a; b++) {
                for (int r = 0; r < parameters.axes; r++) {
                    matrix.add(a * width + r, b * width + r, 2 * byCovariance.get(a, b));
                }
            }
        }
        return matrix;
    }

    /** Whole blocks are summed for each two environments, and the lower triangle is read from them. */
    private SymmetricMatrix curvature(double ofTrace, double ofData) {
        int size = parameters.values.length;
        double[][] sums = new double[size][size];
        for (FactorRow row : rows) {
            new RowCurvature(row, ofTrace, ofData).addTo(sums);
        }
        SymmetricMatrix matrix = new SymmetricMatrix(size);
        IntStream.range(0, size).forEach(p -> System.arraycopy(sums[p], 0, matrix.lowerRow(p), 0, p + 1));
        return matrix;
    }

    /** With G = WL, H = L'G and f = L'u. A loading has V = el' + le', and a specific variance ee'. */
    private final class RowCurvature {
        private final int k = parameters.axes;
        private final int[] columns;
        private final double ofTrace;
        private final double ofData;
        private final double[][] w;
        private final double[][] g;
        private final double[][] h = Vectors.zeros(k, k);
        private final double[] u;
        private final double[] f;

        RowCurvature(FactorRow row, double ofTrace, double ofData) {
            this.ofTrace = ofTrace;
            this.ofData = ofData;
            columns = row.data.columns();
            w = row.inverse();
            // WL is the first columns of the gains, and L'WL is I less the errors of the scores.
            g = row.gains;
            for (int r = 0; r < k; r++) {
                for (int q = 0; q < k; q++) {
                    h[r][q] = (r == q ? 1 : 0) - row.errors.get(r, q);
                }
            }
            double[] deviations = row.deviations(means);
            u = row.weighted(deviations);
            f = row.scores(deviations);
        }

        void addTo(double[][] sums) {
            for (int a = 0; a < columns.length; a++) {
                for (int b = 0; b <= a; b++) {
                    addPair(sums, a, b);
                }
            }
        }

        private void addPair(double[][] sums, int a, int b) {
            int top = columns[a] * (k + 1);
            int left = columns[b] * (k + 1);
            double wab = w[a][b];
            double ua = ofData * u[a];
            double ub = ofData * u[b];
            double ofH = 2 * ofTrace * wab + ua * u[b];
            double[] ga = g[a];
            double[] gb = g[b];
            double[] last = sums[top + k];
            for (int r = 0; r < k; r++) {
                double[] line = sums[top + r];
                double ofF = ofData * f[r] * wab + ua * gb[r];
                double ofG = 2 * ofTrace * gb[r] + ub * f[r];
                for (int q = 0; q < k; q++) {
                    line[left + q] += ofF * f[q] + ofG * ga[q] + ofH * h[r][q];
                }
                line[left + k] += ofH * gb[r] + ub * f[r] * wab;
                last[left + r] += ofH * ga[r] + ua * f[r] * wab;
            }
            last[left + k] += wab * (ofTrace * wab + ua * u[b]);
        }
    }
}
