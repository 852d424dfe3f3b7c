package org.furrow.sheets;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import com.google.common.base.CharMatcher;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Reads CSV and TSV, finding the separator. */
final class DelimitedText {
    /** Stands for a file of one column. Decoded text never holds this character. */
    private static final char NO_SEPARATOR = '\u0001';

    private static final char[] SEPARATORS = {'\t', ';', ',', NO_SEPARATOR};
    private static final CsvFactory CSV = new CsvFactory().enable(CsvParser.Feature.TRIM_SPACES);

    private DelimitedText() {}

    static Table read(String name, String worksheet, TextDecoding.Decoded decoded, ReadOptions options) {
        String text = withoutFence(decoded.text());
        int declaredAt = text.startsWith("\"") ? 1 : 0;
        boolean declared = text.regionMatches(true, declaredAt, "sep=", 0, 4)
                && text.length() > declaredAt + 4
                && "\r\n\"".indexOf(text.charAt(declaredAt + 4)) < 0;
        char separator = declared ? text.charAt(declaredAt + 4) : findSeparator(name, text, options);
        if (!declared && !options.values.headerOptional && mayBeSpaced(name, text, separator, options)) {
            Optional<List<FileRow>> spaced = SpacedText.read(name, text, options);
            if (spaced.isPresent()) {
                return new Table(name, worksheet, Table.SavedAs.SPACED_TEXT, decoded.assumed(), spaced.get(), options);
            }
        }
        FileRows lines = new FileRows(name);
        int brokenRow = parse(text, separator, lines, Integer.MAX_VALUE);
        if (brokenRow > 0) {
            throw new SheetException(name + ", row " + brokenRow + ": a cell opens with a quotation mark (\") that is"
                    + " not closed at the cell's end. Remove the mark, or save the file again from a spreadsheet.");
        }
        List<FileRow> all = lines.all();
        List<FileRow> body = declared && !all.isEmpty() ? all.subList(1, all.size()) : all;
        Table.SavedAs form =
                switch (separator) {
                    case ';' -> Table.SavedAs.SEMICOLON_TEXT;
                    case ',' -> Table.SavedAs.COMMA_TEXT;
                    default -> Table.SavedAs.TEXT;
                };
        if (body.isEmpty()) {
            throw Unreadable.empty(name);
        }
        Table table = new Table(name, worksheet, form, decoded.assumed(), body, options);
        // In a list of names, "Apache 2" beside "Apache" is no sign of a slip.
        if (!options.values.headerOptional) {
            table.shortRows().refuseJoinedCells(worksheet.isEmpty() ? name : name + " [" + worksheet + "]");
        }
        return table;
    }

    /** Whether no separator was found, or only decimal commas or stray tabs, which bring out no header. */
    private static boolean mayBeSpaced(String name, String text, char separator, ReadOptions options) {
        FileRows sample = new FileRows(name);
        parse(text, separator, sample, FileRows.TOP);
        List<FileRow> top = sample.all();
        if (top.stream().anyMatch(line -> line.expectedHeaders(options) > 0)) {
            return false;
        }
        // A header that the separator splits would be as wide as the rows beneath it.
        return separator == NO_SEPARATOR
                || top.stream()
                        .filter(line -> line.width() > 1)
                        .allMatch(line -> line.cell(0).contains(" ")
                                && CharMatcher.inRange('0', '9').matchesAnyOf(line.cell(0)));
    }

    /** A table copied from Markdown may stand between two lines of backticks. They are left as empty rows. */
    private static String withoutFence(String text) {
        return text.stripLeading().startsWith("```") ? text.replaceAll("(?m)^```\\w*[ \\t]*$", "") : text;
    }

    /** The separator that brings out the most expected headers, and then the most rows of one width. */
    private static char findSeparator(String name, String text, ReadOptions options) {
        char best = NO_SEPARATOR;
        int bestScore = 0;
        for (char separator : SEPARATORS) {
            if (separator == NO_SEPARATOR || text.indexOf(separator) >= 0) {
                FileRows sample = new FileRows(name);
                parse(text, separator, sample, FileRows.TOP);
                int score = score(sample.all(), separator == NO_SEPARATOR, options);
                if (score > bestScore) {
                    best = separator;
                    bestScore = score;
                }
            }
        }
        return best;
    }

    private static int score(List<FileRow> sample, boolean oneColumn, ReadOptions options) {
        List<FileRow> split = sample.stream().filter(line -> line.width() > 1).toList();
        int expected = 0;
        int evenRows = 0;
        Multiset<Integer> widths = HashMultiset.create();
        for (FileRow line : oneColumn ? sample : split) {
            expected = Math.max(expected, line.expectedHeaders(options));
            evenRows = Math.max(evenRows, widths.add(line.width(), 1) + 1);
        }
        // Any text is one even column, so a separator wins as soon as it splits half of the rows.

        int evenness = oneColumn ? sample.size() : split.size() + evenRows;
        boolean namesWithCommas = options.values.headerOptional && expected == 0 && split.size() < sample.size();
        return namesWithCommas && !oneColumn ? 0 : expected * 4 * FileRows.TOP + evenness;
    }

    /** Adds rows until there are enough. Returns the row whose quotation marks are broken, or 0. */
    private static int parse(String text, char separator, FileRows lines, int enough) {
        int row = 1;
        try (CsvParser parser = CSV.createParser(text)) {
            parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
            for (JsonToken token = parser.nextToken();
                    token != null && lines.all().size() < enough;
                    token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY) {
                    lines.endRow(row++);
                } else if (token != JsonToken.START_ARRAY) {
                    String cell = parser.getText();
                    boolean emptyRow = separator == NO_SEPARATOR && cell.chars().allMatch(c -> c == ',' || c == ';');
                    lines.addCell(emptyRow ? "" : InertText.restore(cell));
                }
            }
            return 0;
        } catch (IOException e) {
            return row;
        }
    }
}
