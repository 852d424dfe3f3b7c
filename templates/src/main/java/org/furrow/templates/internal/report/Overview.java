package org.furrow.templates.internal.report;

import static org.furrow.templates.internal.report.TraitTable.orNaN;

import com.google.common.collect.Lists;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.analyzer.EntryMean;
import org.furrow.analyzer.Findings;
import org.furrow.analyzer.selection.EntryTable;
import org.furrow.analyzer.selection.EntryTable.EntryLine;
import org.furrow.analyzer.selection.EntryTable.TraitColumn;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Paragraph;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.report.TextTable.CellContent;
import org.furrow.templates.internal.report.TraitTable.Origin;
import org.jspecify.annotations.Nullable;

/** Many traits in one short table for a terminal: the best entries, the checks, and each trait's precision. */
final class Overview {
    private static final int ALL_ENTRIES = 15;
    private static final int BEST_ENTRIES = 10;
    private static final int MOST_CHECKS = 5;
    private static final int MOST_PANELS = 2;

    /** More than those panels can hold. */
    private static final int MOST_COLUMNS = 40;

    private static final int MOST_FINDINGS = 8;

    private final Findings findings;
    private final EntryTable table;

    private record Shown(TraitColumn column, Origin origin, Notation notation) {}

    /** An entry's row, or a row of figures under them. */
    private record OverviewRow(String label, @Nullable EntryLine line, Function<Shown, String> cell) {
        String count(Function<EntryLine, @Nullable Integer> count) {
            return line == null ? "" : Numbers.fixed(orNaN(count.apply(line)), 0);
        }
    }

    Overview(Findings findings) {
        this.findings = findings;
        table = EntryTable.of(findings);
    }

    /** Whether there are any means to show. */
    boolean hasMeans() {
        return !table.entries().isEmpty();
    }

    void print(PrintWriter out) {
        // Single sites' columns come last, and are shown only if there are no others.
        boolean whole = isWhole(table.traits().get(0));
        List<Shown> traits = table.traits().stream()
                .filter(column -> !whole || isWhole(column))
                .limit(MOST_COLUMNS)
                .map(column -> new Shown(column, Origin.of(findings, column), TraitTable.notation(table, column)))
                .toList();
        List<OverviewRow> rows = entries();
        int entries = rows.size();
        figures(traits).stream()
                .filter(row ->
                        traits.stream().anyMatch(each -> !row.cell.apply(each).isEmpty()))
                .forEach(rows::add);
        TextTable.Builder<OverviewRow> text = TextTable.of(rows)
                .style(row -> row.line != null && row.line.check() ? "check" : "")
                .column("Entry", CellContent.NAME, OverviewRow::label)
                .number("Envs", row -> row.count(EntryLine::environments))
                .number("Years", row -> row.count(EntryLine::years));
        traits.forEach(each -> text.group(each.column.name()).number("", row -> row.cell.apply(each)));
        List<TextTable> panels =
                TerminalTable.panels(
                                text.build("Means, by " + traits.get(0).column.name(), ""))
                        .stream()
                        .limit(MOST_PANELS)
                        .toList();
        panels.forEach(panel -> TerminalTable.print(out, panel, true));
        long columns = panels.stream()
                .flatMap(panel -> panel.columns().stream())
                .filter(column -> !column.group().isEmpty())
                .count();
        List<Shown> shown = traits.subList(0, (int) columns);
        Paragraph.print(out, "  ", note(entries, shown));
        out.println();
        leaders(out, shown);
    }

    private static boolean isWhole(TraitColumn column) {
        return column.name().equals(column.trait());
    }

    private List<OverviewRow> entries() {
        int best = table.entries().size() <= ALL_ENTRIES ? ALL_ENTRIES : BEST_ENTRIES;
        return Stream.concat(
                        table.entries().stream().limit(best),
                        table.entries().stream()
                                .skip(best)
                                .filter(EntryLine::check)
                                .limit(MOST_CHECKS))
                .map(line -> new OverviewRow(
                        line.entry(), line, each -> each.notation.format(TraitTable.mean(line, each.column))))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private List<OverviewRow> figures(List<Shown> traits) {
        boolean alike =
                traits.stream().mapToInt(Overview::environments).distinct().count() == 1;
        return List.of(
                new OverviewRow("Envs of the trait", null, each -> alike ? "" : unlessNone(environments(each))),
                new OverviewRow("Entries' mean", null, each -> each.notation.format(orNaN(each.column.mean()))),
                new OverviewRow("LSD (5%)", null, each -> each.notation.format(orNaN(each.column.lsd()))),
                new OverviewRow(
                        "CV (%)",
                        null, each -> Numbers.fixed(each.origin.result().figure("cv"), 1)),
                new OverviewRow("Heritability", null, each -> Numbers.fixed(each.origin.heritability(), 2)),
                new OverviewRow(
                        "Lost plots",
                        null,
                        each -> unlessNone(each.origin.section().lost().size())),
                new OverviewRow(
                        findings.harvest().structure().isTableOfMeans() ? "Suspect means" : "Suspect plots",
                        null,
                        each -> unlessNone(
                                PlotLists.suspects(each.origin.result()).size())));
    }

    /** The most environments in which an entry has this trait. */
    private static int environments(Shown trait) {
        return trait.origin.result().means().stream()
                .mapToInt(EntryMean::environments)
                .max()
                .orElse(0);
    }

    private static String unlessNone(int count) {
        return count == 0 ? "" : String.valueOf(count);
    }

    private String note(int entries, List<Shown> shown) {
        List<String> unshown = table.traits().stream()
                .skip(shown.size())
                .map(column -> isWhole(column)
                        ? column.name()
                        : column.trait() + " at "
                                + (shown.stream()
                                                .anyMatch(each ->
                                                        each.column.trait().equals(column.trait()))
                                        ? "further sites"
                                        : "each site"))
                .distinct()
                .toList();
        return (entries < table.entries().size()
                        ? "The best " + BEST_ENTRIES + " of "
                                + Words.count(table.entries().size(), "entry", "entries")
                                + (entries > BEST_ENTRIES ? ", and checks. " : ". ")
                        : "")
                + TraitTable.sources(Lists.transform(shown, Shown::column))
                + (table.entries().get(0).environments() == null ? "" : " Envs: environments with a value.")
                + (unshown.isEmpty() ? "" : " Only in the report: " + Words.list(unshown) + ".");
    }

    /** Each trait's best entry. In a trial of factors, their effects matter more, so it gives the findings. */
    private void leaders(PrintWriter out, List<Shown> shown) {
        if (findings.harvest().structure().isFactorial() && shown.size() <= MOST_FINDINGS) {
            shown.forEach(each -> Paragraph.print(
                    out, "  ", each.column.name() + ": " + each.origin.result().finding()));
        } else {
            Paragraph.print(
                    out, "  ", shown.stream().map(Overview::leader).collect(Collectors.joining("; ", "First: ", ".")));
        }
    }

    private static String leader(Shown trait) {
        List<EntryMean> means = trait.origin.result().means();
        EntryMean first = means.get(0);
        boolean tied =
                means.size() > 1 && Math.abs(first.mean() - means.get(1).mean()) <= 1e-9 * Math.abs(first.mean());
        String best =
                first.entry() + (first.check() ? " (check)" : "") + (first.environments() == 1 ? " (seen once)" : "");
        return (tied ? "a tie" : best) + " in " + (trait.column.lowerIsBetter() ? "low " : "high ")
                + trait.column.name();
    }
}
