package org.furrow.analyzer.internal.shapes;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.Role;
import org.furrow.sheets.Table;
import org.furrow.sheets.TableDraft;

/** Stacks whole tables that stand side by side under the same headers, as in Plot, Entry, Yield, Plot, Entry, Yield. */
final class RepeatedColumns {
    private RepeatedColumns() {}

    static Table stacked(Table table, Shaping shaping) {
        Multiset<String> times = HashMultiset.create(SheetCells.headers(table));
        List<Integer> headed = SheetCells.columns(
                table,
                column -> !SheetCells.header(table, column).isEmpty()
                        && times.count(SheetCells.header(table, column)) > 1);
        List<String> all = SheetCells.headers(table, headed);
        List<String> headers = all.stream().distinct().toList();
        int width = headers.size();
        if (width < 2
                || all.size() % width != 0
                || IntStream.range(0, all.size()).anyMatch(i -> !all.get(i).equals(headers.get(i % width)))
                || headed.stream().noneMatch(column -> shaping.isLabel(table, column))) {
            return table;
        }
        // Other columns, such as one of entries before Plot, Yield, Plot, Yield, must be labels of every part.
        List<Integer> shared =
                SheetCells.columns(table, column -> !headed.contains(column) && SheetCells.isFilled(table, column));
        return shared.stream().allMatch(column -> shaping.isLabel(table, column) && column < headed.get(0))
                        && !Shapes.spills(table)
                ? stack(table, shared, Lists.partition(headed, width), shaping)
                : table;
    }

    private static Table stack(Table table, List<Integer> shared, List<List<Integer>> parts, Shaping shaping) {
        List<Heading> headings = headings(table, parts, shaping);
        List<String> stacked = new ArrayList<>(SheetCells.headers(table, shared));
        stacked.addAll(SheetCells.headers(table, parts.get(0)));
        headings.stream().limit(1).forEach(heading -> stacked.add(heading.header()));
        TableDraft draft = new TableDraft(table, stacked);
        for (int part = 0; part < parts.size(); part++) {
            for (int row = 0; row < table.size(); row++) {
                if (SheetCells.of(table, row, parts.get(part)).stream().anyMatch(cell -> !cell.isEmpty())) {
                    for (int column : Iterables.concat(shared, parts.get(part))) {
                        draft.copy(row, column);
                    }
                    if (!headings.isEmpty()) {
                        draft.write(headings.get(part).label());
                    }
                    draft.endRow(row, parts.get(part).get(0));
                }
            }
        }
        shaping.note("the " + parts.size() + " tables side by side were read one after the other"
                + (headings.isEmpty()
                        ? "."
                        : ", as " + headings.get(0).header() + " "
                                + SheetCells.quoted(Lists.transform(headings, Heading::label)) + "."));
        return draft.table();
    }

    /** What each part is: as the row above says, or else a replicate if each has the same entries. */
    private static List<Heading> headings(Table table, List<List<Integer>> parts, Shaping shaping) {
        List<String> above = SheetCells.aboveHeader(table);
        List<String> titles = parts.stream()
                .map(part -> part.stream()
                        .map(above::get)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
        List<Integer> first = Heading.identifying(table, shaping).stream()
                .filter(column -> column < parts.get(1).get(0))
                .toList();
        List<List<List<String>>> plots = parts.stream()
                .map(part -> first.stream()
                        .map(c ->
                                parts.get(0).contains(c) ? part.get(parts.get(0).indexOf(c)) : c)
                        .toList())
                .map(own -> IntStream.range(0, table.size())
                        .mapToObj(row -> SheetCells.of(table, row, own))
                        .toList())
                .toList();
        List<Heading> said = Heading.of(titles, plots, table, shaping);
        if (!said.isEmpty()
                || !shaping.has(table, Role.ENTRY)
                || shaping.has(table, Role.REP, Role.BLOCK, Role.PLOT_ID)
                || shaping.isOfMeans()) {
            return said;
        }
        boolean same = plots.stream().map(HashMultiset::create).distinct().count() == 1;
        return IntStream.rangeClosed(1, same ? parts.size() : 0)
                .mapToObj(part -> new Heading(Role.REP.label(), Integer.toString(part)))
                .toList();
    }
}
