package org.furrow.analyzer.internal.analysis.sites;

import java.util.List;
import org.furrow.analyzer.Observations;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.analysis.Table;
import org.furrow.analyzer.internal.engine.algebra.Vectors;

/** The table that sets the sites' own results side by side. */
public final class SiteComparison {
    private SiteComparison() {}

    /** Adds it, from each site's result by one method. A site without such a result shows its plots and plain mean. */
    public static void add(Result.Builder result, List<Observations> sites, String method) {
        Table table = new Table("sites", "The sites compared", "Site")
                .note("From each site's own " + (method.equals("reml") ? "REML" : method) + " analysis.")
                .column("plots", "Plots", Format.COUNT)
                .column("mean", "Mean", Format.MEAN)
                .column("residual", "Error variance", Format.NUMBER)
                .column("cv", "CV (%)", Format.NUMBER)
                .column("entry", "Entry variance", Format.NUMBER)
                .column("heritability", "Heritability", Format.NUMBER);
        for (Observations site : sites) {
            table.row(
                    site.site(),
                    site.result(method)
                            .map(own -> new double[] {
                                site.plots().size(),
                                own.figure("mean"),
                                own.variance("residual"),
                                own.figure("cv"),
                                own.predicted() ? own.variance("entry") : own.figure("entryVariance"),
                                own.figure("heritability")
                            })
                            .orElseGet(() -> new double[] {
                                site.plots().size(),
                                Vectors.mean(site.values()),
                                Double.NaN,
                                Double.NaN,
                                Double.NaN,
                                Double.NaN
                            }));
        }
        table.addTo(result);
    }
}
