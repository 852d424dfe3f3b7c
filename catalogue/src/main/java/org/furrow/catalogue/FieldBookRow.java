package org.furrow.catalogue;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.furrow.support.text.Digest;

/**
 * One row of a field book: all that the analysis needs to know of a plot.
 *
 * @param planId the plan's ID
 * @param plotId the plot's ID
 * @param site the site's name
 * @param plot where the plot lies
 * @param entry what is sown in it
 */
public record FieldBookRow(String planId, String plotId, String site, Plot plot, Entry entry) {
    /** The headers of {@link #cells}. */
    public static final List<String> HEADERS = List.of(
            "plan_id",
            "plot_id",
            "site",
            "plot",
            "rep",
            "block",
            "row",
            "column",
            "entry",
            "entry_no",
            "check",
            "main",
            "sub");

    /** The row as text. A cell that does not apply is empty. */
    public List<String> cells() {
        return List.of(
                planId,
                plotId,
                site,
                text(plot.number()),
                text(plot.replicate()),
                text(plot.block()),
                text(plot.row()),
                text(plot.column()),
                entry.name(),
                text(entry.number()),
                entry.check() ? "yes" : "",
                entry.main(),
                entry.sub());
    }

    /**
     * The digest of a whole field book, in any row order. It covers each plot's site, number, replicate, block, row
     * and column, and its entry's name and whether that is a check.
     */
    public static String digest(Collection<FieldBookRow> rows) {
        StringBuilder text = new StringBuilder();
        rows.stream()
                .sorted(Comparator.comparing(FieldBookRow::site).thenComparingInt(row -> row.plot.number()))
                .forEachOrdered(row -> row.appendTo(text));
        return Digest.of(text);
    }

    private void appendTo(StringBuilder text) {
        text.append(site).append('\t');
        for (int number : new int[] {plot.number(), plot.replicate(), plot.block(), plot.row(), plot.column()}) {
            text.append(number).append('\t');
        }
        text.append(entry.name()).append('\t').append(entry.check() ? 1 : 0).append('\n');
    }

    private static String text(int number) {
        return number == 0 ? "" : Integer.toString(number);
    }
}
