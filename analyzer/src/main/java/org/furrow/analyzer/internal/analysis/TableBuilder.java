package org.furrow.analyzer.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import org.furrow.analyzer.Result;
import org.furrow.analyzer.ResultTable;
import org.furrow.analyzer.ResultTable.Format;
import org.furrow.analyzer.internal.engine.Wald;

/** Collects a {@link ResultTable}. */
public final class TableBuilder {
    private final String key;
    private final String title;
    private final String rowHeader;
    private final List<ResultTable.Column> columns = new ArrayList<>();
    private final List<ResultTable.Row> rows = new ArrayList<>();
    private String note = "";

    public TableBuilder(String key, String title, String rowHeader) {
        this.key = key;
        this.title = title;
        this.rowHeader = rowHeader;
    }

    /** A table of F tests. */
    public static TableBuilder ofTests(String key, String title) {
        return new TableBuilder(key, title, "Hypothesis")
                .column("df", "df", Format.COUNT)
                .column("denominatorDf", "Denominator df", Format.NUMBER)
                .column("f", "F", Format.NUMBER)
                .column("p", "p", Format.PROBABILITY);
    }

    public TableBuilder test(String label, Wald test) {
        return row(label, test.df(), test.denominatorDf(), test.f(), test.p());
    }

    public TableBuilder note(String text) {
        note = text;
        return this;
    }

    public TableBuilder column(String columnKey, String label, Format format) {
        columns.add(new ResultTable.Column(columnKey, label, format));
        return this;
    }

    public TableBuilder row(String label, double... values) {
        return lettered(label, "", values);
    }

    /** A row with its letter groups. */
    public TableBuilder lettered(String label, String letters, double... values) {
        List<Double> cells = new ArrayList<>(values.length);
        for (double value : values) {
            cells.add(value);
        }
        rows.add(new ResultTable.Row(label, cells, letters));
        return this;
    }

    /** Adds the table, unless it has no rows. */
    public void addTo(Result.Builder result) {
        if (!rows.isEmpty()) {
            result.table(new ResultTable(key, title, note, rowHeader, columns, rows));
        }
    }
}
