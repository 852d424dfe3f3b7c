package org.furrow.templates.internal.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Residual;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Section;
import org.furrow.templates.internal.chart.Chart;

/** The checks on the data of one section after another. Once the page has enough maps, the rest are left out. */
final class ChecksLayout {
    private static final int MOST_LISTED_PLOTS = 200;

    /** With this many plots on maps, the page is under 10 MB. */
    private static final int MOST_MAPPED_PLOTS = 210_000;

    /** What a site's charts weigh beside their plots, and the weight of a plot with a text under the pointer. */
    private static final int LEAST_MAPPED_PLOTS = 3_000;

    private final Harvest harvest;
    private final SectionWording wording;
    private final Map<String, List<HarvestPlot>> plotsBySite;
    private int mapped;

    ChecksLayout(Harvest harvest, SectionWording wording) {
        this.harvest = harvest;
        this.wording = wording;
        plotsBySite = harvest.plots().stream().collect(groupingBy(HarvestPlot::site));
    }

    /** The checks of the first result that has residuals. */
    ReportPage.DataChecks of(Section section, List<RankedMeans> rankings) {
        Optional<RankedMeans> checked = rankings.stream()
                .filter(each -> !each.result().residuals().isEmpty())
                .findFirst();
        List<Chart> charts = new ArrayList<>();
        boolean omitted = checked.isPresent() && !addCharts(charts, section, checked.orElseThrow());
        if (checked.isPresent() && !omitted) {
            charts.addAll(
                    PageLayout.chartOf(rankings, ResultTable.VARIOGRAM, (table, unused) -> VariogramChart.of(table)));
        }
        return new ReportPage.DataChecks(
                wording.plots().unit(),
                checked.isPresent(),
                charts,
                omitted,
                checked.map(ranking -> TextTable.withRows(wording.plots().suspects(ranking, MOST_LISTED_PLOTS)))
                        .orElse(List.of()),
                wording.lost(section, MOST_LISTED_PLOTS),
                wording.suspect(section),
                wording.lost(section, SectionWording.FEW_PLOTS));
    }

    /** Adds the charts of the residuals and each site's maps. Returns whether the page had room for all. */
    private boolean addCharts(List<Chart> charts, Section section, RankedMeans ranking) {
        if (mapped < MOST_MAPPED_PLOTS || !wording.supporting(section)) {
            charts.addAll(ResidualCharts.of(
                    ranking.result(), ranking.label(section), wording.plots().unit()));
        }
        if (wording.supported(section) || wording.plots().areMeans()) {
            return true;
        }
        Map<HarvestPlot, Double> soil = soil(ranking.result());
        Map<String, List<Residual>> bySite = ranking.result().residuals().stream()
                .collect(groupingBy(each -> each.plot().site(), LinkedHashMap::new, toList()));
        for (Map.Entry<String, List<Residual>> site : bySite.entrySet()) {
            if (mapped >= MOST_MAPPED_PLOTS) {
                return false;
            }
            List<HarvestPlot> plots = Objects.requireNonNull(plotsBySite.get(site.getKey()));
            mapped += Math.max(LEAST_MAPPED_PLOTS, plots.size()) * (soil.isEmpty() ? 2 : 3) / 2;
            String where = section.scope() == Scope.SITE ? "" : wording.plots().where(site.getKey());
            FieldGrid grid =
                    FieldGrid.of(plots, harvest.environment(site.getKey()).start());
            charts.addAll(
                    PlotHeatMaps.of(grid, site.getValue(), soil, ranking.label(section), ranking.notation(), where));
        }
        return true;
    }

    private static Map<HarvestPlot, Double> soil(Result result) {
        Map<HarvestPlot, Double> soil = new HashMap<>();
        for (int i = 0; i < Math.min(result.soil().length(), result.residuals().size()); i++) {
            soil.put(result.residuals().get(i).plot(), result.soil().get(i));
        }
        return soil;
    }
}
