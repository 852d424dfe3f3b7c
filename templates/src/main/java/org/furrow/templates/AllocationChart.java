package org.furrow.templates;

import org.furrow.analyzer.Allocation;
import org.furrow.templates.internal.Templates;
import org.furrow.templates.internal.report.GainChart;

/** The chart of genetic advance against allocation. */
public final class AllocationChart {
    private AllocationChart() {}

    /** One {@code svg} element that needs no stylesheet, to place in a page or to save as a file. */
    public static String svg(Allocation allocation) {
        return Templates.builtIn().render("svg.ftlh", GainChart.of(allocation));
    }
}
