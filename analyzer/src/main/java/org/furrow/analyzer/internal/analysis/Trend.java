package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToIntFunction;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.options.TrendTerm;
import org.furrow.support.algebra.Vectors;

/**
 * The terms of a trend. Their polynomials are orthogonal over all plots of a site, lost ones too, so a loss does not move
 * the point at which they are zero.
 */
public final class Trend {
    private Trend() {}

    /** The terms that the options ask for, with a slope at each site. */
    public static List<Term> terms(Observations observations, Factor sites) {
        List<Term> terms = new ArrayList<>();
        for (String written : observations.options().trend()) {
            TrendTerm trend = TrendTerm.parse(written);
            double[] values = new double[observations.plots().size()];
            int from = 0;
            for (Observations site : observations.sites().isEmpty() ? List.of(observations) : observations.sites()) {
                List<HarvestPlot> field = Terms.sown(site);
                double[] product = Vectors.times(
                        polynomial(field, HarvestPlot::row, trend.rowDegree()),
                        polynomial(field, HarvestPlot::column, trend.columnDegree()));
                System.arraycopy(product, 0, values, from, site.plots().size());
                from += site.plots().size();
            }
            terms.add(Term.slopes(written.strip().toUpperCase(Locale.ROOT), sites, values));
        }
        return terms;
    }

    /** Whether a term of a trend is a product, which fixed rows and columns do not hold already. */
    public static boolean isProduct(Term term) {
        TrendTerm trend = TrendTerm.parse(term.name());
        return trend.rowDegree() > 0 && trend.columnDegree() > 0;
    }

    /** With mean square 1 and a positive leading coefficient; zero if there are too few positions for the degree. */
    private static double[] polynomial(List<HarvestPlot> field, ToIntFunction<HarvestPlot> position, int degree) {
        double[] x =
                Vectors.centred(field.stream().mapToDouble(position::applyAsInt).toArray());
        if (degree >= field.stream().mapToInt(position).distinct().count()) {
            return new double[x.length];
        }
        List<double[]> lower = new ArrayList<>();
        double[] current = field.stream().mapToDouble(plot -> 1).toArray();
        while (lower.size() < degree) {
            lower.add(current);
            current = Vectors.times(current, x);
            for (double[] earlier : lower) {
                Vectors.addMultiple(current, -Vectors.dot(current, earlier) / x.length, earlier);
            }
            current = Vectors.times(current, Math.sqrt(x.length / Vectors.dot(current, current)));
        }
        return current;
    }
}
