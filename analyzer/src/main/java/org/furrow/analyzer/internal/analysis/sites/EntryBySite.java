package org.furrow.analyzer.internal.analysis.sites;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.furrow.analyzer.Environment;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.TableBuilder;
import org.furrow.analyzer.internal.engine.Factor;
import org.furrow.analyzer.internal.engine.Fit;
import org.furrow.analyzer.internal.engine.Model;
import org.furrow.analyzer.internal.engine.Term;
import org.furrow.support.algebra.Vectors;
import org.furrow.support.text.Words;

/** The table of the entries' means at each site, with the correlations between sites and each entry's stability. */
public final class EntryBySite {
    private static final int FEWEST_FOR_A_LINE = 3;

    private final List<String> siteNames = new ArrayList<>();
    private final Map<String, Integer> entryNumbers = new HashMap<>();

    /** By entry and site; NaN where an entry is missing. */
    private final double[][] means;

    /** What entries and sites, added, leave of each mean. */
    private final double[][] interactions;

    private final double[] siteEffects;
    private final boolean complete;
    private final String noun;

    /** From one plot that stands for each cell of the table, and the cell's mean. */
    public EntryBySite(Observations observations, List<HarvestPlot> cells, double[] values) {
        noun = Environment.noun(observations.environments());
        Term sites = Term.fixed("site", Factor.of(cells, HarvestPlot::site));
        Term entries = Term.fixed("entry", Factor.of(cells, HarvestPlot::entry));
        Fit additive = Model.of(values, List.of(sites, entries)).leastSquares();
        double[] residuals = additive.residuals();
        siteEffects = sites.factor().means(additive.contributions(sites));
        means = new double[entries.size()][sites.size()];
        interactions = new double[entries.size()][sites.size()];
        for (int e = 0; e < means.length; e++) {
            Arrays.fill(means[e], Double.NaN);
            entryNumbers.put(cells.get(entries.factor().firstPlot(e)).entry(), e);
        }
        for (int s = 0; s < sites.size(); s++) {
            siteNames.add(cells.get(sites.factor().firstPlot(s)).site());
        }
        for (int i = 0; i < values.length; i++) {
            means[entries.factor().level(i)][sites.factor().level(i)] = values[i];
            interactions[entries.factor().level(i)][sites.factor().level(i)] = residuals[i];
        }

        complete = values.length == (long) entries.size() * sites.size();
    }

    /** Adds the three tables, with the entries in this order. */
    public void addTo(Result.Builder result, List<String> ranked, String whatMeans) {

        TableBuilder table =
                new TableBuilder(ResultTable.ENTRY_BY_SITE, "Entries by " + noun + "s", "Entry").note(whatMeans);
        TableBuilder correlations = new TableBuilder(
                        "siteCorrelations", "Correlations between " + noun + "s", Words.capital(noun))
                .note("Of the means of the entries that two " + noun + "s share.");
        for (String site : siteNames) {
            table.column(site, site, Format.MEAN);
            correlations.column(site, site, Format.NUMBER);
        }
        TableBuilder stability = new TableBuilder("stability", "Stability", "Entry")
                .note("A slope above 1 marks an entry that gains more than others from a good " + noun
                        + " (Finlay and Wilkinson,"
                        + " 1963). The smaller its ecovalence (Wricke, 1962) and stability variance (Shukla, 1972), the"
                        + " less an entry's standing changes between " + noun + "s.")
                .column("sites", Words.capital(noun) + "s", Format.COUNT)
                .column("slope", "Slope on " + noun + " effects", Format.NUMBER)
                .column("ecovalence", "Ecovalence", Format.NUMBER)
                .column("stabilityVariance", "Stability variance", Format.NUMBER);
        double total = Arrays.stream(interactions)
                .mapToDouble(row -> Vectors.dot(row, row))
                .sum();
        for (String name : ranked) {
            int entry = entryNumbers.getOrDefault(name, -1);
            table.row(name, means[entry]);
            stability.row(name, stability(entry, total));
        }
        double[][] matrix = new double[siteNames.size()][siteNames.size()];
        for (int a = 0; a < matrix.length; a++) {
            for (int b = 0; b <= a; b++) {
                matrix[a][b] = correlation(a, b);
                matrix[b][a] = matrix[a][b];
            }
        }
        for (int a = 0; a < matrix.length; a++) {
            correlations.row(siteNames.get(a), matrix[a]);
        }
        List.of(table, correlations, stability).forEach(each -> each.addTo(result));
    }

    private double[] stability(int entry, double totalEcovalence) {
        double[] effects = new double[siteEffects.length];
        double[] own = new double[siteEffects.length];
        int sites = 0;
        for (int s = 0; s < effects.length; s++) {
            if (!Double.isNaN(means[entry][s])) {
                effects[sites] = siteEffects[s];
                own[sites++] = interactions[entry][s];
            }
        }
        effects = Vectors.centred(Arrays.copyOf(effects, sites));
        double ecovalence = sites > 1 ? Vectors.dot(own, own) : Double.NaN;
        double v = means.length;
        return new double[] {
            sites,
            sites >= FEWEST_FOR_A_LINE ? 1 + Vectors.dot(effects, own) / Vectors.dot(effects, effects) : Double.NaN,
            ecovalence,
            complete && v > 2 ? (v * ecovalence - totalEcovalence / (v - 1)) / ((v - 2) * (sites - 1)) : Double.NaN
        };
    }

    private double correlation(int a, int b) {
        double[] x = new double[means.length];
        double[] y = new double[means.length];
        int shared = 0;
        for (double[] row : means) {
            if (!Double.isNaN(row[a] + row[b])) {
                x[shared] = row[a];
                y[shared++] = row[b];
            }
        }
        x = Vectors.centred(Arrays.copyOf(x, shared));
        y = Vectors.centred(Arrays.copyOf(y, shared));
        return shared < FEWEST_FOR_A_LINE
                ? Double.NaN
                : Vectors.dot(x, y) / Math.sqrt(Vectors.dot(x, x) * Vectors.dot(y, y));
    }
}
