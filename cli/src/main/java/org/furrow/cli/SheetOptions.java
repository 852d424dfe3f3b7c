package org.furrow.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.furrow.sheets.DecimalMark;
import org.furrow.sheets.ReadOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how a file is to be read, where the file itself does not. */
final class SheetOptions {
    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            order = 900,
            description = "The worksheet of a workbook, or the file in a zip (default: the one with the data).")
    List<String> worksheets = new ArrayList<>();

    @Option(
            names = "--missing",
            paramLabel = "CODE",
            split = ",",
            order = 901,
            description = "A code for no value, such as -9, besides empty, NA, n/a, #N/A, '.', '-' and '*'.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 902,
            description = "The decimal mark, where numbers such as 1,234 leave it open.")
    @Nullable
    DecimalMark decimalMark;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 903,
            description = "The encoding of a text file that is not UTF-8, UTF-16 or Windows-1252.")
    @Nullable
    Charset encoding;

    ReadOptions readOptions() {
        return ReadOptions.defaults()
                .withWorksheets(worksheets)
                .withMissing(missing)
                .withDecimalMark(decimalMark)
                .withEncoding(encoding);
    }
}
