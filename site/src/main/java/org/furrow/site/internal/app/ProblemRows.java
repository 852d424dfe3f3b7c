package org.furrow.site.internal.app;

import com.google.common.collect.ImmutableListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.furrow.analyzer.HarvestException.Problem;
import org.furrow.analyzer.HarvestRequest;
import org.furrow.analyzer.Role;
import org.furrow.analyzer.SheetOutline;
import org.furrow.sheets.Sheets;
import org.furrow.sheets.Table;

/**
 * The rows of one sheet that have problems, in the columns that are at fault or tell which plot it is.
 *
 * @param general the problems of no single row
 * @param more how many further rows have problems
 */
public record ProblemRows(String file, List<String> general, List<ShownColumn> columns, List<ShownRow> rows, int more) {
    private static final int MOST_ROWS = 200;

    /** A column, as a spreadsheet names it. */
    public record ShownColumn(String letters, String header) {}

    /** A cell, which may be at fault. */
    public record ShownCell(String text, boolean faulty) {}

    /** A row, as a spreadsheet numbers it, and its problems. */
    public record ShownRow(int number, List<ShownCell> cells, List<String> messages) {}

    static List<ProblemRows> of(List<Problem> problems, HarvestRequest request, List<SheetOutline> sheets) {
        if (problems.isEmpty()) {
            return List.of();
        }
        Set<String> known = sheets.stream()
                .flatMap(sheet -> sheet.roles().values().stream())
                .collect(Collectors.toSet());
        // There is one outline for each table, in the same order.
        List<Table> tables = request.sheets().stream()
                .flatMap(file -> Sheets.readAll(
                        file, request.readOptions().withExpectedHeaders(header -> known.contains(header.text())))
                        .stream())
                .toList();
        ImmutableListMultimap<String, Problem> byFile = Multimaps.index(problems, Problem::file);
        List<String> names = sheets.stream().map(SheetOutline::file).toList();
        List<ProblemRows> all = new ArrayList<>();
        for (String file : byFile.keySet()) {
            int at = names.indexOf(file);
            all.add(
                    at < 0
                            ? new ProblemRows(file, messages(byFile.get(file)), List.of(), List.of(), 0)
                            : of(byFile.get(file), sheets.get(at), tables.get(at)));
        }
        return all;
    }

    private static ProblemRows of(List<Problem> problems, SheetOutline sheet, Table table) {
        ImmutableListMultimap<Integer, Problem> byRow = Multimaps.index(problems, Problem::row);
        List<Integer> faulty = IntStream.range(0, table.size())
                .filter(row -> byRow.containsKey(table.rowNumber(row)))
                .boxed()
                .toList();
        Set<Integer> placed = faulty.stream().map(table::rowNumber).collect(Collectors.toSet());
        List<Integer> shown = columns(problems, sheet, table);
        List<ShownRow> rows = new ArrayList<>();
        for (int row : faulty.subList(0, Math.min(MOST_ROWS, faulty.size()))) {
            List<Problem> own = byRow.get(table.rowNumber(row));
            List<ShownCell> cells = shown.stream()
                    .map(column -> new ShownCell(table.cell(row, column), blames(own, column)))
                    .toList();
            rows.add(new ShownRow(table.rowNumber(row), cells, messages(own)));
        }
        return new ProblemRows(
                sheet.file(),
                messages(problems.stream()
                        .filter(problem -> !placed.contains(problem.row()))
                        .toList()),
                shown.stream()
                        .map(column -> new ShownColumn(
                                Table.columnLetter(column),
                                table.headers().get(column).text()))
                        .toList(),
                rows,
                faulty.size() - rows.size());
    }

    private static List<Integer> columns(List<Problem> problems, SheetOutline sheet, Table table) {
        List<Role> naming = sheet.roles().containsKey(Role.PLOT)
                ? List.of(Role.SITE, Role.PLOT, Role.ENTRY)
                : List.of(Role.PLOT_ID, Role.SITE, Role.REP, Role.BLOCK, Role.ENTRY, Role.MAIN, Role.SUB);
        Set<String> headers = new HashSet<>();
        naming.stream()
                .filter(sheet.roles()::containsKey)
                .forEach(role -> headers.add(sheet.roles().get(role)));
        return IntStream.range(0, table.headers().size())
                .filter(column -> headers.contains(table.headers().get(column).text()) || blames(problems, column))
                .boxed()
                .toList();
    }

    private static boolean blames(List<Problem> problems, int column) {
        String letters = Table.columnLetter(column);
        return problems.stream().anyMatch(problem -> problem.column().equals(letters));
    }

    private static List<String> messages(List<Problem> problems) {
        return problems.stream().map(Problem::message).toList();
    }
}
