package org.furrow.sheets;

import com.google.common.base.Preconditions;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.furrow.support.text.Paragraph;

/** A worksheet to be written for people to read: text that stays text, and numbers that are numbers. */
public final class Tab {
    final String name;
    final List<List<TabCell>> rows = new ArrayList<>();
    int frozenColumns;

    /** How many rows, the header among them, can be sorted and filtered; 0 if the sheet is no single table. */
    int tableRows;

    /** What a cell is for, which decides its look. */
    enum Purpose {
        VALUE,
        HEADING,
        TITLE,
        /** Text that runs on over the empty cells beside it. */
        PROSE
    }

    /** A cell: text, a number, or nothing. */
    public static final class TabCell {
        final String text;
        final double number;
        final int decimals;
        final Purpose purpose;

        private TabCell(String text, double number, int decimals, Purpose purpose) {
            this.text = text;
            this.number = number;
            this.decimals = decimals;
            this.purpose = purpose;
        }

        private static TabCell words(String text, Purpose purpose) {
            return new TabCell(text, Double.NaN, 0, purpose);
        }

        public static TabCell text(String text) {
            return words(text, Purpose.VALUE);
        }

        /** A number that is stored in full and shown with so many decimals. The cell is empty unless it is finite. */
        public static TabCell number(double value, int decimals) {
            return new TabCell("", value, Math.max(0, decimals), Purpose.VALUE);
        }
    }

    /** An empty worksheet. Its name is changed as far as spreadsheets require. */
    public Tab(String name) {
        this.name = name;
    }

    /** These worksheets as an xlsx file. The same ones always give the same bytes. */
    public static byte[] xlsx(List<Tab> tabs) {
        return TabWriter.write(tabs);
    }

    /** Begins the sheet with a table that can be sorted, whose header and first {@code frozen} columns stay in view. */
    public Tab table(List<String> headings, List<List<TabCell>> body, int frozen) {
        Preconditions.checkState(rows.isEmpty(), "A table must begin its sheet");
        headings(headings).rows.addAll(body);
        tableRows = rows.size();
        frozenColumns = frozen;
        return this;
    }

    /** The letters of its table's last column. */
    String lastColumn() {
        return Table.columnLetter(rows.get(0).size() - 1);
    }

    public Tab headings(List<String> texts) {
        return row(
                texts.stream().map(text -> TabCell.words(text, Purpose.HEADING)).toList());
    }

    public Tab row(List<TabCell> cells) {
        rows.add(List.copyOf(cells));
        return this;
    }

    /** Adds a title, after an empty row unless it is the first. */
    public Tab title(String text) {
        return (rows.isEmpty() ? this : row(List.of())).row(List.of(TabCell.words(text, Purpose.TITLE)));
    }

    /** Adds text, broken into rows of a readable length. */
    public Tab paragraph(String text) {
        StringWriter lines = new StringWriter();
        Paragraph.print(new PrintWriter(lines), "", text);
        lines.toString().lines().forEach(line -> row(List.of(TabCell.words(line, Purpose.PROSE))));
        return this;
    }
}
