package org.furrow.templates.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.Section;
import org.furrow.templates.internal.chart.Chart;

/** Gathers what the results of a section show of how entries and environments interact. */
final class InteractionCharts {
    private InteractionCharts() {}

    static List<Chart> of(Section section, List<RankedMeans> rankings, String noun, Set<String> checks) {
        Biplots biplots = new Biplots(noun, checks);
        List<Chart> charts = new ArrayList<>();
        List<Chart> predictions = new ArrayList<>();
        for (RankedMeans ranking : rankings) {
            Result result = ranking.result();
            table(result, "factor-analytic", ResultTable.GENETIC_CORRELATIONS)
                    .ifPresent(table -> charts.add(CorrelationHeatMap.of(table, noun)));
            table(result, "factor-analytic", ResultTable.PERFORMANCE)
                    .ifPresent(table -> charts.add(biplots.stability(table, ranking.label(section))));
            table(result, "factor-analytic", ResultTable.PREDICTIONS)
                    .ifPresent(table -> predictions.add(SiteHeatMap.ofPredictions(table, ranking, noun)));
            table(result, "ammi", ResultTable.ENTRY_SCORES)
                    .ifPresent(entries -> table(result, "ammi", ResultTable.ENVIRONMENT_SCORES)
                            .ifPresent(places -> charts.add(biplots.ammi(result, entries, places))));
            table(result, "gge", ResultTable.ENTRY_SCORES)
                    .ifPresent(entries -> table(result, "gge", ResultTable.ENVIRONMENT_SCORES)
                            .ifPresent(places -> charts.add(biplots.whichWonWhere(result, entries, places))));
        }
        charts.addAll(predictions);
        return charts;
    }

    /** Each chart needs three columns or more, which a plugin's table of the same key may not have. */
    private static Optional<ResultTable> table(Result result, String method, String key) {
        return result.tables().stream()
                .filter(table -> result.method().equals(method) && table.key().equals(key))
                .filter(table -> !table.rows().isEmpty() && table.columns().size() > 2)
                .findFirst();
    }
}
