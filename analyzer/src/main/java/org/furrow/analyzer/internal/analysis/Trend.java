package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.analyzer.internal.engine.algebra.Vectors;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.internal.SymmetricMatrix;

/**
 * The product of a polynomial in row position and one in column position, of these degrees. The polynomials are
 * orthogonal over all plots of a site, lost ones too, so a loss does not move the point at which they are zero.
 */
public record Trend(int rowDegree, int columnDegree) {
    private static final Pattern FORM = Pattern.compile("(?:R([1-9][0-9]?))?(?:C([1-9][0-9]?))?");

    private static Trend parse(String written) {
        Matcher matcher = FORM.matcher(written.strip().toUpperCase(Locale.ROOT));
        if (written.isBlank() || !matcher.matches()) {
            throw new InputException("'" + written + "' is not a term of a trend. Write R or C and a degree, or their"
                    + " product, as in --trend R1,R2,C1,R1C1.");
        }
        return new Trend(
                matcher.group(1) == null ? 0 : Integer.parseInt(matcher.group(1)),
                matcher.group(2) == null ? 0 : Integer.parseInt(matcher.group(2)));
    }

    /** Refuses terms that are miswritten, repeated, or of a higher degree than the field allows. */
    public static void check(List<String> terms, List<HarvestPlot> plots) {
        Set<Trend> seen = new HashSet<>();
        for (String written : terms) {
            Trend trend = parse(written);
            long rows = plots.stream().mapToInt(HarvestPlot::row).distinct().count();
            long columns =
                    plots.stream().mapToInt(HarvestPlot::column).distinct().count();
            if (trend.rowDegree >= rows || trend.columnDegree >= columns) {
                throw new InputException("The trend " + written + " does not fit a field of " + rows + " rows and "
                        + columns + " columns. Use degrees up to R" + (rows - 1) + " and C" + (columns - 1) + ".");
            }
            if (!seen.add(trend)) {
                throw new InputException("--trend names " + written + " twice. Name it once.");
            }
        }
    }

    /** The terms that the options ask for, with a slope at each site. */
    public static List<Term> terms(Observations observations, Factor sites) {
        List<Term> terms = new ArrayList<>();
        for (String written : observations.options().trend()) {
            Trend trend = parse(written);
            double[] values = new double[observations.plots().size()];
            int from = 0;
            for (Observations site : observations.sites().isEmpty() ? List.of(observations) : observations.sites()) {
                List<HarvestPlot> field = Terms.sown(site);
                double[] product = Vectors.times(
                        polynomial(field, HarvestPlot::row, trend.rowDegree),
                        polynomial(field, HarvestPlot::column, trend.columnDegree));
                System.arraycopy(product, 0, values, from, site.plots().size());
                from += site.plots().size();
            }
            terms.add(Term.slopes(written.strip().toUpperCase(Locale.ROOT), sites, values));
        }
        return terms;
    }

    /** Whether a term of a trend is a product, which fixed rows and columns do not hold already. */
    public static boolean isProduct(Term term) {
        Trend trend = parse(term.name());
        return trend.rowDegree > 0 && trend.columnDegree > 0;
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
                SymmetricMatrix.addMultiple(current, -Vectors.dot(current, earlier) / x.length, earlier);
            }
            current = Vectors.times(current, Math.sqrt(x.length / Vectors.dot(current, current)));
        }
        return current;
    }
}
