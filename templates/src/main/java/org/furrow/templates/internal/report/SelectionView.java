package org.furrow.templates.internal.report;

import static org.furrow.templates.internal.report.TraitTable.orNaN;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.furrow.analyzer.selection.EntryTable.EntryLine;
import org.furrow.analyzer.selection.EntryTable.TraitColumn;
import org.furrow.analyzer.selection.Selection;
import org.furrow.analyzer.selection.Selection.Standing;
import org.furrow.analyzer.selection.Selection.TraitChange;
import org.furrow.support.text.Notation;
import org.furrow.support.text.Numbers;
import org.furrow.support.text.Paragraph;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.report.TextTable.CellContent;
import org.jspecify.annotations.Nullable;

/**
 * A selection with its numbers written out, for a page or a terminal.
 *
 * @param verdict what was decided, in a sentence or two
 * @param correlations empty, or one table
 */
public record SelectionView(String verdict, TextTable changes, TextTable entries, List<TextTable> correlations) {
    private static final int ALL_IN_A_TERMINAL = 30;
    private static final int FURTHER_IN_A_TERMINAL = 8;
    private static final int ALL_WITH_PERCENT = 4;

    /** An entry's row; a check has no standing. */
    private record Placed(EntryLine line, @Nullable Standing standing) {
        String of(Function<Standing, String> text) {
            return standing == null ? "" : text.apply(standing);
        }
    }

    /** It shows the entries that are kept, the checks, and up to {@code further} of those left out and of those barred. */
    public static SelectionView of(Selection selection, int further) {
        return of(selection, further, true);
    }

    /** Unless {@code everyPercent}, only the traits that count in the selection have their percent of the checks. */
    private static SelectionView of(Selection selection, int further, boolean everyPercent) {
        Map<String, Notation> notations = new HashMap<>();
        selection
                .table()
                .traits()
                .forEach(trait -> notations.put(trait.name(), TraitTable.notation(selection.table(), trait)));
        Function<String, Notation> notation = name -> Objects.requireNonNull(notations.get(name));
        return new SelectionView(
                "Kept " + selection.selected().size() + " of "
                        + Words.count(selection.ranking().size(), "entry", "entries") + ": "
                        + Words.list(selection.selected()) + ".",
                changes(selection, notation),
                entries(selection, notation, further, everyPercent),
                TextTable.withRows(correlations(selection)));
    }

    /** The selection and its notes, as lines of plain text. */
    public static String text(Selection selection) {
        SelectionView view = of(
                selection,
                selection.ranking().size() <= ALL_IN_A_TERMINAL ? ALL_IN_A_TERMINAL : FURTHER_IN_A_TERMINAL,
                selection.table().traits().size() <= ALL_WITH_PERCENT);
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        Paragraph.print(out, "", selection.id() + ": " + view.verdict);
        for (TextTable table : Iterables.concat(List.of(view.entries, view.changes), view.correlations)) {
            TerminalTable.panels(table).forEach(panel -> TerminalTable.print(out, panel, true));
            Paragraph.print(out, "  ", table.note());
        }
        out.println();
        selection.notes().forEach(note -> Paragraph.print(out, "", note));
        return text.toString();
    }

    private static TextTable changes(Selection selection, Function<String, Notation> notation) {
        return TextTable.of(selection.changes())
                .column("Trait", CellContent.NAME, TraitChange::trait)
                .number(
                        "Weight",
                        each -> each.weight() == 0
                                ? ""
                                : BigDecimal.valueOf(Math.abs(each.weight()))
                                        .stripTrailingZeros()
                                        .toPlainString())
                .column(
                        "Favours",
                        CellContent.TEXT,
                        each -> each.weight() == 0 ? "" : each.weight() < 0 ? "low" : "high")
                .column(
                        "Limits",
                        CellContent.TEXT,
                        each -> each.limits().stream()
                                .map(limit -> limit.substring(each.trait().length()))
                                .collect(Collectors.joining(" ")))
                .number("Reliability", each -> Numbers.fixed(each.reliability(), 2))
                .number("All", each -> notation.apply(each.trait()).format(each.all()))
                .number("Kept", each -> notation.apply(each.trait()).format(each.kept()))
                .number("Change", each -> notation.apply(each.trait()).signed(each.change()))
                .number("% of checks", each -> Numbers.fixed(orNaN(each.percentOfChecks()), 1))
                .build(
                        "Expected change",
                        "The predicted mean of the kept entries against that of all, if they are grown again in like conditions."
                                + " Reliability: the share of the genetic variance that the predictions capture.");
    }

    private static List<Placed> rows(Selection selection, int further) {
        Map<String, EntryLine> lines = Maps.uniqueIndex(selection.table().entries(), EntryLine::entry);
        List<Placed> rows = new ArrayList<>();
        Stream.concat(
                        selection.ranking().stream()
                                .filter(each -> each.rank() != null)
                                .limit((long) selection.selected().size() + further),
                        selection.ranking().stream()
                                .filter(each -> each.rank() == null)
                                .limit(further))
                .forEach(each -> rows.add(new Placed(Objects.requireNonNull(lines.get(each.entry())), each)));
        lines.values().stream().filter(EntryLine::check).forEach(check -> rows.add(new Placed(check, null)));
        return rows;
    }

    private static TextTable entries(
            Selection selection, Function<String, Notation> notation, int further, boolean everyPercent) {
        List<Placed> rows = rows(selection, further);
        TextTable.Builder<Placed> table = TextTable.of(rows)
                .style(row -> row.standing == null ? "check" : row.standing.selected() ? "ahead" : "")
                .number("Rank", row -> row.of(each -> Numbers.fixed(orNaN(each.rank()), 0)))
                .column("Entry", CellContent.NAME, row -> row.line.entry())
                .column("Decision", CellContent.TEXT, row -> row.of(SelectionView::decision))
                .number("Index", row -> row.of(each -> Numbers.fixed(orNaN(each.index()), 2)))
                .number("SE", row -> row.of(each -> Numbers.fixed(orNaN(each.se()), 2)))
                .number("Envs", row -> Numbers.fixed(orNaN(row.line.environments()), 0))
                .number("Years", row -> Numbers.fixed(orNaN(row.line.years()), 0));
        Set<String> counted = selection.changes().stream()
                .filter(each -> each.weight() != 0 || !each.limits().isEmpty())
                .map(TraitChange::trait)
                .collect(Collectors.toSet());
        List<TraitColumn> traits = selection.table().traits();
        for (TraitColumn trait : traits.stream()
                .sorted(Comparator.comparing(each -> !counted.contains(each.name())))
                .toList()) {
            table.group(trait.name())
                    .number("Mean", row -> notation.apply(trait.name()).format(TraitTable.mean(row.line, trait)));
            if (everyPercent || counted.contains(trait.name())) {
                table.column("%", CellContent.ASIDE, row -> Numbers.fixed(TraitTable.percent(row.line, trait), 1));
            }
        }
        int hidden = selection.table().entries().size() - rows.size();
        return table.build(
                "Entries by traits",
                TraitTable.sources(traits)
                        + " Index: the weighted mean of the predictions, in genetic standard deviations. Close: too close to call."
                        + (rows.stream().anyMatch(row -> row.line.environments() != null)
                                ? " Envs: environments with a value."
                                : "")
                        + (rows.stream()
                                        .anyMatch(row ->
                                                !row.line.percentOfChecks().isEmpty())
                                ? " %: of the checks' mean."
                                : "")
                        + (hidden > 0
                                ? " Not shown: " + Words.count(hidden, "entry", "entries") + ", which --json lists."
                                : ""));
    }

    private static String decision(Standing standing) {
        if (standing.rank() == null) {
            return standing.index() == null
                    ? "no index"
                    : "fails " + standing.fails().get(0) + (standing.fails().size() > 1 ? " …" : "");
        }
        return Stream.of(
                        standing.selected() ? "keep" : "",
                        standing.tooClose() ? "close" : "",
                        standing.seenOnce() && standing.selected() ? "seen once" : "")
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** The lower triangle. */
    private static TextTable correlations(Selection selection) {
        Set<String> paired = selection.correlations().stream()
                .flatMap(pair -> Stream.of(pair.first(), pair.second()))
                .collect(Collectors.toSet());
        List<TraitColumn> traits = selection.table().traits().stream()
                .filter(trait -> paired.contains(trait.name()))
                .toList();
        ToDoubleBiFunction<TraitColumn, TraitColumn> between = TraitTable.correlations(selection.correlations());
        TextTable.Builder<TraitColumn> table =
                TextTable.of(traits.stream().skip(1).toList()).column("Trait", CellContent.NAME, TraitColumn::name);
        for (TraitColumn other : traits) {
            table.number(
                    other.name(),
                    trait -> traits.indexOf(trait) > traits.indexOf(other)
                            ? Numbers.fixed(between.applyAsDouble(trait, other), 2)
                            : "");
        }
        return table.build(
                "Correlations between traits",
                "Of the means of all entries but the checks. They are not genetic correlations.");
    }
}
