package org.furrow.templates;

import com.google.common.collect.Lists;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.furrow.analyzer.selection.Selection;
import org.furrow.catalogue.InputException;
import org.furrow.sheets.Header;
import org.furrow.sheets.ReadOptions;
import org.furrow.sheets.SheetException;
import org.furrow.sheets.Sheets;
import org.furrow.support.files.OutputFolder;
import org.furrow.support.text.Words;
import org.furrow.templates.internal.report.SelectionView;

/** Shows a selection, and writes its entry list. */
public final class SelectionReport {
    private static final List<String> HEADERS = List.of("entry", "check");
    private static final int FURTHER_ON_A_PAGE = 500;

    private SelectionReport() {}

    /** The selection as lines of plain text for a terminal. It leaves out the warnings. */
    public static String summary(Selection selection) {
        return SelectionView.text(selection);
    }

    /** The tables of the web app's page. No promise covers their components. */
    public static Record page(Selection selection) {
        return SelectionView.of(selection, FURTHER_ON_A_PAGE);
    }

    /** The entry list for {@code furrow plan --entries}, as CSV: the kept entries, best first, and any listed checks. */
    public static byte[] entriesCsv(Selection selection) {
        return Sheets.csv(HEADERS, rows(selection));
    }

    /** The same as a workbook, in which a spreadsheet leaves a name such as {@code 007} alone. */
    public static byte[] entriesXlsx(Selection selection) {
        return Sheets.xlsx("Entries", HEADERS, rows(selection));
    }

    private static List<List<String>> rows(Selection selection) {
        return Stream.concat(
                        selection.selected().stream().map(entry -> List.of(entry, "no")),
                        selection.checksListed().stream().map(check -> List.of(check, "yes")))
                .toList();
    }

    /**
     * Writes the entry list in one step: as a workbook if the file's name ends in {@code .xlsx}, and else as CSV.
     *
     * @throws InputException if the file is there, and is not an entry list as Furrow wrote it
     */
    public static void writeEntries(Selection selection, Path file) {
        String name = String.valueOf(file.getFileName());
        if (Files.isDirectory(file)) {
            throw new InputException(file + " is a folder. Name a file for the entry list, such as "
                    + file.resolve("entries.csv") + ".");
        }
        if (Words.lower(name).matches(".*\\.(xls|ods|tsv|zip|json|html?|pdf)|\\..*")) {
            throw new InputException("The entry list cannot be called " + name
                    + ". Give it a name such as entries.csv or entries.xlsx.");
        }
        // The checksums of a folder vouch for a report's files and a field book too.
        if (Files.isRegularFile(file) && !isEntryList(file)) {
            throw new InputException(
                    file + " would be replaced, but it is not an entry list that Furrow wrote. Choose another name.");
        }
        OutputFolder.at(
                        Objects.requireNonNullElse(file.getParent(), Path.of("")),
                        (unknown, content) -> false,
                        InputException::new)
                .write(Map.of(
                        name, Words.lower(name).endsWith(".xlsx") ? entriesXlsx(selection) : entriesCsv(selection)));
    }

    private static boolean isEntryList(Path file) {
        try {
            ReadOptions options = ReadOptions.defaults().withExpectedHeaders(header -> HEADERS.contains(header.text()));
            return Lists.transform(Sheets.read(file, options).headers(), Header::text)
                    .equals(HEADERS);
        } catch (SheetException noTable) {
            return false;
        }
    }
}
