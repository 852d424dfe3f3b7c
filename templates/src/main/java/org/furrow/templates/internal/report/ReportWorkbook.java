package org.furrow.templates.internal.report;

import static org.furrow.sheets.Tab.TabCell.number;
import static org.furrow.sheets.Tab.TabCell.text;
import static org.furrow.templates.internal.report.TraitTable.orNaN;

import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.selection.EntryTable;
import org.furrow.analyzer.selection.EntryTable.EntryLine;
import org.furrow.analyzer.selection.EntryTable.TraitColumn;
import org.furrow.sheets.Tab;
import org.furrow.sheets.Tab.TabCell;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.report.TraitTable.Origin;

/** The workbook of an analysis: the entries by traits, the traits' analyses, and a sheet of means for each trait. */
public final class ReportWorkbook {
    /** Past this, as where each site has its own columns, a sheet would be unreadable, and in the end too wide. */
    private static final int MOST_COLUMNS = 2000;

    private static final int MOST_CORRELATED = 60;

    private final Findings findings;
    private final SectionWording wording;
    private final EntryTable table;
    private final List<Shown> traits = new ArrayList<>();

    private record Shown(TraitColumn column, Origin origin, int decimals) {}

    private ReportWorkbook(Findings findings) {
        this.findings = findings;
        wording = new SectionWording(findings);
        table = EntryTable.of(findings);
        for (TraitColumn column : table.traits()) {
            traits.add(new Shown(
                    column, Origin.of(findings, column), TabColumns.decimals(TraitTable.notation(table, column))));
        }
    }

    public static byte[] of(Findings findings) {
        ReportWorkbook book = new ReportWorkbook(findings);
        List<Tab> tabs = new ArrayList<>(book.traits.isEmpty() ? List.of() : List.of(book.entries()));
        tabs.add(book.analyses());
        tabs.addAll(book.correlations());
        Multimaps.index(book.traits, each -> each.column.trait())
                .asMap()
                .forEach((trait, columns) -> tabs.add(TraitTabs.means(
                        trait, columns.stream().map(Shown::origin).toList())));
        return Tab.xlsx(tabs);
    }

    private Tab entries() {
        List<Shown> shown = traits.subList(0, Math.min(traits.size(), MOST_COLUMNS));
        TabColumns<EntryLine> columns = new TabColumns<>(table.entries())
                .text("Entry", EntryLine::entry)
                .text("Check", line -> line.check() ? "yes" : "")
                .number("Environments", 0, line -> orNaN(line.environments()))
                .number("Years", 0, line -> orNaN(line.years()));
        int before = columns.headings().size();
        shown.forEach(
                each -> columns.number(each.column.name(), each.decimals, line -> TraitTable.mean(line, each.column)));
        shown.forEach(each ->
                columns.number(each.column.name() + ", % of checks", 1, line -> TraitTable.percent(line, each.column)));
        Tab tab =
                new Tab("Entries").table(columns.headings(), columns.rows(), 1).row(List.of());
        BiConsumer<String, Function<Shown, TabCell>> foot = (label, cell) -> {
            List<TabCell> cells = new ArrayList<>(Collections.nCopies(before, text("")));
            cells.set(0, text(label));
            shown.forEach(each -> cells.add(cell.apply(each)));
            tab.row(cells);
        };
        foot.accept("Mean of the entries", each -> number(orNaN(each.column.mean()), each.decimals));
        if (table.entries().stream().anyMatch(EntryLine::check)) {
            foot.accept("Mean of the checks", each -> number(orNaN(each.column.checkMean()), each.decimals));
        }
        foot.accept("LSD (5%)", each -> number(orNaN(each.column.lsd()), each.decimals));
        foot.accept("CV (%)", each -> number(each.origin.result().figure("cv"), 1));
        foot.accept("Heritability", each -> number(each.origin.heritability(), 2));
        tab.title(findings.harvest().id() + ": " + wording.size()).paragraph(TraitTable.sources(table.traits()));
        List<String> low = table.traits().stream()
                .filter(TraitColumn::lowerIsBetter)
                .map(TraitColumn::trait)
                .distinct()
                .toList();
        tab.paragraph(low.isEmpty() ? "" : "Lower is better in " + Words.list(low) + ".");
        if (table.traits().stream().anyMatch(trait -> trait.transform() != null)) {
            tab.paragraph("The LSD of a transformed trait holds only on its scale, and is in Analyses.");
        }
        return tab.paragraph(
                        shown.size() < traits.size()
                                ? "These are the first " + shown.size() + " results. The traits' sheets have all."
                                : "")
                .paragraph(findings.warnings().isEmpty() ? "" : "See the warnings in Analyses.");
    }

    private Tab analyses() {
        Tab tab = new Tab("Analyses").title(findings.harvest().id() + ": " + wording.size());
        if (!findings.warnings().isEmpty()) {
            tab.title("Warnings");
            FoldedWarnings.of(findings, findings.warnings()).forEach(tab::paragraph);
        }
        wording.leading().forEach(section -> TraitTabs.addAnalysis(tab.title(wording.heading(section)), section));
        return tab;
    }

    private List<Tab> correlations() {
        List<EntryTable.TraitPair> pairs = traits.size() > MOST_CORRELATED ? List.of() : table.correlations();
        if (pairs.isEmpty()) {
            return List.of();
        }
        ToDoubleBiFunction<TraitColumn, TraitColumn> between = TraitTable.correlations(pairs);
        TabColumns<TraitColumn> columns = new TabColumns<>(table.traits()).text("Trait", TraitColumn::name);
        table.traits().forEach(other -> columns.number(other.name(), 2, trait -> between.applyAsDouble(trait, other)));
        return List.of(columns.addTo(new Tab("Correlations"))
                .row(List.of())
                .paragraph(
                        "Correlations of the means of all entries but the checks. They are not genetic correlations."));
    }
}
