package org.furrow.templates.internal.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.furrow.analyzer.AnovaLine;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.Slope;
import org.furrow.analyzer.Variance;
import org.furrow.catalogue.Figure;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.report.TextTable.CellContent;

/** Writes out all of a result's numbers but its entries' means. */
record ResultTables(Result result, Notation unit) {
    ResultTables(RankedMeans ranking) {
        this(ranking.result(), ranking.notation());
    }

    /** The single numbers. One that lies among the means is written as they are, so that it can be told from them. */
    TextTable figures() {
        DoubleSummaryStatistics means =
                result.means().stream().mapToDouble(EntryMean::mean).summaryStatistics();
        return TextTable.of(result.figures())
                .column("Figure", CellContent.NAME, Figure::label)
                .number("Value", figure -> {
                    double value = figure.value();
                    if (figure.key().equals("p") || figure.key().endsWith("P")) {
                        return Numbers.probability(value);
                    }
                    boolean meanLike = value >= means.getMin()
                            && value <= means.getMax()
                            && value != Math.rint(value)
                            && unit.decimals() > Numbers.decimalsFor(value, 4);
                    return meanLike || (figure.key().equals("mean") && means.getCount() > 0)
                            ? unit.format(value)
                            : Notation.single(value);
                })
                .build("Figures", "");
    }

    /** The analyses of variance, in the order of their first lines. */
    List<TextTable> anova() {
        List<TextTable> tables = new ArrayList<>();
        result.anova().stream()
                .collect(groupingBy(AnovaLine::table, LinkedHashMap::new, toList()))
                .forEach((title, lines) -> tables.add(anova(title, lines)));
        return tables;
    }

    /** The variances, the correlations, the sites' error variances and the slopes, where there are any. */
    List<TextTable> estimates() {
        return estimates("site");
    }

    /** The same, given what an environment is called. */
    List<TextTable> estimates(String noun) {

        return TextTable.withRows(
                variances("Variances", "Source", result.variances()),
                TextTable.of(result.correlations())
                        .column("From", CellContent.NAME, Figure::label)
                        .number("Correlation", each -> Numbers.fixed(each.value(), 2))
                        .build("Likeness of neighbouring soil", ""),
                variances(
                        "Error variance " + SectionWording.at(noun) + " each " + noun,
                        Words.capital(noun),
                        result.residualBySite()),
                TextTable.of(result.slopes())
                        .column("Covariate", CellContent.NAME, Slope::covariate)
                        .number("Slope", each -> Notation.single(each.value()))
                        .number("SE", each -> Notation.single(each.se()))
                        .number("df", each -> Numbers.fixed(each.df(), 1).replace(".0", ""))
                        .number("p", each -> Numbers.probability(each.p()))
                        .build("Covariates", "A slope is the change in the trait for one unit of the covariate."));
    }

    /** One of the further tables, cut to its first rows if it is long. */
    TextTable further(ResultTable table, int mostRows) {
        List<ResultTable.Row> rows =
                table.rows().subList(0, Math.min(mostRows, table.rows().size()));
        TextTable.Builder<ResultTable.Row> text =
                TextTable.of(rows).column(table.rowHeader(), CellContent.NAME, ResultTable.Row::label);
        for (int i = 0; i < table.columns().size(); i++) {
            int index = i;
            ToDoubleFunction<ResultTable.Row> value = row -> row.values().get(index);
            DoubleFunction<String> format = format(
                    table.columns().get(i).format(),
                    rows.stream().mapToDouble(value).toArray());
            text.number(table.columns().get(i).label(), row -> format.apply(value.applyAsDouble(row)));
        }
        text.column("Groups", CellContent.TEXT, ResultTable.Row::letters);
        String cut = rows.size() == table.rows().size()
                ? ""
                : " These are the first " + rows.size() + " of "
                        + Words.count(table.rows().size(), "row") + "; all are in results.json.";
        return text.build(table.title(), table.note() + cut);
    }

    private DoubleFunction<String> format(ResultTable.Format format, double[] values) {
        return switch (format) {
            case COUNT -> value -> Numbers.fixed(value, 0);
            case MEAN -> result.means().isEmpty() ? Notation.ofColumn(values)::format : unit::format;
            case PROBABILITY -> Numbers::probability;
            case COEFFICIENT -> Notation::single;
            case NUMBER -> {
                double size = Arrays.stream(values)
                        .filter(Double::isFinite)
                        .map(Math::abs)
                        .max()
                        .orElse(0);
                // Correlations and shares read best with the same three decimals in every column.
                yield (size > 0.1 && size <= 1 + 1e-9 ? new Notation(0, 3, false) : Notation.ofColumn(values))::format;
            }
        };
    }

    private static TextTable anova(String title, List<AnovaLine> lines) {
        Notation squares = Notation.ofColumn(lines.stream()
                .flatMapToDouble(line -> DoubleStream.of(line.ss(), line.ms()))
                .toArray());
        return TextTable.of(lines)
                .style(line -> line.part() ? "part" : "")
                .column("Source", CellContent.NAME, AnovaLine::source)
                .number("df", line -> String.valueOf(line.df()))
                .number("Sum of squares", line -> squares.format(line.ss()))
                .number("Mean square", line -> line.source().equals("Total") ? "" : squares.format(line.ms()))
                .number("F", line -> line.f() < 1e6 ? Numbers.fixed(line.f(), 2) : Notation.single(line.f()))
                .number("p", line -> Numbers.probability(line.p()))
                .column("Expected mean square", CellContent.TEXT, AnovaLine::expected)
                .build(title.isEmpty() ? "Analysis of variance" : title, "");
    }

    private static TextTable variances(String title, String heading, List<Variance> variances) {
        Notation notation = Notation.ofColumn(
                variances.stream().mapToDouble(Variance::value).toArray());
        return TextTable.of(variances)
                .column(heading, CellContent.NAME, Variance::label)
                .number("Variance", variance -> variance.value() == 0 ? "0" : notation.format(variance.value()))
                .number("SE", variance -> notation.format(variance.se()))
                .build(title, "");
    }
}
