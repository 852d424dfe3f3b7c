package org.furrow.analyzer.internal.harvest;

import org.furrow.analyzer.HarvestPlot;
import org.furrow.analyzer.Role;

/** A plot as a sheet describes it, with the first row that does. */
final class SheetPlot {
    final HarvestPlot plot;
    /** Its number or ID in the sheet, or empty text. */
    final String number;

    final Sheet sheet;
    final int row;
    /** Its place among the trial's plots, once they are in order. */
    int place;

    SheetPlot(HarvestPlot plot, Sheet sheet, int row) {
        this.plot = plot;
        this.number = number(sheet, row);
        this.sheet = sheet;
        this.row = row;
    }

    static String number(Sheet sheet, int row) {
        return CellText.level(sheet.cell(row, sheet.has(Role.PLOT) ? Role.PLOT : Role.PLOT_ID));
    }

    static String rowLabel(Sheet sheet, int row) {
        return "row ".concat(sheet.table().rowName(row));
    }

    static int compare(SheetPlot one, SheetPlot other) {
        HarvestPlot a = one.plot;
        HarvestPlot b = other.plot;
        int order = CellText.compare(a.site(), b.site());
        order = order != 0 ? order : CellText.compare(a.replicate(), b.replicate());
        order = order != 0 ? order : CellText.compare(a.block(), b.block());
        order = order != 0 ? order : CellText.compare(one.number, other.number);
        order = order != 0 ? order : Integer.compare(a.row(), b.row());
        order = order != 0 ? order : Integer.compare(a.column(), b.column());
        return order != 0 ? order : CellText.compare(a.entry(), b.entry());
    }
}
