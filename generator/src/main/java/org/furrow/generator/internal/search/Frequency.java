package org.furrow.generator.internal.search;

import java.util.Arrays;
import org.furrow.generator.internal.search.ComplexInverse.ComplexColumn;
import org.furrow.support.algebra.SymmetricMatrix;

/**
 * The part of a {@link SymmetricWalk}'s criterion that belongs to one character of its group, and to the conjugate.
 *
 * <p>It is the criterion of the base design when each plot enters n not as 1 but as the character's value at the plot's
 * shift. The formulas of {@link FreeWalk} hold, with conjugates. Shifting the partner's group by z multiplies its terms
 * by the character's value (c, s) at z, so each form is k0 + k1 c + k2 s, and all shifts are judged at once.
 */
final class Frequency {
    /** Where the three coefficients of each form start: w*Fw, d*Fd, and the real and imaginary parts of w*Fd. */
    private static final int WW = 0;

    private static final int DD = 3;
    private static final int WD_RE = 6;
    private static final int WD_IM = 9;

    private final PlotIncidence base;
    private final int[] shift;
    private final double[] cos;
    private final double[] sin;
    private final int multiplicity;
    private final boolean trivial;
    private final ComplexInverse inverse;
    /** For each plot, (n / s)* F times the plot's own term of n, for F = G and F = H. */
    private final ComplexColumn own;
    /** For each group, (n / s)* F (n / s). */
    private final double[] self;

    private final ComplexColumn x;
    private final ComplexColumn y;
    private final ComplexColumn meanX = new ComplexColumn(1);
    private final ComplexColumn meanY = new ComplexColumn(1);
    private final double[][] forms = new double[2][12];

    /** Follows a base design and its plots' shifts, which the caller changes. */
    Frequency(PlotIncidence base, int[] shift, AbelianGroup shifts, int character) {
        this.base = base;
        this.shift = shift;
        int size = shifts.size();
        cos = new double[size];
        sin = new double[size];
        Arrays.setAll(cos, z -> StrictMath.cos(2 * Math.PI * shifts.angle(character, z) / size));
        Arrays.setAll(sin, z -> StrictMath.sin(2 * Math.PI * shifts.angle(character, z) / size));
        multiplicity = shifts.minus(0, character) == character ? 1 : 2;
        trivial = character == 0;
        inverse = new ComplexInverse(base.weight.length);
        own = new ComplexColumn(shift.length);
        self = new double[2 * base.groups()];
        x = new ComplexColumn(base.weight.length);
        y = new ComplexColumn(base.weight.length);
    }

    /** Inverts afresh, and returns this part of the criterion. */
    double compute() {
        int order = base.weight.length;
        SymmetricMatrix matrix = new SymmetricMatrix(2 * order);
        for (int i = 0; i < order; i++) {
            for (int j = 0; j <= i; j++) {
                double nullVector = trivial ? (double) base.weight[i] * base.weight[j] / shift.length : 0;
                addReal(matrix, i, j, nullVector + (i == j ? base.weight[i] : 0));
            }
        }
        for (int p = 0; p < shift.length; p++) {
            int g = base.group[p];
            for (int q = base.first[g]; q < base.first[g + 1]; q++) {
                double re = cos[shift[p]] * cos[shift[q]] + sin[shift[p]] * sin[shift[q]];
                double im = sin[shift[p]] * cos[shift[q]] - cos[shift[p]] * sin[shift[q]];
                if (base.point[q] <= base.point[p]) {
                    addReal(matrix, base.point[p], base.point[q], -base.share[g] * re);
                }
                matrix.add(order + base.point[p], base.point[q], -base.share[g] * im);
            }
        }
        double trace = inverse.compute(matrix, base.weight);
        summarize();
        return multiplicity * trace;
    }

    private static void addReal(SymmetricMatrix matrix, int i, int j, double value) {
        matrix.add(i, j, value);
        matrix.add(matrix.size() / 2 + i, matrix.size() / 2 + j, value);
    }

    /** To be called whenever the design has changed. */
    void summarize() {
        Arrays.fill(self, 0);
        for (int p = 0; p < shift.length; p++) {
            int g = base.group[p];
            findMean(inverse.columns[base.point[p]], p, meanX);
            for (int part = 0; part < 2; part++) {
                double re = meanX.re[part];
                double im = meanX.im[part];
                own.re[2 * p + part] = re * cos[shift[p]] - im * sin[shift[p]];
                own.im[2 * p + part] = re * sin[shift[p]] + im * cos[shift[p]];
                self[2 * g + part] += base.share[g] * own.re[2 * p + part];
            }
        }
    }

    /** Puts (n / s)* times a column, for the group of a plot, in the first element of {@code mean}. */
    private void findMean(ComplexColumn column, int plot, ComplexColumn mean) {
        double reG = 0;
        double imG = 0;
        double reH = 0;
        double imH = 0;
        int p = plot;
        do {
            int at = 2 * base.point[p];
            double c = cos[shift[p]];
            double s = sin[shift[p]];
            reG += c * column.re[at] + s * column.im[at];
            imG += c * column.im[at] - s * column.re[at];
            reH += c * column.re[at + 1] + s * column.im[at + 1];
            imH += c * column.im[at + 1] - s * column.re[at + 1];
            p = base.next[p];
        } while (p != plot);
        double share = base.share[base.group[plot]];
        mean.re[0] = reG * share;
        mean.im[0] = imG * share;
        mean.re[1] = reH * share;
        mean.im[1] = imH * share;
    }

    /** Makes a plot the one whose interchanges are judged. */
    void focus(int p) {
        x.clear();
        addGroup(x, base.group[p], 1, 0);
        y.clear();
        addPlot(y, p, 1, 0);
    }

    private void addGroup(ComplexColumn sum, int g, double c, double s) {
        for (int p = base.first[g]; p < base.first[g + 1]; p++) {
            addPlot(sum, p, c * base.share[g], s * base.share[g]);
        }
    }

    private void addPlot(ComplexColumn sum, int p, double c, double s) {
        double cp = cos[shift[p]];
        double sp = sin[shift[p]];
        sum.add(inverse.columns[base.point[p]], c * cp - s * sp, c * sp + s * cp);
    }

    /** The forms for the plot in focus and a partner. With itself as the partner, a plot only changes its shift. */
    private void findForms(int p, int q) {
        findMean(x, q, meanX);
        findMean(y, q, meanY);
        findForms(p, q, 0);
        findForms(p, q, 1);
    }

    private void findForms(int p, int q, int part) {
        int g = base.group[p];
        int h = base.group[q];
        int j = 2 * base.point[q] + part;
        double c = cos[shift[q]];
        double s = sin[shift[q]];
        double swap = p == q ? 0 : 1;
        double[] form = forms[part];
        form[WW] = self[2 * g + part] + swap * self[2 * h + part];
        form[WW + 1] = -2 * swap * meanX.re[part];
        form[WW + 2] = -2 * swap * meanX.im[part];
        form[DD] = inverse.columns[base.point[p]].re[2 * base.point[p] + part] + inverse.columns[base.point[q]].re[j];
        form[DD + 1] = -2 * (y.re[j] * c + y.im[j] * s);
        form[DD + 2] = 2 * (y.re[j] * s - y.im[j] * c);
        double forwardRe = x.re[j] * c + x.im[j] * s;
        double forwardIm = x.re[j] * s - x.im[j] * c;
        double backRe = swap * meanY.re[part];
        double backIm = swap * meanY.im[part];
        form[WD_RE] = -own.re[2 * p + part] - swap * own.re[2 * q + part];
        form[WD_RE + 1] = forwardRe + backRe;
        form[WD_RE + 2] = backIm - forwardIm;
        form[WD_IM] = -own.im[2 * p + part] - swap * own.im[2 * q + part];
        form[WD_IM + 1] = forwardIm + backIm;
        form[WD_IM + 2] = forwardRe - backRe;
        if (part == 0) {
            form[WW] += base.share[g] + swap * base.share[h];
        }
    }

    private static double at(double[] form, int start, double c, double s) {
        return form[start] + form[start + 1] * c + form[start + 2] * s;
    }

    /** Adds, for each shift, this part of the change that the interchange of the plot in focus with q would make. */
    void addChanges(int p, int q, double[] changes) {
        findForms(p, q);
        double[] g = forms[0];
        double[] h = forms[1];
        for (int z = 0; z < changes.length; z++) {
            double c = cos[z];
            double s = sin[z];
            double a = at(g, WW, c, s);
            double e = at(g, DD, c, s);
            double re = 1 - at(g, WD_RE, c, s);
            double im = at(g, WD_IM, c, s);
            double ratio = re * re + im * im - a * e;
            double gain =
                    e * at(h, WW, c, s) + a * at(h, DD, c, s) + 2 * (re * at(h, WD_RE, c, s) - im * at(h, WD_IM, c, s));
            changes[z] += ratio > FreeWalk.DISCONNECTED ? multiplicity * gain / ratio : Double.POSITIVE_INFINITY;
        }
    }

    /** Updates the inverse for an interchange that the caller is about to make. */
    void update(int p, int q, int z) {
        findForms(p, q);
        double c = cos[z];
        double s = sin[z];
        if (p != q) {
            addGroup(x, base.group[q], -c, -s);
        }
        y.clear();
        addPlot(y, p, -1, 0);
        addPlot(y, q, c, s);
        double[] g = forms[0];
        double[] h = forms[1];
        double a = at(g, WW, c, s);
        double e = at(g, DD, c, s);
        double re = 1 - at(g, WD_RE, c, s);
        double im = at(g, WD_IM, c, s);
        double ratio = re * re + im * im - a * e;
        double[] t = {e / ratio, re / ratio, -im / ratio, a / ratio};
        double[] b = {at(h, WW, c, s), at(h, WD_RE, c, s), at(h, WD_IM, c, s), at(h, DD, c, s)};
        inverse.update(x, y, t, b);
    }
}
