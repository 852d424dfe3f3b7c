package org.furrow.templates.internal.report;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Section;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.chart.Chart;

/** Decides what goes on the page, so that a small trial is shown whole and a large one still opens at once. */
public final class PageLayout {
    private static final int ALL_ROWS = 300;
    private static final int LEADING_ROWS = 100;
    private static final int SUPPORTING_ROWS = 20;
    private static final int FEW_SECTIONS = 24;

    private static final ImmutableMap<String, String> COMPARED = ImmutableMap.of(
            "mean", "Mean", "sed", "SE of a difference", "cv", "CV (%)", "heritability", "Heritability");
    private static final Set<String> CHARTED = Set.of(ResultTable.ENTRY_SCORES, "predictionErrors", "filled");

    private final Findings findings;
    private final SectionWording wording;
    private final ChecksLayout checks;

    private PageLayout(Findings findings) {
        this.findings = findings;
        wording = new SectionWording(findings);
        checks = new ChecksLayout(findings.harvest(), wording);
    }

    public static ReportPage of(Findings findings) {
        return new PageLayout(findings).page();
    }

    private ReportPage page() {
        Harvest harvest = findings.harvest();
        List<ReportPage.Chapter> chapters = new ArrayList<>();
        for (Section section : findings.sections()) {
            chapters.add(chapter("part-" + (chapters.size() + 1), section));
        }
        List<String> traits =
                findings.sections().stream().map(Section::trait).distinct().toList();
        String what = traits.isEmpty() || traits.size() > 4 ? Words.count(traits.size(), "trait") : Words.list(traits);
        List<TextTable> departures = wording.plots().departures();

        return new ReportPage(
                harvest.id(),
                "Analysis of " + what,
                wording.size(),
                wording.warnings(),
                chapters,
                departures,
                harvest.reading());
    }

    private ReportPage.Chapter chapter(String anchor, Section section) {
        boolean supporting = wording.supporting(section);
        List<RankedMeans> rankings =
                section.results().stream().map(RankedMeans::new).toList();
        List<Chart> charts = new ArrayList<>();
        List<TextTable> means = new ArrayList<>();
        // The first result with means ranks the entries: a third party's analysis may have none.
        rankings.stream()
                .filter(ranking -> !ranking.all().isEmpty())
                .findFirst()
                .ifPresent(ranking -> {
                    List<Result> others = new ArrayList<>(section.results());
                    others.remove(ranking.result());
                    means.add(ranking.table(rows(ranking.all().size(), supporting), others)
                            .noting(wording.levels()));
                    charts.addAll(MeansCharts.of(ranking, ranking.label(section)));
                });
        rankings.stream().findFirst().ifPresent(ranking -> charts.addAll(responses(ranking, section)));
        for (InteractionChart chart : InteractionChart.allOf(findings.harvest().structure())) {
            charts.addAll(chartOf(
                    rankings,
                    chart.key(),
                    (table, ranking) -> chart.draw(table, ranking.label(section), ranking.notation())));
        }

        return new ReportPage.Chapter(
                anchor,
                wording.heading(section),
                supporting,
                section.recommendation(),
                rankings.stream().map(ranking -> method(ranking, supporting)).toList(),
                SectionWording.skipped(section),
                charts,
                means,
                chartOf(
                        rankings,
                        ResultTable.ENTRY_BY_SITE,
                        (table, ranking) -> SiteHeatMap.of(table, ranking, wording.noun())),
                interaction(section, rankings),
                sitesCompared(section),
                checks.of(section, rankings));
    }

    /** A result across sites has such a table of its own. */
    private List<TextTable> sitesCompared(Section first) {
        List<Section> sites = findings.sections().stream()
                .filter(section -> section.trait().equals(first.trait())
                        && !section.results().isEmpty())
                .toList();
        if (sites.size() < 2 || !sites.get(0).equals(first) || first.scope() != Scope.SITE) {
            return List.of();
        }
        TextTable.Builder<Section> table =
                TextTable.of(sites).column(Words.capital(wording.noun()), TextTable.CellContent.NAME, Section::site);
        COMPARED.forEach((key, heading) -> table.number(
                heading, site -> Notation.single(site.results().get(0).figure(key))));
        return List.of(table.build(
                "The " + wording.noun() + "s compared: " + first.trait(), "Each by its recommended method."));
    }

    private ReportPage.Interplay interaction(Section section, List<RankedMeans> rankings) {
        Set<String> names = section.scope() == Scope.SITE
                ? Set.of()
                : findings.harvest().plots().stream()
                        .filter(HarvestPlot::check)
                        .map(HarvestPlot::entry)
                        .collect(Collectors.toSet());
        return new ReportPage.Interplay(
                wording.noun(),
                section.results().stream()
                        .map(Result::adaptation)
                        .filter(sentence -> !sentence.isEmpty())
                        .findFirst()
                        .orElse(""),
                InteractionCharts.of(section, rankings, wording.noun(), names));
    }

    private List<Chart> responses(RankedMeans ranking, Section section) {
        return ResponseChart.allOf(findings.harvest().structure(), ranking, ranking.label(section));
    }

    private int rows(int count, boolean supporting) {
        boolean brief = findings.sections().size() > (supporting ? FEW_SECTIONS : 4 * FEW_SECTIONS);
        if (count <= (brief ? 2 * SUPPORTING_ROWS : ALL_ROWS)) {
            return count;
        }
        return supporting || brief ? SUPPORTING_ROWS : LEADING_ROWS;
    }

    /** A long table whose every row is a point of a chart, or that only qualifies another, shows its first rows. */
    private int rows(int count, boolean supporting, ResultTable table) {
        return CHARTED.contains(table.key()) && count > 2 * SUPPORTING_ROWS ? SUPPORTING_ROWS : rows(count, supporting);
    }

    private ReportPage.MethodTables method(RankedMeans ranking, boolean supporting) {
        ResultTables tables = new ResultTables(ranking);
        List<TextTable> further = ranking.result().tables().stream()
                .filter(table -> !table.rows().isEmpty() && !table.key().equals(ResultTable.VARIOGRAM))
                .map(table -> tables.further(table, rows(table.rows().size(), supporting, table)))
                .toList();
        return new ReportPage.MethodTables(
                ranking.result(), tables.figures(), tables.anova(), tables.estimates(wording.noun()), further);
    }

    /** The chart of the first table with this key, if there is one. */
    static List<Chart> chartOf(
            List<RankedMeans> rankings, String key, BiFunction<ResultTable, RankedMeans, Chart> drawing) {
        return rankings.stream()
                .flatMap(ranking -> ranking.result().tables().stream()
                        .filter(table -> table.key().equals(key))
                        .filter(table ->
                                !table.rows().isEmpty() && !table.columns().isEmpty())
                        .map(table -> drawing.apply(table, ranking)))
                .limit(1)
                .toList();
    }
}
