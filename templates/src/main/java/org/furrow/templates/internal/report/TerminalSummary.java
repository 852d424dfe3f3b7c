package org.furrow.templates.internal.report;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.Harvest;
import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.Scope;
import org.furrow.analyzer.Section;
import org.furrow.support.text.Paragraph;

/**
 * The recommended results of an analysis, for a terminal. A few are shown in full. Many become one {@link Overview}, and
 * many sites' own results are left to the report.
 */
public final class TerminalSummary {
    private static final int ALL_ENTRIES = 25;
    private static final int BEST_ENTRIES = 10;
    private static final int SHORT_TABLE = 8;

    /** The kinds of comparison among three factors are a few more. */
    private static final int KINDS_OF_COMPARISON = 13;

    /** How many results are shown in full, and how many sites' findings beside them. */
    private static final int MOST_IN_FULL = 2;

    private static final int MOST_SUPPORTING = 8;

    private final SectionWording wording;
    private final PrintWriter out;

    private TerminalSummary(Findings findings, PrintWriter out) {
        this.wording = new SectionWording(findings);
        this.out = out;
    }

    public static String of(Findings findings) {
        StringWriter text = new StringWriter();
        TerminalSummary summary = new TerminalSummary(findings, new PrintWriter(text));
        summary.trial(findings.harvest());
        summary.sections(findings);
        return text.toString();
    }

    /** The warnings that the summary does not give itself. They are folded if it leaves results to the report. */
    public static List<String> warnings(Findings findings) {
        SectionWording wording = new SectionWording(findings);
        return isWhole(findings, wording.leading())
                ? List.copyOf(wording.warnings())
                : FoldedWarnings.of(findings, wording.warnings());
    }

    private static boolean isWhole(Findings findings, List<Section> leading) {
        long inFull =
                leading.stream().filter(section -> !section.results().isEmpty()).count();
        return inFull <= MOST_IN_FULL && findings.sections().size() - inFull <= MOST_SUPPORTING;
    }

    private void sections(Findings findings) {
        List<Section> leading = wording.leading();
        if (isWhole(findings, leading)) {
            findings.sections().forEach(this::section);
            return;
        }
        // Why the others have no result is among the warnings.
        List<Section> analysed =
                leading.stream().filter(section -> !section.results().isEmpty()).toList();
        Optional<Overview> overview = Optional.of(findings)
                .filter(many -> analysed.size() > 1)
                .map(Overview::new)
                .filter(Overview::hasMeans);
        if (overview.isPresent()) {
            overview.get().print(out);
            boolean oneEach = analysed.stream().map(Section::trait).distinct().count() == analysed.size();
            Paragraph.print(
                    out, "  ", "Each analysis is in the report" + (oneEach ? "; --trait NAME shows one here." : "."));
        } else {
            analysed.forEach(this::section);
        }
        if (leading.size() < findings.sections().size()) {
            Paragraph.print(out, "  ", "The report also has each site's own results.");
        }
    }

    private void trial(Harvest harvest) {
        Paragraph.print(out, "", harvest.id() + ": " + wording.size());
        ReadingText.print(out, harvest.reading());
        plots("excluded", harvest.excluded());
        plots(
                "sown differently from the plan",
                harvest.sownDifferently().stream().map(Harvest.Resown::plot).toList());
    }

    private void plots(String what, List<HarvestPlot> plots) {
        Paragraph.print(out, "  ", wording.plots().sentence(what, plots, SectionWording.FEW_PLOTS, Scope.ACROSS_SITES));
    }

    private void section(Section section) {
        out.println();
        Paragraph.print(out, "", wording.heading(section));
        boolean leading = !section.results().isEmpty() && !wording.supporting(section);
        section.results().stream().limit(1).forEach(result -> Paragraph.print(out, "  ", result.finding()));
        if (leading) {
            recommended(section, section.results().get(0));
        }
        List<String> remarks = new ArrayList<>(List.of(wording.suspect(section)));
        remarks.add(wording.lost(section, SectionWording.FEW_PLOTS));
        remarks.addAll(SectionWording.skipped(section));
        if (leading && section.results().size() > 1) {
            List<String> others =
                    section.results().stream().skip(1).map(Result::title).toList();
            remarks.add("Also in the report: " + String.join("; ", others) + ".");
        }
        remarks.removeIf(String::isEmpty);
        if (leading && !remarks.isEmpty()) {
            out.println();
        }
        remarks.forEach(remark -> Paragraph.print(out, "  ", remark));
    }

    private void recommended(Section section, Result result) {
        out.println();
        Paragraph.print(out, "  ", "Model: " + result.model());
        Paragraph.print(out, "  ", "Recommended: " + result.title() + ". " + section.recommendation());
        RankedMeans ranking = new RankedMeans(result);
        TextTable means = ranking.table(result.means().size() <= ALL_ENTRIES ? ALL_ENTRIES : BEST_ENTRIES, List.of());
        table(means, true);
        if (!means.rows().isEmpty()) {
            Paragraph.print(out, "  ", means.note());
        }
        ResultTables tables = new ResultTables(ranking);
        table(tables.figures(), false);
        tables.anova().stream().limit(1).forEach(table -> table(table, true));
        // One error variance for each of many sites would fill the screen.
        tables.estimates().stream()
                .filter(table ->
                        table.rows().size() <= SHORT_TABLE || !table.title().startsWith("Error variance"))
                .forEach(table -> table(table, true));
        result.tables().stream()
                .filter(TerminalSummary::fewMeans)
                .forEach(table -> table(tables.further(table, table.rows().size()), true));
    }

    /** Whether it is a small table in the trait's unit, such as a factor's means or trends, or the sites compared. */
    private static boolean fewMeans(ResultTable table) {
        int most = table.key().equals("standardErrors") ? KINDS_OF_COMPARISON : SHORT_TABLE;
        return Math.max(table.rows().size(), table.columns().size()) <= most
                && (table.key().endsWith("Trends")
                        || table.columns().stream().anyMatch(column -> column.format() == ResultTable.Format.MEAN));
    }

    private void table(TextTable table, boolean headed) {
        TerminalTable.print(out, table, headed);
    }
}
