package org.furrow.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.Residual;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.Section;
import org.furrow.templates.internal.report.Contents;
import org.furrow.templates.internal.report.Ranking;
import org.furrow.templates.internal.report.ResultTables;
import org.furrow.templates.internal.report.TextTable;

/** The recommended results of an analysis, for a terminal. Warnings are left to the command. */
final class FindingsSummary {
    private static final int ALL_ENTRIES = 25;
    private static final int BEST_ENTRIES = 10;
    private static final int MOST_PLOTS = 10;

    private final Contents contents;
    private final PrintWriter out;

    private FindingsSummary(Findings findings, PrintWriter out) {
        this.contents = new Contents(findings);
        this.out = out;
    }

    static void print(Findings findings, PrintWriter out) {
        FindingsSummary summary = new FindingsSummary(findings, out);
        summary.trial(findings.harvest());
        findings.sections().forEach(summary::section);
    }

    private void trial(Harvest harvest) {
        paragraph("", harvest.id() + ": " + contents.size());
        paragraph("  ", contents.plots().sentence("excluded", harvest.excluded(), MOST_PLOTS));
        paragraph(
                "  ",
                contents.plots()
                        .sentence(
                                "sown differently from the plan",
                                harvest.sownDifferently().stream()
                                        .map(Harvest.Resown::plot)
                                        .toList(),
                                MOST_PLOTS));
    }

    private void section(Section section) {
        out.println();
        paragraph("", contents.heading(section));
        List<String> remarks = new ArrayList<>();
        if (!section.results().isEmpty()) {
            Result result = section.results().get(0);
            paragraph("  ", result.finding());
            if (!contents.supporting(section)) {
                recommended(section, result);
            }
            remarks.add(contents.plots()
                    .sentence(
                            "suspect, and kept",
                            result.residuals().stream()
                                    .filter(Residual::suspect)
                                    .map(Residual::plot)
                                    .toList(),
                            MOST_PLOTS));
        }
        if (!contents.supported(section)) {
            remarks.add(contents.plots().sentence("lost", section.lost(), MOST_PLOTS));
        }
        remarks.addAll(Contents.skipped(section));
        if (section.results().size() > 1 && !contents.supporting(section)) {
            List<String> others =
                    section.results().stream().skip(1).map(Result::title).toList();
            remarks.add("Also in the report: " + String.join("; ", others) + ".");
        }
        remarks.removeIf(String::isEmpty);
        if (!remarks.isEmpty() && !section.results().isEmpty() && !contents.supporting(section)) {
            out.println();
        }
        remarks.forEach(remark -> paragraph("  ", remark));
    }

    private void recommended(Section section, Result result) {
        out.println();
        paragraph("  ", result.title() + ". " + result.model() + " " + section.recommendation());
        Ranking ranking = new Ranking(result);
        TextTable means = ranking.table(result.means().size() <= ALL_ENTRIES ? ALL_ENTRIES : BEST_ENTRIES, List.of());
        table(means, true);
        if (!means.rows().isEmpty()) {
            paragraph("  ", means.note());
        }
        ResultTables tables = new ResultTables(ranking);
        table(tables.figures(), false);
        tables.anova().stream().limit(1).forEach(table -> table(table, true));
        tables.estimates().forEach(table -> table(table, true));
    }

    private void table(TextTable table, boolean headed) {
        if (table.rows().isEmpty()) {
            return;
        }
        List<TextTable.Column> columns = table.columns();
        Columns text = new Columns(
                columns.stream().map(column -> column.numeric() ? "r" : "l").collect(Collectors.joining()));
        if (headed) {
            List<String> headings = new ArrayList<>();
            String group = "";
            for (TextTable.Column column : columns) {
                headings.add(Paragraph.plain(column.group().equals(group) ? column.heading() : column.group()));
                group = column.group();
            }
            text.row(headings.toArray());
        }
        for (TextTable.Row row : table.rows()) {
            List<String> cells = new ArrayList<>();
            for (String cell : row.cells()) {
                boolean name = columns.get(cells.size()).kind() == TextTable.Kind.NAME;
                String indent = name && row.style().equals("part") ? "  " : "";
                cells.add(indent + Paragraph.plain(cell) + (name && row.style().equals("check") ? " (check)" : ""));
            }
            text.row(cells.toArray());
        }
        out.println();
        text.print(out);
    }

    private void paragraph(String indent, String text) {
        Paragraph.print(out, indent, text);
    }
}
