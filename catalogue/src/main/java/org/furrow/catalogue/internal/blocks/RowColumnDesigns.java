package org.furrow.catalogue.internal.blocks;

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
    private static final IdForm FORM = new IdForm("rowcol", 120, 2, 15, 12);

    RowColumnDesigns() {
        super(FORM);
    }

    public static Design of(int newEntries, int checks, int rows, int columns) {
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
                FORM.id(newEntries, checks, rows, columns),
                "Augmented row-column, " + entries + " in " + rows + " rows by " + columns + " columns",
                treatments,
                blocks);
    }

    @Override
    Design build(int[] sizes) {
        return of(sizes[0], sizes[1], sizes[2], sizes[3]);
    }
}
