package org.furrow.sheets;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Reads a zip of CSV files as if each were a worksheet. The Field Book app packs, for each field that it exports, a
 * NAME_database.csv, a NAME_table.csv or both, and perhaps a folder of media. Of each field one export is read: the
 * database if it is there, because only that keeps every repeated measure.
 */
final class PackedTables {
    private static final Pattern TEXT = Pattern.compile("(?i)(?!(.*/)?(\\.|__MACOSX/)).*\\.(csv|tsv|txt)");
    /** Android numbers a file whose name is taken. */
    private static final Pattern EXPORT = Pattern.compile("_(database|table)( ?\\(\\d+\\))?\\.csv$");

    private PackedTables() {}

    static List<Table> read(String file, Archive archive, ReadOptions options) throws IOException {
        List<String> texts =
                archive.names().stream().filter(TEXT.asMatchPredicate()).toList();
        if (texts.isEmpty()) {
            throw new SheetException(file + " is a zip archive without a CSV file. Unpack it and name the table in it,"
                    + " or export the table again as CSV or xlsx.");
        }
        List<String> exports = texts.stream().filter(EXPORT.asPredicate()).toList();
        Worksheets worksheets = new Worksheets(file, options);
        for (String part : exports.isEmpty() ? texts : exports) {
            String name = part.substring(part.lastIndexOf('/') + 1, part.lastIndexOf('.'));
            if (worksheets.meet(name, isTable(part) && hasDatabase(part, exports))) {
                TextDecoding.Decoded text = TextDecoding.decode(file, archive.bytes(part), options.values.encoding);
                worksheets.add(DelimitedText.read(file, name, text, options));
            }
        }
        return exports.isEmpty() ? worksheets.chosen() : worksheets.all();
    }

    private static boolean isTable(String part) {
        return EXPORT.matcher(part).results().anyMatch(ending -> ending.group(1).equals("table"));
    }

    private static boolean hasDatabase(String table, List<String> exports) {
        return exports.stream().anyMatch(part -> !isTable(part) && field(part).equals(field(table)));
    }

    private static String field(String part) {
        return EXPORT.matcher(part).replaceFirst("");
    }
}
