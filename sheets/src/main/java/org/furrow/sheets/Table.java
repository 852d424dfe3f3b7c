package org.furrow.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table as read: headers, and rows of trimmed text. Titles, empty rows and repeats of the header are gone. Rows and
 * columns are counted from 0; {@link #rowNumber} and {@link #columnLetter} give the names that the user sees.
 */
public final class Table {
    /** How the table was saved. */
    enum SavedAs {
        TEXT,
        COMMA_TEXT,
        SEMICOLON_TEXT,
        WORKBOOK
    }

    private final String file;
    private final String worksheet;
    private final SavedAs form;
    private final boolean encodingAssumed;
    private final ReadOptions options;
    private final List<Header> headers;
    private final List<String> titles;
    private final int headerWidth;
    private final List<FileRow> rows = new ArrayList<>();
    private final ShortRows shortRows;
    private @Nullable MarkEvidence evidence;

    Table(
            String file,
            String worksheet,
            SavedAs form,
            boolean encodingAssumed,
            List<FileRow> lines,
            ReadOptions options) {
        this.file = file;
        this.worksheet = worksheet;
        this.form = form;
        this.encodingAssumed = encodingAssumed;
        this.options = options;
        int at = HeaderRow.find(lines, options);
        FileRow header = at == HeaderRow.NONE ? new FileRow(0, new String[0], FileRow.ALL_TEXT) : lines.get(at);
        titles = lines.subList(0, Math.max(0, at)).stream()
                .map(line -> IntStream.range(0, line.extent())
                        .mapToObj(line::cell)
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
        int width = header.extent();
        for (FileRow line : lines.subList(at + 1, lines.size())) {
            if (width == 1 || !line.repeats(header)) {
                rows.add(line);
                width = Math.max(width, line.extent());
            }
        }
        Limits.checkRows(file, rows.size());
        headerWidth = form == SavedAs.WORKBOOK || at == HeaderRow.NONE ? width : header.width();
        shortRows = form == SavedAs.WORKBOOK ? ShortRows.NONE : new ShortRows(rows, header.extent());
        headers = IntStream.range(0, width)
                .mapToObj(column -> new Header(header.cell(column)))
                .toList();
    }

    /** Whether the file is not Unicode and no encoding was named, so that it was read as Windows-1252. */
    public boolean encodingAssumed() {
        return encodingAssumed;
    }

    /** The text of each line above the header. */
    public List<String> titles() {
        return titles;
    }

    /** The name of the file, without its folder. */
    public String file() {
        return file;
    }

    /** The name of the worksheet, or of the file within a zip; empty for a text file. */
    public String worksheet() {
        return worksheet;
    }

    /** One header for each column. */
    public List<Header> headers() {
        return headers;
    }

    /** The number of rows beneath the header. */
    public int size() {
        return rows.size();
    }

    /** A cell's text; empty if it has none. */
    public String cell(int row, int column) {
        return rows.get(row).cell(column);
    }

    /** A row's cells, one for each column. */
    public List<String> row(int row) {
        return IntStream.range(0, headers.size())
                .mapToObj(column -> cell(row, column))
                .toList();
    }

    /** A row's number in the file, from 1. */
    public int rowNumber(int row) {
        return rows.get(row).number();
    }

    /** A column's letters in a spreadsheet: A for 0, AA for 26. */
    public static String columnLetter(int column) {
        return (column < 26 ? "" : columnLetter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Whether a row of text has more cells than the header, as when a cell with a comma was not quoted. */
    public boolean spillsOver(int row) {
        return rows.get(row).extent() > headerWidth;
    }

    /** A column read as numbers. */
    public NumberColumn numbers(int column) {
        return numbers(column, IntStream.range(0, size()).toArray());
    }

    /** Some rows of a column, read as numbers. */
    public NumberColumn numbers(int column, int[] someRows) {
        List<FileRow> lines = IntStream.of(someRows).mapToObj(rows::get).toList();
        return new NumberReading(this, lines, column, options).read();
    }

    /**
     * Gives a label that is merged over several rows to each of them. That is done only beneath a header that the
     * caller knows, because a merged measurement was still taken only once.
     */
    void fillDown(List<MergedCells> merges) {
        Map<Integer, Integer> rowsByNumber = new HashMap<>();
        for (int row = 0; row < size() && !merges.isEmpty(); row++) {
            rowsByNumber.put(rowNumber(row), row);
        }
        long cells = 0;
        for (MergedCells merge : merges) {
            Integer first = rowsByNumber.get(merge.firstRow());
            int column = merge.column();
            if (first == null || cell(first, column).isEmpty() || !isExpected(column)) {
                continue;
            }
            for (int row = first + 1; row < size() && rowNumber(row) <= merge.lastRow(); row++) {
                cells += column + 1;
                Limits.checkCells(file, cells);
                if (cell(row, column).isEmpty()) {
                    rows.set(row, rows.get(row).withCellOf(rows.get(first), column));
                }
            }
        }
    }

    /** A formula's text would pass for a name. Among numbers it is reported when they are read. */
    void refuseUncalculatedLabels() {
        for (int column = 0; column < headers.size(); column++) {
            String header = headers.get(column).text();
            boolean labels = isExpected(column) || (options.values.headerOptional && header.isEmpty());
            for (int row = 0; labels && row < size(); row++) {
                if (rows.get(row).kind(column) == WorkbookCell.StoredAs.UNCALCULATED) {
                    throw new SheetException(file + ", row " + rowNumber(row) + ", column " + columnLetter(column)
                            + (header.isEmpty() ? "" : " (" + header + ")") + ": '" + cell(row, column) + "' "
                            + NumberColumn.UNCALCULATED + ".");
                }
            }
        }
    }

    private boolean isExpected(int column) {
        return options.expects(headers.get(column).text());
    }

    ShortRows shortRows() {
        return shortRows;
    }

    SavedAs form() {
        return form;
    }

    /** The decimal mark that the whole table uses, if it shows one and only one. */
    Optional<DecimalMark> decimalMark() {
        if (evidence == null) {
            evidence = new MarkEvidence();
            for (int column = 0; column < headers.size(); column++) {
                if (!isExpected(column)) {
                    evidence.add(rows, column);
                }
            }
        }
        return evidence.unanimous();
    }
}
