package org.furrow.sheets;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the worksheet with the data, among notes, maps and summaries. */
final class WorksheetChoice {
    private static final int FAR_LARGER = 4;

    private WorksheetChoice() {}

    static Table of(String file, List<Table> worksheets, ReadOptions options) {
        List<Table> filled =
                worksheets.stream().filter(table -> !table.headers().isEmpty()).toList();
        if (filled.isEmpty()) {
            throw Unreadable.empty(file);
        }
        List<Table> headed = preferring(filled, table -> expected(table, options) > 0);
        List<Table> candidates =
                options.values.headerOptional ? headed : preferring(headed, table -> hasMeasurements(table, options));
        for (Table table : candidates) {
            if (candidates.stream().allMatch(other -> other.equals(table) || outweighs(table, other, options))) {
                return table;
            }
        }
        throw new SheetException(file + " has several worksheets that could hold the data: "
                + String.join(", ", candidates.stream().map(Table::worksheet).toList())
                + ". Name the right one with --sheet, or each of them if they hold one site each.");
    }

    private static List<Table> preferring(List<Table> tables, Predicate<Table> wish) {
        List<Table> preferred =
                tables.size() == 1 ? tables : tables.stream().filter(wish).toList();
        return preferred.isEmpty() ? tables : preferred;
    }

    private static boolean hasMeasurements(Table table, ReadOptions options) {
        return IntStream.range(0, table.headers().size())
                .anyMatch(column -> !options.expects(table.headers().get(column).text())
                        && table.numbers(column).isMostlyNumbers());
    }

    private static boolean outweighs(Table table, Table other, ReadOptions options) {
        long lead = expected(table, options) - expected(other, options);
        boolean farLarger =
                table.size() > FAR_LARGER * other.size() && !table.headers().equals(other.headers());
        return lead > 0 ? table.size() > other.size() : lead == 0 && farLarger;
    }

    private static long expected(Table table, ReadOptions options) {
        return table.headers().stream()
                .filter(header -> options.expects(header.text()))
                .count();
    }
}
