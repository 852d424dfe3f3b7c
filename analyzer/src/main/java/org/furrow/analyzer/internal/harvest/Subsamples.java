package org.furrow.analyzer.internal.harvest;

import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.furrow.analyzer.Role;

/**
 * Tells subsamples from slips. Several rows for one plot are subsamples if a column numbers them, or if most plots have
 * several. One plot that is given twice is more likely a slip, and rows of different years or dates are no samples.
 */
final class Subsamples {
    private Subsamples() {}

    /** Whether a sheet's rows are subsamples, given the rows of each plot. */
    static boolean areIn(Sheet sheet, Collection<List<Integer>> rowsOfPlots) {
        long several = rowsOfPlots.stream().filter(rows -> rows.size() > 1).count();
        return several > 0
                && !sheet.roles().isObservations()
                && (sheet.has(Role.SAMPLE) || 2 * several > rowsOfPlots.size())
                && Stream.of(
                                sheet.roles().of(Role.YEAR),
                                sheet.roles().of(Role.TRIAL),
                                sheet.roles().withKey("date"))
                        .noneMatch(column -> column != RoleColumns.NONE
                                && rowsOfPlots.stream().anyMatch(rows -> distinct(sheet, column, rows) > 1));
    }

    /** What the user is told of them. */
    static String warning(Sheet sheet, Collection<List<Integer>> rowsOfPlots) {
        IntSummaryStatistics rows = rowsOfPlots.stream().mapToInt(List::size).summaryStatistics();
        boolean even = rows.getMin() == rows.getMax();
        return sheet.name() + " has " + (even ? "" : rows.getMin() + " to ") + rows.getMax()
                + " rows for each plot. They were taken for subsamples, not replicates, and each plot's mean is analysed"
                + (even ? "." : ", with equal weight.")
                + (sheet.has(Role.SAMPLE) ? "" : doubt(sheet, rowsOfPlots));
    }

    /** What to do if they are no samples. */
    private static String doubt(Sheet sheet, Collection<List<Integer>> rowsOfPlots) {
        return apart(sheet, rowsOfPlots)
                        .map(header -> " They differ in " + CellText.quoted(header) + ".")
                        .orElse("")
                + " If they are plots of their own, name what tells them apart with --column plot=HEADER,"
                + " --column site=HEADER or --factor.";
    }

    /** The header of a column that tells apart the rows of several plots, with no more labels than a plot has rows. */
    static Optional<String> apart(Sheet sheet, Collection<List<Integer>> rowsOfPlots) {
        List<List<Integer>> several =
                rowsOfPlots.stream().filter(rows -> rows.size() > 1).toList();
        List<Integer> all = several.stream().flatMap(List::stream).toList();
        int most = several.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(
                        0, several.size() < 2 ? 0 : sheet.table().headers().size())
                .filter(column -> !sheet.roles().hasPart(column) && distinct(sheet, column, all) == most)
                .filter(column -> several.stream().allMatch(rows -> distinct(sheet, column, rows) == rows.size()))
                .mapToObj(column -> sheet.table().headers().get(column).text())
                .findFirst();
    }

    /** The cure for rows that the column with this header tells apart. */
    static String cure(String header) {
        return "They differ in " + CellText.quoted(header)
                + ". Say what that is with --column site=HEADER, --column sample=HEADER, --factor or --trait-by.";
    }

    private static long distinct(Sheet sheet, int column, List<Integer> rows) {
        return rows.stream()
                .map(row -> sheet.table().cell(row, column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .count();
    }
}
