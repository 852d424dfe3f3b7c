package org.furrow.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A table as read: headers, and rows of trimmed text. Titles, empty rows and repeats of the header are gone. Rows and
 * columns are counted from 0; {@link #rowNumber} and {@link #columnLetter} give the names that the user sees.
 */
public final class Table {
    /** How the table was saved. */
    enum SavedAs {
        TEXT,
        SPACED_TEXT,
        COMMA_TEXT,
        SEMICOLON_TEXT,
        WORKBOOK
    }

    /**
     * Where a cell stands in its file.
     *
     * @param row the number of its row; 0 for none
     * @param letters those of its column; empty for none
     * @param header the header of that column in the file
     */
    public record Place(int row, String letters, String header) {}

    private final String file;
    private final String worksheet;
    private final SavedAs form;
    private final boolean encodingAssumed;
    private final ReadOptions options;
    private final List<Header> headers;
    private final List<Header> fileHeaders;
    private final List<FileRow> fileLines;
    private final List<String> titles;
    private final int headerWidth;
    private final List<FileRow> rows = new ArrayList<>();
    private final ShortRows shortRows;
    /** What each column that has been read shows of the decimal mark. */
    private final Map<Integer, MarkEvidence> marks = new ConcurrentHashMap<>();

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
        fileHeaders = headers;
        fileLines = lines;
    }

    /** A table that is made of another's cells. */
    Table(Table source, List<Header> headers, List<FileRow> rows, int headerWidth) {
        file = source.file;
        worksheet = source.worksheet;
        form = source.form;
        encodingAssumed = source.encodingAssumed;
        options = source.options;
        titles = source.titles;
        shortRows = source.shortRows;
        fileHeaders = source.fileHeaders;
        fileLines = source.fileLines;
        this.headers = headers;
        this.headerWidth = headerWidth;
        this.rows.addAll(rows);
    }

    /** Whether the file is text whose columns are set apart by spaces. */
    public boolean isSpaced() {
        return form == SavedAs.SPACED_TEXT;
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

    /** A row's number, followed by a column's letters if that row of the file has given several: "12" or "12C". */
    public String rowName(int row) {
        String number = Integer.toString(rowNumber(row));
        return line(row).part() < 0 ? number : number + columnLetter(line(row).part());
    }

    /** Where a cell came from. With -1 for the row it is a whole column, and with -1 for the column a whole row. */
    public Place place(int row, int column) {
        int number = row < 0 ? 0 : column < 0 ? rowNumber(row) : line(row).fileRow(column);
        int inFile =
                column < 0 || rows.isEmpty() ? column : line(Math.max(row, 0)).fileColumn(column);
        return new Place(
                number,
                inFile < 0 ? "" : columnLetter(inFile),
                inFile < 0 || inFile >= fileHeaders.size()
                        ? ""
                        : fileHeaders.get(inFile).text());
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
        NumberReading reading = new NumberReading(this, rows, column, options);
        marks.put(column, reading.evidence());
        return reading.read();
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

    FileRow line(int row) {
        return rows.get(row);
    }

    List<FileRow> fileLines() {
        return fileLines;
    }

    int headerWidth() {
        return headerWidth;
    }

    ShortRows shortRows() {
        return shortRows;
    }

    SavedAs form() {
        return form;
    }

    /** The decimal mark that the whole table uses, if it shows one and only one. */
    Optional<DecimalMark> decimalMark() {
        MarkEvidence evidence = new MarkEvidence();
        for (int column = 0; column < headers.size(); column++) {
            if (!isExpected(column)) {
                evidence.add(
                        marks.computeIfAbsent(column, own -> new NumberReading(this, rows, own, options).evidence()));
            }
        }
        return evidence.unanimous();
    }
}
