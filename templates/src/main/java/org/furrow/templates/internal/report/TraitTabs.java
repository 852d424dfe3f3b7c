package org.furrow.templates.internal.report;

import static org.furrow.templates.internal.report.TraitTable.orNaN;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.AnovaLine;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.EntryMean.VersusCheck;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.Scale;
import org.furrow.analyzer.Section;
import org.furrow.analyzer.Slope;
import org.furrow.analyzer.Variance;
import org.furrow.catalogue.Figure;
import org.furrow.sheets.Tab;
import org.furrow.support.text.Notation;
import org.furrow.templates.internal.report.TraitTable.Origin;

/** One trait's part of the workbook: its sheet of means, and its analysis. */
final class TraitTabs {
    /** The table of entries by sites is left to results.json if it has more cells than this. */
    private static final int MOST_CELLS = 200_000;

    /** A table of more rows than this is about entries or pairs of them, and is left to the report. */
    private static final int SHORT_TABLE = 30;

    private record Ranked(Origin origin, int rank, EntryMean mean) {
        double versus(ToDoubleFunction<VersusCheck> value) {
            return mean.versusCheck() == null ? Double.NaN : value.applyAsDouble(mean.versusCheck());
        }
    }

    private TraitTabs() {}

    /** The ranking of a trait's result, or those of its sites one below another. */
    static Tab means(String trait, List<Origin> origins) {
        List<Ranked> rows = new ArrayList<>();
        for (Origin origin : origins) {
            List<EntryMean> means = origin.result().means();
            IntStream.range(0, means.size())
                    .forEach(place -> rows.add(new Ranked(origin, place + 1, means.get(place))));
        }
        Result result = origins.get(0).result();
        Scale scale = result.scale();
        int decimals = TabColumns.decimals(new RankedMeans(result).notation());
        TabColumns<Ranked> columns = new TabColumns<>(rows)
                .text("Site", row -> origins.size() > 1 ? row.origin.section().site() : "")
                .number("Rank", 0, Ranked::rank)
                .text("Entry", row -> row.mean.entry());
        int frozen = columns.headings().size();
        columns.text("Check", row -> row.mean.check() ? "yes" : "")
                .number("Plots", 0, row -> counted(row.mean.plots()))
                .number("Environments", 0, row -> counted(row.mean.environments()))
                .number("Years", 0, row -> counted(row.mean.years()))
                .number(
                        scale.isTransformed() ? "Mean, " + scale.name() + " scale" : "Mean",
                        decimals,
                        row -> row.mean.mean())
                .number("SE", decimals, row -> row.mean.se())
                .number("Lower 95%", decimals, row -> row.mean.lower())
                .number("Upper 95%", decimals, row -> row.mean.upper())
                .text("Groups", row -> row.mean.letters())
                .number("Less the best check", decimals, row -> row.versus(VersusCheck::difference))
                .number("p", 3, row -> row.versus(VersusCheck::p));
        if (scale.isTransformed()) {
            int own = TabColumns.decimals(Notation.ofColumn(rows.stream()
                    .mapToDouble(row -> scale.back(row.mean.mean()))
                    .toArray()));
            columns.number("Mean, own unit", own, row -> scale.back(row.mean.mean()))
                    .number("Lower, own unit", own, row -> scale.back(row.mean.lower()))
                    .number("Upper, own unit", own, row -> scale.back(row.mean.upper()));
        }
        result.tables().stream()
                .filter(table -> table.key().equals(ResultTable.ENTRY_BY_SITE)
                        && (long) table.rows().size() * table.columns().size() <= MOST_CELLS)
                .forEach(table -> addSites(columns, table, decimals));
        return new Tab(trait)
                .table(columns.headings(), columns.rows(), frozen)
                .title(scale.label(trait))
                .paragraph(
                        origins.size() == 1
                                ? result.model()
                                : "Each site's recommended result. The models are in Analyses.");
    }

    private static double counted(int count) {
        return count > 0 ? count : Double.NaN;
    }

    private static void addSites(TabColumns<Ranked> columns, ResultTable table, int decimals) {
        Map<String, List<Double>> byEntry = new HashMap<>();
        table.rows().forEach(row -> byEntry.put(row.label(), row.values()));
        for (int i = 0; i < table.columns().size(); i++) {
            int site = i;
            columns.number("At " + table.columns().get(i).label(), decimals, row -> {
                List<Double> values = byEntry.get(row.mean.entry());
                return orNaN(values == null ? null : values.get(site));
            });
        }
    }

    /** Adds the recommended result's finding, model and tables to a sheet. */
    static void addAnalysis(Tab tab, Section section) {
        if (section.results().isEmpty()) {
            SectionWording.skipped(section).forEach(tab::paragraph);
            return;
        }
        Result result = section.results().get(0);
        tab.paragraph(result.finding()).paragraph("Model: " + result.model());
        new TabColumns<>(result.figures())
                .text("Figure", Figure::label)
                .number("Value", Figure::value)
                .addTo(tab, "");
        Multimaps.index(result.anova(), AnovaLine::table)
                .asMap()
                .forEach((title, lines) -> new TabColumns<>(List.copyOf(lines))
                        .text("Source", line -> (line.part() ? "  " : "") + line.source())
                        .number("df", 0, AnovaLine::df)
                        .number("Sum of squares", AnovaLine::ss)
                        .number("Mean square", line -> line.source().equals("Total") ? Double.NaN : line.ms())
                        .number("F", 2, AnovaLine::f)
                        .number("p", 4, AnovaLine::p)
                        .addTo(tab, title));
        new TabColumns<>(result.variances())
                .text("Source", Variance::label)
                .number("Variance", Variance::value)
                .number("SE", Variance::se)
                .addTo(tab, "");
        new TabColumns<>(result.slopes())
                .text("Covariate", Slope::covariate)
                .number("Slope", Slope::value)
                .number("SE", Slope::se)
                .number("p", 4, Slope::p)
                .addTo(tab, "");
        Set<String> entries = result.means().stream().map(EntryMean::entry).collect(Collectors.toSet());
        result.tables().stream()
                .filter(table -> table.rows().size() <= SHORT_TABLE
                        && table.columns().size() <= SHORT_TABLE
                        && !table.key().equals(ResultTable.VARIOGRAM))
                .filter(table -> !table.rows().stream().allMatch(row -> entries.contains(row.label())))
                .forEach(table -> addFurther(tab, table));
    }

    private static void addFurther(Tab tab, ResultTable table) {
        TabColumns<ResultTable.Row> columns =
                new TabColumns<>(table.rows()).text(table.rowHeader(), ResultTable.Row::label);
        for (int i = 0; i < table.columns().size(); i++) {
            int index = i;
            ResultTable.Column column = table.columns().get(i);
            if (column.format() == ResultTable.Format.PROBABILITY) {
                columns.number(column.label(), 4, row -> row.values().get(index));
            } else {
                columns.number(column.label(), row -> row.values().get(index));
            }
        }
        columns.text("Groups", ResultTable.Row::letters).addTo(tab, table.title());
    }
}
