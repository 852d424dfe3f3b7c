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
        Multiset<String> times = HashMultiset.create(Cells.headers(table));
        List<Integer> headed = Cells.columns(
                table,
                column -> !Cells.header(table, column).isEmpty() && times.count(Cells.header(table, column)) > 1);
        List<String> all = Cells.headers(table, headed);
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
                Cells.columns(table, column -> !headed.contains(column) && Cells.isFilled(table, column));
        return shared.stream().allMatch(column -> shaping.isLabel(table, column) && column < headed.get(0))
                        && !Shapes.spills(table)
                ? stack(table, shared, Lists.partition(headed, width), shaping)
                : table;
    }

    private static Table stack(Table table, List<Integer> shared, List<List<Integer>> parts, Shaping shaping) {
        List<Headings.Heading> headings = headings(table, parts, shaping);
        List<String> stacked = new ArrayList<>(Cells.headers(table, shared));
        stacked.addAll(Cells.headers(table, parts.get(0)));
        headings.stream().limit(1).forEach(heading -> stacked.add(heading.header()));
        TableDraft draft = new TableDraft(table, stacked);
        for (int part = 0; part < parts.size(); part++) {
            for (int row = 0; row < table.size(); row++) {
                if (Cells.of(table, row, parts.get(part)).stream().anyMatch(cell -> !cell.isEmpty())) {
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
                                + Cells.quoted(Lists.transform(headings, Headings.Heading::label)) + "."));
        return draft.table();
    }

    /** What each part is: as the row above says, or else a replicate if each has the same entries. */
    private static List<Headings.Heading> headings(Table table, List<List<Integer>> parts, Shaping shaping) {
        List<String> above = Cells.aboveHeader(table);
        List<String> titles = parts.stream()
                .map(part -> part.stream()
                        .map(above::get)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
        List<Headings.Heading> said = titles.stream()
                .flatMap(title -> Headings.parse(title, shaping).stream())
                .filter(heading -> !shaping.has(table, heading.role()))
                .toList();
        if (said.size() == parts.size()) {
            return said;
        }
        if (!titles.contains("") && !shaping.has(table, Role.SITE) && shaping.has(table, Role.REP, Role.BLOCK)) {
            return Lists.transform(titles, title -> new Headings.Heading(Role.SITE, title));
        }
        int column = shaping.column(table, Role.ENTRY);
        int entry = parts.get(0).indexOf(column);
        if (column == Shaping.NONE || shaping.has(table, Role.REP, Role.BLOCK, Role.PLOT_ID) || shaping.isOfMeans()) {
            return List.of();
        }
        long lists = parts.stream()
                .map(part -> IntStream.range(0, table.size())
                        .mapToObj(row -> table.cell(row, entry < 0 ? column : part.get(entry)))
                        .sorted()
                        .toList())
                .distinct()
                .count();
        return IntStream.rangeClosed(1, lists == 1 ? parts.size() : 0)
                .mapToObj(part -> new Headings.Heading(Role.REP, Integer.toString(part)))
                .toList();
    }
}
