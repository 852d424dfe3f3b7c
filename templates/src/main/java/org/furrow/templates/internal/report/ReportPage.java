package org.furrow.templates.internal.report;

import java.util.List;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.SheetReading;
import org.furrow.templates.internal.chart.Chart;

/**
 * All that {@code report/report.ftlh} shows.
 *
 * @param id the trial's ID
 * @param title what was analysed
 * @param subtitle the kind and size of the trial
 * @param warnings every warning but those of the reading
 * @param chapters one for each section of the findings
 * @param departures the plots that were excluded or sown against the plan
 * @param reading how the sheets were read
 */
public record ReportPage(
        String id,
        String title,
        String subtitle,
        List<String> warnings,
        List<Chapter> chapters,
        List<TextTable> departures,
        SheetReading reading) {
    /**
     * One trait at one site, or across sites.
     *
     * @param anchor its address within the page
     * @param heading its heading
     * @param supporting whether it only supports a chapter across sites, and so is folded away
     * @param recommendation why the first method leads
     * @param methods the methods, the recommended one first; none if nothing could be analysed
     * @param skipped why other methods were not used
     * @param charts the charts of the means
     * @param means the table of means; it has no rows if there are none
     * @param bySite the heat map of entries at each site, if there is one
     * @param interaction how entries and environments interact
     * @param sites the table that compares the sites of this trait, in its first chapter, if none is across them
     * @param fit what shows how well the model fits
     */
    public record Chapter(
            String anchor,
            String heading,
            boolean supporting,
            String recommendation,
            List<MethodTables> methods,
            List<String> skipped,
            List<Chart> charts,
            List<TextTable> means,
            List<Chart> bySite,
            Interplay interaction,
            List<TextTable> sites,
            DataChecks fit) {}

    /**
     * How entries and environments interact.
     *
     * @param noun "site" or "environment"
     * @param sentence whether one recommendation serves all, or empty
     * @param charts its charts
     */
    public record Interplay(String noun, String sentence, List<Chart> charts) {}

    /** A result with its numbers written out. */
    public record MethodTables(
            Result result,
            TextTable figures,
            List<TextTable> anova,
            List<TextTable> estimates,
            List<TextTable> tables) {}

    /**
     * The checks on a result.
     *
     * @param unit "plot", or "mean" in a table of means
     * @param checked whether there are residuals
     * @param charts the residual charts and field maps
     * @param omitted whether charts were left out to keep the page small
     * @param suspects the table of suspect plots, if there are any
     * @param lost the sentence that names the lost plots, or empty
     * @param fewSuspect a short sentence on the suspect plots, to stand beside the finding, or empty
     * @param fewLost the same for the lost plots
     */
    public record DataChecks(
            String unit,
            boolean checked,
            List<Chart> charts,
            boolean omitted,
            List<TextTable> suspects,
            String lost,
            String fewSuspect,
            String fewLost) {}
}
