package org.furrow.catalogue.internal.families;

import java.util.ArrayList;
import java.util.List;
import org.furrow.catalogue.Design;
import org.furrow.catalogue.InputException;
import org.furrow.catalogue.Limit;
import org.furrow.support.text.Words;

/**
 * Augmented row-column designs: {@code rowcol-N-C-ROWS-COLUMNS} has N new entries, numbered first, and C checks in all
 * other plots. Each block is a row, and lists its treatments by column.
 */
public final class RowColumnDesigns extends SizedFamily {

    public RowColumnDesigns() {
        super("rowcol", 120, 2, 15, 12);
    }

    @Override
    Design design(int... sizes) {
        int newEntries = sizes[0];
        int checks = sizes[1];
        int rows = sizes[2];
        int columns = sizes[3];
        int plots = Limit.ROWS.require(rows, 2) * Limit.COLUMNS.require(columns, 2);
        int treatments = Limit.ENTRIES.require(newEntries, 1) + Limit.CHECKS.require(checks, 1);
        String entries = Words.count(newEntries, "new entry", "new entries") + " and " + Words.count(checks, "check");
        if (plots < treatments) {
            throw new InputException(rows + " rows by " + columns + " columns make " + Words.count(plots, "plot")
                    + ", too few for " + entries + ". Add rows or columns.");
        }
        int checkPlots = Limit.CHECK_PLOTS.require(plots - newEntries, 1);
        List<Design.Block> blocks = new ArrayList<>();
        int next = 1;
        for (int[] row : CheckGrid.place(rows, columns, checks, checkPlots)) {
            List<Integer> sown = new ArrayList<>();
            for (int check : row) {
                sown.add(check == 0 ? next++ : newEntries + check);
            }
            blocks.add(new Design.Block(0, sown));
        }
        return new Design(
                id(sizes),
                "Augmented row-column, " + entries + " in " + rows + " rows by " + columns + " columns",
                treatments,
                blocks);
    }
}
